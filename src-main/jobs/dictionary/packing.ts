/** A file as the project keeps it: its articles or pairs, then its `OriginalFile`, both as deflated JSON, then each companion. */
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Article } from '../../engines/dictionary/model.ts';
import type { OwnEntry, Snapshot } from '../../engines/dictionary/reimport.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import type { SegmentPair } from '../../formats/bitext/segment-pair.ts';

export interface PackedFile extends Omit<Snapshot, 'articles'> {
  readonly parts: readonly Uint8Array[];
}

/** An entry as the project stores it. Only the job parses it. */
export interface PackedEntry {
  readonly key: string;
  readonly status: string;
  readonly json: string;
}

const pack = (value: unknown): Uint8Array => deflateRawSync(JSON.stringify(value), { level: 1 });
export const unpack = <Value>(bytes: Uint8Array): Value => JSON.parse(inflateRawSync(bytes).toString());

export function packFile(read: readonly (Article | SegmentPair)[], original?: OriginalFile): Uint8Array[] {
  if (!original) return [pack(read)];
  const { companions } = original;
  return [
    pack(read),
    pack({ ...original, companions: companions.map(({ name }) => ({ name })) }),
    ...companions.map(({ bytes }) => bytes),
  ];
}

export function unpackSnapshot<File extends PackedFile>(file: File): File & Snapshot {
  return { ...file, articles: unpack(file.parts[0]!) };
}

export function unpackOriginal({
  parts: [, packed, ...bytes],
}: Pick<PackedFile, 'parts'>): OriginalFile | undefined {
  const original = packed && unpack<OriginalFile>(packed);
  return (
    original && {
      ...original,
      companions: original.companions.map(({ name }, at) => ({ name, bytes: bytes[at]! })),
    }
  );
}

export function unpackEntries(entries: readonly PackedEntry[]): Map<string, OwnEntry> {
  return new Map(
    entries.map(({ key, status, json }) => [
      key,
      { article: JSON.parse(json), isDeleted: status === 'rejected' },
    ]),
  );
}
