/**
 * A page's text glyph by glyph, from its drawing operations. PDF.js's own text joins glyphs in the order in which they
 * are drawn, and reverses each piece by itself, which is right only for simple left-to-right scripts.
 */
import type { ActualTexts } from './actual-text.ts';
import type { PdfJs, PdfPage, Placed } from './line.ts';

interface State {
  readonly transform: number[];
  readonly size: number;
  /** From the font's widths to type sizes. */
  readonly unit: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly stretch: number;
  readonly leading: number;
  readonly rise: number;
}

/** A number moves the pen back, in thousandths of the type size. */
type Shown = number | { readonly unicode: string; readonly width: number; readonly isSpace: boolean };

const IDENTITY = [1, 0, 0, 1, 0, 0];
const START = { size: 0, unit: 0.001, letterSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 };

export async function glyphsOf(
  page: PdfPage,
  { OPS, Util, AnnotationMode }: PdfJs,
  transform: number[],
  actualTexts: ActualTexts,
): Promise<Placed[]> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const isMarking = (op: number): boolean =>
    op === OPS.beginMarkedContent || op === OPS.beginMarkedContentProps;
  const tags = fnArray.flatMap((op, index): string[] =>
    isMarking(op) ? [argsArray[index][0]?.name ?? argsArray[index][0]] : [],
  );
  const stated = actualTexts.of(tags);

  const glyphs: Placed[] = [];
  const saved: State[] = [];
  const marked: { first: number; text: string | undefined; isArtifact: boolean }[] = [];
  let state: State = { ...START, transform };
  let [line, pen, markings] = [IDENTITY, 0, 0];

  const set = (change: Partial<State>): void => void (state = { ...state, ...change });
  const concatenate = (matrix: number[]): void => set({ transform: Util.transform(state.transform, matrix) });
  const startLine = (matrix: number[]): void => void ([line, pen] = [matrix, 0]);
  const move = (x: number, y: number): void => startLine(Util.transform(line, [1, 0, 0, 1, x, y]));
  const setFont = (name: string, size: number): void =>
    set({
      size,
      unit: (page.commonObjs.has(name) && page.commonObjs.get(name)?.fontMatrix?.[0]) || START.unit,
    });
  const show = (shown: readonly Shown[]): void => {
    const { size, stretch, rise, unit } = state;
    const toPage = Util.transform(state.transform, line);
    const isArtifact = marked.at(-1)?.isArtifact ?? false;
    for (const glyph of shown) {
      if (typeof glyph === 'number') {
        pen -= (glyph / 1000) * size * stretch;
        continue;
      }
      const matrix = Util.transform(toPage, [size * stretch, 0, 0, size, pen, rise]);
      const width = glyph.width * unit * Math.hypot(matrix[0], matrix[1]);
      glyphs.push({ text: glyph.unicode, matrix, width, isArtifact });
      pen +=
        (glyph.width * unit * size + state.letterSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * stretch;
    }
  };

  for (const [index, op] of fnArray.entries()) {
    const [first, second] = argsArray[index] ?? [];
    if (op === OPS.save || op === OPS.paintFormXObjectBegin) {
      saved.push(state);
      if (first) concatenate(Array.from(first));
    } else if (op === OPS.restore || op === OPS.paintFormXObjectEnd) state = saved.pop() ?? state;
    else if (op === OPS.transform) concatenate(argsArray[index]);
    else if (op === OPS.beginText) startLine(IDENTITY);
    else if (op === OPS.setTextMatrix) startLine(Array.from(first));
    else if (op === OPS.moveText) move(first, second);
    else if (op === OPS.setLeadingMoveText) {
      set({ leading: -second });
      move(first, second);
    } else if (op === OPS.nextLine) move(0, -state.leading);
    else if (op === OPS.setLeading) set({ leading: first });
    else if (op === OPS.setFont) setFont(first, second);
    else if (op === OPS.setCharSpacing) set({ letterSpacing: first });
    else if (op === OPS.setWordSpacing) set({ wordSpacing: first });
    else if (op === OPS.setHScale) set({ stretch: first / 100 });
    else if (op === OPS.setTextRise) set({ rise: first });
    else if (op === OPS.showText) show(first);
    else if (isMarking(op)) {
      const isArtifact = tags[markings] === 'Artifact' || !!marked.at(-1)?.isArtifact;
      marked.push({ first: glyphs.length, text: stated?.[markings++], isArtifact });
    } else if (op === OPS.endMarkedContent) {
      const span = marked.pop();
      if (span?.text !== undefined && span.first < glyphs.length)
        glyphs.push(cluster(glyphs.splice(span.first), span.text));
    }
  }
  return glyphs;
}

/** Glyphs that together stand for `text`, as one. */
function cluster(glyphs: readonly Placed[], text: string): Placed {
  const wide = glyphs.filter(({ width }) => width > 0).sort((a, b) => a.matrix[4]! - b.matrix[4]!);
  const [first = glyphs[0]!, last = first] = [wide[0], wide.at(-1)];
  return { ...first, text, width: last.matrix[4]! + last.width - first.matrix[4]! };
}
