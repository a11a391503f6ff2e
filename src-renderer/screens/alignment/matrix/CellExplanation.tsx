import type { ReactNode } from 'react';
import type { Explanation, Link, Span } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { useApi } from '../../../api/queries.ts';

type Match = Explanation['matches'][number];

const KINDS: readonly Match['kind'][] = [
  'dictionary',
  'learned',
  'name',
  'cognate',
  'identical',
  'number',
  'punctuation',
];

function numbers({ start, end }: Span): string {
  if (end - start > 1) return `${start + 1}–${end}`;
  return start === end ? t('matrix.none') : String(end);
}

function Details({ matches, ...figures }: Explanation): ReactNode {
  const pairOf = ({ source, target }: Match): string =>
    source.text === target.text ? source.text : `${source.text} ↔ ${target.text}`;
  return (
    <dl>
      <dt>{t('matrix.coefficient')}</dt>
      <dd>{t('matrix.coefficient.value', figures)}</dd>
      <dt>{t('matrix.lengths')}</dt>
      <dd>
        {t('matrix.lengths.value', {
          ...figures,
          expectedTargetLength: Math.round(figures.expectedTargetLength),
        })}
      </dd>
      {KINDS.flatMap((kind) => {
        const pairs = new Set(matches.filter((match) => match.kind === kind).map(pairOf));
        if (pairs.size === 0) return [];
        return [
          <dt key={kind}>{t(`matrix.kind.${kind}`)}</dt>,
          <dd key={`${kind} pairs`} className="matches">
            {Array.from(pairs, (pair) => (
              <span key={pair}>{pair}</span>
            ))}
          </dd>,
        ];
      })}
    </dl>
  );
}

interface Props {
  readonly id: number;
  readonly matrixKey: string;
  readonly link: Link;
  /** What the cell is, or what a click on it would do. */
  readonly note: string;
}

/** Why a cell has its coefficient. */
export function CellExplanation({ id, matrixKey, link, note }: Props): ReactNode {
  const explanation = useApi(
    'matrix.explain',
    { id, links: [link] },
    { version: matrixKey, keep: true },
  )?.[0];
  return (
    <section className="explanation" aria-label={t('matrix.explanation')} tabIndex={0}>
      <header>
        <h3>{t('matrix.cell', { source: numbers(link.source), target: numbers(link.target) })}</h3>
        <span className="hint">{note}</span>
      </header>
      {explanation ? <Details {...explanation} /> : <p className="muted">{t('matrix.computing')}</p>}
    </section>
  );
}
