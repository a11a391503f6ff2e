/** Wordfast's memories: lines of date, user, count of uses, language, text, language and text, separated by tabs. */
import iconv from 'iconv-lite';
import { canonicalCode } from '../../engines/languages/names.ts';
import { Problem } from '../../engines/problem.ts';
import { plainLine } from '../bytes/spaces.ts';
import type { LeftOut } from '../documents/left-out.ts';
import type { LabelledPair } from './segment-pair.ts';

export function isWordfast(text: string): boolean {
  return /^\s*"?(%[^\n]*\t"?%Wordfast|%?\d{8}~\d{6}"?\t([^\t\n]*\t){2}"?%?[a-z]{2,3}(-\w+)*"?\t)/i.test(
    text.slice(0, 2000),
  );
}

/** Wordfast writes `01` for a language's only region. */
function codeOf(cell: string): string {
  return canonicalCode(cell.trim().replace(/-\d\d$/, '')) ?? cell;
}

/** `&'E9;` is a character of the Western code page, and `&tA;` stands for the first tag of the segment. */
function textOf(cell: string): string {
  return plainLine(
    cell
      .replace(/&t=[^;]*;/g, '')
      .replace(/&t([A-Z]|\d+);/g, (_, tag: string) => `{${Number(tag) || tag.charCodeAt(0) - 64}}`)
      .replace(/&'([\da-f]{2});/gi, (_, hex: string) =>
        iconv.decode(Buffer.from(hex, 'hex'), 'windows-1252'),
      ),
  );
}

export function parseWordfast(file: string, text: string, leftOut: LeftOut): LabelledPair[] {
  const known = new Map<string, string[]>();
  return text.split('\n').flatMap((line, index): LabelledPair[] => {
    if (!line.trim() || /^\s*"?%/.test(line)) return [];
    const cells = line.split('\t');
    if (cells.length < 6) throw new Problem('memory.badWordfast', { file, line: index + 1 });
    const [date, , , from, source, to, target = ''] = cells;
    // A unit is deleted by overwriting the start of its date.
    const isDeleted = /^x/i.test(date!);
    leftOut.add(isDeleted ? 'obsolete' : 'unitDetails');
    const key = `${from} ${to}`;
    if (!known.has(key)) known.set(key, [codeOf(from!), codeOf(to!)]);
    return isDeleted ? [] : [{ codes: known.get(key)!, texts: [textOf(source!), textOf(target)] }];
  });
}
