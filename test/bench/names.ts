import { join } from 'node:path';
import { readLines } from './files.ts';
import { acrossScripts, codeAgreement } from './names-accuracy.ts';
import { duplicatesSpeed, people } from './names-people.ts';
import { searchSpeed } from './names-speed.ts';

export async function names(dataFolder: string): Promise<void> {
  codeAgreement(join(dataFolder, 'phonetic', 'surnames.tsv'));
  acrossScripts(join(dataFolder, 'names'));
  people(dataFolder);
  duplicatesSpeed(join(dataFolder, 'names', 'names-latin.txt.gz'));
  await searchSpeed(readLines(join(dataFolder, 'names', 'names-latin.txt.gz')));
}
