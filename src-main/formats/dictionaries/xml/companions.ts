/** The archive that an XML dictionary came in: FieldWorks sends its ranges, writing systems and media beside it. */
import type { OriginalFile } from '../../../engines/original-file.ts';
import type { InputFile } from '../../bytes/input.ts';
import type { OutputFile } from '../../bytes/output.ts';
import { encodeXml } from '../../bytes/xml-records.ts';

/** An original with the files that came with it. `path` is its own among theirs. */
export function withCompanions(
  original: OriginalFile,
  path: string,
  companions: readonly InputFile[],
): OriginalFile {
  if (companions.length === 0) return original;
  const frame = JSON.stringify({ ...JSON.parse(original.frame), path });
  return { ...original, frame, companions: companions.map(({ name, bytes }) => ({ name, bytes })) };
}

/** A written document, then its companions. Among them it keeps its old name, by which their program pairs them. */
export function xmlFiles(name: string, text: string, original: OriginalFile | undefined): OutputFile[] {
  const bytes = encodeXml(text);
  if (!original?.companions.length) return [{ name, bytes }];
  const { path = name } = JSON.parse(original.frame) as { path?: string };
  return [{ name: path, bytes }, ...original.companions];
}
