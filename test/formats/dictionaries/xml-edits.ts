import * as fc from 'fast-check';
import { expect } from 'vitest';
import type { Article, Dictionary, Sense } from '../../../src-main/engines/dictionary/model.ts';
import type {
  ReadDictionary,
  ReadOptions,
  WriteOptions,
} from '../../../src-main/formats/dictionaries/model.ts';
import { same } from '../../../src-main/formats/dictionaries/xml/fields.ts';
import { tidyArticle } from '../../../src-main/formats/dictionaries/xml/tidy.ts';
import { entry, sense, VERSION } from './xml-dictionaries.ts';

type Draft<Value> = { -readonly [Key in keyof Value]: Draft<Value[Key]> };
export type DraftArticle = Draft<Article>;

export interface Codec {
  parse(file: string, text: string, options: ReadOptions): ReadDictionary;
  write(dictionary: Dictionary, options: WriteOptions): string;
}

/** A file written back after an edit of its articles. */
export function rewritten(
  { parse, write }: Codec,
  text: string,
  edit: (articles: DraftArticle[]) => unknown = () => undefined,
  { onlyChanged, ...languages }: ReadOptions & { onlyChanged?: boolean } = {},
): string {
  const { dictionary, original } = structuredClone(parse('sample', text, languages));
  edit(dictionary.articles as DraftArticle[]);
  return write(dictionary, { ...VERSION, original, onlyChanged });
}

/** Chooses among some things by the next of a run of random numbers. */
type Pick = <Item>(items: readonly Item[]) => Item;

/** One random edit of one field of an article, in place. Every new text is unlike all others. */
function editOnce(article: DraftArticle, pick: Pick, fresh: () => string, without: readonly string[]): void {
  const part = () => pick(['noun', 'verb', 'adjective']);
  const newSense = () =>
    sense([fresh()], { definition: fresh(), examples: [{ source: fresh(), target: '' }] });
  const list =
    <Item>(holder: object, key: string, make: () => Item, change: (old: Item) => Item = make) =>
    () => {
      const items = ((holder as Record<string, Item[]>)[key] ??= []);
      const place = () => pick([...items.keys(), items.length]);
      const action = items.length === 0 ? 'add' : pick(['add', 'remove', 'move', 'change']);
      const at = pick([...items.keys()]);
      if (action === 'add') items.splice(place(), 0, make());
      else if (action === 'change') items[at] = change(items[at]!);
      else {
        const taken = items.splice(at, 1);
        if (action === 'move') items.splice(place(), 0, ...taken);
      }
    };
  const optional = (holder: object, key: string, make: () => unknown) => () =>
    Object.assign(holder, { [key]: pick([make(), undefined]) });
  const grammar = (holder: { grammar?: Record<string, string> }) => () => {
    const name = pick(['gender', 'plural', 'tone', ...Object.keys(holder.grammar ?? {})]);
    holder.grammar = { ...holder.grammar, [name]: pick([fresh(), '']) };
  };
  const annotations = (holder: Draft<Article | Sense>, of: string) => ({
    [`${of}.grammar`]: grammar(holder),
    [`${of}.labels`]: list(holder, 'labels', fresh),
    [`${of}.notes`]: list(holder, 'notes', fresh),
    [`${of}.references`]: list(holder, 'references', () => ({
      type: pick(['see', 'synonym', 'part']),
      headword: fresh(),
    })),
    [`${of}.doNotPublish`]: () => (holder.doNotPublish = !holder.doNotPublish),
  });
  const meaning = pick(article.senses) ?? sense([]);
  const translation = pick(meaning.translations) ?? {};
  const example = pick(meaning.examples) ?? {};
  const subentry = () => ({ ...entry(fresh(), [fresh()]), kind: pick(['idiom', 'derived']) });
  const edits: Record<string, () => unknown> = {
    headword: () => (article.headword = pick([fresh(), `${article.headword} ${fresh()}`])),
    lexeme: optional(article, 'lexeme', fresh),
    homograph: optional(article, 'homograph', () => pick([1, 2, 3])),
    variants: list(article, 'variants', fresh),
    pronunciation: optional(article, 'pronunciation', () =>
      [article.pronunciation, fresh()].filter(Boolean).join(', '),
    ),
    partOfSpeech: () => (article.partOfSpeech = part()),
    ...annotations(article, 'article'),
    senses: list(article, 'senses', newSense),
    moreSenses: list(article, 'senses', newSense),
    ...(!('kind' in article) && {
      subentries: list(article, 'subentries', subentry, (old) => ({ ...old, kind: subentry().kind })),
    }),
    'sense.partOfSpeech': () => article.partOfSpeech && (meaning.partOfSpeech = part()),
    ...annotations(meaning, 'sense'),
    translations: list(
      meaning,
      'translations',
      () => ({ text: fresh() }),
      (old) => ({ ...old, text: fresh() }),
    ),
    'translation.labels': list(translation, 'labels', fresh),
    'translation.grammar': grammar(translation),
    'translation.partOfSpeech': optional(translation, 'partOfSpeech', part),
    definition: optional(meaning, 'definition', fresh),
    examples: list(
      meaning,
      'examples',
      () => ({ source: fresh(), target: '' }),
      (old) => ({ ...old, source: `${fresh()} ${old.source}` }),
    ),
    'example.target': () => (example.target = pick([fresh(), ''])),
    quotedFrom: optional(example, 'quotedFrom', fresh),
    synset: optional(meaning, 'synset', fresh),
  };
  pick(Object.entries(edits).filter(([name]) => !without.includes(name)))[1]();
}

