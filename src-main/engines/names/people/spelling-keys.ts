/**
 * Keys that a Russian name shares with its spellings in Latin letters: `Чайковский`, `Tchaikovsky`, `Čajkovskij` and
 * `Tschaikowski` all have `чаиковски`. A key is a Cyrillic spelling without the distinctions that romanisations lose.
 * A Latin letter means different things in different traditions (`ch` is ч, ш or х), so a Latin word has a key for each.
 */
import { isLatin, romanise } from '../phonetic/romanise.ts';

/** What passports, BGN/PCGN, ALA-LC and English usage have in common, with the marked letters of all the others. */
const COMMON = `a=а b=б c=к d=д e=е f=ф g=г h=х i=и j=и k=к l=л m=м n=н o=о p=п q=к r=р s=с t=т u=у v=в w=в x=кс y=и z=з
  sh=ш ch=ч tch=ч zh=ж kh=х shch=щ ph=ф th=т gh=г ck=к ou=у oo=у
  š=ш č=ч ž=ж šč=щ ŝ=щ â=я û=ю ș=ш ş=ш ț=ц ţ=ц ç=ч ż=ж ł=л`;

/** Where each tradition differs from that. */
const TRADITIONS = {
  english: 'j=дж sch=щ ee=и off=ов eff=ев tz=ц',
  scientific: 'c=ц cz=ц x=х shh=щ',
  german: 'sch=ш tsch=ч schtsch=щ dsch=дж sh=ж ch=х z=ц tz=ц',
  french: 'ch=ш chtch=щ j=ж gue=ге gui=ги ine=ин',
  dutch: 'oe=у sj=ш tsj=ч sjtsj=щ zj=ж ch=х',
  polishAndCzech: 'sz=ш cz=ч szcz=щ c=ц ch=х',
  hungarian: 'sz=с cs=ч zs=ж s=ш c=ц',
};

/** Letters that some romanisation does not tell apart, and those that it leaves out. */
const MERGED = table('й=и ы=и і=и ї=и э=е є=е ё=е я=иа ю=иу щ=ш ц=тс ь= ъ=');

function table(pairs: string): Map<string, string> {
  return new Map(pairs.split(/\s+/).map((pair) => pair.split('=') as [string, string]));
}

function patternOf(spellings: Iterable<string>): string {
  return [...spellings].sort((one, other) => other.length - one.length).join('|');
}

function reader(pairs: string): (word: string) => string {
  const letters = table(pairs);
  const pattern = new RegExp(patternOf(letters.keys()), 'g');
  return (word) => word.replace(pattern, (spelling) => letters.get(spelling)!);
}

const readCommon = reader(COMMON);
const READERS = Object.values(TRADITIONS).map((own) => ({
  applies: new RegExp(patternOf(table(own).keys())),
  read: reader(`${COMMON} ${own}`),
}));
const UNREAD = new RegExp(`[^${[...table(COMMON).keys()].join('')}]`, 'gu');

export const isCyrillic = (word: string): boolean => /\p{Script=Cyrillic}/u.test(word);

function keyOfCyrillic(word: string): string {
  let key = '';
  for (const letter of word) {
    for (const merged of MERGED.get(letter) ?? letter) {
      if (merged === 'е' && key.endsWith('и')) key = key.slice(0, -1);
      if (!key.endsWith(merged)) key += merged;
    }
  }
  return key;
}

/** The keys of a folded word. A Cyrillic word has one, and a word with no letters none. */
export function spellingKeys(word: string): string[] {
  if (isCyrillic(word)) return [keyOfCyrillic(word)];
  const latin = (isLatin(word) ? word : romanise(word).toLowerCase()).replace(UNREAD, (letter) =>
    romanise(letter).replace(/[^a-z]/g, ''),
  );
  const keys = [readCommon(latin)];
  for (const { applies, read } of READERS) if (applies.test(latin)) keys.push(read(latin));
  // `Pyotr` and `Gorbachov` have ё, which Russian lists write as е.
  for (const key of keys.filter((key) => /[ичшжщ]о/.test(key)))
    keys.push(key.replace(/ио|(?<=[чшжщ])о/g, 'е'));
  return [...new Set(keys.map(keyOfCyrillic))].filter(Boolean);
}
