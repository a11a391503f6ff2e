/** Symbol and Wingdings draw signs in the places of Latin letters, or in the same places from U+F000 on. */

const UNKNOWN = '\ufffd';

function placed(...ranges: [first: number, signs: string][]): ReadonlyMap<number, string> {
  return new Map(
    ranges.flatMap(([first, signs]) => Array.from(signs, (sign, at) => [first + at, sign] as const)),
  );
}

const SYMBOL = placed(
  [0x20, ' !∀#∃%&∋()∗+,−./0123456789:;<=>?'],
  [0x40, '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_'],
  [0x60, '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'],
  [0xa0, '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵'],
  [0xc0, 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓'],
  [0xe0, '◊⟨®©™∑'],
  [0xf1, '⟩∫'],
);

/** The few of its pictures that stand in running text. */
const WINGDINGS = placed(
  [0x20, ' '],
  [0x28, '☎✆✉'],
  [0x4a, '☺😐☹'],
  [0x6c, '●❍■□'],
  [0x9f, '•'],
  [0xa7, '▪☐'],
  [0xab, '★'],
  [0xd8, '➢'],
  [0xdf, '←→↑↓'],
  [0xe7, '←→↑↓'],
  [0xef, '⇦⇨⇧⇩⬄'],
  [0xfb, '✗✓☒☑'],
);

const FONTS: readonly (readonly [name: RegExp, signs: ReadonlyMap<number, string>])[] = [
  [/^(symbol( ?mt)?|standard symbols( \w+)?)$/i, SYMBOL],
  [/^wingdings$/i, WINGDINGS],
  [/^(wingdings ?\d|webdings|mt extra)$/i, new Map([[0x20, ' ']])],
];

/** The signs that the text shows in its font. One that has no known equivalent is marked as U+FFFD, and reported. */
export function inFont(text: string, font: string | undefined, onUnknown?: () => void): string {
  const name = font?.split(',')[0]!.replace(/["']/g, '').trim();
  const signs = name && FONTS.find(([names]) => names.test(name))?.[1];
  if (!signs) return text;
  return text.replace(/[!-~¡-ÿ\uf020-\uf0ff]/g, (letter) => {
    const sign = signs.get(letter.charCodeAt(0) & 0xff);
    if (!sign) onUnknown?.();
    return sign ?? UNKNOWN;
  });
}
