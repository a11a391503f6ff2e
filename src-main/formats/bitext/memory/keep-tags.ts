/**
 * Puts the tags of old segments into their edited, divided or joined text. The words of the two are matched by their
 * longest common subsequence. A word that matches comes with its old spelling and tags, and the tags around words that
 * were replaced go around the new ones. A placeholder goes wherever its text stands now.
 */
import { literally } from '../../../engines/text/literally.ts';
import { element, isElement, type XmlElement, type XmlNode } from '../../bytes/xml-tree.ts';
import type { Atom } from './inline.ts';

interface Token {
  readonly kind: 'space' | 'word' | 'single';
  key: string;
  /** The atoms that show nothing between this token and the one before. */
  readonly before: readonly Atom[];
  readonly atoms: Atom[];
}

const textAtom = (text: string): Atom => ({ kind: 'text', shown: text, node: text });

/** Stands where one new segment ends and the next begins. */
const CUT = textAtom(' ');
const WORD_CHARACTER = /[[\p{L}\p{M}\p{N}\u00ad]--[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]]/v;
const END_CODES = new Set(['ept', 'ex', 'ec', 'em']);
/** Beyond this many pairs of tokens, the changed stretch counts as replaced. */
const LARGEST_TABLE = 16_000_000;

/** The last token is empty, and holds the tags at the end. */
function tokensOf(atoms: readonly Atom[]): Token[] {
  const tokens: Token[] = [];
  let silent: Atom[] = [];
  const characters = atoms.flatMap((atom) =>
    atom.kind === 'text' && atom !== CUT ? Array.from(atom.node, textAtom) : atom,
  );
  for (const atom of characters) {
    if (!atom.shown) {
      silent.push(atom);
      continue;
    }
    const isWord = atom.kind === 'text' && WORD_CHARACTER.test(atom.shown);
    const kind = isWord ? 'word' : atom.shown.trim() ? 'single' : 'space';
    const last = tokens.at(-1);
    if (kind !== 'single' && last?.kind === kind) last.atoms.push(...silent, atom);
    else tokens.push({ kind, key: '', before: silent, atoms: [atom] });
    silent = [];
  }
  for (const token of tokens) {
    const text = token.atoms.map(({ shown }) => shown).join('');
    token.key = token.kind === 'space' ? ' ' : text.replaceAll('\u00ad', '').normalize('NFC');
  }
  return [...tokens, { kind: 'single', key: '', before: silent, atoms: [] }];
}

const isClosing = ({ kind, node }: Atom): boolean =>
  kind === 'close' || (isElement(node) ? END_CODES.has(node.name) : node.startsWith('</'));

const isPlaceholder = ({ kind, shown }: Atom): boolean => kind === 'code' && shown.trim() !== '';

function newAtoms(old: readonly Atom[], texts: readonly string[]): Atom[] {
  const unused = old.filter(isPlaceholder);
  const spellings = unused.map(({ shown }) => shown).sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`(${spellings.map(literally).join('|') || '(?!)'})`);
  const atomOf = (part: string): Atom => {
    const at = unused.findIndex(({ shown }) => shown === part);
    return at < 0 ? textAtom(part) : unused.splice(at, 1)[0]!;
  };
  return texts.flatMap((text, index) => [...(index > 0 ? [CUT] : []), ...text.split(pattern).map(atomOf)]);
}

/** The places of the tokens that match, in order. A word outweighs the spaces around it. */
function matches(old: readonly Token[], fresh: readonly Token[]): [number, number][] {
  const same = (i: number, j: number): boolean => old[i]!.key === fresh[j]!.key;
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 1];
  while (head + tail < most && same(head, head)) head++;
  while (head + tail < most && same(old.length - tail - 1, fresh.length - tail - 1)) tail++;
  const found = Array.from({ length: head }, (_, at): [number, number] => [at, at]);
  const [rows, width] = [old.length - head - tail, fresh.length - head - tail + 1];
  if (rows * width <= LARGEST_TABLE) {
    // A cell holds the weight of the best matching of the tokens from its row and column on.
    const best = new Int32Array((rows + 1) * width);
    const taking = (i: number, j: number): number =>
      same(head + i, head + j) ? best[(i + 1) * width + j + 1]! + (old[head + i]!.key === ' ' ? 1 : 3) : 0;
    for (let i = rows - 1; i >= 0; i--)
      for (let j = width - 2; j >= 0; j--)
        best[i * width + j] = Math.max(taking(i, j), best[(i + 1) * width + j]!, best[i * width + j + 1]!);
    for (let i = 0, j = 0; best[i * width + j]! > 0;) {
      if (best[i * width + j] === taking(i, j)) found.push([head + i++, head + j++]);
      else if (best[i * width + j] === best[(i + 1) * width + j]) i++;
      else j++;
    }
  }
  for (; tail > 0; tail--) found.push([old.length - tail, fresh.length - tail]);
  return found;
}

/** An element that is open at a cut is closed there, and opened again in the next segment. */
function toContents(atoms: readonly Atom[]): XmlNode[][] {
  const contents: XmlNode[][] = [[]];
  let around: XmlElement[] = [];
  const add = (node: XmlNode): void => void (around.at(-1)?.content ?? contents.at(-1)!).push(node);
  const open = ({ name, attributes }: XmlElement, id = attributes.id): void => {
    const made = element(name, { ...attributes, id });
    // An element with no text of its own would be laid out over several lines.
    made.content.push('');
    add(made);
    around.push(made);
  };
  for (const atom of atoms) {
    if (atom === CUT) {
      const cut = around;
      around = [];
      contents.push([]);
      // In XLIFF 2 an id stands once in a unit.
      for (const one of cut) open(one, one.name === 'pc' ? `${one.attributes.id}-2` : undefined);
    } else if (atom.kind === 'open') open(atom.node);
    else if (atom.kind === 'close') around.pop();
    else add(atom.node);
  }
  return contents;
}

/** The content of a segment for each of the `texts`, which are not empty, with the tags of the `segments` that they came from. */
export function keepTags(segments: readonly (readonly Atom[])[], texts: readonly string[]): XmlNode[][] {
  const atoms = segments.flatMap((segment, index) => (index > 0 ? [textAtom(' '), ...segment] : segment));
  const old = tokensOf(atoms);
  const edge = (token: Token | undefined): Atom[] => (token?.kind === 'space' ? [textAtom(' ')] : []);
  const fresh = tokensOf([...edge(old[0]), ...newAtoms(atoms, texts), ...edge(old.at(-2))]);

  const result: Atom[][] = [];
  let [oldDone, freshDone] = [0, 0];
  for (const [i, j] of matches(old, fresh)) {
    const [replaced, was, now] = [old.slice(oldDone, i), old[i]!, fresh[j]!];
    const tags = [...replaced.flatMap((token) => [...token.before, ...token.atoms]), ...was.before].filter(
      ({ shown }) => !shown,
    );
    const opening = tags.findIndex((tag) => !isClosing(tag));
    const first = replaced[0]?.before.length ?? (opening < 0 ? tags.length : opening);
    const added = fresh.slice(freshDone, j).flatMap((token) => token.atoms);
    result.push(tags.slice(0, first), added, tags.slice(first));
    if (now.atoms.includes(CUT)) result.push([...was.atoms.filter(({ kind }) => kind !== 'text'), CUT]);
    else result.push(now.kind === 'single' ? now.atoms : was.atoms);
    [oldDone, freshDone] = [i + 1, j + 1];
  }
  return toContents(result.flat());
}
