import { makeBranch, type Branch, type NameKind, type Source } from './branch.ts';
import { capitalise, recase } from './capitals.ts';
import { FOREIGN } from './literal.ts';
import type { Program } from './model.ts';
import { characterAt, type Reading } from './reading.ts';

/** An exception, or a particle. */
export interface Exception extends Source {
  readonly kind?: NameKind;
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
export function matchException(program: Program, reading: Reading, start: number): Branch[] | undefined {
  const match = longestAt(program.exceptions, reading, start, false);
  return match?.found.forms.map((form, rank) => {
    const output = inCase(program, form, match.found, slice(reading, start, match.end));
    return makeBranch('exception', match.end - start, output, rank, match.found);
  });
}

/** As an exception, but between the words of a place's name a particle keeps the case that the file gives it. */
export function matchParticle(program: Program, reading: Reading, start: number): Branch[] | undefined {
  const match = longestAt(program.particles, reading, start, true);
  if (!match) return undefined;
  const { found, end } = match;
  const written = slice(reading, start, end);
  const hasLetters = (from: number, to: number): boolean => /\p{L}/u.test(slice(reading, from, to));
  const isPlace = program.kind === 'places';
  const isInner = isPlace && hasLetters(0, start) && hasLetters(end, reading.literals.length);
  const isShouted = !/\p{Ll}/u.test(reading.name);
  // St.Louis has no space to become a hyphen.
  const joint = written.endsWith('.') && isLetter(reading, end) ? (isPlace ? '-' : ' ') : '';
  return found.forms.map((form, rank) => {
    const keeps = isInner && !isShouted;
    const output = inCase(program, form, found, keeps ? found.name : written);
    const shouts = isShouted && /\p{Lu}{2}/u.test(reading.name) && program.capitals !== 'none';
    return makeBranch('particle', end - start, (shouts ? output.toUpperCase() : output) + joint, rank, found);
  });
}

function inCase({ capitals }: Program, form: string, { name }: Exception, written: string): string {
  if (capitals === 'none') return form;
  if (capitals === 'upper') return form.toUpperCase();
  return capitals === 'initial' && /^\p{Lo}/u.test(written) ? capitalise(form) : recase(form, name, written);
}

/** With `elides`, an entry that ends in an apostrophe or a dot may have the next word right after it. */
function longestAt(
  tree: ExceptionTree,
  reading: Reading,
  start: number,
  elides: boolean,
): { found: Exception; end: number } | undefined {
  if (tree.next.size === 0 || isLetter(reading, start - 1)) return undefined;
  let longest: { found: Exception; end: number } | undefined;
  let node: ExceptionTree | undefined = tree;
  for (let at = start; node && at < reading.literals.length; at++) {
    const key = foldCharacter(characterAt(reading, at));
    node = node.next.get(key);
    if (node?.exception && (!isLetter(reading, at + 1) || (elides && (key === "'" || key === '.'))))
      longest = { found: node.exception, end: at + 1 };
  }
  return longest;
}

/** Undeclared letters count too: an exception for `Ana` has nothing to say about `Añana`. */
function isLetter(reading: Reading, at: number): boolean {
  if (at < 0 || at >= reading.literals.length) return false;
  if (reading.literals[at] !== FOREIGN) return true;
  const character = characterAt(reading, at);
  return character !== ' ' && /[\p{L}\p{M}]/u.test(character);
}

function slice({ name, offsets }: Reading, start: number, end: number): string {
  return name.slice(offsets[start], offsets[end]);
}

function foldCharacter(character: string): string {
  if (character <= '~') return character < 'A' || character > 'Z' ? character : character.toLowerCase();
  if (character === '’') return "'";
  // The way through the capital joins the two Greek sigmas.
  return /\s/.test(character) ? ' ' : character.toUpperCase().toLowerCase();
}
