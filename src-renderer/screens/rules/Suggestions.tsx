import type { ReactNode } from 'react';
import type { Proposal, Result } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground, enqueue } from '../../api/saving.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { useJobs } from '../../state/jobs.ts';

export type Proposed = Result<'learning.propose'>;

interface Props {
  readonly id: number;
  readonly proposed: Proposed | null;
  readonly onProposed: (proposed: Proposed) => void;
}

/** The few rules that would fix most of the errors, to accept one by one. */
export function Suggestions({ id, proposed, onProposed }: Props): ReactNode {
  const text = useApi('rules.text', { id })?.text;
  const isRunning = useJobs(({ jobs }) => jobs.some(({ label }) => label.id === 'job.propose'));
  const isStale = proposed !== null && proposed.text !== text;

  const accept = ({ text: base, proposals }: Proposed, chosen: Proposal): void =>
    enqueue(async () => {
      const { rule, beforeLine } = chosen;
      const rest = proposals
        .filter((other) => other !== chosen)
        .map((other) =>
          other.beforeLine >= beforeLine ? { ...other, beforeLine: other.beforeLine + 1 } : other,
        );
      onProposed({
        text: await call('learning.accept', { id, text: base, rule, beforeLine }),
        proposals: rest,
      });
    });

  return (
    <div className="suggestions">
      <header>
        <p className="hint">
          {t(
            isStale
              ? 'rules.suggest.stale'
              : proposed?.proposals.length === 0
                ? 'rules.suggest.none'
                : 'rules.suggest.hint',
          )}
        </p>
        <TextButton
          label={t(proposed ? 'rules.suggest.again' : 'rules.suggest')}
          disabled={isRunning}
          onClick={() => inBackground(async () => onProposed(await call('learning.propose', { id })))}
        />
      </header>
      <ul aria-label={t('rules.suggestions')}>
        {proposed?.proposals.map((proposal) => (
          <li key={proposal.rule}>
            <code>{proposal.rule}</code>
            <span>{t('rules.suggest.gain', { fixed: proposal.fixed, broken: proposal.broken })}</span>
            <TextButton
              label={t('rules.suggest.accept')}
              disabled={isStale}
              onClick={() => accept(proposed, proposal)}
            />
            <span className="hint clip">
              {proposal.examples.map(({ name, before, after }) => `${name}: ${before} → ${after}`).join('; ')}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
