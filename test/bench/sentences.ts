import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { splitText } from '../../src-main/engines/sentences/index.ts';
import { readLines } from './files.ts';
import { printTable } from './table.ts';

interface Paragraph {
  readonly text: string;
  readonly sentences: readonly string[];
}

const LONG_TEXT = 100_000;

/** Reads `sentences/LANGUAGE-NAME.jsonl`: a paragraph a line, with its text and its sentences. */
export function sentences(dataFolder: string): void {
  const folder = join(dataFolder, 'sentences');
  if (!existsSync(folder)) return console.log(`Skipped: there is no ${folder}.`);
  const files = readdirSync(folder).filter((file) => file.endsWith('.jsonl'));
  printTable(
    `F1 of the boundaries inside paragraphs, and CPU time for ${LONG_TEXT.toLocaleString('en')} sentences`,
    ['file', 'Intl.Segmenter', 'whole text', 'by paragraph', 'with no list', 'seconds'],
    files.map((file) => {
      const gold = readLines(join(folder, file)).map((line): Paragraph => JSON.parse(line));
      return [basename(file, '.jsonl'), ...measure(gold, file.split('-')[0]!)];
    }),
  );
}

function measure(gold: readonly Paragraph[], language: string): string[] {
  const text = gold.map((paragraph) => paragraph.text).join('\n\n');
  const segmenter = new Intl.Segmenter(language, { granularity: 'sentence' });
  const predictions = [
    gold.map((paragraph) => Array.from(segmenter.segment(paragraph.text), (part) => part.segment)),
    byParagraph(text, language),
    gold.flatMap((paragraph) => byParagraph(paragraph.text, language)),
    byParagraph(text, 'und'),
  ];
  const copies = LONG_TEXT / gold.flatMap((paragraph) => paragraph.sentences).length;
  const long = `${text}\n\n`.repeat(Math.ceil(copies));
  const start = process.cpuUsage();
  splitText(long, language);
  const { user, system } = process.cpuUsage(start);
  return [
    ...predictions.map((predicted) => f1(gold, predicted).toFixed(3)),
    ((user + system) / 1e6).toFixed(1),
  ];
}

function byParagraph(text: string, language: string): string[][] {
  const paragraphs: string[][] = [];
  for (const sentence of splitText(text, language)) {
    if (sentence.startsParagraph) paragraphs.push([]);
    paragraphs.at(-1)!.push(sentence.text);
  }
  return paragraphs;
}

function f1(gold: readonly Paragraph[], predicted: readonly (readonly string[])[]): number {
  if (predicted.length !== gold.length) throw new Error('The paragraphs are not those of the file.');
  let [right, total] = [0, 0];
  for (const [index, paragraph] of gold.entries()) {
    const [wanted, found] = [boundaries(paragraph.sentences), boundaries(predicted[index]!)];
    right += wanted.intersection(found).size;
    total += wanted.size + found.size;
  }
  return (2 * right) / total;
}

/** A boundary is the number of characters before it, white space aside. A paragraph's end is given. */
function boundaries(parts: readonly string[]): Set<number> {
  let offset = 0;
  return new Set(parts.slice(0, -1).map((part) => (offset += part.replace(/\s/g, '').length)));
}
