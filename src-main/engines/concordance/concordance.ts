import type { Side } from '../alignment/model.ts';
import { addTo } from '../collections/maps.ts';
import { pageOf } from '../paging.ts';
import type { Span } from '../text/span.ts';
import {
  collocateAt,
  countKeys,
  describeCollocation,
  phraseTranslation,
  rankCollocates,
  sampleCollocations,
  type Collocate,
} from './collocations.ts';
import type {
  Collocation,
  ConcordanceOptions,
  ConcordancePair,
  Line,
  Question,
  Summary,
  TranslationCount,
} from './model.ts';
import { Alphabet } from './order.ts';
import { Vocabulary, readPart, type Hit, type Part } from './part.ts';
import { likelyPlaces } from './preview.ts';
import { findMatches, type Matches } from './sides.ts';
import {
  groupByTranslation,
  keyOf,
  linkedWords,
  usualText,
  wordingOf,
  type TranslationGroup,
  type Wording,
} from './translations.ts';

/** Word alignment takes memory in proportion to the pairs that are read together. */
const PAIRS_TO_A_PART = 100_000;

const MOST_TRANSLATIONS = 100;
const MOST_COLLOCATIONS = 50;

/** So many hits are enough to tell the commonest node. */
const SAMPLE = 200;

interface Range {
  readonly offset: number;
  readonly limit: number;
}

/**
 * Pairs to search. `index` reads them all, which is slow. After that `setPairs` is quick: pairs that are gone are passed
 * over, and new ones are read as a small part of their own. Before it, answers are previews.
 */
export class Concordance<Pair extends ConcordancePair> {
  readonly #options: ConcordanceOptions;
  readonly #vocabularies = { source: new Vocabulary(), target: new Vocabulary() };
  #pairs: readonly Pair[];
  #indexed: { pairs: readonly Pair[]; parts: Part[]; bySource?: Map<string, number[]> } | undefined;
  #alphabets: Partial<Record<Side, Alphabet>> = {};
  /** The places of the pairs that are not in the index. */
  #added: number[] = [];
  /** The last result of each step of answering, with what it depends on. */
  readonly #kept = new Map<string, { key: string; value: unknown }>();

  constructor(options: ConcordanceOptions, pairs: readonly Pair[] = []) {
    this.#options = options;
    this.#pairs = pairs;
  }

  get isIndexed(): boolean {
    return this.#indexed !== undefined;
  }

