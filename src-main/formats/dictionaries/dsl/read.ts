import { knownLanguage, statedLanguage } from '../../../engines/languages/names.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { DslBody, plainSource } from '../cards/dsl-body.ts';
import { parseCards, type RawCard } from '../cards/index.ts';
import type { Line, Run } from '../cards/runs.ts';
import { kindOf, skippedMessages, type Draft } from '../draft.ts';
import { IdPool } from '../ids.ts';
import { splitLines, type SavedText, type TextFrame } from '../kept-text.ts';
import { giveIds, linkReferences } from '../links.ts';

export interface DslFrame extends TextFrame {
  /** The pattern of the translations' letters, with which the cards were parsed. */
  readonly target?: string | undefined;
}

/** Each optional part doubles a headword's forms, so further ones are taken as written. */
const MAX_OPTIONAL_PARTS = 4;

/** Reads Lingvo DSL: directives, then cards of unindented headwords and an indented body. */
export function parseDsl({ text, ...saved }: SavedText): Draft {
  const directives = new Map<string, string>();
  const records: string[][] = [];
  let [header, includes, hasBody] = ['', 0, true];
  for (const line of sourceLines(text)) {
    const plain = /^[\t ]+[^\s{]/.test(line) ? line : plainSource(line);
    const directive = records.length > 0 ? null : /^#([A-Z_]+)\s*(.*)/.exec(plain);
    if (directive) {
      directives.set(directive[1]!, directive[2]!.trim().replace(/^"|"$/g, ''));
      if (directive[1] === 'INCLUDE') includes++;
    } else if (plain.trim()) {
      const isHead = !/^\s/.test(plain);
      if (isHead ? hasBody : records.length === 0) records.push([]);
      hasBody = !isHead;
    }
    if (records.length > 0) records.at(-1)!.push(line);
    else header += line;
  }

  const { articles, skipped, byCard, target } = parseCards(records.map(dslCard));
  const pool = new IdPool();
  for (const article of articles) giveIds(article, pool);
  linkReferences(articles);
  const [from, to] = ['INDEX_LANGUAGE', 'CONTENTS_LANGUAGE'].map((name) =>
    languageOf(directives.get(name) ?? ''),
  );
  return {
    format: 'Lingvo DSL',
    title: directives.get('NAME'),
    declared: { from, to },
    articles,
    skipped: [...skipped, ...skippedMessages({ 'skipped.includes': includes })],
    original: {
      format: 'dsl',
      frame: JSON.stringify({ ...saved, header, target: target?.source } satisfies DslFrame),
      records: records.map((lines, at) => ({ text: lines.join(''), ids: byCard[at]!.map(({ id }) => id!) })),
    },
  };
}

/** The lines with their line ends. A comment, in double braces, joins the lines that it runs over. */
export function sourceLines(text: string): string[] {
  const lastClose = text.lastIndexOf('}}');
  if (lastClose < 0) return splitLines(text);
  const lines: string[] = [];
  let [isInComment, offset] = [false, 0];
  for (const line of splitLines(text)) {
    if (isInComment) lines[lines.length - 1] += line;
    else lines.push(line);
    for (const { 0: token, index } of line.matchAll(/\\.|\{\{|\}\}/g)) {
      if (token === '}}') isInComment = false;
      else if (token === '{{' && offset + index < lastClose) isInComment = true;
    }
    offset += line.length;
  }
  return lines;
}

/** Lingvo has names such as `GermanNewSpelling` and `ChinesePRC`. */
function languageOf(name: string): string | undefined {
  return statedLanguage(name) ?? knownLanguage(/^[A-Z][a-z]+/.exec(name)?.[0] ?? '');
}

/** How many of a card's lines come before its body. */
export function headLength(source: readonly string[]): number {
  const body = source.findIndex((line) => /^\s+\S/.test(plainSource(line)));
  return body < 0 ? source.length : body;
}

/** A card from its lines in the file. `origins` is filled with the index there of each line that is parsed. */
export function dslCard(source: readonly string[]): RawCard & { lines(origins?: number[]): Line[] } {
  const start = headLength(source);
  const heads = start < source.length ? source.slice(0, start).map(plainSource) : [];
  const headwords = heads.flatMap(headwordForms).filter(Boolean);
  const number = /\{[\s(]*(?:\[sup\])?(\d{1,2})(?:\[\/sup\])?[\s)]*\}\s*$/.exec(heads[0] ?? '')?.[1];
  const lines = (origins?: number[]): Line[] => {
    const parsed: Line[] = [];
    const texts = source.map((line, at) => (at < start ? '' : plainSource(line).trim()));
    const main = new DslBody(headwords[0] ?? '', texts.filter(Boolean).length > 1);
    let [body, opening]: [DslBody, Run[] | undefined] = [main, undefined];
    for (const [at, text] of texts.entries()) {
      if (!text) continue;
      if (text.startsWith('@')) {
        // `@ phrase` opens a card inside this one, and a bare `@` closes it.
        const head = text
          .slice(1)
          .replace(/\\.|~/gs, (found) => (found === '~' ? (headwords[0] ?? '') : found));
        const [first, ...others] = headwordForms(head).filter(Boolean);
        if (first && opening) opening.push(...[first, ...others].map(variant));
        else {
          const named = /\{\{(idiom|derived)\}\}/.exec(source[at]!)?.[1] as 'idiom' | 'derived' | undefined;
          opening = first
            ? [{ role: named ?? kindOf(first), text: first }, ...others.map(variant)]
            : undefined;
          parsed.push(opening ?? [{ role: 'end', text: '' }]);
          body = first ? new DslBody(first, true) : main;
        }
      } else {
        opening = undefined;
        for (const line of body.read(text)) parsed.push(line);
      }
      while (origins && origins.length < parsed.length) origins.push(at);
    }
    return parsed;
  };
  return { headwords, homograph: Number(number) || undefined, lines };
}

function variant(text: string): Run {
  return { role: 'variant', text };
}

/** What stands in braces is shown but not indexed, and what stands in round brackets is optional. */
export function headwordForms(head: string): string[] {
  let forms = [''];
  for (const [token] of head.matchAll(/\\.|\{[^{}]*\}|\((?:[^()\\]|\\.)*\)|[^\\{(]+|./gsu)) {
    const isBracketed = token.length > 1;
    if (isBracketed && token.startsWith('{')) continue;
    const isOptional = isBracketed && token.startsWith('(');
    const text = (isOptional ? token.slice(1, -1) : token).replace(/\\(.)|\{[^{}]*\}/gsu, '$1');
    const longer = forms.map((form) => form + text);
    forms = isOptional && forms.length < 2 ** MAX_OPTIONAL_PARTS ? [...longer, ...forms] : longer;
  }
  return forms.map(collapseSpaces);
}
