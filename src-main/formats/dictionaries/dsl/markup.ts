/** The markup of new cards, and of what is added to old ones. */
import { partOfSpeechOnCard } from '../../../../src-messages/abbreviations.ts';
import type {
  Article,
  CrossReference,
  Sense,
  Subentry,
  Translation,
  UsageExample,
} from '../../../engines/dictionary/model.ts';
import { plainLine } from '../../bytes/spaces.ts';
import { grammarLabels } from '../cards/grammar.ts';
import { isNumbered } from '../cards/numbering.ts';
import { referenceLead } from '../cards/references.ts';
import { kindOf } from '../draft.ts';
import { isPartOfSpeech } from '../parts-of-speech.ts';

/** The lines of a card, those of its body indented. Lingvo allows a headword once, so homographs share one. */
export function cardLines(
  homographs: readonly Article[],
  language: string,
  isFree: (variant: string) => boolean = () => true,
): string[] {
  const variants = homographs.flatMap((article) => article.variants ?? []).map(plainLine);
  const free = variants.filter((variant) => variant && isFree(variant));
  const showsVariants = homographs.length > 1 || free.length < variants.length;
  let number = 0;
  const body = homographs.flatMap((article) => {
    number = article.homograph ?? number + 1;
    return [
      ...(homographs.length > 1 || article.homograph ? [numeralLine(number)] : []),
      ...articleLines(article, language, showsVariants),
    ];
  });
  return [...[homographs[0]!.headword, ...free].map(escapeHeadword), ...body.map((line) => `\t${line}`)];
}

export function numeralLine(number: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
  return `[b]${'X'.repeat(Math.floor(number / 10))}${units[number % 10]!}[/b]`;
}

export function articleLines(article: Article, language: string, showsVariants = false): string[] {
  const { senses, subentries = [], variants = [] } = article;
  const shown = showsVariants ? variants.map((variant) => hint('other-headword', zone('b', variant))) : [];
  const lines = [
    ...(shown.length > 0 ? [shown.join(', ')] : []),
    ...headLines(article),
    ...senses.flatMap((sense, at) => senseLines(sense, isNumbered(senses) ? `${at + 1})` : '', language)),
    ...subentries.flatMap((subentry) => subentryLines(subentry, language)),
  ];
  // A card with no body would give its headword to the next card.
  return lines.length > 0 ? lines : [EMPTY_LINE];
}

export const EMPTY_LINE = '[m1]\\ [/m]';

export function headLines(article: Article): string[] {
  const { pronunciation, partOfSpeech, notes, references = [] } = article;
  const head = [
    ...(pronunciation ? [`\\[[t]${escapeSigns(pronunciation)}[/t]\\]`] : []),
    ...(isPartOfSpeech(partOfSpeech)
      ? [zone('p', partOfSpeechOnCard(partOfSpeech)), ...labelZones({ ...article, partOfSpeech: '' })]
      : labelZones(article)),
  ];
  return [
    ...(head.length > 0 ? [head.join(' ')] : []),
    ...[...notes.map((note) => zone('com', note)), ...references.map(referenceMarkup)].map(
      (line) => `[m1]${line}[/m]`,
    ),
  ];
}

export function subentryLines(subentry: Subentry, language: string): string[] {
  const { headword, variants = [], kind } = subentry;
  return [
    `@ ${escapeHeadword(headword)}${kind === kindOf(headword) ? '' : ` {{${kind}}}`}`,
    ...variants.map((variant) => `@ ${escapeHeadword(variant)}`),
    ...(subentry.homograph ? [numeralLine(subentry.homograph)] : []),
    ...articleLines(subentry, language),
    '@',
  ];
}

export function senseLines(sense: Sense, number: string, language: string): string[] {
  const first = [number, ...labelZones(sense), sense.translations.map(translationMarkup).join(', ')];
  return [`[m1]${first.join(' ').trim()}[/m]`, ...detailLines(sense, language)];
}

export function detailLines(
  { definition, notes, examples, references = [] }: Sense,
  language: string,
): string[] {
  return [
    ...(definition ? [`[i]${zone('!trs', definition)}[/i]`] : []),
    ...notes.map((note) => zone('com', note)),
    ...examples.map((example) => exampleMarkup(example, language)),
    ...references.map(referenceMarkup),
  ].map((line) => `[m2]${line}[/m]`);
}

export function translationMarkup(translation: Translation): string {
  return [`[trn]${escapeTranslation(translation.text)}[/trn]`, ...labelZones(translation)].join(' ');
}

export function labelZones({ partOfSpeech, grammar, labels = [] }: Omit<Translation, 'text'>): string[] {
  return [
    ...(partOfSpeech ? [hint('part-of-speech', zone('p', partOfSpeechOnCard(partOfSpeech)))] : []),
    ...grammarLabels(grammar).map(({ text, isUsual }) =>
      isUsual ? zone('p', text) : hint('feature', zone('p', text)),
    ),
    ...labels.map((label) => zone('p', label)),
  ];
}

function exampleMarkup({ source, target, quotedFrom }: UsageExample, language: string): string {
  const quoted = quotedFrom ? ` ${hint('quoted-from', zone('com', `(${quotedFrom})`))}` : '';
  return `[*][ex]${language}${escape(source)}[/lang]${target && ` — ${escape(target)}`}[/ex]${quoted}[/*]`;
}

function referenceMarkup({ type, headword }: CrossReference): string {
  const [label, gap] = referenceLead(type);
  return zone('p', label) + gap + zone('ref', headword);
}

function zone(tag: string, text: string): string {
  return `[${tag}]${escape(text)}[/${tag}]`;
}

function hint(name: string, markup: string): string {
  return `{{${name}}}${markup}{{/${name}}}`;
}

/** In other scripts an acute accent is a part of the spelling, and stays in the index. */
const STRESS = /(\p{sc=Cyrl})\u0301/gu;

function escapeSigns(text: string): string {
  return plainLine(text).replace(/[\\[\]{}~^@#<>]/g, '\\$&');
}

export function escape(text: string): string {
  return escapeSigns(text).replace(STRESS, "[']$1[/']");
}

/** Escaped, a comma does not separate translations, a bracket opens no remark, and a number starts no sense. */
export function escapeTranslation(text: string): string {
  return escape(text).replace(/[,;()]|^\d(?=\d?\.)|^[•▪‣◦●■◊♦–—-](?= )/g, (found) => `\\${found}`);
}

export function escapeHeadword(text: string): string {
  return escapeSigns(text).replace(/[()]/g, '\\$&').replace(STRESS, "{[']}$1{[/']}");
}
