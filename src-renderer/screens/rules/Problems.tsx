import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RuleDiagnostic } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { MessageText } from '../../components/layout/MessageText.tsx';

const SHOWN = 100;

interface Props {
  readonly diagnostics: readonly RuleDiagnostic[];
  readonly onGoTo: (line: number, column: number) => void;
  readonly onFix: (diagnostic: RuleDiagnostic) => void;
}

export function Problems({ diagnostics, onGoTo, onFix }: Props): ReactNode {
  if (diagnostics.length === 0) return null;
  // An error is usually the cause of the warnings around it.
  const ordered = diagnostics.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  return (
    <ul className="problems" aria-label={t('rules.problems')}>
      {ordered.slice(0, SHOWN).map(({ severity, message, line, column, origin, fix }, index) => (
        <li key={index}>
          <button type="button" className="quiet" onClick={() => onGoTo(line, column)}>
            {severity === 'error' ? (
              <CircleAlert className="error" aria-label={t('rules.error')} />
            ) : (
              <TriangleAlert className="warning" aria-label={t('rules.warning')} />
            )}
            <span className="muted">{t('rules.line', { line })}</span>
            {origin && <span className="muted">{t('rules.includedLine', { ...origin })}</span>}
            <MessageText message={message} />
          </button>
          {fix && (
            <button type="button" className="link fix" onClick={() => onFix(ordered[index]!)}>
              {t(`rules.fix.${fix.kind}`, { text: fix.text })}
            </button>
          )}
        </li>
      ))}
      {ordered.length > SHOWN && (
        <li className="hint">{t('rules.moreProblems', { count: ordered.length - SHOWN })}</li>
      )}
    </ul>
  );
}
