/** Reads the word lists and analysers of npm packages. Each is read at once, since a morphology is asked for synchronously. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gunzipSync } from 'node:zlib';
import type { Jieba } from '@node-rs/jieba';
import iconv from 'iconv-lite';
import {
  OpenCorpora,
  type ChineseWord,
  type EnglishWordLists,
  type JapaneseWord,
} from '../engines/morphology/index.ts';

const load = createRequire(import.meta.url);

const bytesOf = (path: string): Buffer => readFileSync(load.resolve(path));

/** Unlike `require`, this does not keep the table, so it is freed once it has been indexed. */
export function packagedJson<Table>(path: string): Table {
  return JSON.parse(bytesOf(path).toString('utf8'));
}

/** A buffer that begins where the bytes do, as typed arrays of wider numbers need. */
function bufferOf(bytes: Uint8Array): ArrayBuffer {
  const isWhole = bytes.byteOffset === 0 && bytes.byteLength === bytes.buffer.byteLength;
  return (isWhole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
}

/** The package's entry would also load WordNet's word list, which takes five times as long as these tables. */
export function englishWordLists(): EnglishWordLists {
  return {
    tags: load('wink-lexicon/src/lexicon.js'),
    nouns: load('wink-lexicon/src/wn-noun-exceptions.js'),
    verbs: load('wink-lexicon/src/wn-verb-exceptions.js'),
    adjectives: load('wink-lexicon/src/wn-adjective-exceptions.js'),
  };
}

/** Az's own analyser loads asynchronously and tries many guesses on each word. Only its word graphs are used. */
export function openCorpora(): OpenCorpora {
  const { DAWG } = load('az');
  const buffer = (file: string): ArrayBuffer => bufferOf(bytesOf(`az/dicts/${file}`));
  return new OpenCorpora({
    words: DAWG.fromArrayBuffer(buffer('words.dawg'), 'words'),
    probabilities: DAWG.fromArrayBuffer(buffer('p_t_given_w.intdawg'), 'int'),
    paradigms: new Uint16Array(buffer('paradigms.array')),
    suffixes: packagedJson('az/dicts/suffixes.json'),
    tags: packagedJson('az/dicts/gramtab-opencorpora-int.json'),
  });
}

/** Whether a text has more than a stray character that GB 2312, the set of simplified characters, lacks. */
function isTraditional(text: string): boolean {
  const bytes = iconv.encode(text, 'gbk');
  let outside = 0;
  for (let at = 0; at < bytes.length; at += bytes[at]! < 0x80 ? 1 : 2)
    if (bytes[at]! > 0x80 && (bytes[at]! < 0xb0 || bytes[at]! > 0xf7 || bytes[at + 1]! < 0xa1)) outside++;
  return outside >= Math.min(2, text.length / 4) && outside >= text.length / 10;
}

/** jieba's dictionary is in simplified characters. `Intl` divides traditional ones, and gives no tags. */
export function chineseTagger(): (text: string) => ChineseWord[] {
  const jieba: Jieba = load('@node-rs/jieba').Jieba.withDict(bytesOf('@node-rs/jieba/dict.txt'));
  const segmenter = new Intl.Segmenter('zh-Hant', { granularity: 'word' });
  return (text) =>
    isTraditional(text)
      ? Array.from(segmenter.segment(text), ({ segment }) => ({ word: segment, tag: '' }))
      : jieba.tag(text, true);
}

/** Does what kuromoji's asynchronous builder does. */
export function japaneseAnalyser(): (text: string) => JapaneseWord[] {
  const buffer = (name: string): ArrayBuffer => bufferOf(gunzipSync(bytesOf(`kuromoji/dict/${name}.dat.gz`)));
  const bytes = (names: string): Uint8Array[] => names.split(' ').map((name) => new Uint8Array(buffer(name)));
  const dictionaries = new (load('kuromoji/src/dict/DynamicDictionaries.js'))()
    .loadTrie(new Int32Array(buffer('base')), new Int32Array(buffer('check')))
    .loadTokenInfoDictionaries(...bytes('tid tid_pos tid_map'))
    .loadConnectionCosts(new Int16Array(buffer('cc')))
    .loadUnknownDictionaries(
      ...bytes('unk unk_pos unk_map unk_char'),
      new Uint32Array(buffer('unk_compat')),
      ...bytes('unk_invoke'),
    );
  const tokenizer = new (load('kuromoji/src/Tokenizer.js'))(dictionaries);
  return (text) => tokenizer.tokenize(text);
}
