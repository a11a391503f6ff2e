/**
 * Messages between processes. They are serialised as `postMessage` does it, so that a task gets the same values in a
 * process as in a thread, and travel in pieces, so that a large one is gathered between other work.
 */
import { Deserializer, Serializer } from 'node:v8';

export interface Piece {
  readonly bytes: Uint8Array;
  /** The length of the whole message. */
  readonly size: number;
}

const PIECE_BYTES = 1 << 20;

export function toPieces(message: unknown): Piece[] {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(message);
  const whole = serializer.releaseBuffer();
  return Array.from({ length: Math.ceil(whole.length / PIECE_BYTES) }, (_, index) => ({
    bytes: whole.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
    size: whole.length,
  }));
}

/** Returns a function that takes pieces in order, and calls `onMessage` with each message that they complete. */
export function gatherPieces<Message>(onMessage: (message: Message) => void): (piece: Piece) => void {
  let gathered: Uint8Array | undefined;
  let filled = 0;
  return ({ bytes, size }) => {
    if (bytes.length < size) (gathered ??= new Uint8Array(size)).set(bytes, filled);
    filled += bytes.length;
    if (filled < size) return;
    const deserializer = new Deserializer(gathered ?? bytes);
    [gathered, filled] = [undefined, 0];
    deserializer.readHeader();
    onMessage(deserializer.readValue());
  };
}
