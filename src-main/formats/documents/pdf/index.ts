/**
 * A PDF holds only pieces of text at positions, so paragraphs are rebuilt in steps: join the pieces into lines
 * (pages.ts, upright.ts, pieces.ts), drop headers and footers, repair the letters of old fonts, put columns in reading order,
 * separate the footnotes, join lines into paragraphs, and undo hyphenation. Each step has its file.
 */
import { profileOf } from '../../../engines/languages/index.ts';
import { Problem } from '../../../engines/problem.ts';
import { PACKAGED_LANGUAGES } from '../../../resources/hunspell-packages.ts';
import { loadMorphology } from '../../../resources/morphology.ts';
import type { InputFile } from '../../bytes/input.ts';
import { isFinished, Prose } from '../prose.ts';
import { blocksOf } from './columns.ts';
import { separateFootnotes } from './footnotes.ts';
import { withoutHeadersAndFooters } from './headers-footers.ts';
import { joinLines, type WordLookup } from './hyphens.ts';
import { isGarbled, letterRepair } from './font-repair.ts';
import { usualSize, type Line } from './line.ts';
import { readPages } from './pages.ts';
import { paragraphsOf } from './paragraphs.ts';
import { ignoringUnhandledRejections } from './unhandled-rejections.ts';

/** A scan may have a typed title page, so a file needs text on one page in this many. */
const PAGES_PER_PAGE_OF_TEXT = 5;

/** The text layer of a PDF as paragraphs, followed by its footnotes. */
export async function readPdf(file: InputFile, language: string | undefined): Promise<Prose> {
  const drawn = await ignoringUnhandledRejections(() => readPages(file));
  const lines = drawn.flatMap((page) => page.lines);
  const whole = lines.map(({ text }) => text).join(' ');
  if (isGarbled(whole)) throw new Problem('document.garbledPdf', { file: file.name });

  const size = usualSize(lines);
  const pages = withoutHeadersAndFooters(drawn, size).filter((page) => page.lines.length > 0);
  if (pages.length === 0 || pages.length * PAGES_PER_PAGE_OF_TEXT < drawn.length)
    throw new Problem('document.scan', { file: file.name, pages: drawn.length, typed: pages.length });

  const repair = letterRepair(whole);
  const blocks = pages.flatMap((page) =>
    blocksOf(page.lines.map((line) => ({ ...line, text: repair(line.text) }))),
  );
  const { body, notes } = separateFootnotes(blocks, size);
  const prose = new Prose();
  const { leftOut } = prose;
  leftOut.add('headers', lines.length - pages.flatMap((page) => page.lines).length);
  for (const page of drawn) {
    leftOut.add('pages', Number(page.lines.length === 0));
    leftOut.add('angled', Number(page.hasAngledText));
    leftOut.add('readings', page.readings);
  }
  for (const { noteMarks = 0 } of lines) leftOut.add('noteMarks', noteMarks);
  const paragraphs = [...paragraphsOf(body, leftOut), ...paragraphsOf(notes, leftOut)];
  const levels = headingLevels(paragraphs, size);
  const texts = paragraphs.map((paragraph) => paragraph.map(({ text }) => text));
  for (const [index, text] of joinLines(texts, dictionaryFor(language)).entries())
    prose.addParagraph(text, levels[index]);
  return prose;
}

/** A heading is a few lines in larger type, and each larger size is a level. */
function headingLevels(paragraphs: readonly Line[][], bodySize: number): (number | undefined)[] {
  const sizes = paragraphs.map((lines) => {
    const { size, text } = lines.at(-1)!;
    const isShort = lines.length === 1 || (lines.length <= 3 && !isFinished(text));
    return size > 1.12 * bodySize && isShort && /[\p{L}\d]/u.test(text) ? Math.round(size) : 0;
  });
  const ranked = [...new Set(sizes)].sort((a, b) => b - a);
  return sizes.map((size) => (size ? ranked.indexOf(size) + 1 : undefined));
}

/** With no language given, a word's letters choose among the dictionaries that are built in. */
function dictionaryFor(language: string | undefined): WordLookup {
  const languages = language ? [language] : PACKAGED_LANGUAGES;
  return (word) => {
    const likely = languages.find((code) => profileOf(code).plainWord?.test(word));
    const readings = likely ? loadMorphology(likely)?.readings(word) : undefined;
    return readings && readings.length > 0;
  };
}
