import type { MessageId, MessageValues } from '../../../../src-messages/index.ts';
import type { Span } from '../../text/span.ts';
import type { Source } from '../branch.ts';
import { CAPITALS, type Capitals } from '../capitals.ts';
import { addException, type Exception, type ExceptionTree } from '../exceptions.ts';
import type { Example } from '../model.ts';
import type { Pattern, Rule } from '../selection.ts';
import type { Affix, Sequence, Stress } from '../syllables.ts';
import { Mistake, type Line } from './line.ts';
import { readAffixes, readNuclei, readStress } from './prosody.ts';
import { readRemoval, readRule } from './rule.ts';
import type { Scope } from './scope.ts';
import { misspeltKeyword, type Declaration, type Statement } from './statements.ts';
import { hint } from './suggest.ts';
import { bare } from './tokens.ts';

export type Warn = (line: Line, place: Span, id: MessageId, values: MessageValues) => void;

/** Collects statements, once the letters and classes are known. A file must come before those that it overrides. */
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
  capitals: Capitals | undefined;
  /** Null where a file takes back the `numerals kept` of one that it includes. */
  numerals: Source | null | undefined;
  readonly removals: { readonly line: Line; readonly patterns: readonly Pattern[] }[] = [];
  /** Of two for the same name, the earlier applies. */
  readonly words: Record<'exception' | 'particle', (Exception & { readonly layer: number })[]> = {
    exception: [],
    particle: [],
  };
  readonly examples: Example[] = [];
  private readonly scope: Scope;
  private readonly warn: Warn;
  private readonly wordTrees = new Map<string, ExceptionTree>();
  private readonly settings = new Set<string>();
  private readonly ruleLines = new Map<string, number>();

  constructor(scope: Scope, warn: Warn) {
    this.scope = scope;
    this.warn = warn;
  }

  add(statement: Exclude<Statement, Declaration>, line: Line): void {
    switch (statement) {
      case 'title':
        if (line.inclusion) break;
        this.title = this.once(statement, line, () => line.takePhrase('rule.titleForm'));
        break;
      case 'capitals': {
        const capitals = this.once(statement, line, () => readChoice(line, CAPITALS, 'rule.capitalsForm'));
        this.capitals ??= capitals;
        break;
      }
      case 'numerals': {
        const choice = this.once(statement, line, () =>
          readChoice(line, ['kept', 'none'], 'rule.numeralsForm'),
        );
        if (this.numerals === undefined) this.numerals = choice === 'kept' ? line.asSource() : null;
        break;
      }
      case 'remove':
        this.removals.push({ line, patterns: readRemoval(line, this.scope) });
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
      case 'stress': {
        this.scope.require('syllables', line.tokens[0]!);
        const stress = this.once(statement, line, () => readStress(line));
        this.stress ??= stress;
        break;
      }
      case 'exception':
      case 'particle':
        this.addWord(statement, line);
        break;
      case 'example': {
        if (line.inclusion) break;
        const { start, end } = line.span;
        const place = { line: line.number, column: start + 1, endColumn: end + 1 };
        this.examples.push({ ...readPair(line, 'rule.pairForm'), ...place, kind: line.kind ?? 'people' });
        break;
      }
      case 'rule':
        this.addRule(line);
    }
  }

  /** Reads a statement of which each file has at most one. */
  private once<Value>(statement: Statement, line: Line, read: () => Value): Value {
    const key = `${statement} ${line.layer}`;
    if (this.settings.has(key)) throw new Mistake(line.span, 'rule.repeatedStatement', { statement });
    const value = read();
    this.settings.add(key);
    return value;
  }

  private addWord(statement: 'exception' | 'particle', line: Line): void {
    const { name, forms } = readPair(line, statement === 'particle' ? 'rule.particleForm' : 'rule.pairForm');
    const { kind, layer } = line;
    const word = { ...line.asSource(), name: this.scope.normalForm(name), forms, kind, layer };
    this.words[statement].push(word);
    const key = `${statement} ${kind} ${layer}`;
    if (!this.wordTrees.has(key)) this.wordTrees.set(key, { next: new Map() });
    const earlier = addException(this.wordTrees.get(key)!, word);
    if (earlier)
      this.warn(line, line.span, 'rule.duplicateException', { name: earlier.name, line: earlier.line });
  }

  private addRule(line: Line): void {
    try {
      this.rules.push(readRule(line, this.scope));
    } catch (error) {
      throw (error instanceof Mistake && misspeltKeyword(line)) || error;
    }
    const key = line.layer + JSON.stringify(line.tokens.map(({ text }) => text));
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

function readChoice<Choice extends string>(
  line: Line,
  choices: readonly Choice[],
  otherwise: MessageId,
): Choice {
  const token = line.takeText(otherwise);
  const choice = choices.find((word) => word === token.text);
  if (!choice) throw new Mistake(token, otherwise, { ...hint(token.text, choices) });
  line.finish();
  return choice;
}

/** `name -> form, form`, as exceptions and examples have it. */
function readPair(line: Line, otherwise: MessageId): { name: string; forms: string[] } {
  const name = line.takePhrase(otherwise, '->');
  line.expect('->', otherwise);
  const forms: string[] = [];
  do {
    // Refused rather than taken for part of a name, since the author means what they mean in a rule.
    if (['nothing', 'only', 'also'].includes(bare(line.next) ?? '')) throw line.unexpected(line.next!);
    forms.push(line.takePhrase(otherwise, ',', '->', '/'));
  } while (line.accept(','));
  line.finish();
  return { name, forms };
}
