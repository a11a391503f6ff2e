import { useMemo, useState, type ReactNode, type RefObject } from 'react';
import { Tab, TabList, TabPanel, Tabs, type Key } from 'react-aria-components';
import type { GapSummary } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { Panes } from '../../components/layout/Panes.tsx';
import { notify } from '../../state/notice.ts';
import { AllPacks } from './AllPacks.tsx';
import { RuleEditor, type RuleEditorHandle } from './editor/RuleEditor.tsx';
import { GapList } from './GapList.tsx';
import { NameList } from './NameList.tsx';
import { Problems } from './Problems.tsx';
import type { GoTo } from './RuleLink.tsx';
import { Suggestions, type Proposed } from './Suggestions.tsx';
import { TraceView, type Focus } from './TraceView.tsx';
import { useRulesView } from './view.ts';

/** One rule set: its text on the left, and on the right what it does to the names. */
export function RulesWorkbench({
  id,
  editor,
}: {
  id: number;
  editor: RefObject<RuleEditorHandle | null>;
}): ReactNode {
  const diagnostics = useApi('rules.diagnostics', { id });
  const coverage = useApi('trial.coverage', { id });
  const filter = useRulesView((view) => view.nameFilter);
  const shown = useApi('trial.names', { id, filter, offset: 0, limit: 1 }, { keep: true })?.total ?? 0;
  const row = clampIndex(
    useRulesView((view) => view.name),
    shown,
  );
  const name = useApi('trial.names', { id, filter, offset: row, limit: 1 }, { keep: true })?.items[0]?.name;
  const found = useApi('trial.trace', { id, name: name! }, { enabled: name !== undefined, keep: true });
  const trace = name === undefined ? undefined : found;

  const [tab, setTab] = useState<Key>('trace');
  const [cursorLine, setCursorLine] = useState(1);
  const [proposed, setProposed] = useState<Proposed | null>(null);
  const [chosen, setChosen] = useState<Focus & { name?: string }>({ variant: 0, opened: null });
  const { variant: wanted, opened } = chosen.name === name ? chosen : { variant: 0, opened: null };
  const variant = clampIndex(wanted, trace?.variants.length ?? 0);
  const steps = trace?.variants[variant]?.steps;
  const traced = useMemo(() => steps?.flatMap(({ line }) => line ?? []) ?? [], [steps]);

  const goTo: GoTo = (line, column) => editor.current?.goTo(line, column);
  const fix = ({ letter, context, afterLine, declaration }: GapSummary): void =>
    editor.current?.insertLine(
      afterLine,
      `${declaration ? `${declaration}\n` : ''}${letter} -> `,
      context && ` / ${context}`,
    );
  /** Opens the step at which the rule on a line comes nearest to firing. */
  const askWhy = (line: number): void =>
    enqueue(async () => {
      if (name === undefined || !steps) return notify(t('rules.noTrace'));
      const verdicts = await Promise.all(
        steps.map(({ start, end }) => call('trial.whyNot', { id, name, step: { start, end }, line })),
      );
      const closeness = verdicts.map(([first]) => (first?.line === line ? first.closeness : -1));
      if (Math.max(...closeness) < 0) return notify(t('rules.why.noRule'));
      setChosen({ name, variant, opened: steps[closeness.indexOf(Math.max(...closeness))]!.start });
      setTab('trace');
    });

  return (
    <Panes share={54}>
      <>
        <RuleEditor
          ref={editor}
          id={id}
          diagnostics={diagnostics}
          hits={coverage?.hits}
          traced={traced}
          onCursor={setCursorLine}
          onAskWhy={askWhy}
        />
        <Problems
          diagnostics={diagnostics ?? []}
          onGoTo={goTo}
          onFix={(diagnostic) => editor.current?.applyFix(diagnostic)}
        />
      </>
      <Panes orientation="vertical" share={43}>
        <NameList id={id} coverage={coverage} shown={shown} selected={row} />
        <Tabs className="pane" selectedKey={tab} onSelectionChange={setTab}>
          <TabList className="pane-head tabs" aria-label={t('rules.details')}>
            <Tab id="trace" className="tab">
              {t('rules.trace')}
            </Tab>
            <Tab id="gaps" className="tab">
              {t('rules.gaps')}
              <span className={coverage?.gaps ? 'count warning' : 'count'}>
                {t('common.number', { number: coverage?.gaps ?? 0 })}
              </span>
            </Tab>
            <Tab id="suggestions" className="tab">
              {t('rules.suggestions')}
            </Tab>
            <Tab id="packs" className="tab">
              {t('rules.allPacks')}
            </Tab>
          </TabList>
          <TabPanel id="trace" className="screen">
            {trace ? (
              <TraceView
                id={id}
                trace={trace}
                focus={{ variant, opened }}
                cursorLine={cursorLine}
                onFocus={(focus) => setChosen({ ...focus, name })}
                onGoTo={goTo}
              />
            ) : (
              <p className="list-empty">{t('rules.noTrace')}</p>
            )}
          </TabPanel>
          <TabPanel id="gaps" className="screen">
            <GapList id={id} onFix={fix} />
          </TabPanel>
          <TabPanel id="suggestions" className="screen">
            <Suggestions
              id={id}
              isLearned={coverage?.heldOut !== undefined}
              proposed={proposed}
              onProposed={setProposed}
            />
          </TabPanel>
          <TabPanel id="packs" className="screen">
            {name === undefined ? (
              <p className="list-empty">{t('rules.allPacks.noName')}</p>
            ) : (
              <AllPacks id={id} name={name} />
            )}
          </TabPanel>
        </Tabs>
      </Panes>
    </Panes>
  );
}
