import { decodeAs } from '../../bytes/decode.ts';
import { count } from '../../bytes/unicode.ts';
import { spaceBetween } from '../prose.ts';
import { inFont } from '../symbol-fonts.ts';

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

/** Ligatures, the shapes of Hebrew and Arabic letters, and Kangxi radicals, all of which Unicode maps to plain letters. */
const SHAPES = /[\ufb00-\ufdf9\ufe70-\ufefc\u2f00-\u2fd5]/g;

/** Pairs of a shape and its letter: vertical punctuation, and the other radicals that share a glyph with a character. */
const EAST_ASIAN_SHAPES = new Map(
  `︐， ︑、 ︒。 ︓： ︔； ︕！ ︖？ ︗〖 ︘〗 ︙… ︰‥ ︱— ︵（ ︶） ︷｛ ︸｝ ︹〔 ︺〕 ︻【 ︼】 ︽《 ︾》 ︿〈 ﹀〉 ﹁「 ﹂」 ﹃『 ﹄』 ﹇［ ﹈］
  ⺟母 ⺠民 ⻁虎 ⻄西 ⻅见 ⻆角 ⻉贝 ⻋车 ⻑長 ⻓长 ⻔门 ⻘青 ⻙韦 ⻚页 ⻛风 ⻜飞 ⻝食 ⻢马 ⻣骨 ⻤鬼 ⻥鱼 ⻦鸟 ⻧卤 ⻨麦 ⻩黄 ⻪黾
  ⻫斉 ⻬齐 ⻭歯 ⻮齿 ⻯竜 ⻰龙 ⻱龜 ⻲亀 ⻳龟`
    .split(/\s+/)
    .map((pair) => [pair[0]!, pair[1]!]),
);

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
      .replace(SHAPES, (shape) => shape.normalize('NFKC').trimStart())
      .replace(/[\u2e80-\u2eff\ufe10-\ufe48]/g, (shape) => EAST_ASIAN_SHAPES.get(shape) ?? shape)
      // Justified Chinese and Japanese have gaps that pass for spaces.
      .replace(/(?<=[^ -ӿ]) (?=[^ -ӿ])/g, (space, at: number, line: string) =>
        /\p{sc=Thai}/u.test(line[at - 1]!) ? space : spaceBetween(line[at - 1]!, line[at + 1]!),
      )
      .replace(/(?<=[ぁ-ヿ一-鿿]) ([A-Za-z\d][!-~]*) ?(?=[、-ヿ一-鿿，]|$)/g, '$1')
      // A sign that opens a line is a bullet, and others of these codes are nearly always from the Symbol font.
      .replace(/(?!^)[\uf020-\uf0ff]/g, (sign) => inFont(sign, 'Symbol'))
      .replace(ACCENTED, ([accent, letter]) => letter!.replace('ı', 'i') + ACCENTS[accent!]!)
      .normalize('NFC');
}
