import { isFinished } from '../prose.ts';
import type { Line } from './line.ts';

/** A note's number or sign where it is not raised. */
export const PLAIN_MARK = /^(\d{1,3}[.)]?|[*∗†‡]{1,3}) ?(?=[\p{Lu}\p{Pi}"„])/u;

/** Separates the text of each block from the footnotes under it. */
export function separateFootnotes(
  blocks: readonly Line[][],
  bodySize: number,
): { body: Line[][]; notes: Line[][] } {
  const [body, notes]: [Line[][], Line[][]] = [[], []];
  let isRunningOn = false;
  for (const block of blocks) {
    const start = notesStart(block, bodySize, isRunningOn);
    const foot = block.slice(start).map((line) => ({
      ...line,
      mark: line.mark ?? PLAIN_MARK.exec(line.text)?.[0],
      text: line.text.replace(line.mark ? /^[\d*†‡]+ (?=\p{Lu})/u : PLAIN_MARK, ''),
    }));
    if (start > 0) body.push(block.slice(0, start));
    if (foot.length > 0) notes.push(foot);
    isRunningOn = foot.length > 0 && !isFinished(foot.at(-1)!.text);
  }
  return { body, notes };
}

/** Notes are in smaller type and open with a mark, unless one runs on from the last page. In full type, the mark is raised. */
function notesStart(block: readonly Line[], bodySize: number, isRunningOn: boolean): number {
  const small = block.findLastIndex(({ size }) => size > 0.94 * bodySize) + 1;
  const isMarked = ({ mark, text }: Line): boolean => !!mark || PLAIN_MARK.test(text);
  const first = block.findIndex((line, index) => index >= small && isMarked(line));
  if (small > 0 && small < block.length && isRunningOn) return small;
  if (first >= 0 && (small > 0 || block[first]!.mark)) return first;
  const raised = block.findIndex(
    ({ mark, y }, index) => mark && index > 0 && y - block[index - 1]!.y > 1.5 * bodySize,
  );
  return raised > 0 && block.length - raised <= 12 ? raised : block.length;
}
