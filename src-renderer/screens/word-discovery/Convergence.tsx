import type { ReactNode } from 'react';
import type { DiscoverySettings, Round } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';

const [WIDTH, HEIGHT] = [700, 170];
const PLOT = { left: 64, right: WIDTH - 16, top: 12, bottom: HEIGHT - 24 };
const MOST_LABELS = 12;

interface Scale {
  readonly ticks: readonly number[];
  /** A value's height, from 0 to 1. */
  share(value: number): number;
}

/** From zero to a round number. */
function linear(most: number): Scale {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, most / 4)));
  const step = power * [1, 2, 5, 10].find((factor) => 4 * factor * power >= most)!;
  const steps = Math.max(1, Math.ceil(most / step));
  return {
    ticks: Array.from({ length: steps + 1 }, (_, k) => k * step),
    share: (value) => value / (steps * step),
  };
}

/** By powers of ten, with zero a step below one. */
function logarithmic(most: number): Scale {
  const steps = Math.ceil(Math.log10(Math.max(1, most))) + 1;
  return {
    ticks: [0, ...Array.from({ length: steps }, (_, k) => 10 ** k)],
    share: (value) => (value < 1 ? 0 : (Math.log10(value) + 1) / steps),
  };
}

function Plot({
  title,
  values,
  scale,
}: {
  title: string;
  values: readonly number[];
  scale: (most: number) => Scale;
}): ReactNode {
  const { ticks, share } = scale(Math.max(...values));
  const x = (round: number): number => PLOT.left + ((PLOT.right - PLOT.left) * (round + 0.5)) / values.length;
  const y = (value: number): number => PLOT.bottom - (PLOT.bottom - PLOT.top) * share(value);
  const every = Math.ceil(values.length / MOST_LABELS);
  return (
    <>
      <div className="section-head">
        <h2>{title}</h2>
      </div>
      <svg className="rounds-plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={title}>
        {ticks.map((tick) => (
          <g key={tick}>
            <line x1={PLOT.left} x2={PLOT.right} y1={y(tick)} y2={y(tick)} />
            <text x={PLOT.left - 8} y={y(tick) + 4} textAnchor="end">
              {t('common.compact', { number: tick })}
            </text>
          </g>
        ))}
        <polyline points={values.map((value, round) => `${x(round)},${y(value)}`).join(' ')} />
        {values.map((value, round) => (
          <g key={round}>
            <circle cx={x(round)} cy={y(value)} r={3}>
              <title>{t('words.rounds.point', { round: round + 1, value })}</title>
            </circle>
            {round % every === 0 && (
              <text x={x(round)} y={HEIGHT - 6} textAnchor="middle">
                {round + 1}
              </text>
            )}
          </g>
        ))}
      </svg>
    </>
  );
}

/** How the last discovery settled, pass by pass, as two plots and as a table. */
export function Convergence({
  rounds,
  settings,
}: {
  rounds: readonly Round[];
  settings: DiscoverySettings;
}): ReactNode {
  const hasThresholds = rounds.some(({ threshold }) => threshold !== undefined);
  const number = (value: number | undefined): ReactNode => (
    <td>{value !== undefined && t('common.number', { number: value })}</td>
  );
  return (
    <section className="entry" tabIndex={0} aria-label={t('words.tab.rounds')}>
      <p>
        {t('words.rounds.summary', { method: t(`words.method.${settings.method}`), rounds: rounds.length })}{' '}
        <span className="muted">
          {t(hasThresholds ? 'words.rounds.hint.thresholds' : 'words.rounds.hint')}
        </span>
      </p>
      {rounds.length > 0 && (
        <>
          <Plot
            title={t('words.rounds.changed')}
            values={rounds.map(({ changed }) => changed)}
            scale={logarithmic}
          />
          <Plot title={t('words.rounds.words')} values={rounds.map(({ words }) => words)} scale={linear} />
          <table className="rounds-table">
            <thead>
              <tr>
                <th>{t('words.rounds.round')}</th>
                {hasThresholds && <th>{t('words.rounds.threshold')}</th>}
                <th>{t('words.rounds.changed')}</th>
                <th>{t('words.rounds.words')}</th>
              </tr>
            </thead>
            <tbody>
              {rounds.map(({ threshold, changed, words }, index) => (
                <tr key={index}>
                  {number(index + 1)}
                  {hasThresholds && number(threshold)}
                  {number(changed)}
                  {number(words)}
                </tr>
              ))}
            </tbody>
          </table>
        </>
      )}
    </section>
  );
}
