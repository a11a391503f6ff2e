import type { Affix, Flags, HunspellDictionary } from '../../morphology/index.ts';
import type { Casing } from '../checking/capitals.ts';
import { Automaton } from './automaton.ts';
import { Paradigms, type Paradigm } from './paradigms.ts';
import { StemTree, type StemLetters } from './stem-tree.ts';

/**
 * The dictionary's words in lower case and in order, with no form ever listed: prefixes lead into trees of stems, and
 * stems into shared trees of endings. It has every simple word and part of a compound, and a few strings more, such as
 * forbidden words. So what a search finds goes to the checker.
 */
export function formsOf(dictionary: HunspellDictionary, casing: Casing): Automaton {
  return new Automaton((automaton) => {
    const paradigms = new Paradigms(automaton, dictionary, casing);
    const { letters, endings, byFlags } = readStems(dictionary, paradigms, casing);
    const all = new Int32Array(endings.length).map((_, stem) => stem);
    const bare = new StemTree(automaton, letters, all, (stem) => endings[stem]!);

    const trees = new Map<string, number>();
    const treeAfter = ({ flag, continuation }: Affix): number => {
      const granted = continuation.replace(/[^]/g, (next) => (dictionary.suffixesOf(next)[0] ? next : ''));
      if (trees.has(flag + granted)) return trees.get(flag + granted)!;
      const keys = flagsThatAllow(flag, dictionary);
      const stems = [...byFlags].flatMap(([flags, group]) =>
        keys.some((key) => flags.includes(key)) ? group : [],
      );
      const withGranted = (stem: number): Paradigm =>
        paradigms.of(dictionary.stems.at(stem).text, dictionary.stems.at(stem).flags + granted);
      const paradigmOf = granted ? withGranted : (stem: number): Paradigm => endings[stem]!;
      trees.set(flag + granted, new StemTree(automaton, letters, Int32Array.from(stems), paradigmOf).root);
      return trees.get(flag + granted)!;
    };

    const rests = new Map<string, number>();
    const prefixed = dictionary.rules.prefixes.flatMap((prefix) => {
      const [strip, append] = [casing.lower(prefix.strip), casing.lower(prefix.append)];
      // Such a prefix only changes the case, as German ones do inside compounds.
      if (strip === append && !prefix.continuation.split('').some((flag) => dictionary.suffixesOf(flag)[0]))
        return [];
      const key = `${prefix.flag}${prefix.continuation}/${strip}`;
      const open = (): number => automaton.row(automaton.follow(treeAfter(prefix), strip));
      if (!rests.has(key)) rests.set(key, automaton.later(open));
      return [automaton.chain(append, rests.get(key)!)];
    });
    return automaton.union([bare.root, ...prefixed]);
  });
}

/** A stem takes a prefix by that prefix's flag, or by the flag of a suffix that passes it on. */
function flagsThatAllow(prefix: string, { rules }: HunspellDictionary): string[] {
  const passing = (flags: ReadonlySet<string>): string[] =>
    rules.suffixes
      .filter(({ continuation }) => continuation.split('').some((flag) => flags.has(flag)))
      .map(({ flag }) => flag);
  return [...new Set([prefix, ...passing(new Set([prefix, ...passing(new Set([prefix]))]))])];
}

function readStems(
  { stems, rules }: HunspellDictionary,
  paradigms: Paradigms,
  casing: Casing,
): { letters: StemLetters; endings: Paradigm[]; byFlags: Map<Flags, number[]> } {
  const codes = new Uint16Array(stems.letterCount);
  const starts = new Int32Array(stems.size + 1);
  const endings: Paradigm[] = [];
  const byFlags = new Map<Flags, number[]>();
  let used = 0;
  for (let stem = 0; stem < stems.size; stem++) {
    const { text, flags } = stems.peek(stem);
    const lower = casing.lower(text);
    for (let at = 0; at < lower.length; at++) codes[used++] = lower.charCodeAt(at);
    starts[stem + 1] = used;
    endings.push(paradigms.of(text, flags));
    if (rules.prefixes.length === 0) continue;
    if (byFlags.has(flags)) byFlags.get(flags)!.push(stem);
    else byFlags.set(flags, [stem]);
  }
  return { letters: { codes: codes.slice(0, used), starts }, endings, byFlags };
}
