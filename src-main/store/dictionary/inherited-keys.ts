/**
 * Keeps decisions with their words when an extraction gives those another dictionary form or capital. No decision is
 * rewritten: the new line takes the key of the old one. A decision that no line inherits stays listed by itself.
 */
import { searchKey } from '../../engines/dictionary/texts.ts';
import type { ExtractedEntry } from '../../engines/extraction/index.ts';
import type { Span } from '../../engines/text/span.ts';
import type { Db } from '../database.ts';
import type { EntryList } from './entry-list.ts';
import { freeKey, getExamplePair, type CorpusPair, type Evidence } from './extractions.ts';
import { isDecided, type ListedEntry } from './listed-entry.ts';

const marked = (text: string, marks: readonly Span[]): string =>
  marks.map(({ start, end }) => text.slice(start, end)).join(' ');

/** The forms of a word in the texts. A phrase, and what an earlier release extracted, has only those in its examples. */
function spellings({ forms, candidates }: Partial<Evidence>, sourceOf: (pair: number) => string): string[] {
  if (forms?.length) return forms.map(({ text }) => text);
  return (candidates?.[0]?.examples ?? []).map(({ pair, source }) => marked(sourceOf(pair), source));
}

/** Returns the key of each new entry. `list` is the dictionary as it stands before they are saved. */
export function inheritKeys(
  db: Db,
  list: EntryList,
  corpus: readonly CorpusPair[],
  entries: readonly ExtractedEntry[],
): string[] {
  const decided = list.decided();
  if (decided.length === 0) return entries.map(({ headword }) => headword);
  const byHeadword = new Map(entries.map((entry) => [entry.headword, entry]));
  const keys = new Map<ExtractedEntry, string>();
  const taken = new Set<string>();
  const give = (entry: ExtractedEntry | undefined, { key }: ListedEntry): void => {
    if (!entry || keys.has(entry) || taken.has(key)) return;
    keys.set(entry, key);
    taken.add(key);
  };
  for (const old of decided) if (old.extracted) give(byHeadword.get(old.extracted.headword), old);
  for (const old of decided) give(byHeadword.get(old.key), old);

  // What a person wrote or imported without an extracted line is recognised by `KnownWords`, and takes no line away.
  const orphans = decided
    .filter(({ key, extracted, hasArticle }) => !taken.has(key) && (extracted || !hasArticle))
    .sort((a, b) => Number(b.hasArticle) - Number(a.hasArticle) || frequencyOf(b) - frequencyOf(a));
  const newForms = (entry: ExtractedEntry): string[] => spellings(entry, (pair) => corpus[pair]!.source);
  const byForm = new Map<string, ExtractedEntry[]>();
  for (const entry of orphans.length > 0 ? entries : []) {
    for (const form of new Set([entry.headword, ...newForms(entry)].map(searchKey)))
      byForm.set(form, [...(byForm.get(form) ?? []), entry]);
  }
  for (const old of orphans) {
    const word = searchKey(old.extracted?.headword ?? old.key);
    const oldForms = (): string[] =>
      spellings(list.evidence(old), (pair) => getExamplePair(db, list.languages, pair).source);
    const heirs = byForm.get(word) ?? byForm.get(searchKey(oldForms()[0] ?? '')) ?? [];
    const given = old.translations.split('; ');
    const heir =
      heirs.find(({ candidates }) => candidates.some(({ translation }) => given.includes(translation))) ??
      heirs.find(({ headword }) => searchKey(headword) === word) ??
      heirs[0];
    // The heir may have had a line of its own, or a commoner form may. To reject `sums` is then not to reject `sum`.
    if (!heir || list.extractedAs(heir.headword)) continue;
    const isOutweighed = (form: string): boolean => {
      const other = byHeadword.has(form) ? undefined : list.extractedAs(form);
      return other !== undefined && !isDecided(other) && frequencyOf(other) > frequencyOf(old);
    };
    if (old.hasArticle || !newForms(heir).some(isOutweighed)) give(heir, old);
  }
  return entries.map((entry) => keys.get(entry) ?? freeKey(entry.headword, (key) => taken.has(key)));
}

const frequencyOf = ({ extracted }: ListedEntry): number => extracted?.frequency ?? 0;
