import type { Known, Vocabulary } from '../vocabulary.ts';

/** A word of one or two letters must be this frequent, in a million: dictionaries list letters and abbreviations too. */
const COMMON = 50;
/** The cost of leaving out the hyphen of a word that the typo model's `hyphenated` describes. */
const MISSING_HYPHEN = 2;
/** A word this frequent is a preposition or the like, which is often written as one with the next. */
const CLITIC = 1500;
/** What it costs, after any other word, that the two stand side by side. It counts again where words compound. */
const PAIR = 3;

/** The two words that a missing space or hyphen may have run together. The rarity includes that slip. */
export function splits(lower: string, vocabulary: Vocabulary): Known[] {
  const { typoModel, usage, rules, checker, convertInput } = vocabulary.parts;
  const { weights, shortWords, hyphenated = [] } = typoModel;
  const wordOf = (text: string): Known | undefined => {
    if (!vocabulary.mayHave(text)) return undefined;
    const isUnfit =
      text.length === 1 && shortWords ? !shortWords.includes(text) : text.length <= 2 && isRare(text);
    return isUnfit ? undefined : vocabulary.known(text)[0];
  };
  const isRare = (text: string): boolean =>
    usage().hasList ? usage().frequency(text) < COMMON : text.length === 1;

  const found: Known[] = [];
  for (let at = 1; at < lower.length; at++) {
    if (/['-]/.test(lower.slice(at - 1, at + 1))) continue;
    const left = wordOf(lower.slice(0, at));
    const right = left && wordOf(lower.slice(at));
    if (right)
      found.push({
        text: `${left.text} ${right.text}`,
        rarity:
          weights.missingSpace +
          (checker.compounds.areFree ? PAIR : 0) +
          (usage().frequency(lower.slice(0, at)) < CLITIC ? PAIR : 0) +
          left.rarity +
          right.rarity,
      });
  }
  for (const pattern of hyphenated) {
    const [, left, right] = pattern.exec(lower) ?? [];
    if (!left || !right || !vocabulary.accepts(`${left}-${right}`)) continue;
    const rarity = Math.max(...[left, right].map((part) => vocabulary.known(part)[0]?.rarity ?? 0));
    found.push({ text: `${left}-${right}`, rarity: MISSING_HYPHEN + rarity });
  }
  for (const [pattern, meant] of rules.replacements) {
    if (!meant.includes(' ') || pattern.replace(/^\^|\$$/g, '') !== lower) continue;
    if (vocabulary.accepts(convertInput(meant))) found.push({ text: meant, rarity: weights.accent });
  }
  return found;
}
