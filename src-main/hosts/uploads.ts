/**
 * Calls reach the service in order, so one that carried a large file would hold up all those behind it. Its files are
 * sent ahead instead, a piece at a time, and other calls pass between the pieces.
 */

const PIECE_LENGTH = 1 << 20;

export interface UploadPiece {
  /** Tells the calls apart. */
  readonly call: number;
  /** The file's place among those of its call. */
  readonly file: number;
  readonly text: string;
}

/** A copy of a call's arguments, with the content of each file replaced. Files lie at most two levels deep. */
function mapContents(value: unknown, replace: (base64: string) => string, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > 2) return value;
  if ('base64' in value && typeof value.base64 === 'string')
    return { ...value, base64: replace(value.base64) };
  const inner = (part: unknown): unknown => mapContents(part, replace, depth + 1);
  if (Array.isArray(value)) return value.map(inner);
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, inner(part)]));
}

/** The arguments without their files' contents, and the pieces of those. Returns nothing if they are small. */
export function divideUploads(
  call: number,
  args: unknown,
): { rest: unknown; pieces: UploadPiece[] } | undefined {
  const contents: string[] = [];
  const rest = mapContents(args, (base64) => (contents.push(base64), ''));
  if (contents.reduce((sum, { length }) => sum + length, 0) <= PIECE_LENGTH) return undefined;
  const pieces = contents.flatMap((content, file) =>
    Array.from({ length: Math.ceil(content.length / PIECE_LENGTH) }, (_, at) => ({
      call,
      file,
      text: content.slice(at * PIECE_LENGTH, (at + 1) * PIECE_LENGTH),
    })),
  );
  return { rest, pieces };
}

/** The service's half. */
export class GatheredUploads {
  readonly #contents = new Map<number, string[][]>();

  add({ call, file, text }: UploadPiece): void {
    const contents = this.#contents.get(call) ?? [];
    (contents[file] ??= []).push(text);
    this.#contents.set(call, contents);
  }

  /** Returns a call's arguments whole, and forgets its pieces. */
  take(call: number, rest: unknown): unknown {
    const contents = this.#contents.get(call)!;
    this.#contents.delete(call);
    let file = 0;
    return mapContents(rest, () => contents[file++]?.join('') ?? '');
  }
}
