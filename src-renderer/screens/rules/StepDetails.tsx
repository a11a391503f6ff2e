import { Check, X } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Inspection, Span, Trace } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { MessageText } from '../../components/layout/MessageText.tsx';
import { RuleLink, type GoTo } from './RuleLink.tsx';

interface Props {
  readonly id: number;
  readonly trace: Trace & Inspection;
  readonly step: Span;
  /** The line that the editor's cursor is on, whose rule is explained first. */
  readonly cursorLine: number;
  readonly onGoTo: GoTo;
}

/** One step opened up: its literals, and why each rule that came near did or did not fire. */
export function StepDetails({
  id,
  trace: { name, literals },
  step: { start, end },
  cursorLine,
  onGoTo,
}: Props): ReactNode {
  const verdicts = useApi(
    'trial.whyNot',
    { id, name, step: { start, end }, line: cursorLine },
    { keep: true },
  );
  const element = useRef<HTMLElement>(null);
  const isLoaded = verdicts !== undefined;
  useEffect(() => {
    if (isLoaded) element.current?.closest('tr')?.previousElementSibling?.scrollIntoView({ block: 'start' });
  }, [isLoaded]);

  return (
    <section ref={element} className="step-details" aria-label={t('rules.why')}>
      {literals
        .filter((literal) => literal.start >= start && literal.end <= end && literal.symbol !== undefined)
        .map(({ start: at, symbol, features }) => (
          <code key={at} className="literal">
            <strong>{symbol}</strong>[{features.join(' ')}]
          </code>
        ))}
      <ul>
        {verdicts?.map(({ line, origin, rule, fired, reason }, index) => (
          <li key={index}>
            {fired ? <Check className="good" /> : <X className="muted" />}
            <RuleLink line={line} origin={origin} rule={rule} onGoTo={onGoTo} />
            <MessageText message={reason} />
          </li>
        ))}
      </ul>
      <p className="hint">{t('rules.why.hint')}</p>
    </section>
  );
}
