import type { ReactNode } from 'react';
import type { Origin } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';

export type GoTo = (line: number, column?: number) => void;

/** A rule as it is written, leading to its line, or to the line that includes it. */
export function RuleLink({
  line,
  origin,
  rule,
  onGoTo,
}: {
  line: number;
  origin: Origin | undefined;
  rule: string | undefined;
  onGoTo: GoTo;
}): ReactNode {
  return (
    <button type="button" className="link rule-link" title={rule} onClick={() => onGoTo(line)}>
      <span className="figure">
        {origin ? t('rules.includedLine', { ...origin }) : t('rules.line', { line })}
      </span>
      <code className="clip">{rule}</code>
    </button>
  );
}
