import { getResolvedPDFJS } from 'unpdf';
import { Problem } from '../../../engines/problem.ts';
import type { InputFile } from '../../bytes/input.ts';
import { MAX_PDF_CHARACTERS, MAX_PDF_PAGES, MAX_PDF_PIECES } from '../../bytes/limits.ts';
import { count } from '../../bytes/unicode.ts';
import { checkUnpackedSize } from './size-limit.ts';
import { commonest, type Line, type Page } from './line.ts';
import { joinPieces } from './pieces.ts';

type PdfJs = Awaited<ReturnType<typeof getResolvedPDFJS>>;
type PdfPage = Awaited<ReturnType<Awaited<ReturnType<PdfJs['getDocument']>['promise']>['getPage']>>;
type Content = Awaited<ReturnType<PdfPage['getTextContent']>>;

interface Placed {
  readonly text: string;
  /** From the text's own space to the page as it is shown. */
  readonly matrix: number[];
  readonly width: number;
  readonly isArtifact: boolean;
}

/** The lines of each page, in the order in which they are drawn. PDF.js is given no address, so it fetches nothing. */
export async function readPages(input: InputFile): Promise<Page[]> {
  const file = input.name;
  checkUnpackedSize(input);
  const pdfjs = await getResolvedPDFJS();
  // PDF.js takes over the buffer that it is given.
  const data = new Uint8Array(input.bytes);
  const task = pdfjs.getDocument({ data, verbosity: 0, useSystemFonts: true, disableFontFace: true });
  try {
    const document = await task.promise;
    const tooLong = new Problem('document.longPdf', {
      file,
      pages: MAX_PDF_PAGES,
      characters: MAX_PDF_CHARACTERS,
    });
    if (document.numPages > MAX_PDF_PAGES) throw tooLong;
    let characters = 0;
    const pages: Page[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const { transform, width, height } = page.getViewport({ scale: 1 });
      const placed = await placedText(page, (matrix) => pdfjs.Util.transform(transform, matrix));
      if (!placed) throw new Problem('document.crowdedPage', { file, page: number, limit: MAX_PDF_PIECES });
      for (const { text } of placed) characters += text.length;
      if (characters > MAX_PDF_CHARACTERS) throw tooLong;
      pages.push(upright(placed, width, height));
      page.cleanup();
    }
    return pages;
  } catch (error) {
    if (error instanceof Problem) throw error;
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    throw new Problem(isLocked ? 'document.lockedPdf' : 'document.damagedPdf', { file });
  } finally {
    await task.destroy();
  }
}

/** The pieces of text on a page, or nothing if they are past the limit. */
async function placedText(
  page: PdfPage,
  toPage: (matrix: number[]) => number[],
): Promise<Placed[] | undefined> {
  const placed: Placed[] = [];
  const artifacts: boolean[] = [];
  const reader: ReadableStreamDefaultReader<Content> = page
    .streamTextContent({ includeMarkedContent: true })
    .getReader();
  let pieces = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    pieces += chunk.value.items.length;
    if (pieces > MAX_PDF_PIECES) {
      // PDF.js cannot be shut down while it waits to deliver more.
      await reader.cancel(new RangeError('The page is too crowded'));
      return undefined;
    }
    for (const item of chunk.value.items) {
      const isArtifact = artifacts.at(-1) ?? false;
      if ('str' in item)
        placed.push({ text: item.str, matrix: toPage(item.transform), width: item.width, isArtifact });
      else if (item.type === 'endMarkedContent') artifacts.pop();
      else artifacts.push(isArtifact || ('tag' in item && item.tag === 'Artifact'));
    }
  }
  return placed.filter(({ text }) => text);
}

/** The page turned so that most of its text runs from left to right. Stamps and watermarks run another way, and are dropped. */
function upright(placed: readonly Placed[], width: number, height: number): Page {
  const angleOf = ({ matrix: [a, b] }: Placed): number => Math.atan2(b!, a!);
  const turns = commonest(
    placed,
    (piece) => (Math.round(angleOf(piece) / (Math.PI / 2)) + 4) % 4,
    ({ text }) => text.length,
  );
  const angle = (turns * Math.PI) / 2;
  const [cos, sin] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
  const all = placed.map(({ text }) => text).join('');
  const isMirrored = count(all, /[\p{sc=Arabic}\p{sc=Hebrew}]/gu) * 2 > all.length;
  const pieces = placed
    .filter((piece) => Math.cos(angleOf(piece) - angle) > 0.98)
    .map(({ text, matrix: [, , c = 0, d = 0, x = 0, y = 0], width: length, isArtifact }): Line => {
      const [along, down] = [x * cos + y * sin, y * cos - x * sin];
      const left = isMirrored ? -along - length : along;
      const top = Math.max(0, width * sin) + Math.max(0, -height * cos);
      return {
        text,
        left,
        right: left + length,
        y: down + top,
        size: Math.abs(d * cos - c * sin),
        isArtifact,
      };
    })
    .filter(({ right, y, size }) => Number.isFinite(right + y + size));
  return { height: turns % 2 ? width : height, lines: joinPieces(pieces) };
}
