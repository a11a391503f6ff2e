import './rules.css';
import './trace.css';
import { History, ListTree, Plus, Languages } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { Args, Learned, Titled, Upload } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { pickFile, readUpload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground, enqueue } from '../../api/saving.ts';
import { ActionMenu, type Action } from '../../components/commands/ActionMenu.tsx';
import { ExportMenu } from '../../components/commands/ExportMenu.tsx';
import { SubjectMenu } from '../../components/commands/SubjectMenu.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { notify } from '../../state/notice.ts';
import { useEditorLanguage } from './editor/messages.ts';
import type { RuleEditorHandle } from './editor/RuleEditor.tsx';
import { HistoryDialog } from './HistoryDialog.tsx';
import { LearnedDialog, learnedSummary } from './LearnedDialog.tsx';
import { RulesWorkbench } from './RulesWorkbench.tsx';
import { useRulesView } from './view.ts';

const show = (ruleSet: number): void =>
  useRulesView.setState({ ruleSet, name: 0, nameFilter: { kind: 'all' } });
const add = async (start: Args<'rules.add'>): Promise<void> => show(await call('rules.add', start));

interface Props {
  readonly current: Titled;
  readonly ruleSets: readonly Titled[];
  readonly starts: readonly (readonly Action[])[];
}

function RuleSet({ current, ruleSets, starts }: Props): ReactNode {
  const { id } = current;
  const editor = useRef<RuleEditorHandle>(null);
  const outline = useApi('rules.outline', { id }) ?? [];
  const [showsHistory, setShowsHistory] = useState(false);
  const places = (['section', 'class'] as const).map((kind) =>
    outline
      .filter((item) => item.kind === kind)
      .map(({ title, line }) => ({
        label: kind === 'class' ? t('rules.outline.class', { title }) : title,
        detail: t('rules.line', { line }),
        keepsFocus: true,
        run: () => editor.current?.goTo(line),
      })),
  );
  const exports = [
    { label: t('rules.export.rules'), write: () => call('rules.export', { id }) },
    { label: t('rules.export.trial'), write: () => call('trial.export', { id }) },
    { label: t('rules.export.names'), write: () => call('trial.exportNames', { id }) },
  ];

  return (
    <div className="screen">
      <div className="toolbar">
        <SubjectMenu
          topic="rules"
          current={current}
          subjects={ruleSets}
          onShow={(other) => enqueue(() => show(other))}
        />
        {outline.length > 0 && (
          <ActionMenu className="quiet" groups={places}>
            <ListTree />
            {t('rules.outline')}
          </ActionMenu>
        )}
        <TextButton
          look="quiet"
          icon={History}
          label={t('rules.history')}
          onClick={() => setShowsHistory(true)}
        />
        <span className="spacer" />
        <ActionMenu groups={starts}>
          <Plus />
          {t('rules.new')}
        </ActionMenu>
        <ExportMenu groups={[exports]} />
      </div>
      <RulesWorkbench id={id} editor={editor} />
      {showsHistory && <HistoryDialog id={id} onClose={() => setShowsHistory(false)} />}
    </div>
  );
}

export function RulesScreen(): ReactNode {
  const ruleSets = useApi('rules.list', {});
  const packs = useApi('app.packs', {});
  const wanted = useRulesView((view) => view.ruleSet);
  const [learned, setLearned] = useState<Learned | null>(null);
  useEditorLanguage();
  if (!ruleSets || !packs) return null;

  const learn = (from: number | Promise<Upload>): void =>
    inBackground(async () => {
      const result = await call('learning.learn', { from: await from });
      show(result.id);
      notify(learnedSummary(result));
      if (result.mismatched.length + result.leftOut.length > 0) setLearned(result);
    });
  const copies = [false, true].map((outOfRussian) =>
    packs
      .filter(({ code }) => code.startsWith('ru-') === outOfRussian)
      .map(({ code, title }) => ({
        label: t('rules.fromPack', { title }),
        run: () => enqueue(() => add({ pack: code })),
      })),
  );
  const own: Action[] = [
    { label: t('rules.blank'), run: () => enqueue(() => add({})) },
    {
      label: t('rules.import'),
      run: () => pickFile((file) => enqueue(async () => add({ file: await readUpload(file) }))),
    },
    { label: t('rules.learnFromFile'), run: () => pickFile((file) => learn(readUpload(file))) },
  ];
  const current = ruleSets.find(({ id }) => id === wanted) ?? ruleSets[0];

  return (
    <>
      {current ? (
        <RuleSet
          key={current.id}
          current={current}
          ruleSets={ruleSets}
          starts={[[...own, { label: t('rules.learnFromList'), run: () => learn(current.id) }], ...copies]}
        />
      ) : (
        <EmptyState icon={Languages} title={t('rules.empty.title')} text={t('rules.empty.text')}>
          <ActionMenu className="primary" groups={copies}>
            {t('rules.copyPack')}
          </ActionMenu>
          {own.map(({ label, run }) => (
            <TextButton key={label} label={label} onClick={run} />
          ))}
        </EmptyState>
      )}
      {learned && <LearnedDialog learned={learned} onClose={() => setLearned(null)} />}
    </>
  );
}
