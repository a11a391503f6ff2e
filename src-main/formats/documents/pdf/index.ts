/**
 * A PDF holds only pieces of text at positions, so paragraphs are rebuilt in steps: join the pieces into lines
 * (pages.ts, pieces.ts), drop headers and footers, repair the letters of old fonts, put columns in reading order,
 * separate the footnotes, join lines into paragraphs, and undo hyphenation. Each step has its file.
 */
import { profileOf } from '../../../engines/languages/index.ts';
import { Problem } from '../../../engines/problem.ts';
import { PACKAGED_LANGUAGES } from '../../../resources/hunspell-packages.ts';
import { loadMorphology } from '../../../resources/morphology.ts';
import type { InputFile } from '../../bytes/input.ts';
import { joinParagraphs } from '../prose.ts';
import { blocksOf } from './columns.ts';
import { separateFootnotes } from './footnotes.ts';
import { withoutHeadersAndFooters } from './headers-footers.ts';
import { joinLines, type WordLookup } from './hyphens.ts';
import { isGarbled, letterRepair } from './font-repair.ts';
import { usualSize } from './line.ts';
import { readPages } from './pages.ts';
import { paragraphsOf } from './paragraphs.ts';
import { ignoringUnhandledRejections } from './unhandled-rejections.ts';

/** A scan may have a typed title page, so a file needs text on one page in this many. */
const PAGES_PER_PAGE_OF_TEXT = 5;

/** The text layer of a PDF as paragraphs, followed by its footnotes. */
export async function readPdf(file: InputFile, language: string | undefined): Promise<string> {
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
  return joinParagraphs(joinLines([...paragraphsOf(body), ...paragraphsOf(notes)], dictionaryFor(language)));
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
