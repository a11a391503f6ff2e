import type { UsageExample } from '../../../engines/dictionary/model.ts';
import { Headings } from '../../tables/headings.ts';

/** The columns after the headword and the translation: the heading that is written, then others that are read. */
export const HEADINGS = {
  partOfSpeech: ['Part of speech', 'pos', 'часть речи'],
  homograph: ['Homograph'],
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

export function parseExamples(cell: string): UsageExample[] {
  return (cell ? splitUnescaped(cell, '|') : []).flatMap((item) => {
    const [source = '', ...rest] = splitUnescaped(item, '→').map(unescape);
    return source || rest.length > 0 ? { source, target: rest.join(' → ') } : [];
  });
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