/** What an article says, apart from new ids, read-only fields, and the order of what a format keeps in several places. */
export function meaningOf(given: Article, unordered: readonly string[] = []): object {
  const tidy = tidyArticle(given);
  const isBlank = (each: Sense) => same({ ...each, id: '', partOfSpeech: '', otherFields: [] }, {});
  const article = { ...tidy, senses: tidy.senses.every(isBlank) ? [] : tidy.senses };
  const common = ({ id: _id, otherFields: _fields, references, ...rest }: Article | Sense) => {
    const plain: Record<string, unknown> = {
      ...rest,
      references: references?.map(({ type, targetId, headword }) => `${type} ${targetId ?? headword}`),
    };
    for (const key of unordered)
      plain[key] = (plain[key] as unknown[] | undefined)?.map((each) => JSON.stringify(each)).sort();
    return plain;
  };
  return {
    ...common(article),
    partOfSpeech: article.senses.length > 0 ? undefined : article.partOfSpeech,
    senses: article.senses.map((each) => ({
      ...common(each),
      // A wordnet makes a synset for each new sense.
      synset: each.synset?.endsWith('-synset') ? undefined : each.synset,
      partOfSpeech: each.partOfSpeech ?? article.partOfSpeech,
    })),
    subentries: article.subentries
      ?.toSorted((a, b) => (a.headword < b.headword ? -1 : 1))
      .map((subentry) => ({ ...meaningOf(subentry, unordered), kind: subentry.kind })),
  };
}

export interface Limits {
  /** The edits that the format cannot hold. */
  readonly without?: readonly string[];
  readonly unordered?: readonly string[];
  readonly runs?: number;
  /** Sees each file that is written. */
  readonly check?: (written: string) => void;
}

/** Edits one article of a file at random: it must read back as edited, and the records of the others must not change. */
export async function checkRandomEdits(
  codec: Codec,
  text: string,
  { without = [], unordered, runs = 150, check }: Limits,
): Promise<void> {
  const { dictionary, original } = codec.parse('sample', text, {});
  const numbers = fc.array(fc.noBias(fc.nat(1e6)), { minLength: 200, maxLength: 200 });
  await fc.assert(
    fc.property(fc.noShrink(numbers), fc.integer({ min: 1, max: 6 }), (run, count) => {
      let used = 0;
      const pick: Pick = (items) => items[run[used++ % run.length]! % items.length]!;
      let made = 0;
      const fresh = () => `${pick(['ёж', '<&>', '"a b"', '猫'])}${++made}`;
      const index = pick([...dictionary.articles.keys()]);
      const old = dictionary.articles[index]!;
      const article = structuredClone(old) as DraftArticle;
      for (let done = 0; done < count; done++)
        editOnce(pick([article, article, ...(article.subentries ?? [])]), pick, fresh, without);

      const written = codec.write(
        { ...dictionary, articles: dictionary.articles.with(index, article) },
        { ...VERSION, original },
      );
      check?.(written);
      const after = codec.parse('sample', written, original!.languages).dictionary.articles;
      const found = after.find(({ id }) => id === old.id) ?? after[index]!;
      // A variant that is spelt as the headword shows only once the headword has changed.
      const variants = found.variants?.filter((variant) => variant !== old.headword);
      expect(meaningOf({ ...found, variants }, unordered)).toEqual(meaningOf(article, unordered));
      expect(after).toHaveLength(dictionary.articles.length);
      const own = [old, ...(old.subentries ?? [])].map(({ id }) => id);
      const others = original!.records.filter(
        ({ ids, isSupporting }) => !isSupporting && !ids.some((id) => own.includes(id)),
      );
      // A wordnet's relations to a sense go when the sense does.
      const unlinked = (source: string) => source.replace(/\s*<SenseRelation [^>]*>/g, '');
      const rest = unlinked(written);
      expect(others.filter((record) => !rest.includes(unlinked(record.text)))).toEqual([]);
    }),
    { numRuns: runs },
  );
}
