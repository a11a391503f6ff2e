import type { Translation, UsageExample } from '../../../engines/dictionary/model.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import type { Clause, Item } from './clauses.ts';
import { citesSource, startsInSource, targetStart } from './scripts.ts';

/** The classification of a clause. */
export type Meaning =
  | { readonly kind: 'example'; readonly example: UsageExample }
  | { readonly kind: 'note'; readonly text: string }
  | {
      readonly kind: 'translations';
      readonly translations: Translation[];
      readonly notes: readonly string[];
    };

const CROSS_REFERENCE = /^(=|→|(см|ср|cf|syn|ant)\.\s)/i;
const ET_CETERA = /(^| )(и т\. ?[пд]\.|и пр\.|и др\.|etc\.)$/;
const DASH = /(?:^|\s)[-–—](?:\s|$)/;

/** `target` matches a letter of the translations' script, in a dictionary whose headwords are in another. */
export function meaningOf(clause: Clause, target: RegExp | undefined): Meaning {
  const { roles, items } = clause;
  const whole = collapseSpaces(clause.whole);
  if (roles.has('example')) return { kind: 'example', example: markedExample(clause, whole, target) };

  const words = items
    .map(({ text }) => text)
    .join(',')
    .trim();
  const isMarked = roles.has('translation') || roles.has('literal');
  const isInSource = target !== undefined && startsInSource(words, target);
  const refers = roles.has('reference')
    ? CROSS_REFERENCE.test(words) ||
      isInSource ||
      clause.labels.some((label) => /^(см|ср|see|cf)\b/i.test(label))
    : !isMarked && CROSS_REFERENCE.test(words);
  if (refers || (clause.endsInColon && words)) return { kind: 'note', text: whole };
  // An abbreviation such as `DVD` may be its own translation.
  if (!isMarked && isInSource && !/^[\p{Lu}\d]{2,}$/u.test(words))
    return { kind: 'example', example: splitExample(whole, target) };

  const cites = (text: string): boolean => target !== undefined && citesSource(text, target);
  if ((!isMarked || roles.has('reference')) && cites(items[0]!.text)) {
    // An example may follow a translation's remark with no semicolon between them.
    const [, text, note] = /^([^(,]+) (\(.*)$/.exec(whole) ?? [];
    return text && !cites(text)
      ? { kind: 'translations', translations: [{ text }], notes: [note!] }
      : { kind: 'note', text: whole };
  }
  const notes = [...clause.remarks];
  const translations = items.flatMap((item) => {
    if (isMarked || !cites(item.text)) return translationsOf(item, isMarked);
    notes.push(collapseSpaces(item.text));
    return [];
  });
  return { kind: 'translations', translations, notes };
}

function translationsOf({ text, long, labels }: Item, isMarked: boolean): Translation[] {
  return (text === long ? [text] : [text, long])
    .map(collapseSpaces)
    .map((form) => (isMarked ? form : form.replace(ET_CETERA, '')))
    .filter((form) => (isMarked ? form : /[\p{L}\d]/u.test(form)))
    .map((form) => (labels.length > 0 ? { text: form, labels } : { text: form }));
}

function markedExample({ source }: Clause, whole: string, target: RegExp | undefined): UsageExample {
  if (source.trim()) return { source: collapseSpaces(source), target: whole.replace(/^[-–—]\s*/, '') };
  const dash = target ? null : DASH.exec(whole);
  if (dash) return { source: whole.slice(0, dash.index), target: whole.slice(dash.index + dash[0].length) };
  return splitExample(whole, target);
}

function splitExample(text: string, target: RegExp | undefined): UsageExample {
  const start = target ? targetStart(text, target) : -1;
  if (start <= 0) return { source: text, target: '' };
  return {
    source: text
      .slice(0, start)
      .replace(/ [-–—] $/, '')
      .trim(),
    target: text.slice(start),
  };
}
