/** Superscripts and subscripts in plain text, where `10⁶` must not become `106`. */

export type Position = 'raised' | 'lowered';

function forms(plain: string, shifted: string): ReadonlyMap<string, string> {
  return new Map(Array.from(shifted, (form, index) => [plain[index]!, form]));
}

const FORMS: Readonly<Record<Position, ReadonlyMap<string, string>>> = {
  raised: forms('0123456789+-−–=()abcdefghijklmnoprstuvwxyz', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ'),
  lowered: forms('0123456789+-−–=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'),
};

/** Text that stands above or below the line, as it is best written after `before`. */
export function shifted(text: string, position: Position, before: string): string {
  const core = text.trim();
  return core ? text.replace(core, () => shiftedCore(core, position, before)) : text;
}

function shiftedCore(text: string, position: Position, before: string): string {
  if (position === 'raised') {
    if (text === 'TM') return '™';
    if (/^[oо]$/.test(text) && /(\d ?|(?<!\p{L})[nN])$/u.test(before)) return 'º';
    if (text === 'a' && /\d\.?$/.test(before)) return 'ª';
    // The ends of ordinals and titles: XIXe, Dr, 5й.
    if (/^[erd\p{sc=Cyrillic}]$/u.test(text) && /[\d\p{Lu}]$/u.test(before)) return text;
  }
  // Words, as in 1st, Mme and Vmax, and signs such as * and [2], read well enough on the line.
  if (/\p{L}{2}|^\[.*\]$/u.test(text) || !/[\p{L}\d+−–-]/u.test(text)) return text;
  const letters = Array.from(
    text,
    (letter) => FORMS[position].get(letter) ?? (/[,\s]/.test(letter) ? letter : ''),
  );
  if (letters.every(Boolean)) return letters.join('');
  if (position === 'lowered') return /\d$/.test(before) ? `_${text}` : text;
  return text.length > 1 ? `^(${text})` : `^${text}`;
}
