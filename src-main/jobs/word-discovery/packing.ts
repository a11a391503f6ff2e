import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { WordModel } from '../../engines/word-discovery/index.ts';
import { decodeAs } from '../../formats/bytes/decode.ts';

/** Higher levels take three times as long to save a tenth of the room. */
const LEVEL = 3;

export function packText(text: string): Uint8Array {
  // A copy, since a small buffer is a view of a pool that would cross threads whole.
  return new Uint8Array(deflateRawSync(text, { level: LEVEL }));
}

export const unpackText = (packed: Uint8Array): string => decodeAs(inflateRawSync(packed), 'utf-8');
export const packModel = (model: WordModel): Uint8Array => packText(JSON.stringify(model));
export const unpackModel = (packed: Uint8Array): WordModel => JSON.parse(unpackText(packed));
