const VOWELS = 'аеиоуыэюя';
const AFTER_VOWEL = 'бвгджзклмнпрстхчшй';

/** The letters that commonly follow each letter in Russian. A space stands for the edge of a word. */
const FOLLOWERS: Readonly<Record<string, string>> = {
  ' ': 'абвгдежзиклмнопрстуфхцчшэя',
  а: `${AFTER_VOWEL}еуфцщюя `,
  б: 'аеилнорусыя ',
  в: 'аеилнорсушыя ',
  г: 'адеилнору ',
  д: 'авежиклнорсуыья ',
  е: `${AFTER_VOWEL}еофцщ `,
  ж: 'адеикнуо ',
  з: 'авдеимнорубыя ',
  и: `${AFTER_VOWEL}аеиофцщюя `,
  й: 'дклнстч ',
  к: 'авеилнорсту ',
  л: 'аеиклноусыьюя ',
  м: 'абеимнопуыя ',
  н: 'агдеикнострцчуыья ',
  о: `${AFTER_VOWEL}еиофщюя `,
  п: 'аеилорутыя ',
  р: 'абвгдежикмнорстуыья ',
  с: 'авеиклмнопрстучыья ',
  т: 'авеикнорстуыья ',
  у: `${AFTER_VOWEL}ащюе `,
  ф: 'аеилору ',
  х: 'авеинору ',
  ц: 'аеиоуы ',
  ч: 'аеикнтуь ',
  ш: 'аеиклнотуь ',
  щ: 'аеиу',
  ъ: 'ея',
  ы: 'бвейклмнрстхш ',
  ь: 'бдезкмнстшюя ',
  э: 'клнрт',
  ю: 'бдрстчщ ',
  я: 'вджзлмнстхщю ',
};

/** Letters of related alphabets that behave as Russian ones do. */
const ALIKE: Readonly<Record<string, string>> = { ё: 'е', є: 'е', і: 'и', ї: 'и', ґ: 'г' };

const COST = { common: -0.7, rare: 2, noVowel: 3 };

/**
 * How unlike Russian the order of the Cyrillic letters is. Small letters in KOI8-R are capitals in Windows-1251, and
 * the other way round, so in a word or two nothing else tells these apart.
 */
export function pairsCost(text: string): number {
  let cost = 0;
  for (const [word] of text.toLowerCase().matchAll(/[а-яёєіїґ]{2,}/g)) {
    const letters = [' ', ...Array.from(word, (letter) => ALIKE[letter] ?? letter), ' '];
    for (let at = 1; at < letters.length; at++)
      cost += FOLLOWERS[letters[at - 1]!]!.includes(letters[at]!) ? COST.common : COST.rare;
    if (!letters.some((letter) => VOWELS.includes(letter))) cost += COST.noVowel;
  }
  // A foreign name is unlike Russian in every reading, and is no likelier to be Greek for that.
  return Math.min(cost, 0);
}
