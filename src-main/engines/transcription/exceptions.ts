import { makeBranch, type Branch, type Source } from './branch.ts';
import { recase } from './capitals.ts';
import { FOREIGN } from './literal.ts';
import type { Reading } from './reading.ts';

export interface Exception extends Source {
  readonly name: string;
  readonly forms: readonly string[];
}

/** A trie of names, one folded character a level. */
export interface ExceptionTree {
  readonly next: Map<string, ExceptionTree>;
  exception?: Exception;
}

/** Adds an exception, unless the tree has one for the same name, which is then returned. */
export function addException(tree: ExceptionTree, exception: Exception): Exception | undefined {
  let node = tree;
  for (const character of exception.name) {
    const key = foldCharacter(character);
    const next = node.next.get(key) ?? { next: new Map() };
    node.next.set(key, next);
    node = next;
  }
  const earlier = node.exception;
  node.exception ??= exception;
  return earlier;
}

/** The branches of the longest exception that covers whole words from this place on. */
export function matchException(tree: ExceptionTree, reading: Reading, start: number): Branch[] | undefined {
  if (tree.next.size === 0 || isLetter(reading, start - 1)) return undefined;
  let found: Exception | undefined;
  let end = start;
  let node: ExceptionTree | undefined = tree;
  for (let at = start; node && at < reading.literals.length; at++) {
    node = node.next.get(foldCharacter(slice(reading, at, at + 1)));
    if (node?.exception && !isLetter(reading, at + 1)) [found, end] = [node.exception, at + 1];
  }
  if (!found) return undefined;
  const written = slice(reading, start, end);
  return found.forms.map((form, rank) =>
    makeBranch('exception', end - start, recase(form, found.name, written), rank, found),
  );
}

/** Undeclared letters count too: an exception for `Ana` has nothing to say about `Añana`. */
function isLetter(reading: Reading, at: number): boolean {
  if (at < 0 || at >= reading.literals.length) return false;
  return reading.literals[at] !== FOREIGN || /[\p{L}\p{M}]/u.test(slice(reading, at, at + 1));
}

function slice({ name, offsets }: Reading, start: number, end: number): string {
  return name.slice(offsets[start], offsets[end]);
}

function foldCharacter(character: string): string {
  if (character <= '~') return character.toLowerCase();
  if (character === '’') return "'";
  // The way through the capital joins the two Greek sigmas.
  return /\s/.test(character) ? ' ' : character.toUpperCase().toLowerCase();
}
