import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Misspelling } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { Marked } from '../../components/layout/Marked.tsx';

const MOST_PHRASES = 500;
const KEPT_MS = 30_000;

const batches = new Map<string, { phrases: string[]; result: Promise<Misspelling[][]> }>();

/** The rows that appear together are checked in one call. */
async function check(language: string, phrase: string): Promise<Misspelling[]> {
  let batch = batches.get(language);
  if (!batch || batch.phrases.length >= MOST_PHRASES) {
    const phrases: string[] = [];
    const result = new Promise((resolve) => setTimeout(resolve)).then(() => {
      batches.delete(language);
      return call('spelling.check', { language, phrases });
    });
    batches.set(language, (batch = { phrases, result }));
  }
  const place = batch.phrases.push(phrase) - 1;
  return (await batch.result)[place]!;
}

function useMisspellings(language: string, phrase: string): readonly Misspelling[] {
  const { data = [] } = useQuery({
    queryKey: ['spelling.check', language, phrase],
    queryFn: () => check(language, phrase),
    gcTime: KEPT_MS,
  });
  return data;
}

function describeMisspelling(phrase: string, { start, end, corrections }: Misspelling): string {
  const word = phrase.slice(start, end);
  return corrections.length > 0
    ? t('spelling.mark.corrected', { word, corrections: corrections.join(', ') })
    : t('spelling.mark', { word });
}

/** A headword or a translation, with a wavy line under each word that the spelling dictionary lacks. */
export function SpellChecked({ text, language }: { text: string; language: string }): ReactNode {
  const marks = useMisspellings(language, text).map((found) => ({
    ...found,
    className: 'misspelt',
    title: describeMisspelling(text, found),
  }));
  return <Marked text={text} marks={marks} />;
}

/** The same findings in words, for those who do not hover over a mark. */
export function SpellingNotes({ text, language }: { text: string; language: string }): ReactNode {
  return useMisspellings(language, text).map((found) => (
    <p key={found.start} className="hint">
      {describeMisspelling(text, found)}
    </p>
  ));
}
