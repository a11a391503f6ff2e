import type { Correction, Speller } from '../spelling/index.ts';
import { fold } from '../text/fold.ts';
import type { CheckedText } from './checked-text.ts';
import { Witness, type Evidence, type Lexicon } from './evidence.ts';
import { WORD_GROUPS, type Occurrence, type Spelt, type UnknownFilter, type UnknownWord } from './model.ts';
import { CORRECTIONS, type ProjectSpeller } from './project-speller.ts';
import { joinings } from './scanning.ts';
import { verdictOn, type Verdict } from './suspicion.ts';

interface Ranked extends Verdict {
  /** Its group's place, and its own there: the lower, the earlier. */
  readonly order: readonly [number, number];
}

/** So many of a text's words get the full search for their corrections. It takes up to four times as long. */
const FULL_SEARCHES = 3000;

const capitals = (word: string): number => word.match(/\p{Lu}/gu)?.length ?? 0;

/**
 * The unknown words of one text, likely typos first. A word is ranked once, when it first appears, so that no decision on
 * one word moves the others.
 */
export class Proofreader {
  readonly #text: CheckedText;
  readonly #project: ProjectSpeller;
  readonly #lexicon: Lexicon;
  #witness: Witness | undefined;
  readonly #ranked = new Map<string, Ranked>();
  /** The evidence on the words that are not ranked yet. */
  readonly #gathered = new Map<string, { word: string; evidence: Evidence }>();
  readonly #edits = new Map<string | undefined, number>();
  /** The words that the dictionary rejects, until the text changes; and those listed, until the project's words do. */
  #rejected: Spelt[] | undefined;
  #listed: Map<string, Spelt> | undefined;
  #list: UnknownWord[] | undefined;
  #withNames: { base: Speller; speller: Speller; corrections: Map<string, Correction[]> } | undefined;

  constructor(text: CheckedText, project: ProjectSpeller, lexicon: Lexicon) {
    this.#text = text;
    this.#project = project;
    this.#lexicon = lexicon;
  }

  /** To be called when the text or the project's words have changed. */
  refresh(changed: 'text' | 'words'): void {
    if (changed === 'text') this.#rejected = undefined;
    this.#listed = this.#list = undefined;
  }

  /** Studies up to so many new words, so that a caller can do other work in between. Returns whether the list is ready. */
  study(most = Infinity): boolean {
    if (this.#list) return true;
    const { dictionary, isRight } = this.#project;
    const witness = (this.#witness ??= new Witness(
      this.#text,
      this.#allRejected(),
      dictionary,
      isRight,
      this.#lexicon,
    ));
    for (const spelt of this.#allListed().values()) {
      if (this.#ranked.has(spelt.key) || this.#gathered.has(spelt.key)) continue;
      if (most-- === 0) return false;
      const evidence = witness.on(spelt, this.#gathered.size < FULL_SEARCHES ? 'full' : 'quick');
      this.#gathered.set(spelt.key, { word: spelt.word, evidence });
      this.#edits.set(evidence.edit, (this.#edits.get(evidence.edit) ?? 0) + 1);
    }
    for (const [key, { word, evidence }] of this.#gathered) {
      const verdict = verdictOn(
        word,
        evidence,
        evidence.edit ? this.#edits.get(evidence.edit)! - 1 : 0,
        this.#allRejected().length,
      );
      // Typos and scanning slips share the top of the list.
      const place = verdict.meant ? 0 : WORD_GROUPS.indexOf(verdict.group);
      const isByOdds = place === 0 || verdict.group === 'rare';
      this.#ranked.set(key, { ...verdict, order: [place, isByOdds ? -verdict.odds : -evidence.count] });
    }
    this.#gathered.clear();
    this.#list = this.#ranked
      .entries()
      .flatMap(([key, { group, order }]) => {
        const spelt = this.#allListed().get(key);
        return spelt ? [{ order, row: { key, word: spelt.word, count: spelt.count, group } }] : [];
      })
      .toArray()
      .sort(({ order: a }, { order: b }) => a[0] - b[0] || a[1] - b[1])
      .map(({ row }) => row);
    return true;
  }

  words({ search = '', capitals: wanted = 'any', group }: Partial<UnknownFilter> = {}): UnknownWord[] {
    this.study();
    const letters = fold(search.trim());
    return this.#list!.filter(
      (row) =>
        (wanted === 'any' || (wanted === 'always') === (row.word !== row.key)) &&
        (group === undefined || row.group === group) &&
        (!letters || fold(row.key).includes(letters) || fold(row.word).includes(letters)),
    );
  }

  /** The spelling under which a word is listed. */
  shown(key: string): string {
    return this.#allListed().get(key)?.word ?? key;
  }

  occurrences(key: string): Occurrence[] {
    return this.#text.occurrences(this.#allListed().get(key)?.spellings ?? []);
  }

  /** The project's speller, which also offers the names that the text uses again and again. */
  get speller(): Speller {
    const base = this.#project.speller;
    if (this.#withNames?.base !== base) {
      const names = (this.#witness?.names ?? []).filter((name) => this.#text.count(name) > 0);
      this.#withNames = { base, speller: base.personalised({ words: names }), corrections: new Map() };
    }
    return this.#withNames.speller;
  }

  /** The corrections of a word at one of its places, or else at its first. */
  corrections({ key, word, group }: UnknownWord, place?: Occurrence): Correction[] {
    const { speller } = this;
    const { corrections } = this.#withNames!;
    if (!corrections.has(word))
      corrections.set(
        word,
        speller.accepts(word) ? this.#project.correct(word) : speller.correct(word, CORRECTIONS),
      );
    const found = [...corrections.get(word)!];
    // A word that a text writes in small letters again and again, such as `grey`, is seldom the name `Grey`.
    if (group === 'recurring' && found[0]?.kind === 'case' && found[1]?.kind === 'slip')
      found.unshift(found[1]);
    const { meant } = this.#ranked.get(key)!;
    const here = place ?? (meant?.kind === 'joined' ? this.occurrences(key)[0] : undefined);
    const joined = (here ? joinings(speller, here) : []).map(({ text }): Correction => ({
      text,
      kind: 'joined',
    }));
    const suspected = meant && (meant.kind !== 'joined' || found.some(({ text }) => text === meant.text));
    const first = suspected ? [{ text: meant.text, kind: meant.kind }] : [];
    return (
      meant && meant.kind !== 'joined' ? [...first, ...joined, ...found] : [...joined, ...first, ...found]
    )
      .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at)
      .slice(0, CORRECTIONS);
  }

  #allRejected(): Spelt[] {
    const { isRight, dictionary } = this.#project;
    this.#rejected ??= Array.from(
      Map.groupBy(
        this.#text.spellings.filter((word) => !isRight(word)),
        (word) => dictionary.casing.lower(word),
      ),
      ([key, spellings]) => this.#spelt(key, spellings),
    );
    return this.#rejected;
  }

  #allListed(): Map<string, Spelt> {
    this.#listed ??= new Map(
      this.#allRejected().flatMap((spelt) => {
        const spellings = spelt.spellings.filter((word) => !this.#project.isKnown(word));
        if (spellings.length === 0) return [];
        return [
          [
            spelt.key,
            spellings.length === spelt.spellings.length ? spelt : this.#spelt(spelt.key, spellings),
          ],
        ];
      }),
    );
    return this.#listed;
  }

  #spelt(key: string, spellings: readonly string[]): Spelt {
    const word = spellings.reduce((a, b) => (capitals(b) < capitals(a) ? b : a));
    return { key, word, spellings, count: spellings.reduce((sum, text) => sum + this.#text.count(text), 0) };
  }
}
