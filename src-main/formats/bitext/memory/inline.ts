/**
 * The content of a segment in TMX or XLIFF, as a flat list of atoms, each with the text that it shows. Formatting shows
 * nothing, a line break shows a space, and a placeholder shows itself. An element around text is two atoms.
 */
import { PLACEHOLDER } from '../../../engines/text/markup.ts';
import { cleanText } from '../../bytes/decode.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { isElement, type XmlElement } from '../../bytes/xml-tree.ts';

export type Atom =
  /** `typed` is a tag that is written as text. */
  | { readonly kind: 'text' | 'typed'; readonly shown: string; readonly node: string }
  | { readonly kind: 'code' | 'open' | 'close'; readonly shown: string; readonly node: XmlElement };

/** The markup of the original document that a code stands for, where the file keeps it apart from the code. */
export type NativeCodes = (code: XmlElement) => string | undefined;

const PAIRED = new Set(['bpt', 'ept', 'it', 'bx', 'ex', 'sc', 'ec']);
const STANDALONE = new Set(['ph', 'x', 'ut']);
/** The ends of annotations, and what stands beside the text in a `tuv` that has no `seg`. */
const SILENT = new Set(['sm', 'em', 'note', 'prop']);

const BREAK_TYPE = /^(x-|xlf:)?(html-)?(lb|pb|cb|br|tab|(line|page|column)?[-_ ]?break|soft-?return|nbsp)$/i;
const BREAK_CODE =
  /^(<\/?([\w-]+:)?(br|cr|hr|p|div|li|tr|t[dh]|h[1-6]|tab|s(?=\s+text:|\/)|line-?break|soft-?return)(\s[^>]*)?\/?>|\{?\\(line|par|tab|n|r|t|r\\n)\s*\}?|&nbsp;|\s+)$/i;
const MARK_TYPE = /bookmark|index|^(x-)?(bold|italic|ulined|underlined?|font|color)$/i;
/** Tags that stand for something in the sentence, as formatting does not. */
const OBJECT_CODE = /^<([\w-]+:)?(img|image|input|field|xref|var|variable|drawing|object)\b|^<[^<>]*\/>$/i;
const CHARACTERS: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': '’',
};
/** OmegaT writes its numbered tags as text, and other tools a line break. A `<br>` between spaces is only being spoken of. */
const TYPED_TAG = /(<\/?(?!h[1-6]>)[a-z]{1,2}\d+>|<br\d+\/>|(?<=\S)<br ?\/?>|<br ?\/?>(?=[^\s.,]))/;
const WHOLE_PLACEHOLDER = new RegExp(`^(?:${PLACEHOLDER.source})$`);

export function isDeletion({ name, attributes }: XmlElement): boolean {
  const { mtype = '', type = '', 'mq:tctype': change } = attributes;
  return name === 'del' || change === 'del' || /(^|[-:])delet(ed|ion)$/.test(mtype || type);
}

function nativeCode(code: XmlElement, natives: NativeCodes | undefined): string {
  const { 'equiv-text': text, equiv, disp } = code.attributes;
  const own = code.content.filter((node) => !isElement(node)).join('');
  const native = own || natives?.(code) || text || equiv || disp || '';
  // memoQ wraps the code in a tag of its own.
  const wrapped = /^<mq:(?:ch|rxt)\b.*?\bval="([^"]*)"/s.exec(native)?.[1];
  return wrapped?.replace(/&\w+;/g, (entity) => CHARACTERS[entity] ?? entity) ?? native;
}

/** What a code shows, or nothing if the element is no code but holds text. */
function shownBy(code: XmlElement, natives: NativeCodes | undefined): string | undefined {
  const { name, attributes } = code;
  if (SILENT.has(name) || isDeletion(code)) return '';
  // XLIFF 2 writes the control characters that XML cannot hold in this way.
  if (name === 'cp') return /^0*[9a-d]$/i.test(attributes.hex ?? '') ? ' ' : '';
  if (!PAIRED.has(name) && !STANDALONE.has(name)) return undefined;
  const native = nativeCode(code, natives);
  const type = attributes.subType ?? attributes.ctype ?? attributes.type ?? '';
  if (BREAK_TYPE.test(type) || BREAK_CODE.test(native)) return ' ';
  if (PAIRED.has(name)) return '';
  if (WHOLE_PLACEHOLDER.test(native)) return native;
  if (Object.hasOwn(CHARACTERS, native)) return CHARACTERS[native];
  const isFormatting = /^(<|\{?\\|\}$)/.test(native) && !OBJECT_CODE.test(native);
  if (isFormatting || MARK_TYPE.test(type) || /^<[^\s>]*bookmark/i.test(native)) return '';
  if (/^[^\p{L}<>{}]{1,20}$/u.test(native)) return native;
  const label = [native.replace(/^[$%&@[]+|[$%;\]]+$/g, ''), attributes.x, attributes.id];
  return `{${label.find((text) => text && /^[\w.-]{1,30}$/.test(text)) ?? 1}}`;
}

function atomsOfText(text: string): Atom[] {
  if (!text.includes('<')) return [{ kind: 'text', shown: text, node: text }];
  return text.split(TYPED_TAG).map((node, index): Atom => {
    if (index % 2 === 0) return { kind: 'text', shown: node, node };
    return { kind: 'typed', shown: /^<br/i.test(node) ? ' ' : '', node };
  });
}

export function atomsOf(holder: XmlElement | undefined, natives?: NativeCodes): Atom[] {
  const content = holder?.content ?? [];
  // Most segments are plain text.
  if (content.length === 1 && typeof content[0] === 'string') return atomsOfText(content[0]);
  return content.flatMap((node): Atom | Atom[] => {
    if (!isElement(node)) return atomsOfText(node);
    const shown = shownBy(node, natives);
    if (shown !== undefined) return { kind: 'code', shown, node };
    return [{ kind: 'open', shown: '', node }, ...atomsOf(node, natives), { kind: 'close', shown: '', node }];
  });
}

export function textOfAtoms(atoms: readonly Atom[]): string {
  return collapseSpaces(cleanText(atoms.map(({ shown }) => shown).join('')));
}
