import type { ReactNode } from 'react';
import { ToggleButton } from 'react-aria-components';
import type { OwnWord, SpellingSummary, TextRef, WordGroup } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu, type Action } from '../../components/commands/ActionMenu.tsx';
import { focusMainList } from '../../components/commands/shortcuts.ts';
import { notify } from '../../state/notice.ts';
import { unknownList, useSpellingView } from './view.ts';

/** Says by which spelling the text is checked, and lets the user choose another. */
export function VarietyMenu({ text }: { text: TextRef }): ReactNode {
  const summary = useApi('spelling.summary', { text }, { keep: true });
  if (!summary?.variety) return null;
  const { varieties, detected, variety } = summary;
  const choice = (id: SpellingSummary['varieties'][number]): Action => ({
    label: t(`spelling.variety.${id}`),
    ...(id === detected && { detail: t('spelling.variety.detected') }),
    checked: id === variety,
    run: () =>
      enqueue(async () => {
        await call('spelling.setVariety', { text, variety: id === detected ? null : id });
        unknownList.select(0);
      }),
  });
  return (
    <ActionMenu className="quiet" groups={[varieties.map(choice)]}>
      {t(`spelling.variety.${variety}`)}
    </ActionMenu>
  );
}

/** A tab for each group of words, what the chosen one holds, and what to do with all that are shown. */
export function ListHead({ text, total }: { text: TextRef; total: number }): ReactNode {
  const shown = useSpellingView((view) => view.filter.group);
  const summary = useApi('spelling.summary', { text }, { keep: true });
  const groups = Object.entries(summary?.groups ?? {}) as [WordGroup, number][];
  const keepAll = async (kind: OwnWord['kind']): Promise<void> => {
    const count = await call('spelling.keep', { text, words: useSpellingView.getState().filter, kind });
    notify(t(`spelling.keptAll.${kind}`, { count }));
  };
  const tab = (group: WordGroup | undefined, count?: number): ReactNode => (
    <ToggleButton
      key={group ?? 'all'}
      className="quiet"
      preventFocusOnPress
      isSelected={group === shown}
      onChange={() => {
        enqueue(() => unknownList.changeFilter({ group }));
        focusMainList();
      }}
    >
      {t(`spelling.group.${group ?? 'all'}`)}
      {count !== undefined && <span className="figure">{t('common.number', { number: count })}</span>}
    </ToggleButton>
  );
  return (
    <>
      <div className="pane-head filters" role="group" aria-label={t('spelling.groups')}>
        {tab(undefined)}
        {groups.map(
          ([group, count]) => (count > 0 || group === shown || group === 'typos') && tab(group, count),
        )}
      </div>
      <div className="list-options word-group">
        <span className="hint">{t(`spelling.group.${shown ?? 'all'}.hint`)}</span>
        {total > 0 && (
          <ActionMenu
            className="quiet"
            groups={[
              (['listed', 'ignored'] as const).map((kind) => ({
                label: t(`spelling.keepAll.${kind}`, { count: total }),
                run: () => enqueue(() => keepAll(kind)),
              })),
            ]}
          >
            {t(shown && shown !== 'typos' && shown !== 'scanning' ? 'spelling.acceptAll' : 'spelling.shown', {
              count: total,
            })}
          </ActionMenu>
        )}
      </div>
    </>
  );
}
