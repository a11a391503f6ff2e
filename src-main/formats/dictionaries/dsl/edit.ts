/**
 * Changes an imported card so that it says what the user's articles do, and keeps the rest of its markup. A card has
 * no fields to set, only a look from which fields are parsed, so this is a greedy search. Entries, senses and subentries
 * are first removed, moved and added as blocks of lines. Then small changes are proposed (proposals.ts), and one is kept
 * if the card, parsed again, is nearer to what is wanted (facts.ts). A card that cannot be brought there is written anew.
 */
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import type { Article, Sense, Subentry } from '../../../engines/dictionary/model.ts';
import { plainSource, withOtherCase } from '../cards/dsl-body.ts';
import { pairById } from '../kept-text.ts';
import { distance, partsOf } from './facts.ts';
import {
  articleLines,
  cardLines,
  EMPTY_LINE,
  escape,
  escapeHeadword,
  numeralLine,
  senseLines,
  subentryLines,
} from './markup.ts';
import type { ParsedCard } from './parsed-card.ts';
import { LEAD, proposals } from './proposals.ts';
import { headwordForms } from './read.ts';
import { attachmentsIn, occurrences, replaceStretch, unitsOf } from './visible.ts';

/** Whether a card says what the articles do. */
export function isUnchanged({ articles }: ParsedCard, wanted: readonly Article[]): boolean {
  return distance(articles, wanted) === 0 && String(headsOf(articles)) === String(headsOf(wanted));
}

/** `sources` has, for each wanted article, the index of the card's article that it was, or -1. */
export function editCard(
  old: ParsedCard,
  wanted: readonly Article[],
  sources: readonly number[],
): readonly string[] {
  const { language } = old.dialect;
  // What DSL can say of an article is what a new card of it would say.
  const goal = wanted.map((article) => old.with(cardLines([article], language)).articles[0]!);
  let card = withEntries(withHeads(old, wanted), wanted, sources);
  for (const [index, article] of wanted.entries()) {
    const before = old.articles[sources[index]!];
    if (before && card.articles.length === wanted.length) card = withParts(card, index, before, article);
  }
  for (let left = distance(card.articles, goal); left > 0; left = distance(card.articles, goal)) {
    const nearer = left < Infinity ? improve(card, goal, left) : undefined;
    if (!nearer) return rewritten(old, wanted);
    card = nearer;
  }
  return card.lines;
}

function improve(card: ParsedCard, goal: readonly Article[], left: number): ParsedCard | undefined {
  const goals = partsOf(goal);
  let at = 0;
  for (const entry of card.articles.flatMap(withSubentries<Article>)) {
    for (const part of [entry, ...entry.senses]) {
      for (const lines of proposals(card, entry, part, goals[at++]!)) {
        const next = card.with(lines);
        if (distance(next.articles, goal) < left) return next;
      }
    }
  }
  return undefined;
}

function rewritten(old: ParsedCard, wanted: readonly Article[]): string[] {
  const body = cardLines(wanted, old.dialect.language).filter((line) => line.startsWith('\t'));
  const hidden = old.lines
    .slice(old.bodyStart)
    .flatMap((line) => (plainSource(line).trim() ? attachmentsIn(line) : line.trim() || []));
  const heads = withHeads(old, wanted);
  return [
    ...heads.lines.slice(0, heads.bodyStart),
    ...old.indent([...body.map((line) => line.slice(1)), ...hidden]),
  ];
}

function headsOf(articles: readonly Article[]): string[] {
  return [...new Set(articles.flatMap(({ headword, variants = [] }) => [headword, ...variants]))];
}

