import type { Message } from '../../../src-messages/index.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { readOwnWords } from '../../formats/lists/own-words.ts';

export const tasks = {
  readOwnWords(file: InputFile): { words: string[]; leftOut: Message[] } {
    const leftOut: Message[] = [];
    return { words: readOwnWords(file, (sentence) => leftOut.push(sentence)), leftOut };
  },
};
