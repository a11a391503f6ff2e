/** The changes that might make a part of a card say what is wanted, smallest first. edit.ts tries them. */
import type { Article, Sense } from '../../../engines/dictionary/model.ts';
import { isNumbered } from '../cards/numbering.ts';
import { emptySense } from '../draft.ts';
import { difference, factsOf, type Fact, type Part } from './facts.ts';
import {
  detailLines,
  escape,
  escapeHeadword,
  escapeTranslation,
  headLines,
  labelZones,
  numeralLine,
  senseLines,
  translationMarkup,
} from './markup.ts';
import type { ParsedCard } from './parsed-card.ts';
import {
  attachmentsIn,
  occurrences,
  replaceStretch,
  unitsOf,
  withoutEmptyTags,
  type Unit,
} from './visible.ts';

type Lines = readonly string[];

/** What comes before a line's text: its indent, its paragraph tag and its numbers. */
export const LEAD =
  /^\s*(?:(?:\[(?:m\d?|trn)\]\s*)*(?:\[[bc][^[\]]*\])*\d{1,3}[.)>](?:\[\/[bc]\])*\s*)+|^\s*(?:\[m\d?\])?/;
const LABEL = /(?:\{\{[\w-]+\}\})?\[p\].*?\[\/p\](?:\{\{\/[\w-]+\}\})?/g;
const CLOSING_TAGS = /^(?:\[\/(?!m\])[^[\]]+\]|>>)*/;

export function* proposals(card: ParsedCard, entry: Article, part: Part, wanted: Part): Generator<Lines> {
  const { removed, added } = difference(factsOf(part), factsOf(wanted));
  if (removed.length + added.length === 0) return;
  const own = card.linesOf(part);
  // An entry's head may share its line with the first sense.
  const shared = part === entry && entry.senses[0] ? card.linesOf(entry.senses[0]).slice(0, 1) : [];
  const places = [...new Set([...own, ...shared])];
  const { headword } = 'kind' in entry ? card.articles[0]! : entry;
  const shown = places.map((at) => {
    const line = card.lines[at]!;
    return { at, line, units: unitsOf(line, /^\s*@/.test(line) ? headword : entry.headword) };
  });
  function* inLines(change: (line: string, units: Unit[]) => Iterable<string>): Generator<Lines> {
    for (const { at, line, units } of shown) {
      for (const changed of change(line, units)) {
        const isEmpty = unitsOf(changed, '~').every(({ text }) => /^[\s•–—(),;.-]$/.test(text));
        yield isEmpty && attachmentsIn(changed).length === 0
          ? card.splice([at], at)
          : card.lines.with(at, changed);
      }
    }
  }

  for (const old of removed) {
    for (const fresh of added.filter(({ field }) => field === old.field))
      yield* inLines((line, units) => replacements(line, units, old, fresh));
  }
  const labels = added.some(isLabel) ? newLabels(wanted) : [];
  if (removed.some(isLabel)) yield* inLines((line) => relabelled(line, labels));
  for (const old of removed) yield* inLines((line, units) => removals(line, units, old));
  if (!('headword' in wanted))
    yield* inLines((line, units) => newTranslations(line, units, part as Sense, wanted, added));
  if (labels.length > 0) yield* inLines((line, units) => withLabel(line, units, part, labels));

  const first = places[0] ?? card.bodyStart;
  const fresh = card
    .indent(freshLines(card, wanted))
    .filter((line) => !card.lines.includes(line) || own.length < 9);
  const attachedTo = (lines: readonly number[]): string[] => {
    const attached = lines.flatMap((at) => attachmentsIn(card.lines[at]!));
    return attached.length > 0 ? [`[m2]${attached.join(' ')}[/m]`] : [];
  };
  if (removed.length > 0) {
    const replaced = (at: number, lines: Lines): Lines =>
      card.splice([at], at, [...lines, ...card.indent(attachedTo([at]))]);
    for (const at of own) yield replaced(at, []);
    for (const at of own) for (const line of fresh) yield replaced(at, [line]);
  }
  if (added.length > 0) {
    for (const line of fresh)
      for (const at of [...own.map((each) => each + 1).reverse(), first]) yield card.splice([], at, [line]);
  }

  // The part is written anew, and keeps its number, pictures, sounds and comments.
  const kept = attachedTo(own);
  if ('headword' in wanted) {
    const numeral = wanted.homograph ? [numeralLine(wanted.homograph)] : [];
    yield card.splice(own, first, card.indent([...numeral, ...headLines(wanted), ...kept]));
  } else {
    const lead = LEAD.exec(card.lines[first] ?? '')![0]
      .replace(/\[[^[\]]*\]/g, '')
      .trim();
    const number = `${entry.senses.indexOf(part as Sense) + 1})`;
    for (const mark of lead ? [lead] : isNumbered([wanted]) ? [number] : ['', number])
      yield card.splice(
        own,
        first,
        card.indent([...senseLines(wanted, mark, card.dialect.language), ...kept]),
      );
  }
}

