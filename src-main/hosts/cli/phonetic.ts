import { phoneticCodes, type PhoneticCode } from '../../engines/names/index.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { readNameColumn } from './name-column.ts';
import { print } from './output.ts';

interface Options {
  readonly code: PhoneticCode;
  readonly column?: string;
}

export async function phoneticCommand(path: string | undefined, { code, column }: Options): Promise<void> {
  const names = await readNameColumn(path, column);
  await print(names.values().map((name) => tsvLine([name, phoneticCodes(name, code).join('|')])));
}
