import type { Message, MessageId, MessageValues } from '../../../../src-messages/index.ts';
import type { Span } from '../../text/span.ts';
import type { NameKind, Origin, Source } from '../branch.ts';
import { bare, scan, type Token } from './tokens.ts';

/** Abandons the line being read. The compiler turns it into a diagnostic and goes on to the next. */
export class Mistake extends Error {
  readonly place: Span;
  readonly detail: Message;

  constructor(place: Span, id: MessageId, values?: MessageValues) {
    super(id);
    this.place = place;
    this.detail = { id, values };
  }
}

/** Far beyond any written line, and well within what the scanner's regular expression can take. */
const MAX_LENGTH = 100_000;

/** The file that a line comes from, if that is an included one. */
export interface Inclusion {
  readonly file: string;
  /** The main file's `include` line that leads to it. */
  readonly by: Line;
  /** Counted from 1. A file overrides those of greater layers. */
  readonly layer: number;
}

/** One line of a rule file, read token by token. */
export class Line {
  readonly number: number;
  readonly tokens: readonly Token[];
  readonly inclusion: Inclusion | undefined;
  /** Set once a leading `people:` or `places:` has been read. */
  kind: NameKind | undefined;
  private readonly source: string;
  private index = 0;

  constructor(source: string, number: number, inclusion?: Inclusion) {
    if (source.length > MAX_LENGTH) throw new Mistake({ start: 0, end: source.length }, 'rule.lineTooLong');
    this.source = source;
    this.number = number;
    this.inclusion = inclusion;
    this.tokens = scan(source);
  }

  /** All but the comment and the spaces around. */
  get span(): Span {
    return { start: this.tokens[0]?.start ?? 0, end: this.tokens.at(-1)?.end ?? 0 };
  }

  get layer(): number {
    return this.inclusion?.layer ?? 0;
  }

  get origin(): Origin | undefined {
    return this.inclusion && { file: this.inclusion.file, line: this.number };
  }

  /** The line as a trace shows it. */
  asSource(): Source {
    const { origin } = this;
    return { line: this.inclusion?.by.number ?? this.number, text: this.text(), ...(origin && { origin }) };
  }

  /** The tokens not yet read. */
  get rest(): readonly Token[] {
    return this.tokens.slice(this.index);
  }

  get next(): Token | undefined {
    return this.tokens[this.index];
  }

  get previous(): Token | undefined {
    return this.tokens[this.index - 1];
  }

  /** Where to report that something is missing: the next token, or else the last. */
  get here(): Span {
    return this.next ?? this.previous ?? this.span;
  }

  text({ start, end }: Span = this.span): string {
    return this.source.slice(start, end).normalize('NFC');
  }

  /** Whether the next token is one of these keywords or signs, or there is none. */
  stopsAt(...texts: string[]): boolean {
    return !this.next || texts.includes(bare(this.next) ?? '');
  }

  accept(text: string): boolean {
    const found = bare(this.next) === text;
    if (found) this.index++;
    return found;
  }

  expect(text: string, otherwise: MessageId): void {
    if (!this.accept(text)) throw new Mistake(this.here, otherwise);
  }

  take(otherwise: MessageId): Token {
    const token = this.next;
    if (!token) throw new Mistake(this.here, otherwise);
    if (token.kind === 'unclosed') throw new Mistake(token, 'rule.unclosedQuote');
    this.index++;
    return token;
  }

  /** A word or a quoted text. */
  takeText(otherwise: MessageId): Token {
    const token = this.take(otherwise);
    if (token.kind === 'sign') throw new Mistake(token, otherwise);
    return token;
  }

  /** Text as it is typed, spaces and punctuation included, or one quoted text. */
  takePhrase(otherwise: MessageId, ...stops: string[]): string {
    if (this.stopsAt(...stops)) throw new Mistake(this.here, otherwise);
    const first = this.take(otherwise);
    let last = first;
    while (!this.stopsAt(...stops)) last = this.take(otherwise);
    const text = first === last ? first.text : this.text({ start: first.start, end: last.end });
    if (text === '') throw new Mistake(first, otherwise);
    return text;
  }

  finish(): void {
    if (this.next) throw this.unexpected(this.next);
  }

  unexpected(token: Token): Mistake {
    if (token.kind === 'unclosed') return new Mistake(token, 'rule.unclosedQuote');
    return new Mistake(token, 'rule.unexpected', { text: this.text(token) });
  }
}
