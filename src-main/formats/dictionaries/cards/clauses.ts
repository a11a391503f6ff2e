import { collapseSpaces } from '../../bytes/spaces.ts';
import type { Line, Role, Run } from './runs.ts';

/** The text between commas. `long` has the optional letters too, as `(по)смотреть` and `менять(ся)` offer them. */
export interface Item {
  text: string;
  long: string;
  readonly labels: string[];
}

/** The text between semicolons. */
export interface Clause {
  readonly items: Item[];
  /** The labels before its first word. */
  readonly labels: string[];
  readonly remarks: string[];
  /** All its text after those labels, remarks included. */
  whole: string;
  /** The example, where markup sets it apart from its translation. */
  source: string;
  readonly roles: Set<Role>;
  endsInColon: boolean;
}

export interface ParsedLine {
  readonly clauses: readonly Clause[];
  readonly pronunciations: readonly string[];
}

const TOKEN = /[,;()[\]{}]|:(?=\s|$)|(?<![\p{L}\d])_\p{L}[\p{L}-]{0,20}\.|[^,;:()[\]{}_]+|./gsu;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** After these a comma is inside one translation: a relative clause, a participle's phrase, a decimal, an ending. */
const CONTINUATION = new RegExp(
  [
    '(?<=\\d,)\\d',
    '\\s*-\\p{Ll}',
    ' (?:\\p{Ll}{1,5} )?котор\\p{Ll}+ [^\\s(]',
    ' (?:кто|что|чтобы|чем|где|куда|откуда|когда|если|как|но|а|who|which|whose|where|qui|dont|où) [^\\s(]',
    // After an adjective, a participle is the next translation.
    '(?<![иыо]й,|[ае]я,|[ое]е,|ся,) \\p{Ll}{1,30}(?:[уюая]щ|вш|[аеи]м|[аеёя]нн)(?:ий|ый|ая|ое|ее|ие|ые)(?:ся)? [^\\s(]',
  ].join('|'),
  'uy',
);

/** Splits a line at its semicolons and commas, and sets its labels and bracketed remarks aside. */
export function parseClauses(line: Line): ParsedLine {
  const scanner = new Scanner();
  for (const run of line) scanner.read(run);
  return scanner.finish();
}

function newClause(): Clause {
  const items = [{ text: '', long: '', labels: [] }];
  return { items, labels: [], remarks: [], whole: '', source: '', roles: new Set(), endsInColon: false };
}

class Scanner {
  private readonly clauses = [newClause()];
  private readonly pronunciations: string[] = [];
  private clause = this.clauses[0]!;
  private hasWords = false;
  private lineHasWords = false;
  private isAfterLetter = false;
  /** The open bracket, with what has been read inside it. */
  private aside: { readonly opener: string; depth: number; text: string; isSound: boolean } | undefined;

  read({ role, text }: Run): void {
    if (role === 'text' || role === 'translation') return this.readDivisible(role, text);
    if (this.aside) {
      this.aside.text += text;
      this.aside.isSound ||= role === 'pronunciation';
    } else if (role === 'label') this.label(text);
    else if (role === 'note' || role === 'definition')
      this.remark(text.replace(/^\s*\(([^()]*)\)\s*$/, '$1'));
    else if (role === 'pronunciation' && !this.lineHasWords) this.pronunciations.push(collapseSpaces(text));
    else if (role === 'pronunciation') this.remark(text);
    else if (role === 'example' || role === 'source') this.example(role, text);
    else if (role === 'literal' || role === 'reference') this.words(role, text);
  }

  finish(): ParsedLine {
    if (this.aside) this.closeAside('');
    return { clauses: this.clauses, pronunciations: this.pronunciations };
  }

  private readDivisible(role: Role, text: string): void {
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      const end = index + token.length;
      const isLabel = role === 'text' && token.length > 1 && token.startsWith('_');
      const { aside } = this;
      if (aside) {
        if (token === aside.opener) aside.depth++;
        if (token === CLOSERS[aside.opener] && --aside.depth === 0) this.closeAside(text[end] ?? '');
        else aside.text += isLabel ? token.slice(1) : token;
      } else if (token === '(' || (role === 'text' && (token === '[' || token === '{'))) {
        this.aside = { opener: token, depth: 1, text: '', isSound: false };
      } else if (isLabel) this.label(token.slice(1));
      else if (token === ';') this.nextClause();
      else if (token === ':' && role === 'text' && !/\S/.test(text[end] ?? '')) {
        this.clause.endsInColon = true;
        this.nextClause();
      } else if (token === ',' && !continues(text, end)) {
        this.clause.whole += this.hasWords ? token : '';
        this.isAfterLetter = false;
        this.clause.items.push({ text: '', long: '', labels: [] });
      } else if (token !== ')') this.words(role, token);
    }
  }

  private words(role: Role, text: string): void {
    const item = this.clause.items.at(-1)!;
    item.text += text;
    item.long += text;
    this.clause.whole += text;
    this.isAfterLetter = /\p{L}/u.test(text.slice(-1));
    if (!text.trim()) return;
    this.clause.roles.add(role);
    this.hasWords = this.lineHasWords = true;
  }

  private label(text: string): void {
    const label = collapseSpaces(text);
    if (label) (this.hasWords ? this.clause.items.at(-1)! : this.clause).labels.push(label);
    if (this.hasWords) this.clause.whole += text;
  }

  private remark(text: string): void {
    const remark = collapseSpaces(text);
    if (!remark) return;
    this.clause.remarks.push(remark);
    this.clause.whole += `(${remark})`;
  }

  private example(role: Role, text: string): void {
    if (this.hasWords && !this.clause.roles.has('example')) this.nextClause();
    const { clause } = this;
    clause.roles.add('example');
    if (role === 'source' && !clause.whole.trim()) clause.source += text;
    else clause.whole += text;
    this.hasWords = this.lineHasWords = true;
  }

  private closeAside(next: string): void {
    const { opener, text, isSound } = this.aside!;
    this.aside = undefined;
    const item = this.clause.items.at(-1)!;
    const isInWord = /\p{L}/u.test(next) || this.isAfterLetter;
    if (opener === '[' && !this.lineHasWords && (isSound || !text.endsWith('.'))) {
      this.pronunciations.push(collapseSpaces(text));
    } else if (opener === '[' && /^\S+\.$/.test(text)) this.label(text);
    else if (opener === '(' && isInWord && /^\p{Ll}{1,6}$/u.test(text)) {
      item.long += text;
      this.clause.whole += `(${text})`;
    } else this.remark(text);
  }

  private nextClause(): void {
    this.clauses.push((this.clause = newClause()));
    this.hasWords = this.isAfterLetter = false;
  }
}

function continues(text: string, at: number): boolean {
  CONTINUATION.lastIndex = at;
  return CONTINUATION.test(text);
}
