import type { ReactNode } from 'react';
import type { Proposal, Result } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground, enqueue } from '../../api/saving.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { useIsRunning } from '../../state/jobs.ts';

export type Proposed = Result<'learning.propose'>;

interface Props {
  readonly id: number;
  /** Rules that were learned from this list know its names, so their accuracy on it says nothing of new ones. */
  readonly isLearned: boolean;
  readonly proposed: Proposed | null;
  readonly onProposed: (proposed: Proposed) => void;
}

function trialText(trial: Proposed['heldOut'], isLearned: boolean): string {
  if (!trial) return t('rules.suggest.untried');
  const { names, right, fixed, broken } = trial;
  const effect = t('rules.suggest.heldOut', { names, fixed, broken });
  if (isLearned) return effect;
  return `${effect} ${t('rules.suggest.accuracy', { before: right / names, after: (right + fixed - broken) / names })}`;
}

/** The few rules that would fix most of the errors, to accept one by one. */
export function Suggestions({ id, isLearned, proposed, onProposed }: Props): ReactNode {
  const text = useApi('rules.text', { id })?.text;
  const isRunning = useIsRunning('job.propose');
  const isStale = proposed !== null && proposed.text !== text;

  const accept = ({ text: base, proposals, heldOut }: Proposed, chosen: Proposal): void =>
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
        heldOut,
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
      {proposed && proposed.proposals.length > 0 && (
        <p className="held-out">{trialText(proposed.heldOut, isLearned)}</p>
      )}
      <ul aria-label={t('rules.suggestions')}>
        {proposed?.proposals.map((proposal) => (
          <li key={proposal.rule}>
            <code>{proposal.rule}</code>
            <span>
              {t(proposal.general ? 'rules.suggest.gain' : 'rules.suggest.narrowGain', {
                fixed: proposal.fixed,
                broken: proposal.broken,
              })}
            </span>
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
