import iconv from 'iconv-lite';
import { profileOf } from '../../engines/languages/index.ts';
import { vietnameseSyllable } from '../../engines/text/vietnamese.ts';

const CODE_PAGES = ['windows-1258', 'viscii', 'tcvn'];
const SAMPLE = 1 << 14;
const FEWEST_SYLLABLES = 3;
const FEWEST_LETTERS = 3;
const LEAST_SHARE = 0.85;

interface Decoded {
  readonly encoding: string;
  /** The words with letters outside ASCII that are Vietnamese syllables, and their share of all such words. */
  readonly syllables: ReadonlySet<string>;
  readonly share: number;
}

/** The legacy encoding, if any, in which nearly all the words with letters outside ASCII are Vietnamese syllables. */
export function vietnameseCodePage(bytes: Buffer, language: string | undefined): string | undefined {
  const best = CODE_PAGES.map((encoding) => decoded(bytes, encoding)).reduce((one, other) =>
    other.share > one.share ? other : one,
  );
  if (best.share < LEAST_SHARE) return undefined;
  const isExpected = language !== undefined && profileOf(language).syllableCheck === 'vietnamese';
  return isExpected || !mayBeChance(best, bytes) ? best.encoding : undefined;
}

function decoded(bytes: Buffer, encoding: string): Decoded {
  const marked = iconv
    .decode(bytes.subarray(0, SAMPLE), encoding)
    .toLowerCase()
    .split(/[\p{ASCII}--[a-z]]+|\p{P}/v)
    .filter((word) => /\P{ASCII}/u.test(word));
  const found = marked.filter(vietnameseSyllable);
  const syllables = new Set(found);
  return { encoding, syllables, share: syllables.size < FEWEST_SYLLABLES ? 0 : found.length / marked.length };
}

/** The lone Cyrillic letters of a rule file pass for syllables, and so do `på, så, nå` and `già, più`. */
function mayBeChance({ syllables, share }: Decoded, bytes: Buffer): boolean {
  const letters = [...syllables]
    .filter((syllable) => /[a-z]/.test(syllable))
    .flatMap((syllable) => syllable.normalize('NFC').match(/\P{ASCII}/gu) ?? []);
  return new Set(letters).size < FEWEST_LETTERS || decoded(bytes, 'windows-1252').share >= share;
}
