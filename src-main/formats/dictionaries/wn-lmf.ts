export { parseWnLmf } from './wn-lmf/read-dictionary.ts';
export { parseWordnet } from './wn-lmf/read-wordnet.ts';
export { writeWnLmf } from './wn-lmf/write.ts';
