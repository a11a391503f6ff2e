import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';

export type GoTo = (line: number, column?: number) => void;

/** A rule as it is written, leading to its line. */
export function RuleLink({
  line,
  rule,
  onGoTo,
}: {
  line: number;
  rule: string | undefined;
  onGoTo: GoTo;
}): ReactNode {
  return (
    <button type="button" className="link rule-link" title={rule} onClick={() => onGoTo(line)}>
      <span className="figure">{t('rules.line', { line })}</span>
      <code className="clip">{rule}</code>
    </button>
  );
}
