import type { MessageId, MessageValues } from '../../../../src-messages/index.ts';
import type { Span } from '../../text/span.ts';
import { addException, type ExceptionTree } from '../exceptions.ts';
import type { Example } from '../model.ts';
import type { Pattern, Rule } from '../selection.ts';
import type { Affix, Sequence, Stress } from '../syllables.ts';
import { Mistake, type Line } from './line.ts';
import { readAffixes, readNuclei, readStress } from './prosody.ts';
import { readRule } from './rule.ts';
import type { Scope } from './scope.ts';
import { misspeltKeyword, type Declaration, type Statement } from './statements.ts';
import { bare } from './tokens.ts';

export type Warn = (line: Line, place: Span, id: MessageId, values: MessageValues) => void;

/** Collects the statements of a file, once its letters and classes are known. */
export class RuleSetBuilder {
  title: string | undefined;
  stress: Stress | undefined;
  readonly nuclei: Sequence[][] = [];
  readonly affixes: Record<'prefix' | 'suffix' | 'ending', Affix[][]> = {
    prefix: [],
    suffix: [],
    ending: [],
  };
  readonly rules: { readonly rule: Rule; readonly patterns: readonly Pattern[] }[] = [];
  readonly exceptions: ExceptionTree = { next: new Map() };
  readonly examples: Example[] = [];
  private readonly scope: Scope;
  private readonly warn: Warn;
  private readonly ruleLines = new Map<string, number>();

  constructor(scope: Scope, warn: Warn) {
    this.scope = scope;
    this.warn = warn;
  }

  add(statement: Exclude<Statement, Declaration>, line: Line): void {
    switch (statement) {
      case 'title':
        if (this.title !== undefined) throw new Mistake(line.span, 'rule.repeatedStatement', { statement });
        this.title = readPhrase(line, 'rule.titleForm');
        break;
      case 'syllables':
        this.nuclei.push(readNuclei(line, this.scope));
        break;
      case 'prefix':
      case 'suffix':
      case 'ending':
        this.scope.require('syllables', line.tokens[0]!);
        this.affixes[statement].push(readAffixes(line, this.scope));
        break;
      case 'stress':
        this.scope.require('syllables', line.tokens[0]!);
        if (this.stress) throw new Mistake(line.span, 'rule.repeatedStatement', { statement });
        this.stress = readStress(line);
        break;
      case 'exception':
        this.addException(line);
        break;
      case 'example': {
        const { start, end } = line.span;
        this.examples.push({ ...readPair(line), line: line.number, column: start + 1, endColumn: end + 1 });
        break;
      }
      case 'rule':
        this.addRule(line);
    }
  }

  private addException(line: Line): void {
    const exception = { ...readPair(line), line: line.number, text: line.text() };
    const earlier = addException(this.exceptions, exception);
    if (earlier)
      this.warn(line, line.span, 'rule.duplicateException', { name: earlier.name, line: earlier.line });
  }

  private addRule(line: Line): void {
    try {
      this.rules.push(readRule(line, this.scope));
    } catch (error) {
      throw (error instanceof Mistake && misspeltKeyword(line)) || error;
    }
    const key = JSON.stringify(line.tokens.map(({ text }) => text));
    const earlier = this.ruleLines.get(key);
    if (earlier) this.warn(line, line.span, 'rule.duplicateRule', { line: earlier });
    else this.ruleLines.set(key, line.number);
    this.warnOfSmallClasses(line);
  }

  /** `front` is five letters in a row, which is seldom meant in a context when there is a class `Front`. */
  private warnOfSmallClasses(line: Line): void {
    let inContext = false;
    let inFeatures = false;
    for (const token of line.tokens) {
      const sign = bare(token);
      inContext ||= sign === '/';
      inFeatures = sign === '[' || (inFeatures && sign !== ']');
      const suggestion = inContext && !inFeatures && this.scope.classLike(token);
      if (suggestion) this.warn(line, token, 'rule.readAsLetters', { text: token.text, suggestion });
    }
  }
}

/** Text as it is typed, spaces and punctuation included, or one quoted text. */
function readPhrase(line: Line, otherwise: MessageId, ...stops: string[]): string {
  if (line.stopsAt(...stops)) throw new Mistake(line.here, otherwise);
  const first = line.take(otherwise);
  let last = first;
  while (!line.stopsAt(...stops)) last = line.take(otherwise);
  const text = first === last ? first.text : line.text({ start: first.start, end: last.end });
  if (text === '') throw new Mistake(first, otherwise);
  return text;
}

/** `name -> form, form`, as exceptions and examples have it. */
function readPair(line: Line): { name: string; forms: string[] } {
  const name = readPhrase(line, 'rule.pairForm', '->');
  line.expect('->', 'rule.pairForm');
  const forms: string[] = [];
  do {
    // Refused rather than taken for part of a name, since the author means what they mean in a rule.
    if (['nothing', 'only', 'also'].includes(bare(line.next) ?? '')) throw line.unexpected(line.next!);
    forms.push(readPhrase(line, 'rule.pairForm', ',', '->', '/'));
  } while (line.accept(','));
  line.finish();
  return { name, forms };
}
