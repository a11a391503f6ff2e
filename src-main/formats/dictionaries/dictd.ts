import { isUtf8 } from 'node:buffer';

import { Problem } from '../../engines/problem.ts';
import { guessCodePage } from '../bytes/code-page.ts';
import { cleanText, decodeAs, decodeText, unpack } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { collapseSpaces } from '../bytes/spaces.ts';
import { isDamagedUtf8 } from '../bytes/unicode.ts';
import { freeDictLines, HEAD_DETAILS } from './cards/freedict.ts';
import { parseCards, type RawCard } from './cards/index.ts';
import { plainLines, unwrap } from './cards/plain-text.ts';
import { languagesIn } from './direction.ts';
import { lostHeader, skippedMessages, type Draft } from './draft.ts';
import { requirePart, stemOf } from './file-set.ts';
import { cutEntries, damaged, type IndexEntry } from './indexed-data.ts';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const INDEX_LINE = /^([^\t]*)\t([A-Za-z\d+/]{1,8})\t([A-Za-z\d+/]{1,8})(?:\t(.*))?$/;
const METADATA = /^00-?database/;

/** Reads a dictd database: `.index` and `.dict`, which may be packed. */
export function readDictd(files: readonly InputFile[], language: string | undefined): Draft {
  const [index, packed] = [requirePart(files, 'index'), requirePart(files, 'dict')];
  const dict = { name: packed.name, bytes: unpack(packed) };
  const decode = decoderFor(dict, language);
  const entries = cutEntries(dict, readIndex(index)).map(({ words, bytes }) => ({
    words,
    text: decode(bytes),
  }));

  const short = entries.find(({ words }) => /^00-?database-?short$/.test(words[0]!))?.text ?? '';
  const title = collapseSpaces(short.replace(/^\s*00-?database\S*/, ''));
  const isFreeDict = /freedict/i.test(`${title} ${stemOf(index.name)}`);
  const proper = entries.filter(({ words }) => !METADATA.test(words[0]!));
  // Mueller's dictionary lists its labels, such as `_n.`, among its headwords.
  const cards = proper
    .filter(({ text }) => !/^_\S.*\n/.test(text))
    .map(({ words, text }) => rawCard(words, text, isFreeDict));
  const { articles, skipped } = parseCards(cards);
  const hasCredits = entries.some(({ words }) => /^00-?database-?(info|url)$/.test(words[0]!));
  return {
    format: 'dictd',
    title,
    suggested: languagesIn(stemOf(index.name), title),
    articles,
    skipped: [
      ...skipped,
      ...skippedMessages({ 'skipped.abbreviations': proper.length - cards.length }),
      ...(hasCredits ? [lostHeader(dict.name)] : []),
    ],
  };
}

/** Offsets count bytes, so the data is decoded an entry at a time. */
function decoderFor(
  dict: InputFile & { bytes: Buffer },
  language: string | undefined,
): (bytes: Buffer) => string {
  if (isUtf8(dict.bytes)) return (bytes) => cleanText(bytes.toString());
  if (isDamagedUtf8(dict.bytes.toString())) throw damaged(dict);
  const encoding = guessCodePage(dict.bytes, language);
  return (bytes) => cleanText(decodeAs(bytes, encoding));
}

function readIndex(index: InputFile): IndexEntry[] {
  const number = (digits: string): number =>
    [...digits].reduce((sum, digit) => sum * 64 + DIGITS.indexOf(digit), 0);
  return decodeText(index)
    .split('\n')
    .flatMap((line, at) => {
      if (!line.trim()) return [];
      const match = INDEX_LINE.exec(line.trimEnd());
      if (!match) throw new Problem('lexicon.badIndexLine', { file: index.name, line: at + 1 });
      // A fourth column has the headword as it was before folding.
      return {
        words: [collapseSpaces(match[4] || match[1]!)],
        offset: number(match[2]!),
        size: number(match[3]!),
      };
    });
}

/** The index has folded keys, such as `abc`. The real headword, `ABC`, opens the entry, unless that was left out. */
function rawCard(keys: readonly string[], text: string, isFreeDict: boolean): RawCard {
  const texts = text.trim().split('\n');
  const head = collapseSpaces(
    isFreeDict
      ? texts[0]!.replace(HEAD_DETAILS, '\t').replace(/\t[^,]*/g, '')
      : texts[0]!.split(/\s[/[\\]/, 1)[0]!,
  );
  const folded = new Set(keys.map(fold));
  const named = folded.has(fold(head))
    ? [head]
    : head.split(/[,;] /).filter((part) => folded.has(fold(part)));
  if (isFreeDict && named.length === 0) named.push(head);
  const known = new Set(named.map(fold));
  const headwords = [...named, ...keys.filter((key) => !known.has(fold(key)))];
  if (isFreeDict) return { headwords, lines: () => freeDictLines(texts) };
  const body = named.length > 0 ? [texts[0]!.slice(head.length), ...texts.slice(1)] : texts;
  return { headwords, lines: () => plainLines(unwrap(body), headwords[0]!) };
}

function fold(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}