function isLabel({ field }: Fact): boolean {
  return /(label|grammar|partOfSpeech)$/.test(field);
}

function newLabels(wanted: Part): string[] {
  if (!('headword' in wanted)) return [wanted, ...wanted.translations].flatMap(labelZones);
  return headLines({ ...wanted, notes: [], references: [] })[0]?.match(LABEL) ?? [];
}

function freshLines(card: ParsedCard, wanted: Part): string[] {
  if (!('headword' in wanted)) return detailLines(wanted, card.dialect.language);
  const bare = { ...emptySense(), headword: '', senses: [] };
  const { pronunciation = '', homograph } = wanted;
  return [
    ...(homograph ? [numeralLine(homograph)] : []),
    ...headLines(wanted),
    ...headLines({ ...bare, pronunciation }),
    ...newLabels(wanted),
  ];
}

function* replacements(line: string, units: Unit[], old: Fact, { field, text }: Fact): Generator<string> {
  const escaper = field === 'translation' ? escapeTranslation : field === 'phrase' ? escapeHeadword : escape;
  for (const stretch of occurrences(units, old.text)) {
    yield replaceStretch(line, units, stretch, text, escaper);
    // Outside the zone of translations, escaping does not keep a comma inside one.
    if (field === 'translation')
      yield replaceStretch(line, units, stretch, '\0', () => translationMarkup({ text }));
  }
}

/** A label is not found by its text, since `сущ.` is read as `noun`. */
function* relabelled(line: string, labels: readonly string[]): Generator<string> {
  for (const { 0: zone, index } of line.matchAll(LABEL)) {
    const [before, after] = [line.slice(0, index), line.slice(index + zone.length)];
    for (const label of labels) yield before + label + after;
    yield withoutEmptyTags(before + after.replace(/^((?:\[\/[^[\]]+\])*) /, '$1'), line);
  }
}

/** The text goes with its brackets, and with the comma or the dash on one side of it. */
function* removals(line: string, units: Unit[], { text }: Fact): Generator<string> {
  const is = (at: number, signs: string): boolean =>
    units[at] !== undefined && signs.includes(units[at].text);
  for (let [from, to] of occurrences(units, text)) {
    if (is(from - 1, '([') && is(to, ')]')) [from, to] = [from - 1, to + 1];
    let [left, right] = [from, to];
    while (left > 1 && is(left - 1, ' ,;–—-')) left--;
    while (is(right, ' ,;')) right++;
    const hasComma = units.slice(left, from).some((unit) => unit.text !== ' ');
    const stretches = [[left, to] as const, [from, right] as const];
    for (const stretch of hasComma || right === to ? stretches : stretches.toReversed())
      yield replaceStretch(line, units, stretch, '', escape);
  }
}

function* newTranslations(
  line: string,
  units: Unit[],
  old: Sense,
  { translations }: Sense,
  added: readonly Fact[],
): Generator<string> {
  const insert = (at: number, text: string): string => line.slice(0, at) + text + line.slice(at);
  const end = line.search(/(\[\/m\]\s*)?$/);
  for (const [index, translation] of translations.entries()) {
    if (!added.some(({ field, text }) => field === 'translation' && text === translation.text)) continue;
    const plain = [escapeTranslation(translation.text), ...labelZones(translation)].join(' ');
    for (const markup of [plain, translationMarkup(translation)]) {
      for (const [, to] of occurrences(units, translations[index - 1]?.text ?? '')) {
        // It goes after the remarks and labels of the translation before it.
        let last = to;
        for (let depth = 0; units[last] && (depth > 0 || !',;'.includes(units[last]!.text)); last++)
          depth += Number(units[last]!.text === '(') - Number(units[last]!.text === ')');
        while (last > to && units[last - 1]!.text === ' ') last--;
        const at = units[last - 1]!.end;
        if (last === to && markup === plain) yield insert(at, `, ${markup}`);
        yield insert(
          at + CLOSING_TAGS.exec(line.slice(at))![0].length,
          `, ${translationMarkup(translation)}`,
        );
      }
      for (const [from] of occurrences(units, translations[index + 1]?.text ?? ''))
        yield insert(units[from]!.start, `${markup}, `);
    }
    yield insert(end, `${old.translations.length > 0 ? ',' : ''} ${translationMarkup(translation)}`);
  }
}

function* withLabel(line: string, units: Unit[], part: Part, labels: readonly string[]): Generator<string> {
  const translations = 'headword' in part ? [] : part.translations;
  const ends = [
    ...Array.from(line.matchAll(LABEL), ({ 0: zone, index }) => index + zone.length),
    ...translations.flatMap(({ text }) => occurrences(units, text).map(([, to]) => units[to - 1]!.end)),
  ];
  const lead = LEAD.exec(line)![0].length;
  for (const label of labels) {
    for (const at of ends.toReversed()) yield `${line.slice(0, at)} ${label}${line.slice(at)}`;
    yield `${line.slice(0, lead)}${label} ${line.slice(lead)}`;
  }
}
