/** Changes to the senses of an article in the editor. */
import type { Article, Sense } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';

export function newSense(): Sense {
  return { id: crypto.randomUUID(), translations: [], labels: [], notes: [], examples: [] };
}

export function moved(senses: readonly Sense[], index: number, by: 1 | -1): Sense[] {
  return senses.with(index, senses[index + by]!).with(index + by, senses[index]!);
}

/** The last translation becomes a sense of its own. */
export function split(senses: readonly Sense[], index: number): Sense[] {
  const sense = senses[index]!;
  const { translations, partOfSpeech, doNotPublish } = sense;
  return senses.toSpliced(
    index,
    1,
    { ...sense, translations: translations.slice(0, -1) },
    { ...newSense(), partOfSpeech, doNotPublish, translations: translations.slice(-1) },
  );
}

export function mergedWithNext(senses: readonly Sense[], index: number): Sense[] {
  const [a, b] = [senses[index]!, senses[index + 1]!];
  const both = <Item>(first: readonly Item[] = [], second: readonly Item[] = []): Item[] => [
    ...new Map([...first, ...second].map((item) => [JSON.stringify(item), item])).values(),
  ];
  // Where the two differ in grammar, the second's goes with its translations.
  const differs =
    b.partOfSpeech !== a.partOfSpeech || JSON.stringify(b.grammar) !== JSON.stringify(a.grammar);
  const incoming = b.translations.map((one) =>
    differs
      ? { ...one, partOfSpeech: one.partOfSpeech ?? b.partOfSpeech, grammar: one.grammar ?? b.grammar }
      : one,
  );
  // A sense has one synset, so a second is kept where the user sees it.
  const otherSynset =
    a.synset && b.synset && a.synset !== b.synset ? [`${t('editor.synset')}: ${b.synset}`] : [];
  return senses.toSpliced(index, 2, {
    ...a,
    translations: both(a.translations, incoming),
    definition: both([a.definition], [b.definition]).filter(Boolean).join('; ') || undefined,
    labels: both(a.labels, b.labels),
    notes: both(a.notes, [...b.notes, ...otherSynset]),
    examples: both(a.examples, b.examples),
    references: (a.references ?? b.references) && both(a.references, b.references),
    otherFields: (a.otherFields ?? b.otherFields) && both(a.otherFields, b.otherFields),
    doNotPublish: a.doNotPublish || b.doNotPublish,
    synset: a.synset ?? b.synset,
  });
}

/** Whether nothing has been typed into a part of an article. */
export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  if (typeof value !== 'object' || value === null) return !value;
  return Object.entries(value).every(
    ([name, field]) => ['id', 'kind', 'type'].includes(name) || isBlank(field),
  );
}

/** The article to save: without the parts that were added and left blank, and never without a headword. */
export function finished(article: Article, start: Article, placeholder: string): Article {
  const entries = [start, ...(start.subentries ?? [])];
  const parts = [...entries, ...entries.flatMap(({ senses }) => senses)];
  const ids = new Set(parts.map(({ id }) => id));
  const stored = new Set<object | undefined>(
    parts.flatMap((part) => [...(part.references ?? []), ...('examples' in part ? part.examples : [])]),
  );
  const items = <Item extends object>(all: readonly Item[]): Item[] =>
    all.filter((item) => stored.has(item) || !isBlank(item));
  const isKept = (part: Article | Sense): boolean => ids.has(part.id) || !isBlank(part);
  const entry = <Entry extends Article>(one: Entry): Entry => ({
    ...one,
    headword: one.headword.trim()
      ? one.headword
      : entries.find(({ id }) => id === one.id)?.headword || placeholder,
    references: one.references && items(one.references),
    senses: one.senses.filter(isKept).map((sense) => ({
      ...sense,
      examples: items(sense.examples),
      references: sense.references && items(sense.references),
    })),
  });
  return { ...entry(article), subentries: article.subentries?.filter(isKept).map(entry) };
}

/** The translations with these texts. One that is being retyped keeps its labels, and its grammar unless it is typed over. */
export function retyped(old: Sense['translations'], texts: readonly string[]): Sense['translations'] {
  const gone = [...old];
  // Each is claimed once, since a word that is half typed may spell its neighbour.
  const unchanged = texts.map((text) => {
    const at = gone.findIndex((one) => one.text.trim() === text);
    return at < 0 ? undefined : gone.splice(at, 1)[0];
  });
  return texts.map((text, place) => {
    if (unchanged[place]) return unchanged[place];
    const was = gone.shift();
    const isSameWord = was && (was.text.startsWith(text[0] ?? '') || was.text.endsWith(text.slice(-2)));
    return { ...was, text, grammar: isSameWord ? was.grammar : undefined };
  });
}
