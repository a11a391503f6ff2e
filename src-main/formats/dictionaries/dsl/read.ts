import { knownLanguage } from '../../../engines/languages/names.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { dslLines } from '../cards/dsl-body.ts';
import { parseCards, type RawCard } from '../cards/index.ts';
import { skippedMessages, type Draft } from '../draft.ts';

interface Card {
  readonly heads: string[];
  readonly body: string[];
}

/** Each optional part doubles a headword's forms, so further ones are taken as written. */
const MAX_OPTIONAL_PARTS = 4;

/** Reads Lingvo DSL: directives, then cards of unindented headwords and an indented body. */
export function parseDsl(text: string): Draft {
  const directives = new Map<string, string>();
  const cards: Card[] = [];
  let includes = 0;
  let card: Card | undefined;
  let subcard: Card | undefined;
  const start = (heads: string[]): Card => cards[cards.push({ heads, body: [] }) - 1]!;

  for (const line of withoutComments(text).split('\n')) {
    const content = line.trim();
    if (!content) continue;
    const directive = card ? null : /^#([A-Z_]+)\s*(.*)/.exec(line);
    if (directive) {
      directives.set(directive[1]!, directive[2]!.trim().replace(/^"|"$/g, ''));
      if (directive[1] === 'INCLUDE') includes++;
    } else if (!/^\s/.test(line)) {
      if (card?.body.length === 0) card.heads.push(content);
      else card = start([content]);
      subcard = undefined;
    } else if (content.startsWith('@') && card) {
      // `@ phrase` opens a card inside this one, and a bare `@` closes it.
      const head = content
        .slice(1)
        .trim()
        .replaceAll('~', () => card!.heads[0]!);
      if (head && subcard?.body.length === 0) subcard.heads.push(head);
      else subcard = head ? start([head]) : undefined;
      card.body.push('');
    } else (subcard ?? (card ??= start([]))).body.push(content);
  }

  const { articles, skipped } = parseCards(cards.map(rawCard));
  const [from, to] = ['INDEX_LANGUAGE', 'CONTENTS_LANGUAGE'].map((name) =>
    languageOf(directives.get(name) ?? ''),
  );
  return {
    format: 'Lingvo DSL',
    title: directives.get('NAME'),
    declared: { from, to },
    articles,
    skipped: [...skipped, ...skippedMessages({ 'skipped.includes': includes })],
  };
}

/** A comment, in double braces, may run over several lines. */
function withoutComments(text: string): string {
  const end = text.lastIndexOf('}}') + 2;
  const isEscape = (found: string): string => (found.startsWith('\\') ? found : '');
  return end < 2 ? text : text.slice(0, end).replace(/\\.|\{\{.*?\}\}/gs, isEscape) + text.slice(end);
}

/** Lingvo has names such as `GermanNewSpelling` and `ChinesePRC`. */
function languageOf(name: string): string | undefined {
  return knownLanguage(name) ?? knownLanguage(/^[A-Z][a-z]+/.exec(name)?.[0] ?? '');
}

function rawCard({ heads, body }: Card): RawCard {
  const headwords = body.length > 0 ? heads.flatMap(headwordForms) : [];
  return { headwords, lines: () => dslLines(body, headwords[0] ?? '') };
}

/** What stands in braces is shown but not indexed, and what stands in round brackets is optional. */
function headwordForms(head: string): string[] {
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