  index(): this {
    const pairs = this.#pairs;
    const count = Math.ceil(pairs.length / PAIRS_TO_A_PART);
    this.#indexed = undefined;
    this.#alphabets = {};
    this.#added = [];
    this.#kept.clear();
    const parts = Array.from({ length: count }, (_, index) => {
      const size = Math.ceil(pairs.length / count);
      const part = readPart(pairs.slice(index * size, (index + 1) * size), this.#options, this.#vocabularies);
      part.placeOf.set(part.placeOf.map((place) => index * size + place));
      return part;
    });
    this.#indexed = { pairs, parts };
    return this;
  }

  /** Does now what the first query and the first edit would otherwise wait for. */
  prepare(): void {
    this.#withSource('');
    for (const side of ['target', 'source'] as const) {
      this.#alphabet(side);
      this.#frequencies(side, undefined);
    }
  }

  /** Returns how many of the pairs are not in the index. Every later change has them read again, until `index` is called. */
  setPairs(pairs: readonly Pair[]): number {
    this.#pairs = pairs;
    this.#kept.clear();
    const indexed = this.#indexed;
    if (!indexed) return pairs.length;
    const old = indexed.pairs;
    const placeOf = new Int32Array(old.length).fill(-1);
    this.#added = [];
    let next = 0;
    for (const [place, { source, target }] of pairs.entries()) {
      const isSame = (number: number): boolean =>
        placeOf[number] === -1 && old[number]!.source === source && old[number]!.target === target;
      const number = isSame(next)
        ? next
        : isSame(next + 1)
          ? next + 1
          : this.#withSource(source).find(isSame);
      if (number === undefined) this.#added.push(place);
      else [placeOf[number], next] = [place, number + 1];
    }
    let done = 0;
    for (const part of indexed.parts) part.placeOf.set(placeOf.subarray(done, (done += part.placeOf.length)));
    return this.#added.length;
  }

  lines(question: Question, range: Range): { total: number; items: Line<Pair>[] } {
    if (!this.#indexed) return this.#preview(question).lines(question, range);
    return pageOf(this.#sorted(question), range, (hit) => this.#line(question, hit));
  }

  /** A line for each pair that matches, with the marks of all its hits. */
  pairs(question: Question, range: Range): { total: number; items: Line<Pair>[] } {
    if (!this.#indexed) return this.#preview(question).pairs(question, range);
    const byPair = this.#keep('pairs', question, () => [
      ...Map.groupBy(this.#filtered(question), ({ place }) => place).values(),
    ]);
    return pageOf(byPair, range, (hits) => {
      const lines = hits.map((hit) => this.#line(question, hit));
      const sourceMarks = merged(lines.flatMap((line) => line.sourceMarks));
      return { ...lines[0]!, sourceMarks, targetMarks: merged(lines.flatMap((line) => line.targetMarks)) };
    });
  }

  summary(question: Question): Summary<Pair> {
    if (!this.#indexed) {
      const summary = this.#preview(question).summary(question);
      return { ...summary, isComplete: false, translations: [], collocations: [] };
    }
    const { side, hits } = this.#matches(question);
    const texts = new Map<number, number>();
    for (const { place } of hits) addTo(texts, this.#pairs[place]!.text ?? 0, 1);
    const nodes = [...Map.groupBy(hits.slice(0, SAMPLE), (hit) => keyOf(wordingOf(hit))).values()];
    const [usual = []] = nodes.sort((a, b) => b.length - a.length);
    const { text, translation } = question;
    return {
      isComplete: true,
      side,
      headword: usualText(usual, wordingOf),
      isPhrase: usual.some(({ start, end }) => end - start > 1),
      total: this.#filtered(question).length,
      texts: Array.from(texts, ([number, count]) => ({ text: number, count })),
      translations: this.#translations(question)
        .filter(({ key }, index) => index < MOST_TRANSLATIONS || key === '')
        .map((group) => ({ key: group.key, text: group.text, count: group.count })),
      collocations: this.#keep('collocations', [searchOf(question), text, translation], () =>
        this.collocations(question, MOST_COLLOCATIONS),
      ),
    };
  }

  /** Every translation, the commonest first. */
  translations(question: Question): readonly TranslationCount[] {
    return this.#translations(question);
  }

  /** Every collocate, the strongest first. */
  collocates(question: Question): Pick<Collocation<Pair>, 'collocate' | 'logDice' | 'count'>[] {
    const { labels } = this.#vocabularies[this.#matches(question).side];
    return this.#ranked(question).map(({ key, ...figures }) => ({ collocate: labels[key]!, ...figures }));
  }

  collocations(question: Question, most: number): Collocation<Pair>[] {
    const { side } = this.#matches(question);
    const { keys, labels } = this.#vocabularies[side];
    const ranked = this.#ranked(question).slice(0, most);
    return sampleCollocations(this.#translated(question), ranked).map((hits, index) => {
      const { key, count, logDice } = ranked[index]!;
      const { phrase, translation, example } = describeCollocation(hits);
      const line = this.#marked(example, phraseTranslation(example), translation, []);
      return {
        key: keys.keys[key]!,
        collocate: labels[key]!,
        logDice,
        count,
        phrase,
        translation,
        example: line,
      };
    });
  }

  /** The numbers of the indexed pairs that have this source. */
  #withSource(source: string): number[] {
    const indexed = this.#indexed!;
    indexed.bySource ??= Map.groupBy(indexed.pairs.keys(), (number) => indexed.pairs[number]!.source);
    return indexed.bySource.get(source) ?? [];
  }

  #keep<Value>(step: string, dependsOn: unknown, compute: () => Value): Value {
    const key = JSON.stringify(dependsOn);
    if (this.#kept.get(step)?.key !== key) this.#kept.set(step, { key, value: compute() });
    return this.#kept.get(step)!.value as Value;
  }

  #preview(question: Question): Concordance<Pair> {
    return this.#keep('preview', [searchOf(question), question.text], () => {
      const pairs = likelyPlaces(this.#pairs, question, this.#options).map((place) => this.#pairs[place]!);
      return new Concordance({ ...this.#options, linksWords: false }, pairs).index();
    });
  }

  #parts(): Part[] {
    return this.#keep('parts', null, () => {
      const parts = this.#indexed?.parts ?? [];
      if (this.#added.length === 0) return parts;
      const pairs = this.#added.map((place) => this.#pairs[place]!);
      const added = readPart(pairs, this.#options, this.#vocabularies, parts);
      added.placeOf.set(this.#added);
      return [...parts, added];
    });
  }

  #alphabet(side: Side): Alphabet {
    const language = side === 'source' ? this.#options.from : this.#options.to;
    return (this.#alphabets[side] ??= new Alphabet(
      language,
      this.#parts().map((part) => part[side]),
    ));
  }

