import type { ReactNode } from 'react';
import type { Step, Trace } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Variant } from './Variant.tsx';

interface Props {
  readonly trace: Trace;
  readonly variant: number;
  readonly onVariant: (variant: number) => void;
  readonly onGoTo: (line: number) => void;
}

const visible = (text: string): string => text.replaceAll(' ', '␣');

function Syllables({ trace: { name, words } }: { trace: Trace }): ReactNode {
  const divided = words.map(({ syllables }) =>
    syllables.map(({ start, end, stressed }) => (stressed ? 'ˈ' : '') + name.slice(start, end)).join('·'),
  );
  return (
    divided.some(Boolean) && (
      <p className="syllables">{t('rules.syllables', { syllables: divided.join(' ') })}</p>
    )
  );
}

function Cause({ step: { kind, line, rule }, onGoTo }: { step: Step } & Pick<Props, 'onGoTo'>): ReactNode {
  if (line === undefined) {
    return (
      <span className={kind === 'empty' ? 'warning' : 'muted'}>
        {t(kind === 'empty' ? 'rules.step.empty' : 'rules.step.passed')}
      </span>
    );
  }
  return (
    <button type="button" className="link" title={rule} onClick={() => onGoTo(line)}>
      <span className="figure">{t('rules.line', { line })}</span>
      <code className="clip">{rule}</code>
    </button>
  );
}

/** How one name became one of its variants, step by step. */
export function TraceView({ trace, variant, onVariant, onGoTo }: Props): ReactNode {
  return (
    <div className="trace">
      <div className="variants" role="group" aria-label={t('rules.variants')}>
        {trace.variants.map(({ text }, index) => (
          <button
            key={text}
            type="button"
            className="quiet"
            aria-pressed={index === variant}
            onClick={() => onVariant(index)}
          >
            <span>
              <Variant text={text} />
            </span>
          </button>
        ))}
      </div>
      <Syllables trace={trace} />
      <table aria-label={t('rules.traceOf', { name: trace.name })}>
        <thead>
          <tr>
            <th>{t('rules.step.letters')}</th>
            <th>{t('rules.step.output')}</th>
            <th>{t('rules.step.rule')}</th>
          </tr>
        </thead>
        <tbody>
          {trace.variants[variant]?.steps.map((step, index) => (
            <tr key={index}>
              <td>{visible(trace.name.slice(step.start, step.end))}</td>
              <td>
                {step.output ? (
                  <Variant text={visible(step.output)} />
                ) : (
                  <span className="hint">{t('rules.step.nothing')}</span>
                )}
              </td>
              <td>
                <Cause step={step} onGoTo={onGoTo} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
