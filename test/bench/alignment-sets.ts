import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { align, type AlignOptions, type Text } from '../../src-main/engines/alignment/index.ts';
import type { Span } from '../../src-main/engines/text/span.ts';
import { readLines, readPairs } from './files.ts';

export interface Document {
  /** The path without `.src.txt`, `.tgt.txt` or `.gold`. */
  readonly path: string;
  readonly source: Text;
  readonly target: Text;
  /** Links as `0,1<TAB>2`. */
  readonly gold: ReadonlySet<string>;
}

export interface Judged {
  readonly confidence: number;
  readonly isRight: boolean;
}

/** A set's folder ends in its two languages, as `karenina-en-ru` does. */
export function readSet(folder: string): Document[] {
  const [from, to] = folder.split('-').slice(-2) as [string, string];
  const names = readdirSync(folder).filter((name) => name.endsWith('.gold'));
  return names.sort().map((name) => {
    const path = join(folder, name.slice(0, -'.gold'.length));
    const links = readPairs(`${path}.gold`).map(({ source, target }) => `${source}\t${target}`);
    return {
      path,
      source: readText(`${path}.src.txt`, from),
      target: readText(`${path}.tgt.txt`, to),
      gold: new Set(links),
    };
  });
}

/** Strict F1 as Vecalign scores it: precision over all links made, recall over the two-sided gold links. */
export function evaluate(
  documents: readonly Document[],
  options: AlignOptions,
): { f1: number; links: Judged[] } {
  const links: Judged[] = [];
  let wanted = 0;
  let recalled = 0;
  for (const { source, target, gold } of documents) {
    wanted += [...gold].filter(isTwoSided).length;
    for (const link of align(source, target, options)) {
      const key = `${numbers(link.source)}\t${numbers(link.target)}`;
      links.push({ confidence: link.confidence, isRight: gold.has(key) });
      if (gold.has(key) && isTwoSided(key)) recalled++;
    }
  }
  const precision = links.filter((link) => link.isRight).length / links.length;
  const recall = recalled / wanted;
  return { f1: (2 * precision * recall) / (precision + recall) || 0, links };
}

function readText(path: string, language: string): Text {
  return {
    language,
    sentences: readLines(path).map((text, k) => ({ text: text.trim(), startsParagraph: k === 0 })),
  };
}

function numbers({ start, end }: Span): string {
  return Array.from({ length: end - start }, (_, offset) => start + offset).join(',');
}

function isTwoSided(key: string): boolean {
  return !key.startsWith('\t') && !key.endsWith('\t');
}