/** The card under the wanted headword and variants. */
function withHeads(card: ParsedCard, wanted: readonly Article[]): ParsedCard {
  const [before, heads] = [headsOf(card.articles), headsOf(wanted)];
  if (String(before) === String(heads)) return card;
  const [old, headword] = [before[0]!, heads[0]!];
  const formsOf = (line: string): string[] => headwordForms(plainSource(line)).filter(Boolean);
  const lines = card.lines.slice(0, card.bodyStart);
  const units = unitsOf(lines[0]!, '~');
  const renamed = occurrences(units, old).map((at) =>
    replaceStretch(lines[0]!, units, at, headword, escapeHeadword),
  );
  const fits = (line: string): boolean => formsOf(line).every((form) => heads.includes(form));
  const first =
    [lines[0]!, ...renamed].find((line) => fits(line) && formsOf(line)[0] === headword) ??
    escapeHeadword(headword);
  const kept = [first, ...lines.slice(1).filter((line) => fits(line) && !formsOf(line).includes(headword))];
  const named = new Set(kept.flatMap(formsOf));
  // A tilde stands for the headword, and the text that had one still means the old word.
  const spelt = (found: string): string =>
    found.startsWith('\\') || old === headword ? found : escape(found === '~' ? old : withOtherCase(old));
  let isInSubcard = false;
  const body = card.lines.slice(card.bodyStart).map((line) => {
    const isHead = /^\s*@/.test(line);
    if (isHead) isInSubcard = line.trim() !== '@';
    return isInSubcard && !isHead ? line : line.replace(/\\.|\^?~/g, spelt);
  });
  return card.with([...kept, ...heads.filter((head) => !named.has(head)).map(escapeHeadword), ...body]);
}

/** The card without the entries that are gone, and with the new homographs after the others. */
function withEntries(card: ParsedCard, wanted: readonly Article[], sources: readonly number[]): ParsedCard {
  const gone = card.articles.flatMap((article, at) => (sources.includes(at) ? [] : card.allLinesOf(article)));
  const added = wanted
    .filter((_, at) => sources[at]! < 0)
    .flatMap((article) => [numeralLine(article.homograph!), ...articleLines(article, card.dialect.language)]);
  if (gone.length + added.length === 0) return card;
  const lines = card.splice(gone, card.lines.length, card.indent(added));
  const isUnnumbered = added.length > 0 && !card.articles[sources[0]!]?.homograph;
  return card.with(
    isUnnumbered ? lines.toSpliced(card.bodyStart, 0, ...card.indent([numeralLine(1)])) : lines,
  );
}

/** The card with the senses and subentries that one of its articles is to have, in their order. */
function withParts(start: ParsedCard, index: number, before: Article, wanted: Article): ParsedCard {
  let card = start;
  const [old, subentries] = [before.subentries ?? [], wanted.subentries ?? []];
  const pairs = pairById<Subentry>(old, subentries, ({ headword }) => headword);
  for (const [at, from] of pairs.entries()) {
    const entry = card.articles[index]?.subentries?.[from];
    if (entry) card = withSenses(card, entry, old[from]!.senses, subentries[at]!.senses);
  }
  const article = card.articles[index];
  if (article && !isInOrder(pairs, old.length)) {
    const blocks = (article.subentries ?? []).map((entry) => card.allLinesOf(entry));
    const fresh = (at: number): string[] =>
      card.indent(subentryLines(subentries[at]!, card.dialect.language));
    const lines = pairs.flatMap((from, at) => blocks[from]?.map((line) => card.lines[line]!) ?? fresh(at));
    const end = (card.allLinesOf(article).at(-1) ?? card.lines.length - 1) + 1;
    const isAppended = isInOrder(pairs.slice(0, old.length), old.length);
    const isShorter = pairs.every((from, at) => from > (pairs[at - 1] ?? -1));
    if (isAppended)
      card = card.with(
        card.splice(
          [],
          end,
          pairs.flatMap((from, at) => (from < 0 ? fresh(at) : [])),
        ),
      );
    else if (isShorter)
      card = withBody(card, card.splice(blocks.filter((_, at) => !pairs.includes(at)).flat(), end));
    else card = card.with(card.splice(blocks.flat(), end, lines));
  }
  const entry = card.articles[index];
  return entry ? withSenses(card, entry, before.senses, wanted.senses) : card;
}

