export { readWithCompanions } from './file-set.ts';
export { readDictionary } from './read.ts';
export { writeDictionary } from './write.ts';