  #matches(question: Question): Matches {
    return this.#keep('matches', searchOf(question), () => findMatches(this.#parts(), question));
  }

  #inText(question: Question): readonly Hit[] {
    const { hits } = this.#matches(question);
    const { text } = question;
    return text === undefined ? hits : hits.filter(({ place }) => this.#pairs[place]!.text === text);
  }

  #translations(question: Question): TranslationGroup[] {
    const { text } = question;
    return this.#keep('translations', [searchOf(question), text], () =>
      groupByTranslation(this.#inText(question)),
    );
  }

  #translated(question: Question): readonly Hit[] {
    if (question.translation === undefined) return this.#inText(question);
    const hits = this.#translations(question).find(({ key }) => key === question.translation)?.hits ?? [];
    return hits.toSorted((a, b) => a.place - b.place || a.start - b.start);
  }

  #collocateKey(question: Question): number | undefined {
    if (question.collocate === undefined) return undefined;
    return this.#vocabularies[this.#matches(question).side].keys.find(question.collocate) ?? -1;
  }

  #filtered(question: Question): readonly Hit[] {
    const { text, translation, collocate } = question;
    return this.#keep('filtered', [searchOf(question), text, translation, collocate], () => {
      const [hits, key] = [this.#translated(question), this.#collocateKey(question)];
      return key === undefined ? hits : hits.filter((hit) => collocateAt(hit, key) >= 0);
    });
  }

  #sorted(question: Question): readonly Hit[] {
    const { order = 'text' } = question;
    return this.#keep('sorted', question, () => {
      const hits = this.#filtered(question);
      return order === 'text' ? hits : this.#alphabet(this.#matches(question).side).sort(hits, order);
    });
  }

  #frequencies(side: Side, text: number | undefined): Int32Array {
    return this.#keep(`${side} frequencies`, [text], () =>
      countKeys(this.#parts(), side, (place) => text === undefined || this.#pairs[place]!.text === text),
    );
  }

  #ranked(question: Question): Collocate[] {
    return rankCollocates(
      this.#translated(question),
      this.#frequencies(this.#matches(question).side, question.text),
    );
  }

  #line(question: Question, hit: Hit): Line<Pair> {
    const { text } = question;
    const groups = this.#keep('groups', [searchOf(question), text], () => {
      return new Map(this.#translations(question).map((group) => [group.key, group]));
    });
    const wide = linkedWords(hit, true);
    const linked = groups.get(keyOf(wide))?.isWidened ? wide : linkedWords(hit, false);
    const others = this.#keep('others', searchOf(question), () =>
      Map.groupBy(this.#matches(question).others.flat(), ({ place }) => place),
    );
    const key = this.#collocateKey(question);
    const at = key === undefined ? -1 : collocateAt(hit, key);
    const also = [...(others.get(hit.place) ?? [])];
    if (at >= 0) {
      const link = hit.words.linkAt[at]!;
      also.push({ ...hit, start: at, end: at + 1 });
      if (link >= 0) also.push({ ...hit, words: linked.words, start: link, end: link + 1 });
    }
    return this.#marked(hit, linked, groups.get(keyOf(linked))?.text ?? '', also);
  }

  #marked(hit: Hit, { words, positions }: Wording, translation: string, also: readonly Hit[]): Line<Pair> {
    const all = [hit, ...also, ...positions.map((start) => ({ ...hit, words, start, end: start + 1 }))];
    const marksOn = (side: Side): Span[] =>
      merged(all.filter((one) => one.words === hit.part[side]).map(spanOf));
    return {
      pair: this.#pairs[hit.place]!,
      side: hit.words === hit.part.source ? 'source' : 'target',
      node: spanOf(hit),
      translation,
      sourceMarks: marksOn('source'),
      targetMarks: marksOn('target'),
    };
  }
}

/** What the hits of a question depend on, before any filter. */
function searchOf({ query, isHeadword, forms }: Question): unknown {
  return [query, isHeadword, forms];
}

function spanOf({ words: { side }, start, end }: Hit): Span {
  return side.spanAt(start, end - start);
}

/** In order, with those that overlap made one. */
function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && span.start < last.end) result.splice(-1, 1, { ...last, end: Math.max(last.end, span.end) });
    else result.push(span);
  }
  return result;
}
