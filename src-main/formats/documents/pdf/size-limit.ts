import { constants, inflateSync } from 'node:zlib';
import { errorCode } from '../../../engines/problem.ts';
import { asBuffer, tooLarge, type InputFile } from '../../bytes/input.ts';
import { MAX_BYTES } from '../../bytes/limits.ts';

const DICTIONARY_LENGTH = 600;

/** PDF.js unpacks a stream whatever its size, so the streams are measured first. It leaves pictures packed. */
export function checkUnpackedSize({ name, bytes }: InputFile): void {
  const data = asBuffer(bytes);
  let total = 0;
  for (let at = data.indexOf('stream'); at >= 0;) {
    const end = data.indexOf('endstream', at);
    const before = data.toString('latin1', Math.max(0, at - DICTIONARY_LENGTH), at);
    const dictionary = before.slice(before.lastIndexOf(' obj') + 1);
    const start = at + 'stream'.length + (data[at + 6] === 13 && data[at + 7] === 10 ? 2 : 1);
    if (!/\/Subtype\s*\/Image|\/EmbeddedFile/.test(dictionary))
      total += unpackedSize(data.subarray(start, end < 0 ? undefined : end), MAX_BYTES - total);
    if (total >= MAX_BYTES) throw tooLarge(name);
    at = end < 0 ? -1 : data.indexOf('stream', end + 'endstream'.length);
  }
}

/** A stream may be packed several times over. One that is not packed counts for nothing. */
function unpackedSize(stream: Buffer, room: number): number {
  let size = 0;
  try {
    for (
      let data = stream;
      size < room && data.length > 2 && data.readUInt16BE() % 31 === 0;
      size += data.length
    )
      data = inflateSync(data, { maxOutputLength: room - size, finishFlush: constants.Z_SYNC_FLUSH });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') return room;
  }
  return size;
}
