const CYRILLIC = 'бвгґджзклмнпрстфхцчшщ';
const CYRILLIC_SOUNDS = 'bvggdzzklmnprstfhskss';
const LATIN_SOUNDS: Readonly<Record<string, string>> = { c: 'k', q: 'k', w: 'v', x: 'ks', j: '' };

/** A word's consonants, spelt the same for Latin and Cyrillic: `Chekhov` and `Чехов` both give `khv`. */
export function consonants(word: string): string {
  return word
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('ph', 'f')
    .replace(/k(?=h)|t(?=ch)|c(?=[eiy])/g, (letter) => (letter === 'c' ? 's' : ''))
    .replace(/(?<=[cstz])h|[aeiouyаеиоуыэюяієъь\P{L}]/gu, '')
    .replace(/./gu, (letter) => CYRILLIC_SOUNDS[CYRILLIC.indexOf(letter)] ?? LATIN_SOUNDS[letter] ?? letter)
    .replace(/(.)\1+/gu, '$1');
}
