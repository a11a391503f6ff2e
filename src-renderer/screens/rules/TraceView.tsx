import { ChevronDown, ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { Inspection, Step, Trace } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { RuleLink, type GoTo } from './RuleLink.tsx';
import { StepDetails } from './StepDetails.tsx';
import { Variant } from './Variant.tsx';

/** Which variant is traced, and where in the name the step that is opened up starts. */
export interface Focus {
  readonly variant: number;
  readonly opened: number | null;
}

interface Props {
  readonly id: number;
  readonly trace: Trace & Inspection;
  readonly focus: Focus;
  readonly cursorLine: number;
  readonly onFocus: (focus: Focus) => void;
  readonly onGoTo: GoTo;
}

const visible = (text: string): string => text.replaceAll(' ', '␣');

function Reading({ trace: { name, words } }: { trace: Trace }): ReactNode {
  const divided = words.map(({ syllables }) =>
    syllables.map(({ start, end, stressed }) => (stressed ? 'ˈ' : '') + name.slice(start, end)).join('·'),
  );
  return (
    <div className="reading">
      {divided.some(Boolean) && <p>{t('rules.syllables', { syllables: divided.join(' ') })}</p>}
      {words.map(
        ({ pronunciation }, index) =>
          pronunciation && (
            <p key={index}>
              {t('rules.pronounced', {
                dictionary: pronunciation.dictionary,
                sounds: pronunciation.sounds
                  .map(({ start, end, sound }) => `${name.slice(start, end)} /${sound}/`)
                  .join(' · '),
              })}
            </p>
          ),
      )}
    </div>
  );
}

/** What happened at a step that no line of the file made. */
function StepNote({ kind, output }: Pick<Step, 'kind' | 'output'>): ReactNode {
  if (kind === 'empty') return <span className="warning">{t('rules.step.empty')}</span>;
  if (/[\p{L}\p{M}]/u.test(output)) return <span className="warning">{t('rules.step.undeclared')}</span>;
  return <span className="muted">{t(kind === 'joined' ? 'rules.step.joined' : 'rules.step.passed')}</span>;
}

/** The branches that leave a step's place beside the one it took. */
function otherBranches({ name, branches }: Trace & Inspection, step: Step): string[] {
  const others = branches
    .filter(
      ({ start, end, output }) =>
        start === step.start && (end !== step.end || output.toLowerCase() !== step.output.toLowerCase()),
    )
    .map(
      ({ start, end, output }) =>
        (end === step.end ? '' : `${name.slice(start, end)} → `) + (output || t('rules.step.nothing')),
    );
  return [...new Set(others)];
}

/** How one name became one of its variants, step by step. */
export function TraceView({ id, trace, focus, cursorLine, onFocus, onGoTo }: Props): ReactNode {
  const stepRows = (step: Step): ReactNode => {
    const { start, end, kind, output, line, origin, rule } = step;
    const isOpen = focus.opened === start;
    const others = otherBranches(trace, step);
    return (
      <Fragment key={start}>
        <tr>
          <td>
            <button
              type="button"
              className="link step"
              aria-expanded={isOpen}
              title={t('rules.why')}
              onClick={() => onFocus({ ...focus, opened: isOpen ? null : start })}
            >
              {isOpen ? <ChevronDown /> : <ChevronRight />}
              {visible(trace.name.slice(start, end))}
            </button>
          </td>
          <td>
            {output ? (
              <Variant text={visible(output)} />
            ) : (
              <span className="hint">{t('rules.step.nothing')}</span>
            )}
          </td>
          <td className="hint">{others.join(', ')}</td>
          <td>
            {line === undefined ? (
              <StepNote kind={kind} output={output} />
            ) : (
              <RuleLink line={line} origin={origin} rule={rule} onGoTo={onGoTo} />
            )}
          </td>
        </tr>
        {isOpen && (
          <tr>
            <td colSpan={4}>
              <StepDetails id={id} trace={trace} step={step} cursorLine={cursorLine} onGoTo={onGoTo} />
            </td>
          </tr>
        )}
      </Fragment>
    );
  };

  return (
    <div className="trace">
      <div className="variants" role="group" aria-label={t('rules.variants')}>
        {trace.variants.map(({ text }, variant) => (
          <button
            key={text}
            type="button"
            className="quiet"
            aria-pressed={variant === focus.variant}
            onClick={() => onFocus({ ...focus, variant })}
          >
            <span>
              <Variant text={text} />
            </span>
          </button>
        ))}
      </div>
      <Reading trace={trace} />
      <table aria-label={t('rules.traceOf', { name: trace.name })}>
        <thead>
          <tr>
            {(['letters', 'output', 'branches', 'rule'] as const).map((column) => (
              <th key={column}>{t(`rules.step.${column}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>{trace.variants[focus.variant]?.steps.map(stepRows)}</tbody>
      </table>
    </div>
  );
}
