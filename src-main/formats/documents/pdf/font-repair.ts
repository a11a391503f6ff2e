import { decodeAs } from '../../bytes/decode.ts';
import { count } from '../../bytes/unicode.ts';

/** TeX's old fonts print an accent as a character of its own, before its letter. */
const ACCENTS: Readonly<Record<string, string>> = {
  '`': '\u0300',
  '´': '\u0301',
  ˆ: '\u0302',
  '˜': '\u0303',
  '˘': '\u0306',
  '¨': '\u0308',
  '˚': '\u030a',
  ˇ: '\u030c',
  '¸': '\u0327',
};
const ACCENTED = /(?<=\p{L})`[aeiou]|[´ˆ¨˚][aeiouıAEIOU]|[˜ˇ˘¸][a-zA-Z]/gu;

/** Whether the fonts do not say which letters they draw, so that the text comes out as arbitrary codes. */
export function isGarbled(text: string): boolean {
  return count(text, /[[\p{Cc}--\s]\p{Co}\ufffd]/gv) * 10 > text.length;
}

/** Returns a function that undoes the ways in which this text's fonts spell letters. */
export function letterRepair(whole: string): (text: string) => string {
  // Old Russian fonts put Windows-1251 in the places of Latin-1.
  const isCyrillic = count(whole, /[À-ÿ]/g) * 2 > count(whole, /\p{L}/gu);
  return (text) =>
    (isCyrillic
      ? text.replace(/[¨¸¹À-ÿ]+/g, (run) => decodeAs(Buffer.from(run, 'latin1'), 'windows-1251'))
      : text
    )
      .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
      .replace(ACCENTED, ([accent, letter]) => letter!.replace('ı', 'i') + ACCENTS[accent!]!)
      .normalize('NFC');
}
