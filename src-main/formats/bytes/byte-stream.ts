import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode, Problem } from '../../engines/problem.ts';
import { readFailure } from './input.ts';

const PIECE = 1 << 20;

/**
 * The bytes of a file or of standard input, unpacked if gzipped, in pieces of about a megabyte.
 * In any encoding, a piece holds whole characters.
 */
export async function* streamBytes(path: string | undefined, name: string): AsyncGenerator<Buffer> {
  try {
    const source = path === undefined ? process.stdin : createReadStream(path, { highWaterMark: PIECE });
    yield* inPieces(unpacked(inPieces(source)));
  } catch (error) {
    if (errorCode(error).startsWith('Z_')) throw new Problem('file.damagedGzip', { file: name });
    throw readFailure(error, name);
  }
}

async function* unpacked(pieces: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const first = await pieces.next();
  if (first.done) return;
  const all = (async function* (): AsyncGenerator<Buffer> {
    yield first.value;
    yield* pieces;
  })();
  if (first.value.toString('hex', 0, 2) !== '1f8b') yield* all;
  // A failure reaches the reader through the last stream, so the callback has nothing to do.
  else yield* pipeline(all, createGunzip({ chunkSize: PIECE >> 2 }), () => undefined);
}

async function* inPieces(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (size < PIECE) continue;
    const bytes = Buffer.concat(held, size);
    const end = lastBoundary(bytes);
    yield bytes.subarray(0, end);
    held = [bytes.subarray(end)];
    size -= end;
  }
  if (size > 0) yield Buffer.concat(held, size);
}

/** Spaces and line ends are never a part of another character; a multiple of four suits UTF-16 and UTF-32. */
function lastBoundary(bytes: Buffer): number {
  const isBlank = (at: number): boolean => bytes[at] === 0x20 || bytes[at] === 0x0a;
  const isSurrogate = (at: number, kind: number): boolean => (bytes[at]! & 0xfc) === kind;
  // In UTF-16 a byte of a surrogate may look like a space. The high bytes lie at odd or at even places.
  const splitsPair = (end: number): boolean =>
    [end, end + 1].some((at) => isSurrogate(at - 2, 0xd8) && isSurrogate(at, 0xdc));
  const last = (bytes.length - 1) & ~3;
  for (let end = last; end > 0; end -= 4)
    if ((isBlank(end) || isBlank(end - 1)) && !splitsPair(end)) return end;
  for (let end = last; end > 0; end -= 4) if ((bytes[end]! & 0xc0) !== 0x80 && !splitsPair(end)) return end;
  return splitsPair(last) ? last - 2 : last;
}