function isInOrder(pairs: readonly number[], count: number): boolean {
  return pairs.length === count && pairs.every((from, at) => from === at);
}

function withBody(card: ParsedCard, lines: readonly string[]): ParsedCard {
  return card.with(lines.length > card.bodyStart ? lines : [...lines, ...card.indent([EMPTY_LINE])]);
}

/** Each sense takes the place of the one that stood there, so that what lies between senses stays where it is. */
function withSenses(
  card: ParsedCard,
  entry: Article,
  old: readonly Sense[],
  wanted: readonly Sense[],
): ParsedCard {
  const pairs = pairById(old, wanted, ({ translations }) => translations[0]?.text);
  if (isInOrder(pairs, old.length)) return card;
  const blocks = entry.senses.map((sense) => card.linesOf(sense));
  const leads = blocks.map(([first]) => LEAD.exec(card.lines[first!] ?? '')![0]);
  const mark = /\d([.)>])\D*$/.exec(leads[0]?.replace(/\[m\d\]/g, '') ?? '')?.[1];
  const isFlat = leads.every((lead, at) => !mark || numbersIn(lead).join() === String(at + 1));
  const build = (isNumbered: boolean): ParsedCard => {
    const fresh = pairs.map((from, at) => {
      const number = isNumbered ? `${at + 1}${isFlat ? (mark ?? ')') : ')'}` : '';
      if (!blocks[from]) return card.indent(senseLines(wanted[at]!, number, card.dialect.language));
      const [first = '', ...others] = blocks[from].map((line) => card.lines[line]!);
      const lead = leads[from]!;
      const renumbered =
        numbersIn(lead).length > 0
          ? lead.replace(/\d+(?=[.)>])/, (was) => (isFlat ? `${at + 1}` : was))
          : undefined;
      return [(renumbered ?? (number ? `${lead}${number} ` : lead)) + first.slice(lead.length), ...others];
    });
    if (blocks.length === 0) {
      const head = card.linesOf(entry).filter((at) => card.lines[at]!.trim() !== '@');
      return card.with(card.splice([], (head.at(-1) ?? card.bodyStart - 1) + 1, fresh.flat()));
    }
    const isSplit = (at: number): boolean => blocks[at]!.at(-1)! - blocks[at]![0]! >= blocks[at]!.length;
    const lines = card.lines.map((line) => [line]);
    for (const [at, block] of blocks.entries()) {
      const own = fresh[at] ?? [];
      for (const [place, line] of block.entries())
        lines[line] = pairs[at] === at && isSplit(at) ? [own[place]!] : place === 0 ? own : [];
    }
    lines[blocks.at(-1)!.at(-1)!]!.push(...fresh.slice(blocks.length).flat());
    return withBody(card, balanced(lines.flat(), card.lines));
  };
  // Senses that had no numbers get them only if they cannot be told apart without.
  const plain = mark ? undefined : build(false);
  const count = (each: ParsedCard): number => partsOf(each.articles).length;
  return plain && count(plain) === count(card) + wanted.length - old.length ? plain : build(true);
}

function numbersIn(lead: string): string[] {
  return lead.match(/\d+(?=[.)>])/g) ?? [];
}

/** Moving lines may take away one end of a zone of translations that ran over several. */
function balanced(lines: string[], before: readonly string[]): string[] {
  const depth = (texts: readonly string[]): number =>
    texts.join().split('[trn]').length - texts.join().split('[/trn]').length;
  const excess = depth(lines) - depth(before);
  if (excess > 0) return lines.with(-1, `${lines.at(-1)!}[/trn]`);
  const stray = excess < 0 ? lines.findLastIndex((line) => depth([line]) < 0) : -1;
  return stray < 0 ? lines : lines.with(stray, lines[stray]!.replace(/(.*)\[\/trn\]/, '$1'));
}
