/** Gettext catalogues (PO): a pair for each message that has a finished translation, in the file's order. */
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { plainLine } from '../bytes/spaces.ts';
import type { LeftOut } from '../documents/left-out.ts';
import { canonicalCode } from '../../engines/languages/names.ts';
import type { LabelledPair } from './segment-pair.ts';

const FIELD = /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*"((?:[^"\\]|\\.)*)"$/;

interface Entry {
  readonly fields: Map<string, string>;
  isFuzzy: boolean;
  hasComments: boolean;
}

export function isPo(text: string): boolean {
  return /^[ \t]*msgid\s+".*"\s*\n(\s*".*\n)*\s*msg(str|id_plural)/m.test(text.slice(0, 1 << 16));
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (_, sign: string) => ('ntrfvab'.includes(sign) ? '\n' : sign));
}

function entriesOf(file: string, text: string, leftOut: LeftOut): Entry[] {
  const entries: Entry[] = [];
  let field: string | undefined;
  let entry: Entry = { fields: new Map(), isFuzzy: false, hasComments: false };
  const finish = (): void => {
    if (field) entries.push(entry);
    [entry, field] = [{ fields: new Map(), isFuzzy: false, hasComments: false }, undefined];
  };
  for (const [index, untrimmed] of text.split('\n').entries()) {
    const line = untrimmed.trim();
    if (!line) continue;
    if (field?.startsWith('msgstr') && /^(#|msgctxt|msgid)/.test(line)) finish();
    if (/^#~\s*msgid\s/.test(line)) {
      leftOut.add('obsolete');
      finish();
    } else if (line.startsWith('#')) {
      entry.isFuzzy ||= /^#,.*\bfuzzy\b/.test(line);
      entry.hasComments ||= /^#[.:\s]/.test(line);
    } else {
      const [, name = field, value] = FIELD.exec(line) ?? [];
      const isRepeated = !line.startsWith('"') && entry.fields.has(name!);
      if (!name || value === undefined || isRepeated)
        throw new Problem('memory.badPo', { file, line: index + 1 });
      entry.fields.set((field = name), (entry.fields.get(name) ?? '') + unescaped(value));
    }
  }
  finish();
  return entries;
}

/** The codes of the source and the translation. Few headers name the source, which is then `usual`. */
export function poLanguages(text: string, usual = 'en'): string[] {
  const codeIn = (name: string): string | undefined =>
    canonicalCode(new RegExp(`(?:^\\s*"|\\\\n|msgstr ")${name}: *([\\w-]+)`, 'm').exec(text)?.[1] ?? '');
  const target = codeIn('Language');
  return [codeIn('X-Source-Language') ?? usual, ...(target ? [target] : [])];
}

export function parsePo(
  file: string,
  text: string,
  { from, to }: Languages,
  leftOut: LeftOut,
): LabelledPair[] {
  const [, own = to] = poLanguages(text);
  const isReversed = baseLanguage(own) !== baseLanguage(to) && baseLanguage(own) === baseLanguage(from);
  const codes = poLanguages(text, isReversed ? to : from);
  return entriesOf(file, text, leftOut).flatMap(({ fields, isFuzzy, hasComments }) => {
    const [singular, plural] = [fields.get('msgid'), fields.get('msgid_plural')];
    if (!singular) return [];
    const forms = [...fields]
      .filter(([name]) => name.startsWith('msgstr'))
      .map(([, form]) => plainLine(form));
    if (isFuzzy || !forms.some(Boolean)) {
      leftOut.add(forms.some(Boolean) ? 'fuzzy' : 'untranslated');
      return [];
    }
    if (hasComments || fields.has('msgctxt')) leftOut.add('unitDetails');
    const sources = plural ? [singular, plural] : [singular];
    leftOut.add('pluralForms', Math.abs(forms.length - sources.length));
    return sources
      .slice(0, forms.length)
      .map((source, index) => ({ codes, texts: [plainLine(source), forms[index]!] }));
  });
}
