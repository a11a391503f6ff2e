import type { Sense } from '../../../engines/dictionary/model.ts';
import type { Line } from './runs.ts';

/** The numbering that opens a line, from the outermost level in: `II`, `1.`, `2)`, `б)`. */
export type Marker = 'homograph' | 'block' | 'sense' | 'letter';

const MARKER =
  /^\s*(?:(?<homograph>_[IVX]{1,8}(?!\p{L})|[IVX]{1,8}\.?(?=\s*(?:$|\[|\d[.)])))|(?<block>\d{1,2}\.(?!\d))|(?<sense>\d{1,3}[)>])|(?<letter>[a-zа-я][)>](?=\s|$)))/u;

const BULLET = /^\s*(?:[•▪‣◦●■]|[–—-](?= ))\s*/;

export function romanValue(numeral: string): number {
  const values = [...numeral].map((digit) => ({ I: 1, V: 5, X: 10 })[digit] ?? 0);
  return values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0);
}

export function startsWithMarker(text: string): boolean {
  return MARKER.test(text);
}

/** A lone `I` or `V` may be a word, so numerals split a card only if it has a second one. */
export function hasHomographs(lines: readonly Line[]): boolean {
  return lines.some(
    ([first]) =>
      first?.role === 'homograph' || (first?.role === 'text' && /^\s*(_I|II(?!\p{L}))/u.test(first.text)),
  );
}

export function takeMarkers(
  line: Line,
  withHomographs: boolean,
): { markers: Marker[]; homograph: number; rest: Line } {
  const markers: Marker[] = [];
  let homograph = 0;
  let [at, text] = [0, line[0]?.text ?? ''];
  for (
    let role = line[0]?.role;
    (role === 'text' || role === 'translation') && line[at]!.link === undefined;
    role = line[at]?.role
  ) {
    const match = MARKER.exec(text);
    const marker = match && (Object.keys(match.groups!).find((name) => match.groups![name]) as Marker);
    if (
      marker &&
      !markers.includes(marker) &&
      (marker !== 'homograph' || (withHomographs && role === 'text'))
    ) {
      markers.push(marker);
      if (marker === 'homograph') homograph = romanValue(match[0]);
      text = text.slice(match[0].length);
    } else if (text.trim()) break;
    else text = line[++at]?.text ?? '';
  }
  const first = line[at];
  if (first?.role === 'text' || first?.role === 'translation') text = text.replace(BULLET, '');
  return { markers, homograph, rest: first ? [{ ...first, text }, ...line.slice(at + 1)] : [] };
}

/** Without a number, a sense's part of speech and references would be read as the entry's. */
export function isNumbered([first, second]: readonly Sense[]): boolean {
  return Boolean(
    second || first?.translations.length === 0 || first?.partOfSpeech || first?.references?.length,
  );
}
