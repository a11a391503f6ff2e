import { isUtf8 } from 'node:buffer';
import { canonicalCode } from '../../../engines/languages/names.ts';
import { cleanText, decodeText, unpack } from '../../bytes/decode.ts';
import type { InputFile } from '../../bytes/input.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { parseCards, type RawCard } from '../cards/index.ts';
import { markupLines } from '../cards/markup.ts';
import { plainLines } from '../cards/plain-text.ts';
import type { Line } from '../cards/runs.ts';
import { languagesIn } from '../direction.ts';
import { lostHeader, type Draft } from '../draft.ts';
import { findPart, requirePart, stemOf } from '../file-set.ts';
import { cutEntries, damaged, type IndexEntry } from '../indexed-data.ts';
import { searchKeys } from './write.ts';

/** A part of an entry. A small letter is a kind of text, and a capital a kind of binary data. */
interface Field {
  readonly type: string;
  readonly bytes: Buffer;
}

/** The lines of `.ifo` that say who made the dictionary, and on what terms. */
const CREDITS = ['author', 'email', 'website', 'description', 'copyright', 'license'];

/** Reads StarDict 2.4.2 and 3.0. Synonyms, and further words that point at an entry, become its variants. */
export function readStarDict(files: readonly InputFile[]): Draft {
  const [ifo, idx, dict] = [requirePart(files, 'ifo'), requirePart(files, 'idx'), requirePart(files, 'dict')];
  const info = readInfo(ifo);
  const indexBytes = unpack(idx);
  const offsetSize = info.get('idxoffsetbits') === '64' ? 8 : 4;
  const index = readWords(idx, indexBytes, offsetSize + 4).map(({ word, at }): IndexEntry => ({
    words: [word],
    offset: offsetSize === 8 ? Number(indexBytes.readBigUInt64BE(at)) : indexBytes.readUInt32BE(at),
    size: indexBytes.readUInt32BE(at + offsetSize),
  }));
  if (Number(info.get('idxfilesize')) !== indexBytes.length || Number(info.get('wordcount')) !== index.length)
    throw damaged(idx);
  const syn = Number(info.get('synwordcount')) > 0 ? requirePart(files, 'syn') : findPart(files, 'syn');
  if (syn) addSynonyms(syn, index);

  const title = info.get('bookname');
  const html = /freedict/i.test(title ?? '') ? 'freedict' : 'html';
  const cards = cutEntries(dict, index).map(({ words, bytes }): RawCard => {
    const lines = (): Line[] =>
      fieldsOf(dict, bytes, info.get('sametypesequence') ?? '').flatMap((field) =>
        linesOf(dict, field, words[0]!, html),
      );
    // The spellings that only help to find a word are not its variants.
    const aids = new Set(words.flatMap(searchKeys));
    return { headwords: words.filter((word, at) => at === 0 || !aids.has(word)), lines };
  });
  const [from, to] = (/^Languages: (\S+) → (\S+)$/.exec(info.get('description') ?? '') ?? [])
    .slice(1)
    .map(canonicalCode);
  const suggested = languagesIn(title ?? '', stemOf(ifo.name));
  const { articles, skipped } = parseCards(cards);
  for (const article of articles) {
    if (!article.subentries || !article.variants) continue;
    const inner = new Set(
      article.subentries.flatMap(({ headword, variants = [] }) => [headword, ...variants]),
    );
    article.variants = article.variants.filter((variant) => !inner.has(variant));
    if (article.variants.length === 0) delete article.variants;
  }
  // A description that only names the languages is written again.
  const hasCredits = CREDITS.some((name) => info.get(name) && !(name === 'description' && from));
  const header = hasCredits ? [lostHeader(ifo.name)] : [];
  return {
    format: 'StarDict',
    title,
    declared: { from, to },
    suggested,
    articles,
    skipped: [...skipped, ...header],
  };
}

function readInfo(ifo: InputFile): Map<string, string> {
  const text = decodeText(ifo);
  if (!text.trimStart().startsWith("StarDict's dict ifo file")) throw damaged(ifo);
  return new Map(text.matchAll(/^(\w+) *=(.*)$/gm).map(([, name, value]) => [name!, value!.trim()]));
}

/** The words of `.idx` or `.syn`, each with the place of the numbers that follow it. */
function readWords(file: InputFile, bytes: Buffer, numbersSize: number): { word: string; at: number }[] {
  const words: { word: string; at: number }[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0, start);
    if (end <= start || end + 1 + numbersSize > bytes.length) throw damaged(file);
    words.push({ word: collapseSpaces(cleanText(bytes.toString('utf8', start, end))), at: end + 1 });
    start = end + 1 + numbersSize;
  }
  return words;
}

function addSynonyms(syn: InputFile, index: readonly IndexEntry[]): void {
  const bytes = unpack(syn);
  for (const { word, at } of readWords(syn, bytes, 4)) {
    const entry = index[bytes.readUInt32BE(at)];
    if (!entry) throw damaged(syn);
    entry.words.push(word);
  }
}

/** With a `sequence`, fields have no type letter, and the last has no terminator or size. */
function fieldsOf(dict: InputFile, bytes: Buffer, sequence: string): Field[] {
  const fields: Field[] = [];
  for (let at = 0; at < bytes.length && (!sequence || fields.length < sequence.length);) {
    const type = sequence ? sequence[fields.length]! : String.fromCharCode(bytes[at++]!);
    let [end, gap] = [bytes.length, 0];
    if (!/[a-z]/i.test(type)) throw damaged(dict);
    if (fields.length !== sequence.length - 1) {
      if (type >= 'a') [end, gap] = bytes.includes(0, at) ? [bytes.indexOf(0, at), 1] : [end, 0];
      else end = at + 4 > bytes.length ? Infinity : at + 4 + bytes.readUInt32BE(at);
    }
    if (end > bytes.length) throw damaged(dict);
    fields.push({ type, bytes: bytes.subarray(at, end) });
    at = end + gap;
  }
  return fields;
}

function linesOf(
  dict: InputFile,
  { type, bytes }: Field,
  headword: string,
  html: 'html' | 'freedict',
): Line[] {
  if (type < 'a' || type === 'r') return [[{ role: 'media', text: '' }]];
  if (bytes.length === 0) return [];
  // Only `l` is in a code page.
  if (type !== 'l' && !isUtf8(bytes)) throw damaged(dict);
  const text = isUtf8(bytes) ? cleanText(bytes.toString()) : decodeText({ name: dict.name, bytes });
  if (type === 't' || type === 'y') return [[{ role: 'pronunciation', text }]];
  if (type === 'h') return markupLines(text, html);
  if (type === 'x') return markupLines(text, 'xdxf');
  return 'gkn'.includes(type) ? markupLines(text, 'pango') : plainLines(text.split('\n'), headword);
}
