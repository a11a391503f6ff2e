/**
 * Parses cards: the entries of DSL, StarDict and dictd, whose markup says more of how they look than of what they
 * hold. A card's markup becomes lines of runs (runs.ts), each line is split into clauses (clauses.ts), each clause is
 * classified as translations, an example or a note (meaning.ts), and card.ts groups them into entries and senses by
 * their numbering.
 */
import type { Message } from '../../../../src-messages/index.ts';
import type { Article } from '../../../engines/dictionary/model.ts';
import { skippedMessages } from '../draft.ts';
import { parseCard } from './card.ts';
import type { Line } from './runs.ts';
import { targetLetter } from './scripts.ts';

/** An entry as its file has it. Its lines are made on demand, so that a large dictionary's never all exist at once. */
export interface RawCard {
  readonly headwords: readonly string[];
  lines(): readonly Line[];
}

const SAMPLE_CARDS = 300;
const SAMPLE_LENGTH = 200_000;

export function parseCards(cards: readonly RawCard[]): { articles: Article[]; skipped: Message[] } {
  const step = Math.ceil(cards.length / SAMPLE_CARDS);
  const sample = cards.filter((_, index) => index % step === 0);
  const bodies = sample
    .flatMap((card) => card.lines().flat())
    .filter(({ role }) => role === 'text' || role === 'translation' || role === 'literal')
    .map(({ text }) => text);
  const headwords = sample.flatMap((card) => card.headwords);
  const target = targetLetter(headwords.join(' '), bodies.join(' ').slice(0, SAMPLE_LENGTH));

  const counts = { 'skipped.brokenCards': 0, 'skipped.media': 0, 'skipped.fontTranscriptions': 0 };
  const articles = cards.flatMap((card) => {
    const names = [...new Set(card.headwords)].filter(Boolean);
    if (names.length === 0) {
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
    return parseCard(names, lines, target);
  });
  return { articles, skipped: skippedMessages(counts) };
}
