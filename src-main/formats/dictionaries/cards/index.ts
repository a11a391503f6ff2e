/**
 * Parses cards: the entries of DSL, StarDict and dictd, whose markup says more of how they look than of what they
 * hold. A card's markup becomes lines of runs (runs.ts), each line is split into clauses (clauses.ts), each clause is
 * classified as translations, an example or a note (meaning.ts), and card.ts groups them into entries and senses by
 * their numbering.
 */
import type { Message } from '../../../../src-messages/index.ts';
import { skippedMessages, type DraftArticle } from '../draft.ts';
import { parseCard } from './card.ts';
import type { Line } from './runs.ts';
import { targetLetter } from './scripts.ts';

/** An entry as its file has it. Its lines are made on demand, so that a large dictionary's never all exist at once. */
export interface RawCard {
  readonly headwords: readonly string[];
  readonly homograph?: number | undefined;
  lines(): readonly Line[];
}

const SAMPLE_CARDS = 300;
const SAMPLE_LENGTH = 200_000;

export interface ParsedCards {
  readonly articles: DraftArticle[];
  /** The same articles, in a list for each card. */
  readonly byCard: DraftArticle[][];
  /** A letter of the translations' script, where that is not the headwords'. */
  readonly target: RegExp | undefined;
  readonly skipped: Message[];
}

export function parseCards(cards: readonly RawCard[]): ParsedCards {
  const step = Math.ceil(cards.length / SAMPLE_CARDS);
  const sample = cards.filter((_, index) => index % step === 0);
  const bodies = sample
    .flatMap((card) => card.lines().flat())
    .filter(({ role }) => role === 'text' || role === 'translation' || role === 'literal')
    .map(({ text }) => text);
  const headwords = sample.flatMap((card) => card.headwords);
  const target = targetLetter(headwords.join(' '), bodies.join(' ').slice(0, SAMPLE_LENGTH));

  const counts = { 'skipped.brokenCards': 0, 'skipped.media': 0, 'skipped.fontTranscriptions': 0 };
  const byCard = cards.map((card) => {
    if (!card.headwords.some(Boolean)) {
      counts['skipped.brokenCards']++;
      return [];
    }
    const lines = card.lines();
    for (const line of lines) {
      for (const { role } of line) {
        if (role === 'media') counts['skipped.media']++;
        else if (role === 'fontTranscription') counts['skipped.fontTranscriptions']++;
      }
    }
    return parseCard(card, lines, target);
  });
  return { articles: byCard.flat(), byCard, target, skipped: skippedMessages(counts) };
}
