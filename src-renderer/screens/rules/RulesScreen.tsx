import './rules.css';
import { Download, Plus, Replace } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Args } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { pickFile, readUpload, saveDownload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground, inTurn } from '../../api/saving.ts';
import { ActionMenu, type Action } from '../../components/ActionMenu.tsx';
import { EmptyState } from '../../components/EmptyState.tsx';
import { SubjectMenu } from '../../components/SubjectMenu.tsx';
import { useView } from '../../state/view.ts';
import { RulesWorkbench } from './RulesWorkbench.tsx';

const show = (ruleSet: number): void => useView.setState({ ruleSet, name: 0 });
const add = async (start: Args<'rules.add'>): Promise<void> => show(await call('rules.add', start));

export function RulesScreen(): ReactNode {
  const ruleSets = useApi('rules.list', {});
  const packs = useApi('rules.packs', {});
  const wanted = useView((view) => view.ruleSet);
  if (!ruleSets || !packs) return null;

  const starts: Action[] = [
    ...packs.map(({ code, title }) => ({
      label: t('rules.fromPack', { title }),
      run: () => inTurn(() => add({ pack: code })),
    })),
    { label: t('rules.blank'), run: () => inTurn(() => add({})) },
    {
      label: t('rules.import'),
      run: () => pickFile((file) => inTurn(async () => add({ file: await readUpload(file) }))),
    },
  ];
  const current = ruleSets.find(({ id }) => id === wanted) ?? ruleSets[0];
  if (!current) {
    return (
      <EmptyState icon={Replace} title={t('rules.empty.title')} text={t('rules.empty.text')}>
        {starts.map(({ label, run }, index) => (
          <button key={label} type="button" className={index === 0 ? 'primary' : 'plain'} onClick={run}>
            {label}
          </button>
        ))}
      </EmptyState>
    );
  }

  const { id } = current;
  const exports = (['rules', 'names'] as const).map((what) => ({
    label: t(`rules.export.${what}`),
    run: () => inBackground(async () => saveDownload(await call('rules.export', { id, what }))),
  }));
  return (
    <div className="screen">
      <div className="toolbar">
        <SubjectMenu
          topic="rules"
          current={current}
          subjects={ruleSets}
          onShow={(other) => inTurn(() => show(other))}
        />
        <span className="spacer" />
        <ActionMenu groups={[starts]}>
          <Plus />
          {t('rules.new')}
        </ActionMenu>
        <ActionMenu groups={[exports]}>
          <Download />
          {t('common.export')}
        </ActionMenu>
      </div>
      <RulesWorkbench key={id} id={id} />
    </div>
  );
}
