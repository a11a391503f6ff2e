import { constants, inflateSync } from 'node:zlib';
import { errorCode } from '../../../engines/problem.ts';
import { asBuffer, tooLarge, type InputFile } from '../../bytes/input.ts';
import { MAX_BYTES } from '../../bytes/limits.ts';

const DICTIONARY_LENGTH = 600;

/** PDF.js unpacks a stream whatever its size, so the streams are measured first. */
export function checkUnpackedSize(file: InputFile): void {
  unpackedStreams(file).forEach(() => undefined);
}

/** The file's streams, without its pictures, which PDF.js leaves packed. Together they stay within the limit of one file. */
export function* unpackedStreams({ name, bytes }: InputFile): Generator<Buffer> {
  const data = asBuffer(bytes);
  let room = MAX_BYTES;
  const unpacked = (packed: Buffer): Buffer => {
    let stream = packed;
    try {
      // A stream may be packed several times over. One that is not packed counts for nothing.
      while (room > 0 && stream.length > 2 && stream.readUInt16BE() % 31 === 0) {
        stream = inflateSync(stream, { maxOutputLength: room, finishFlush: constants.Z_SYNC_FLUSH });
        room -= stream.length;
      }
    } catch (error) {
      if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') room = 0;
    }
    if (room <= 0) throw tooLarge(name);
    return stream;
  };
  for (let at = data.indexOf('stream'); at >= 0;) {
    const end = data.indexOf('endstream', at);
    const before = data.toString('latin1', Math.max(0, at - DICTIONARY_LENGTH), at);
    const dictionary = before.slice(before.lastIndexOf(' obj') + 1);
    const start = at + 'stream'.length + (data[at + 6] === 13 && data[at + 7] === 10 ? 2 : 1);
    if (!/\/Subtype\s*\/Image|\/EmbeddedFile/.test(dictionary))
      yield unpacked(data.subarray(start, end < 0 ? undefined : end));
    at = end < 0 ? -1 : data.indexOf('stream', end + 'endstream'.length);
  }
}
