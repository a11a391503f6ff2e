import { namesIn, type Block, type NumberedName } from '../../engines/names/list-blocks.ts';
import { wordsIn, type WordOptions } from '../../engines/text/words.ts';

const NAME_PARTS: WordOptions = { digits: true, splitsCompounds: true, unspaced: 'letters' };

const wordsOf = (text: string): string[] => wordsIn(text.toLowerCase(), NAME_PARTS);

/** A block with its text in lower case, in which a whole list can be scanned between two keystrokes. */
export interface ScannedBlock extends Block {
  readonly lower: string;
}

/** The names, in the list's order, in which each word of the query begins a word of its own. */
export function* completions(blocks: Iterable<ScannedBlock>, query: string): Generator<NumberedName> {
  // The longest go first, so that a shorter one does not take the only word that fits them.
  const typed = wordsOf(query).sort((a, b) => b.length - a.length);
  if (typed.length === 0) return;
  const isCompleted = (name: string): boolean => {
    const words = wordsOf(name);
    return typed.every((start) => {
      const at = words.findIndex((word) => word.startsWith(start));
      return at >= 0 && words.splice(at, 1);
    });
  };
  const hasAll = (text: string): boolean => typed.every((start) => text.includes(start));
  for (const block of blocks) {
    if (!hasAll(block.lower) || !block.lower.split('\n').some(hasAll)) continue;
    yield* namesIn(block).filter(({ name }) => hasAll(name.toLowerCase()) && isCompleted(name));
  }
}
