import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extendHash, hashOf } from '../engines/collections/numbering.ts';
import type { PronouncingDictionary } from '../engines/transcription/index.ts';

const VOWELS = 'AA AE AH AO AW AY EH ER EY IH IY OW OY UH UW'.split(' ');
const CONSONANTS = 'B CH D DH F G HH JH K L M N NG P R S SH T TH V W Y Z ZH'.split(' ');

const QUOTE = 0x22;
const SPACE = 0x20;
const HASH_SIGN = 0x23;
const NEWLINE = 0x0a;
const LINE_START = '  "';
const SEPARATOR = '": "';
/** A power of two, about twice the number of entries. */
const SLOTS = 1 << 18;

/**
 * The package is a module with one entry a line: `  "word": "W ER1 D # remark",`. Evaluating it takes ten
 * times the time and memory of searching its bytes, which stay as they are under an open hash table. A
 * slot holds the offset of a word, or zero.
 */
interface Entries {
  readonly bytes: Buffer;
  readonly slots: Uint32Array;
}

let entries: Entries | undefined;

/** The CMU Pronouncing Dictionary, read at the first look-up. It gives a word's first pronunciation. */
export const cmudict: PronouncingDictionary = {
  codes: [...VOWELS.flatMap((vowel) => [`${vowel}0`, `${vowel}1`, `${vowel}2`]), ...CONSONANTS],
  lookUp: (word) => find((entries ??= load()), word),
};

const CODES = new Map(cmudict.codes.map((code) => [hashOf(code), code]));

function load(): Entries {
  const bytes = readFileSync(createRequire(import.meta.url).resolve('cmu-pronouncing-dictionary'));
  const slots = new Uint32Array(SLOTS);
  for (let at = 0; at < bytes.length; at++) {
    const start = at + LINE_START.length;
    if (bytes[start - 1] === QUOTE) {
      let hash = 0;
      for (at = start; at < bytes.length && bytes[at] !== QUOTE; at++) hash = extendHash(hash, bytes[at]!);
      while (slots[hash & (SLOTS - 1)] !== 0) hash++;
      slots[hash & (SLOTS - 1)] = start;
    }
    while (at < bytes.length && bytes[at] !== NEWLINE) at++;
  }
  return { bytes, slots };
}

function find({ bytes, slots }: Entries, word: string): string[] | undefined {
  for (let hash = hashOf(word); ; hash++) {
    const start = slots[hash & (SLOTS - 1)]!;
    if (start === 0) return undefined;
    let length = 0;
    while (bytes[start + length] !== QUOTE && bytes[start + length] === word.charCodeAt(length)) length++;
    if (length === word.length && bytes[start + length] === QUOTE) {
      return readCodes(bytes, start + length + SEPARATOR.length);
    }
  }
}

function readCodes(bytes: Buffer, start: number): string[] {
  const codes: string[] = [];
  let hash = 0;
  for (let at = start; at < bytes.length && bytes[at] !== HASH_SIGN; at++) {
    const byte = bytes[at]!;
    if (byte === SPACE || byte === QUOTE) codes.push(CODES.get(hash) ?? '');
    if (byte === QUOTE) break;
    hash = byte === SPACE ? 0 : extendHash(hash, byte);
  }
  return codes;
}
