import { useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { flushSync } from 'react-dom';
import type { WordSources } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CommandBar, type Command } from '../../components/commands/CommandBar.tsx';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { openOn } from '../../components/forms/open-on.ts';
import { Panes } from '../../components/layout/Panes.tsx';
import { decisionCommand } from '../../components/review/decisions.ts';
import { decide } from './actions.ts';
import { Convergence } from './Convergence.tsx';
import { NewWordDialog } from './NewWordDialog.tsx';
import { PASTE_BOX, SegmentPane } from './SegmentPane.tsx';
import { useWordsView, type WordsTab } from './view.ts';
import { WordDetail } from './WordDetail.tsx';
import { WordFilters } from './WordFilters.tsx';
import { WordRows } from './WordRows.tsx';

const TAB_KEYS = { word: 'C', segment: 'S', rounds: 'P' } as const;
const TABS = Object.keys(TAB_KEYS) as WordsTab[];

interface Props {
  readonly language: string;
  readonly sources: WordSources;
  readonly discovery: NonNullable<WordSources['discovery']>;
}

function showTab(tab: WordsTab): void {
  flushSync(() => useWordsView.setState({ tab }));
  if (tab === 'segment') document.getElementById(PASTE_BOX)?.focus();
}

/**
 * The words on the left; on the right the selected one in context, a segmented text, or how discovery went.
 * Each part follows the selection by itself, so that a key does not draw the tabs and the commands again.
 */
export function WordReview({ language, sources, discovery }: Props): ReactNode {
  const tab = useWordsView((view) => view.tab);
  const [adding, setAdding] = useState(false);

  const add: Command = {
    keys: ['N'],
    ...labelAndHint('words.do.add'),
    run: () => openOn(() => true, setAdding),
  };
  return (
    <>
      <Panes share={39}>
        <>
          <WordFilters language={language} hasLists={sources.lists.length > 0} />
          <WordRows language={language} />
        </>
        <Tabs
          className="pane"
          selectedKey={tab}
          onSelectionChange={(key) => useWordsView.setState({ tab: key as WordsTab })}
        >
          <TabList className="pane-head tabs" aria-label={t('dictionary.details')}>
            {TABS.map((name) => (
              <Tab key={name} id={name} className="tab">
                {t(`words.tab.${name}`)}
              </Tab>
            ))}
          </TabList>
          <TabPanel id="word" className="screen">
            <WordDetail
              language={language}
              version={`${discovery.madeAt} ${sources.texts.map(({ id }) => id).join()}`}
            />
          </TabPanel>
          <TabPanel id="segment" className="screen">
            <SegmentPane language={language} />
          </TabPanel>
          <TabPanel id="rounds" className="screen">
            <Convergence rounds={discovery.rounds} settings={sources.settings} />
          </TabPanel>
        </Tabs>
      </Panes>
      <CommandBar
        groups={[
          {
            commands: (['accept', 'reject', 'defer', 'reopen'] as const).map((name) =>
              decisionCommand('words', name, (status) => decide(language, status)),
            ),
          },
          { commands: [add] },
          {
            commands: TABS.map((name) => ({
              keys: [TAB_KEYS[name]],
              ...labelAndHint(`words.tab.${name}`),
              run: () => showTab(name),
            })),
          },
        ]}
      />
      {adding && <NewWordDialog language={language} onClose={() => setAdding(false)} />}
    </>
  );
}
