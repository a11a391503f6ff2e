import { memo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Result } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { clampIndex, focusMainList } from '../../components/commands/shortcuts.ts';

interface Props {
  readonly segmented: Result<'words.segment'>;
  readonly language: string;
  readonly onDeclare: (word: string, status: 'accepted' | 'rejected') => void;
}

interface GapProps {
  readonly number: number;
  /** The word that holds the link, or the one that joining would make. */
  readonly word: string;
  readonly percent: number;
  readonly joined: boolean;
  readonly isCurrent: boolean;
}

const SYLLABLE = /[^\s_\u200b]+/g;
const SENTENCE_END = /[.!?…\n]/;
const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** A link's strength is both a number and the length of a bar. */
const Gap = memo(function Gap({ number, word, percent, joined, isCurrent }: GapProps): ReactNode {
  const label = t(joined ? 'words.link.joined' : 'words.link.cut', { word, percent });
  return (
    <button
      type="button"
      className={joined ? 'gap joined' : 'gap'}
      value={number}
      tabIndex={isCurrent ? 0 : -1}
      title={label}
      aria-label={label}
    >
      <span className="gap-bar">
        <span style={{ width: `${percent}%` }} />
      </span>
      <span className="gap-figure">{percent}</span>
    </button>
  );
});

/** A name has capitals on its other syllables too, and keeps them all. */
function withoutOpeningCapital(word: string): string {
  return /\p{Lu}/u.test(word.slice(1)) ? word : word.toLowerCase();
}

/**
 * The pieces of the text in order, and the word of each link. They are all siblings, so that a button keeps the focus
 * when its word is joined or split.
 */
function layOut(
  { text, words, links }: Props['segmented'],
  current: number,
): { parts: ReactNode[]; linked: string[] } {
  const parts: ReactNode[] = [];
  const linked: string[] = [];
  let done = 0;
  for (const [place, { start, end }] of words.entries()) {
    if (links[linked.length - 1]?.at !== done) parts.push(text.slice(done, start));
    const opensSentence = place === 0 || SENTENCE_END.test(text.slice(done, start));
    const syllables = Array.from(text.slice(start, end).matchAll(SYLLABLE));
    for (const { index, 0: syllable } of syllables) {
      parts.push(
        <span key={start + index} className={syllables.length > 1 ? 'syllable in-word' : 'syllable'}>
          {syllable}
        </span>,
      );
      const number = linked.length;
      const link = links[number];
      if (link?.at !== start + index + syllable.length) continue;
      const written = text.slice(start, link.joined ? end : words[place + 1]!.end);
      const word = opensSentence ? withoutOpeningCapital(written) : written;
      linked.push(word);
      parts.push(
        <Gap
          key={`gap ${number}`}
          number={number}
          word={word}
          percent={Math.round(100 * link.strength)}
          joined={link.joined}
          isCurrent={number === current}
        />,
      );
    }
    done = end;
  }
  return { parts: [...parts, text.slice(done)], linked };
}

/** A text with its words underlined, and a button in each gap between syllables. The arrows move along them. */
export function Segmented({ segmented, language, onDeclare }: Props): ReactNode {
  const { links } = segmented;
  const [focused, setFocused] = useState(0);
  const current = clampIndex(focused, links.length);
  const { parts, linked } = layOut(segmented, current);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') focusMainList();
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll('button')[clampIndex(current + step, links.length)]?.focus();
  };
  const numberOf = (target: EventTarget): number => Number((target as Element).closest('button')?.value);
  return (
    <div
      className="segmented"
      role="toolbar"
      lang={language}
      aria-label={t('words.segment.result')}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => setFocused(numberOf(target) || 0)}
      onClick={({ target }) => {
        const number = numberOf(target);
        if (links[number]) onDeclare(linked[number]!, links[number].joined ? 'rejected' : 'accepted');
      }}
    >
      {parts}
    </div>
  );
}
