import { baseLanguage, type Languages } from '../../../engines/languages/codes.ts';
import { Problem } from '../../../engines/problem.ts';
import { UNKNOWN } from '../../file-languages.ts';
import type { ReadOptions } from '../model.ts';
import { shortList } from './omissions.ts';
import { languageTag } from './tidy.ts';

/** The languages that a dictionary is read in, and which of the file's codes stand for them. */
export interface Direction extends Languages {
  /** The file's own codes, for what is added to it. */
  readonly own: Languages;
  isSource(code: string): boolean;
  isTarget(code: string): boolean;
}

type Counts = Map<string, number>;

/** Counts the languages of a file's headwords and translations, in order to choose among them. */
export class LanguageSurvey {
  readonly #headwords: Counts = new Map();
  readonly #translations = new Map<string, Counts>();
  readonly #tag = memoise(languageTag);

  add(headword: string, translations: Iterable<string>, count = 1): void {
    const source = this.#tag(headword);
    const targets: Counts = this.#translations.get(source) ?? new Map();
    this.#translations.set(source, targets);
    increase(this.#headwords, source, count);
    for (const code of translations) increase(targets, this.#tag(code), 1);
  }

  /** What the user does not name is the file's most frequent language, and what the file does not is the user's. */
  choose(file: string, { from: givenFrom, to: givenTo }: ReadOptions): Direction {
    const [from, to] = [givenFrom, givenTo].map((code) => (code === UNKNOWN ? undefined : code));
    const source = from ? this.#findSource(from) : this.#mainSource(to);
    const kin = (code: string): boolean => source !== undefined && covers(from ?? source, source, code);
    const targets = ranked(this.#targetsOf(kin));
    const target = to ? this.#findTarget(to, source, targets) : mainTarget(source, targets);
    if (source === undefined || target === undefined) throw this.#refusal(file, from, to);

    const side = (wanted: string, chosen: string, other: string): ((code: string) => boolean) =>
      memoise((code) => {
        const tag = languageTag(code);
        return same(tag, chosen) || (!same(tag, other) && covers(wanted, chosen, tag));
      });
    return {
      from: from ?? source,
      to: to ?? target,
      own: { from: source, to: target },
      isSource: side(from ?? source, source, target),
      isTarget: side(to ?? target, target, source),
    };
  }

  /** Whether any headword in one language has a translation into another. */
  translates(from: string, to: string): boolean {
    const targets = this.#targetsOf((code) => baseLanguage(code) === baseLanguage(from));
    return find(to, [...targets.keys()]) !== undefined;
  }

  #findSource(from: string): string | undefined {
    const sources = ranked(this.#headwords);
    return sources.length === 0 ? from : (find(from, sources) ?? find(UNKNOWN, sources));
  }

  #mainSource(to: string | undefined): string {
    const sources = ranked(this.#headwords);
    const leadsThere = (code: string): boolean =>
      !!to && !same(code, to) && !!find(to, [...this.#translations.get(code)!.keys()]);
    return sources.find(leadsThere) ?? sources[0] ?? UNKNOWN;
  }

  #findTarget(to: string, source: string | undefined, targets: readonly string[]): string | undefined {
    const others = targets.filter((code) => code !== source);
    const found = find(to, others) ?? find(to, targets) ?? find(UNKNOWN, targets);
    const hasOneLanguage = this.#languages().every((code) => source && covers(source, source, code));
    return found ?? (hasOneLanguage || (source && same(to, source)) ? to : undefined);
  }

  #targetsOf(isSource: (code: string) => boolean): Counts {
    const all: Counts = new Map();
    for (const [source, targets] of this.#translations) {
      if (isSource(source)) for (const [code, count] of targets) increase(all, code, count);
    }
    return all;
  }

  #languages(): string[] {
    return [...this.#headwords.keys(), ...this.#targetsOf(() => true).keys()];
  }

  #refusal(file: string, from: string | undefined, to: string | undefined): Problem {
    const targets = ranked(this.#targetsOf(() => true));
    return new Problem('xmlDictionary.otherLanguages', {
      file,
      asked: from && to ? 'both' : from ? 'from' : 'to',
      from: from ?? '',
      to: to ?? '',
      sources: shortList(ranked(this.#headwords)),
      targets: shortList(targets),
      count: targets.length,
    });
  }
}

function mainTarget(source: string | undefined, targets: readonly string[]): string {
  const named = targets.filter((code) => code !== source && code !== UNKNOWN);
  return named[0] ?? find(UNKNOWN, targets) ?? targets[0] ?? UNKNOWN;
}

function find(wanted: string, codes: readonly string[]): string | undefined {
  const base = baseLanguage(wanted);
  return codes.find((code) => same(code, wanted)) ?? codes.find((code) => baseLanguage(code) === base);
}

/** Asking for `pt` takes in `pt-BR` and `pt-PT`. Asking for one of those takes only the code chosen for it. */
function covers(wanted: string, chosen: string, code: string): boolean {
  return same(code, chosen) || (!/[-_]/.test(wanted) && baseLanguage(code) === baseLanguage(chosen));
}

function same(a: string, b: string): boolean {
  return languageTag(a).toLowerCase() === languageTag(b).toLowerCase();
}

function ranked(counts: Counts): string[] {
  return [...counts].sort((a, b) => b[1] - a[1]).map(([code]) => code);
}

function increase(counts: Counts, code: string, count: number): void {
  counts.set(code, (counts.get(code) ?? 0) + count);
}

/** A file repeats a few codes a million times, and parsing one is slow. */
export function memoise<Value>(compute: (code: string) => Value): (code: string) => Value {
  const known = new Map<string, Value>();
  return (code) => {
    if (!known.has(code)) known.set(code, compute(code));
    return known.get(code)!;
  };
}
