import { t } from '../../../../../src-messages/index.ts';
import { getOrAdd } from '../../../collections/maps.ts';
import { quote } from '../../language/tokens.ts';
import type { Unit } from '../examples/units.ts';
import { EDGE, type Script } from '../examples/words.ts';
import { accuracyLine, accuracyValues, type HeldOutAccuracy } from '../held-out.ts';
import type { Element } from '../rule.ts';
import { writeRule, type Term } from './notation.ts';
import type { RuleLine } from './support.ts';

const COMMENT_COLUMN = 44;
/** The characters of a comment that fit on a line of the editor in a window 1,280 pixels wide. */
const COMMENT_WIDTH = 62;
const LETTERS_A_LINE = 28;

export interface Learned {
  readonly script: Script;
  /** Those of one unit stand together, in the order that the file must keep. */
  readonly ruleLines: readonly RuleLine[];
  readonly pairs: number;
  readonly mismatched: number;
  readonly heldOut?: HeldOutAccuracy | undefined;
  readonly keptBack?: number;
}

export function writeFile({ script, ruleLines, pairs, mismatched, heldOut, keptBack = 0 }: Learned): string {
  const { letters } = script;
  const spell = (numbers: readonly number[]): string => numbers.map((number) => letters[number]).join('');
  const sortedLetters = (numbers: readonly number[]): string[] =>
    numbers
      .map((number) => letters[number]!)
      .sort(byCodePoint)
      .map(quote);
  const list = (numbers: readonly number[]): string => sortedLetters(numbers).join(' ');
  const everyLetter = [...letters.keys()].slice(1);
  const declarations = new Map<string, string>();

  /** Declares a class on first use. It is named after its commonest letter. */
  function className({ letters: members }: Element): string {
    const own = members.filter((letter) => letter !== EDGE);
    const name = `Like-${spell(own.slice(0, 2))}`;
    getOrAdd(declarations, name, () => list(own));
    if (members[0] !== EDGE) return name;
    getOrAdd(declarations, `${name}-or-edge`, () => `${name} BEGIN END`);
    return `${name}-or-edge`;
  }

  function term(element: Element, edge: string): Term {
    if (element.isClass) return { text: className(element) };
    const [first, second] = element.letters;
    if (second === undefined) return first === EDGE ? { text: edge } : { letter: letters[first!]! };
    const own = sortedLetters(element.letters.filter((letter) => letter !== EDGE));
    return { text: `{${(first === EDGE ? [...own, edge] : own).join(', ')}}` };
  }

  /** A rule with a long context would beat the rules of a longer unit, so it must not see that unit's letter. */
  function guarded({ unit, right, priority }: RuleLine): Term[] {
    const terms = right.map((element) => term(element, 'END'));
    const next = right[0];
    if (priority < 2 || (next !== undefined && !next.isClass)) return terms;
    const barred = [...unit.longer.keys()].filter(
      (letter) => next === undefined || next.letters.includes(letter),
    );
    if (barred.length === 0) return terms;
    const suffix = spell(barred.sort((a, b) => a - b));
    const whole = next === undefined ? 'Anything' : className(next);
    if (next === undefined) getOrAdd(declarations, whole, () => `${list(everyLetter)} END`);
    const name = next === undefined ? `Not-${suffix}` : `${whole}-not-${suffix}`;
    getOrAdd(declarations, name, () => `${whole} except ${list(barred)}`);
    return [{ text: name }, ...terms.slice(1)];
  }

  function line(ruleLine: RuleLine): string {
    const { unit, mode, outputs, costs, counts, places, example } = ruleLine;
    const left = ruleLine.left.map((element) => term(element, 'BEGIN')).reverse();
    const rule = writeRule({
      pattern: spell(unit.letters),
      mode,
      outputs,
      costs,
      left,
      right: guarded(ruleLine),
    });
    const values = { counts: counts.join(' + '), places: String(places), example: example ?? '' };
    return `${rule.padEnd(COMMENT_COLUMN - 1)} # ${t(example ? 'learn.file.support' : 'learn.file.bareSupport', values)}`;
  }

  const byUnit = (a: Unit, b: Unit): number => byCodePoint(spell(a.letters), spell(b.letters));
  const sorted = ruleLines.toSorted((a, b) => byUnit(a.unit, b.unit));
  const sections = Array.from(
    Map.groupBy(sorted, ({ unit }) => unit.letters[0]!),
    ([letter, own]) => [heading(letters[letter]!), ...own.map(line)],
  );
  const blocks = [
    [`title ${t('learn.file.title', { pairs: pairs - mismatched })}`],
    [
      ...comment(t('learn.heldOut', accuracyValues(heldOut))),
      ...(keptBack > 0 ? comment(t('learn.keptBack', { count: keptBack })) : []),
      ...(heldOut ? [accuracyLine(heldOut)] : []),
    ],
    comment(t('learn.file.header', { mismatched })),
    [heading(t('learn.file.alphabet')), ...declareAlphabet(script)],
    declarations.size === 0
      ? []
      : [
          heading(t('learn.file.classes')),
          ...comment(t('learn.file.classNames')),
          ...Array.from(declarations, ([name, members]) => `class ${name} = ${members}`),
        ],
    ...sections,
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n')}\n`;
}

function declareAlphabet({ letters, aliases }: Script): string[] {
  const sorted = letters.slice(1).sort(byCodePoint).map(quote);
  const lines: string[] = [];
  for (let at = 0; at < sorted.length; at += LETTERS_A_LINE) {
    lines.push(`letters ${sorted.slice(at, at + LETTERS_A_LINE).join(' ')}`);
  }
  const byLetter = Map.groupBy([...aliases.keys()].sort(byCodePoint), (alias) => aliases.get(alias)!);
  for (const [letter, own] of [...byLetter].sort((a, b) => byCodePoint(a[0], b[0]))) {
    lines.push(`letters ${own.map(quote).join(' ')} as ${quote(letter)}`);
  }
  return lines;
}

function heading(text: string): string {
  return `# ---- ${text} ----`;
}

function comment(text: string): string[] {
  const fittingWords = new RegExp(`\\S.{0,${COMMENT_WIDTH - 1}}(?= |$)|\\S+`, 'gu');
  return text
    .split('\n')
    .flatMap((paragraph) => paragraph.match(fittingWords) ?? [''])
    .map((line) => `# ${line}`.trimEnd());
}

/** The same on every computer, which the order of a locale is not. */
function byCodePoint(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
