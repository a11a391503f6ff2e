// What must come out alike in Node and in Chromium. A test bundles this file and runs it in both.
import { profileOf } from '../../src-main/engines/languages/index.ts';
import { englishName, statedLanguage } from '../../src-main/engines/languages/names.ts';
import { collatorFor } from '../../src-main/engines/text/collation.ts';
import { isInScriptOf, languageNames } from '../../src-main/formats/file-languages.ts';
import { languageName } from '../../src-messages/languages.ts';

/** Each letter of the language, and of two alphabets with many unusual ones, alone and as a capital before another. */
function wordsOf(code) {
  return [code, 'se', 'hsb']
    .flatMap((each) => Object.values(profileOf(each).alphabets ?? {}))
    .flatMap((letters) => letters.split(/[\s/<]+/, 80))
    .flatMap((letter) => [letter, `${letter.toUpperCase()}z`]);
}

export function survey(codes) {
  return codes.map((code) => ({
    code,
    order: wordsOf(code).sort(collatorFor(code).compare).join(' '),
    names: [languageName(code), ...languageNames(code)],
    readBack: statedLanguage(englishName(code) ?? ''),
    isCyrillic: isInScriptOf('слово', code),
  }));
}
