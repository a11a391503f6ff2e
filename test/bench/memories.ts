import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bitextLanguages } from '../../src-main/formats/bitext/languages.ts';
import { writeBack, type MemoryLink } from '../../src-main/formats/bitext/memory/write-back.ts';
import { memoryLanguages, readPairs } from '../../src-main/formats/bitext/read.ts';
import { decodeText } from '../../src-main/formats/bytes/decode.ts';
import { printTable } from './table.ts';

/** Reads the files in `formats/tmx` and `formats/xliff`. */
export async function memories(dataFolder: string): Promise<void> {
  const paths = ['tmx', 'xliff']
    .map((name) => join(dataFolder, 'formats', name))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.(tmx|xlf|xliff)$/.test(path));
  if (paths.length === 0)
    return console.log(`Skipped: there are no memories in ${join(dataFolder, 'formats')}.`);
  printTable(
    'Memories written back untouched, and with one translation edited',
    ['file', 'pairs', 'same bytes', 'records that differ after an edit'],
    paths.map((path) => [basename(path), ...roundTrip(path)]),
  );
}

function roundTrip(name: string): string[] {
  const bytes = readFileSync(name);
  const languages = bitextLanguages(name, memoryLanguages(name, decodeText({ name, bytes }))!, {}, true);
  const { pairs, original } = readPairs({ name, bytes }, languages, { keeps: true });
  const links = pairs.map((pair, at): MemoryLink => ({
    ...pair,
    origins: { source: pair.source ? [at] : [], target: pair.target ? [at] : [] },
    isWanted: true,
  }));
  const at = links.findLastIndex(({ target }) => target);
  const edited = writeBack(
    original!,
    pairs,
    links.with(at, { ...links[at]!, target: `${links[at]!.target} edited` }),
  );
  const { records } = readPairs({ name, bytes: edited }, languages, { keeps: true }).original!;
  return [
    String(pairs.length),
    bytes.equals(writeBack(original!, pairs, links)) ? 'yes' : 'no',
    String(records.filter(({ text }, index) => text !== original!.records[index]?.text).length),
  ];
}
