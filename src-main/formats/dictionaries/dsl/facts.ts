/** What a card says, as lists that can be compared: one for each entry's head and one for each sense. */
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import type { Article, Sense, Translation } from '../../../engines/dictionary/model.ts';

export type Part = Article | Sense;

export interface Fact {
  readonly field: string;
  readonly text: string;
}

export function partsOf(articles: readonly Article[]): Part[] {
  return articles.flatMap(withSubentries<Article>).flatMap((entry) => [entry, ...entry.senses]);
}

/** Equal for cards with as many entries, subentries and senses. */
export function shapeOf(articles: readonly Article[]): string {
  return JSON.stringify(articles.map((each) => withSubentries(each).map(({ senses }) => senses.length)));
}

function fact(field: string, text: string | number | undefined): Fact[] {
  return text ? [{ field, text: String(text) }] : [];
}

function labelFacts(
  { partOfSpeech, grammar = {}, labels = [] }: Omit<Translation, 'text'>,
  of: string,
): Fact[] {
  const features = Object.entries(grammar).map(([name, value]) => `${name}: ${value}`);
  return [
    ...fact(`${of}partOfSpeech`, partOfSpeech),
    ...features.sort().flatMap((text) => fact(`${of}grammar`, text)),
    ...labels.flatMap((text) => fact(`${of}label`, text)),
  ];
}

/** An article's headword and variants head its card, and are not among these. */
export function factsOf(part: Part): Fact[] {
  const own =
    'headword' in part
      ? [
          ...('kind' in part ? [part.headword, ...(part.variants ?? [])] : []).flatMap((text) =>
            fact('phrase', text),
          ),
          ...fact('kind', 'kind' in part ? String(part.kind) : ''),
          ...fact('homograph', part.homograph),
          ...fact('pronunciation', part.pronunciation),
        ]
      : [
          ...part.translations.flatMap((each) => [
            ...fact('translation', each.text),
            ...labelFacts(each, 'own '),
          ]),
          ...fact('definition', part.definition),
          ...part.examples.flatMap(({ source, target, quotedFrom }) => [
            ...fact('example', source),
            ...fact('exampleTranslation', target),
            ...fact('quotedFrom', quotedFrom),
          ]),
        ];
  return [
    ...labelFacts(part, ''),
    ...own,
    ...part.notes.flatMap((note) => fact('note', note)),
    ...(part.references ?? []).flatMap(({ type, headword }) => fact(`reference ${type}`, headword)),
  ];
}

/** The facts outside the longest common subsequence of two lists. */
export function difference(
  old: readonly Fact[],
  wanted: readonly Fact[],
): { removed: Fact[]; added: Fact[] } {
  const isSame = (a: number, b: number): boolean =>
    old[a]!.text === wanted[b]!.text && old[a]!.field === wanted[b]!.field;
  const [removed, added]: [Fact[], Fact[]] = [[], []];
  if (old.length === wanted.length && old.every((_, at) => isSame(at, at))) return { removed, added };
  const common = Array.from({ length: old.length + 1 }, () => new Uint32Array(wanted.length + 1));
  for (let a = old.length - 1; a >= 0; a--) {
    for (let b = wanted.length - 1; b >= 0; b--)
      common[a]![b] = isSame(a, b)
        ? common[a + 1]![b + 1]! + 1
        : Math.max(common[a + 1]![b]!, common[a]![b + 1]!);
  }
  for (let [a, b] = [0, 0]; a < old.length || b < wanted.length;) {
    if (a < old.length && b < wanted.length && isSame(a, b)) [a, b] = [a + 1, b + 1];
    else if (b === wanted.length || (a < old.length && common[a + 1]![b]! >= common[a]![b + 1]!))
      removed.push(old[a++]!);
    else added.push(wanted[b++]!);
  }
  return { removed, added };
}

/** How many facts must go or come to make one card say what another does. Infinite if their shapes differ. */
export function distance(old: readonly Article[], wanted: readonly Article[]): number {
  if (shapeOf(old) !== shapeOf(wanted)) return Infinity;
  const goals = partsOf(wanted);
  return partsOf(old).reduce((sum, part, at) => {
    const { removed, added } = difference(factsOf(part), factsOf(goals[at]!));
    return sum + removed.length + added.length;
  }, 0);
}
