import { readOwnWords } from '../../formats/lists/own-words.ts';

export const tasks = { readOwnWords };
