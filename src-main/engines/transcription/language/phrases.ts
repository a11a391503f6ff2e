import type { MessageId } from '../../../../src-messages/index.ts';
import { Mistake, type Line } from './line.ts';
import { bare } from './tokens.ts';

/** Text as it is typed, spaces and punctuation included, or one quoted text. */
export function readPhrase(line: Line, otherwise: MessageId, ...stops: string[]): string {
  if (line.stopsAt(...stops)) throw new Mistake(line.here, otherwise);
  const first = line.take(otherwise);
  let last = first;
  while (!line.stopsAt(...stops)) last = line.take(otherwise);
  const text = first === last ? first.text : line.text({ start: first.start, end: last.end });
  if (text === '') throw new Mistake(first, otherwise);
  return text;
}

/** `name -> form, form`, as exceptions and examples have it. */
export function readPair(line: Line): { name: string; forms: string[] } {
  const name = readPhrase(line, 'rule.pairForm', '->');
  line.expect('->', 'rule.pairForm');
  const forms: string[] = [];
  do {
    // Refused rather than taken for part of a name, since the author means what they mean in a rule.
    if (['nothing', 'only', 'also'].includes(bare(line.next) ?? '')) throw line.unexpected(line.next!);
    forms.push(readPhrase(line, 'rule.pairForm', ',', '->', '/'));
  } while (line.accept(','));
  line.finish();
  return { name, forms };
}
