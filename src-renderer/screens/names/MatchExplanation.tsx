import { Fragment, type ReactNode } from 'react';
import type { MatchedPart, Span } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Marked } from '../../components/layout/Marked.tsx';

type Side = 'query' | 'name';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;

/** One side of a match, with its differing letters marked. */
export function MatchedName({
  text,
  parts = [],
  side,
}: {
  text: string;
  parts?: readonly MatchedPart[];
  side: Side;
}): ReactNode {
  return (
    <bdi>
      <Marked text={text} marks={parts.flatMap(({ differences }) => differences[side])} />
    </bdi>
  );
}

function Component({ text, span, marks }: { text: string; span: Span; marks: readonly Span[] }): ReactNode {
  const moved = marks.map(({ start, end }) => ({ start: start - span.start, end: end - span.start }));
  return <Marked text={text.slice(span.start, span.end)} marks={moved} />;
}

/** What was compared with what: the component that went through a variant, or else the query's, and their code. */
function Step({ texts, part }: { texts: Record<Side, string>; part: MatchedPart }): ReactNode {
  const { variant, code } = part;
  const side = variant?.of ?? 'query';
  return (
    <span className="name-step">
      <Component text={texts[side]} span={part[side]} marks={part.differences[side]} />
      {part.isInitial && ` = ${texts.name.slice(part.name.start, part.name.end)}`}
      {variant && ' → '}
      {variant && <Marked text={variant.text} marks={variant.differences} />} {code && <code>{code}</code>}
    </span>
  );
}

function unmatchedWords(text: string, spans: readonly Span[]): string {
  return Array.from(text.matchAll(WORD))
    .filter(({ index }) => !spans.some(({ start, end }) => start <= index && index < end))
    .map(([word]) => word)
    .join(' ');
}

function verdictOn(parts: readonly MatchedPart[]): string {
  const count = parts.reduce((sum, { distance }) => sum + distance, 0);
  if (parts.length === 0) return t('names.why.noLonger');
  if (count > 0)
    return parts.some(({ code }) => code) ? t('names.why.sound') : t('names.why.differences', { count });
  if (parts.some(({ isInitial }) => isInitial)) return t('names.why.initials');
  if (parts.some(({ variant }) => variant)) return t('names.why.transcribed');
  const isReordered = parts.some((part, at) => at > 0 && part.name.start < parts[at - 1]!.name.start);
  return t(isReordered ? 'names.why.reordered' : 'names.why.same');
}

interface Props extends Record<Side, string> {
  readonly parts: readonly MatchedPart[];
  /** The query stands beside this with its letters marked, so a step that shows no more than that is left out. */
  readonly isQueryShown?: boolean;
}

/** Why a name matched a query. */
export function MatchExplanation({ parts, isQueryShown, ...texts }: Props): ReactNode {
  const steps = parts.filter(
    ({ variant, code, isInitial, distance }) =>
      variant || isInitial || code || (distance > 0 && !isQueryShown),
  );
  const words = unmatchedWords(
    texts.query,
    parts.map(({ query }) => query),
  );
  return (
    <span className="name-why">
      <span className="muted">{verdictOn(parts)}</span>
      {steps.map((part) => (
        <Fragment key={part.query.start}>
          {' '}
          <Step texts={texts} part={part} />
        </Fragment>
      ))}
      {parts.length > 0 && words && <span className="muted"> {t('names.why.without', { words })}</span>}
    </span>
  );
}
