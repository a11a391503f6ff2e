import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { alignment } from './alignment.ts';
import { alphabets } from './alphabets.ts';
import { collections } from './collections.ts';
import { concordance } from './concordance.ts';
import { crashes } from './crashes.ts';
import { extraction } from './extraction.ts';
import { languages } from './languages.ts';
import { learning } from './learning.ts';
import { packGuess } from './pack-guess.ts';
import { names } from './names.ts';
import { ownDictionary } from './own-dictionary.ts';
import { saving } from './saving.ts';
import { projectFile } from './project-file.ts';
import { proofreading } from './proofreading.ts';
import { screens } from './screens.ts';
import { sentences } from './sentences.ts';
import { spelling } from './spelling.ts';
import { transcription } from './transcription.ts';
import { wordPairs } from './word-pairs.ts';
import { wordsScreen } from './words-screen.ts';
import { words } from './words.ts';
import { xmlDictionaries } from './xml-dictionaries.ts';

/** Each section prints its own tables, from the folders that it needs under the data folder. */
const SECTIONS: Record<string, (dataFolder: string) => void | Promise<void>> = {
  sentences,
  alignment,
  collections,
  extraction,
  concordance,
  languages,
  alphabets,
  transcription,
  learning,
  packGuess,
  names,
  spelling,
  proofreading,
  words,
  wordPairs,
  ownDictionary,
  screens,
  saving,
  wordsScreen,
  xmlDictionaries,
  crashes,
  projectFile,
};

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || !chosen.every((name) => Object.hasOwn(SECTIONS, name))) {
  console.error(`Usage: npm run bench -- DATA_FOLDER [${Object.keys(SECTIONS).join(' | ')}]...`);
  process.exit(2);
}
// npm runs a script in the package's folder, wherever the command was typed.
const dataFolder = resolve(process.env.INIT_CWD ?? '.', folder);
if (!existsSync(dataFolder)) {
  console.error(`There is no folder ${dataFolder}.`);
  process.exit(1);
}

console.log(`${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(SECTIONS)) {
  console.log(`\n# ${name}`);
  await SECTIONS[name]!(dataFolder);
}
