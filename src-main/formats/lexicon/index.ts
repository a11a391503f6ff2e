export { readWithCompanions } from './file-set.ts';
export { readLexicon } from './read.ts';
export { writeLexicon } from './write.ts';
