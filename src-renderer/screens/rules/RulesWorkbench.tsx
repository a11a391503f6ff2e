import { useMemo, useRef, useState, type ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { Panes } from '../../components/Panes.tsx';
import { clampIndex } from '../../components/shortcuts.ts';
import { useView } from '../../state/view.ts';
import { GapList } from './GapList.tsx';
import { NameList } from './NameList.tsx';
import { Problems } from './Problems.tsx';
import { RuleEditor, type RuleEditorHandle } from './RuleEditor.tsx';
import { TraceView } from './TraceView.tsx';

/** One rule set: its text on the left, and on the right what it does to the names. */
export function RulesWorkbench({ id }: { id: number }): ReactNode {
  const editor = useRef<RuleEditorHandle>(null);
  const diagnostics = useApi('rules.diagnostics', { id });
  const coverage = useApi('rules.coverage', { id });
  const total = useApi('rules.names', { id, offset: 0, limit: 1 })?.total ?? 0;
  const index = clampIndex(
    useView((view) => view.name),
    total,
  );
  const trace = useApi('rules.trace', { id, index }, { keep: true });

  const [chosen, setChosen] = useState({ index, variant: 0 });
  const variant = chosen.index === index ? clampIndex(chosen.variant, trace?.variants.length ?? 0) : 0;
  const traced = useMemo(
    () => trace?.variants[variant]?.steps.flatMap(({ line }) => line ?? []) ?? [],
    [trace, variant],
  );
  const goTo = (line: number, column?: number): void => editor.current?.goTo(line, column);

  return (
    <Panes share={54}>
      <>
        <RuleEditor ref={editor} id={id} diagnostics={diagnostics} hits={coverage?.hits} traced={traced} />
        <Problems diagnostics={diagnostics ?? []} onGoTo={goTo} />
      </>
      <Panes orientation="vertical" share={43}>
        <NameList id={id} total={total} selected={index} />
        <Tabs className="pane">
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
          </TabList>
          <TabPanel id="trace" className="screen">
            {trace ? (
              <TraceView
                trace={trace}
                variant={variant}
                onVariant={(next) => setChosen({ index, variant: next })}
                onGoTo={goTo}
              />
            ) : (
              <p className="list-empty">{t('rules.noTrace')}</p>
            )}
          </TabPanel>
          <TabPanel id="gaps" className="screen">
            <GapList id={id} />
          </TabPanel>
        </Tabs>
      </Panes>
    </Panes>
  );
}
