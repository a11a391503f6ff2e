import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { SaxesParser } from 'saxes';
import { decodeXml, walkRecords } from '../../src-main/formats/bytes/xml-records.ts';
import type { XmlNode } from '../../src-main/formats/bytes/xml-tree.ts';
import { isZip, unzipFiles } from '../../src-main/formats/bytes/zip.ts';
import type { DictionaryFormat } from '../../src-main/formats/dictionaries/formats.ts';
import { readDictionary, writeDictionary } from '../../src-main/formats/dictionaries/index.ts';
import { withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { memories } from './memories.ts';
import { printTable } from './table.ts';

const FOLDERS = ['lift', 'tbx', 'tei-lex0', 'wn-lmf'];
const VOCABULARY = {
  format: 'XML',
  roots: ['lift', 'tbx', 'martif', 'TEI', 'LexicalResource'],
  records: ['entry', 'conceptEntry', 'termEntry', 'LexicalEntry', 'Synset'],
};
const LARGE_FILE = 12_000_000;

/** Reads the LIFT, TBX, TEI and WN-LMF files in `formats/`, each in its format's folder, and the memories beside them. */
export async function xmlDictionaries(dataFolder: string): Promise<void> {
  await memories(dataFolder);
  const paths = FOLDERS.map((name) => join(dataFolder, 'formats', name))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => /\.(lift|zip|tbx|tei|xml)$/.test(path));
  if (paths.length === 0)
    return console.log(`Skipped: there are no XML dictionaries in ${join(dataFolder, 'formats')}.`);
  const rows = [];
  for (const path of paths) rows.push([basename(path), ...(await roundTrip(path))]);
  printTable(
    'Records that come back unchanged, and records that differ after one translation is edited',
    ['file', 'records', 'same', 'frame', 'after an edit'],
    rows,
  );
  const lifts = paths.filter((path) => /\.(lift|zip)$/.test(path));
  const model = lifts.find((path) => path.endsWith('.zip')) ?? lifts[0];
  if (model) await speed(textOf(model));
}

function textOf(path: string): string {
  const file = { name: path, bytes: readFileSync(path) };
  return decodeXml(isZip(file) ? unzipFiles(file, (name) => name.endsWith('.lift'))[0]! : file);
}

/** A node without its indentation and the order of its attributes. */
function canonical(node: XmlNode): string {
  if (typeof node === 'string') return node.replace(/\s+/g, ' ').trim();
  return `<${node.name} ${JSON.stringify(Object.entries(node.attributes).sort())}>${node.content.map(canonical).join('')}</>`;
}

function partsOf(text: string): { records: string[]; frame: string } {
  const records: string[] = [];
  let [frame, done] = ['', 0];
  walkRecords('', text, VOCABULARY, (record) => {
    records.push(canonical(record));
    [frame, done] = [frame + text.slice(done, record.start), record.end];
  });
  return { records, frame: canonical(frame + text.slice(done)) };
}

async function roundTrip(path: string): Promise<string[]> {
  const before = partsOf(textOf(path));
  const { dictionary, original } = await readDictionary([{ name: path, bytes: readFileSync(path) }], {});
  const write = async (): Promise<{ lost: number; frame: string }> => {
    const [file] = await writeDictionary(original!.format as DictionaryFormat, 'out', dictionary, {
      version: '0',
      original,
    });
    const { records, frame } = partsOf(decodeXml(file!));
    const after = new Set(records);
    return { lost: before.records.filter((record) => !after.has(record)).length, frame };
  };
  const { lost, frame } = await write();
  const translation = dictionary.articles
    .flatMap(({ senses }) => senses)
    .flatMap(({ translations }) => translations)[0];
  if (translation) Object.assign(translation, { text: 'edited' });
  const { length } = before.records;
  return [
    String(length),
    (1 - lost / length).toFixed(4),
    String(Number(frame === before.frame)),
    translation ? String((await write()).lost) : '-',
  ];
}

/** A large file is made of copies of a real one's entries, each with its own GUIDs. */
async function speed(text: string): Promise<void> {
  const [start, end] = [text.indexOf('<entry'), text.lastIndexOf('</lift>')];
  const copies = Array.from({ length: Math.ceil(LARGE_FILE / (end - start)) }, (_, copy) =>
    text.slice(start, end).replace(/(?<=[\da-f]{8}-)[\da-f]{4}(?=-)/g, copy.toString(16).padStart(4, '0')),
  );
  const large = text.slice(0, start) + copies.join('') + text.slice(end);
  const bytes = Buffer.from(large);
  const seconds = async (work: () => unknown): Promise<string> => {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    return ((user + system) / 1e6).toFixed(1);
  };
  const converted = withScratchFolder((folder) => {
    writeFileSync(join(folder, 'in.lift'), bytes);
    return measureCommand(['convert', join(folder, 'in.lift'), join(folder, 'out.lift')]);
  });
  printTable(
    `CPU time for a LIFT file of ${(bytes.length / 1e6).toFixed(1)} MB`,
    ['work', 'seconds'],
    [
      ['saxes alone, keeping nothing', await seconds(() => new SaxesParser().write(large).close())],
      ['reading', await seconds(() => readDictionary([{ name: 'in.lift', bytes }], {}))],
      [`convert to LIFT, in ${converted.megabytes.toFixed(0)} MB`, converted.cpuSeconds.toFixed(1)],
    ],
  );
}
