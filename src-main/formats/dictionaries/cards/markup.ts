import { Parser } from 'htmlparser2';
import { MAX_XML_DEPTH } from '../../bytes/limits.ts';
import { LineCollector, type Line, type Role } from './runs.ts';

type Style = Role | 'hidden' | 'italic' | 'grammar' | 'link';

function styles(names: Partial<Record<Style, string>>): ReadonlyMap<string, Style> {
  return new Map(
    Object.entries(names).flatMap(([style, list]) => list.split(' ').map((name) => [name, style as Style])),
  );
}

const XDXF_TAGS = styles({
  hidden: 'k rref',
  pronunciation: 'tr',
  translation: 'dtrn',
  label: 'abr abbr pos gr',
  note: 'co etm',
  link: 'kref',
  reference: 'iref',
  example: 'ex',
  source: 'ex_orig',
  italic: 'i',
});

const HTML_TAGS = styles({
  hidden: 'script style head title audio video object svg',
  reference: 'a',
  italic: 'i em',
});

/** The classes of Slovnik's own export, and those that converters from DSL and XDXF leave. */
const CLASSES = styles({
  headword: 'headword',
  hidden: 'k',
  pronunciation: 'pronunciation pron transcription tr t',
  partOfSpeech: 'part-of-speech',
  term: 'own-part-of-speech',
  feature: 'grammar-feature',
  homograph: 'homograph-number',
  variant: 'other-headword',
  idiom: 'idiom-headword',
  derived: 'derived-headword',
  quotedFrom: 'quoted-from',
  literal: 'equivalent',
  translation: 'trn dtrn',
  label: 'label pos grammar abr p',
  definition: 'sense-definition',
  note: 'note com co',
  example: 'example ex',
  source: 'source',
});

const BLOCKS = /^(div|p|br|li|ol|ul|dl|dt|dd|tr|table|blockquote|h[1-6]|hr|def)$/;
const MEDIA = /^(img|audio|video|object|rref)$/;

/** The lines of an entry in HTML, XDXF or Pango markup. Only its text is kept: no tag, script or address. */
export function markupLines(markup: string, dialect: 'html' | 'freedict' | 'xdxf' | 'pango'): Line[] {
  const lines = new LineCollector();
  const tags = dialect === 'xdxf' ? XDXF_TAGS : HTML_TAGS;
  const open: (Style | undefined)[] = [];
  // FreeDict's HTML shows grammar in green, and puts each translation in a block, so that bare text is a usage note.
  const isFreeDict = dialect === 'freedict';
  const breaksLines = dialect === 'xdxf' || dialect === 'pango';
  let [lists, isAfterBlock] = [0, false];
  const isBlock = (name: string): boolean => BLOCKS.test(name) && !tags.has(name);

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (open.length >= MAX_XML_DEPTH) parser.pause();
        if (isBlock(name)) {
          if (isFreeDict && isAfterBlock && name !== 'br') lines.recast('note');
          lines.break();
          isAfterBlock = name === 'li';
        }
        if (name === 'ol' || name === 'ul') lists++;
        if ((name === 'li' && lists <= 1) || name === 'def') lines.add('item', '');
        if (MEDIA.test(name)) lines.add('media', '');
        const classed = attributes.class?.split(' ').find((word) => CLASSES.has(word));
        const isLink = name === 'a' && /^(bword:|entry:|[^:#]+$)/.test(attributes.href ?? '');
        if (isLink && !classed) open.push('link');
        else
          open.push(
            classed ? CLASSES.get(classed) : attributes.color === 'green' ? 'grammar' : tags.get(name),
          );
      },
      onclosetag(name) {
        open.pop();
        if (name === 'ol' || name === 'ul') lists--;
        if (isFreeDict && isAfterBlock && name === 'li') lines.recast('note', 'item');
        if (isBlock(name)) lines.break();
        isAfterBlock = isBlock(name) && name !== 'br';
      },
      ontext(content) {
        if (open.includes('hidden')) return;
        for (const [index, text] of (breaksLines ? content.split('\n') : [content]).entries()) {
          if (index > 0) lines.break();
          if (text) addText(lines, open, text.replace(/[\p{Cc}--\s]/gv, '').normalize('NFC'));
        }
      },
    },
    { recognizeCDATA: true, recognizeSelfClosing: true },
  );
  parser.end(markup);
  return lines.finish();
}

function addText(lines: LineCollector, open: readonly (Style | undefined)[], text: string): void {
  const inner =
    open.findLast((style) => style !== undefined && style !== 'italic' && style !== 'link') ?? 'text';
  const style = inner !== 'source' && inner !== 'quotedFrom' && open.includes('example') ? 'example' : inner;
  if (style === 'grammar') {
    const part = /\b(noun|verb|adjective|adverb|pronoun|conjunction|interjection|particle)\b/.exec(text)?.[1];
    if (part) lines.add('partOfSpeech', part);
    if (part !== text) lines.add('label', text);
  } else if (open.includes('link') && !open.includes('example')) lines.add(style as Role, text, '');
  else if (open.includes('italic')) lines.addItalic(style as Role, text);
  else lines.add(style as Role, text);
}
