import type { CrossReference, Grammar, UsageExample } from '../../../engines/dictionary/model.ts';
import { Headings } from '../../tables/headings.ts';
import { featureOf } from '../cards/grammar.ts';

/** The columns after the headword and the translation: the heading that is written, then others that are read. */
export const HEADINGS = {
  partOfSpeech: ['Part of speech', 'pos', 'часть речи'],
  homograph: ['Homograph', 'омоним'],
  sense: ['Sense', 'sense number', 'номер значения'],
  labels: ['Labels', 'label', 'domain', 'помета', 'пометы'],
  definition: ['Definition', 'определение', 'толкование'],
  notes: ['Notes', 'note', 'comment', 'comments', 'примечание', 'примечания', 'комментарий'],
  examples: ['Examples', 'example', 'пример', 'примеры'],
  translationLabels: ['Translation labels'],
  variants: ['Variants', 'варианты'],
  pronunciation: ['Pronunciation', 'transcription', 'произношение', 'транскрипция'],
  entryLabels: ['Entry labels'],
  entryNotes: ['Entry notes'],
  synset: ['Synset'],
  entryId: ['Entry id'],
  senseId: ['Sense id'],
  homographNumber: ['Homograph number', 'номер омонима'],
  lexeme: ['Lexeme', 'lexeme form', 'лексема'],
  grammar: ['Grammar', 'грамматика'],
  sensePartOfSpeech: ['Sense part of speech'],
  senseGrammar: ['Sense grammar'],
  translationPartOfSpeech: ['Translation part of speech'],
  translationGrammar: ['Translation grammar'],
  exampleSources: ['Example sources', 'example source', 'источник примера'],
  references: ['References', 'see also', 'отсылки'],
  entryReferences: ['Entry references'],
  mainEntry: ['Subentry of', 'main entry'],
  mainEntryId: ['Main entry id'],
  kind: ['Subentry kind'],
  doNotPublish: ['Do not publish', 'не публиковать'],
  senseDoNotPublish: ['Do not publish sense'],
} as const;

export type Field = keyof typeof HEADINGS;

export const FIELDS = Object.keys(HEADINGS) as Field[];

export const FIELD_HEADINGS = new Headings(
  Object.fromEntries(
    FIELDS.map((field) => [field, new RegExp(`^(${HEADINGS[field].join('|').toLowerCase()})$`)]),
  ) as Record<Field, RegExp>,
);

// In a cell, `|` separates the items of a list, and `→` an example from its translation. A backslash makes either text.

export function listCell(items: readonly string[] = []): string {
  return items.map(escape).join(' | ');
}

export function examplesCell(examples: readonly UsageExample[]): string {
  return examples
    .map(({ source, target }) => escape(source) + (target && ` → ${escape(target)}`))
    .join(' | ');
}

export function parseList(cell: string): string[] {
  return cell ? splitUnescaped(cell, '|').map(unescape).filter(Boolean) : [];
}

/** The examples' sources stand in a cell of their own, in the same order. */
export function parseExamples(cell: string, sources: string): UsageExample[] {
  const quoted = splitUnescaped(sources, '|').map(unescape);
  return (cell ? splitUnescaped(cell, '|') : []).flatMap((item, at) => {
    const [source = '', ...rest] = splitUnescaped(item, '→').map(unescape);
    return source || rest.length > 0
      ? { source, target: rest.join(' → '), ...(quoted[at] && { quotedFrom: quoted[at] }) }
      : [];
  });
}

/** `name: value`. Arrows separate the parts where the name has a colon, or where an id follows. */
export function namedCell(items: readonly (readonly string[])[]): string {
  return items
    .map((parts) => parts.map(escape).join(parts.length > 2 || parts[0]!.includes(':') ? ' → ' : ': '))
    .join(' | ');
}

function parseNamed(cell: string): string[][] {
  return splitUnescaped(cell, '|')
    .filter((item) => item.trim())
    .map((item) => {
      const parts = splitUnescaped(item, '→');
      return (parts.length > 1 ? parts : (/^([^:]+):(.+)$/.exec(item)?.slice(1) ?? parts)).map(unescape);
    });
}

/** A bare `f` or `несов.` names its feature. */
export function parseGrammar(cell: string): Grammar {
  const features = parseNamed(cell).map((parts, at) =>
    parts.length > 1 ? parts : (featureOf(parts[0]!) ?? [at > 0 ? `grammar ${at + 1}` : 'grammar', parts[0]]),
  );
  return Object.fromEntries(features) as Grammar;
}

export function parseReferences(cell: string): CrossReference[] {
  return parseNamed(cell).map(([type, headword, targetId]) =>
    headword === undefined
      ? { type: 'see', headword: type! }
      : { type: type!, headword, ...(targetId && { targetId }) },
  );
}

function escape(text: string): string {
  return text.replace(/[\\|→]/g, '\\$&');
}

function unescape(text: string): string {
  return text.replace(/\\([\\|→])/g, '$1').trim();
}

function splitUnescaped(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === separator) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}
