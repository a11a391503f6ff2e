import './names.css';
import { UserSearch } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { DropScreen } from '../../components/import/DropScreen.tsx';
import { ImportNamesDialog } from './ImportNamesDialog.tsx';
import { ListWorkbench } from './ListWorkbench.tsx';
import { PasteDialog } from './PasteDialog.tsx';
import { showRow, useNamesView } from './view.ts';

const USUAL_PACK = 'en';

export function NamesScreen(): ReactNode {
  const lists = useApi('names.list', {});
  const wanted = useNamesView((view) => view.list);
  const [dialog, setDialog] = useState<'paste' | readonly File[] | null>(null);
  const usualRules = useApi('rules.list', {})?.[0]?.id ?? USUAL_PACK;
  useEffect(() => useNamesView.setState({ usualRules }), [usualRules]);
  if (!lists) return null;

  const list = lists.find(({ id }) => id === wanted) ?? lists[0];
  const adding = { onImport: () => setDialog([]), onPaste: () => setDialog('paste') };
  const dialogProps = { current: list, onClose: () => setDialog(null) };
  const addSample = async (): Promise<void> => showRow({ id: await call('names.addSample', {}), row: 0 });
  return (
    <DropScreen onFiles={setDialog}>
      {list ? (
        <ListWorkbench key={list.id} list={list} lists={lists} {...adding} />
      ) : (
        <EmptyState icon={UserSearch} title={t('names.empty.title')} text={t('names.empty.text')}>
          <TextButton look="primary" label={t('names.empty.import')} onClick={adding.onImport} />
          <TextButton label={t('names.empty.paste')} onClick={adding.onPaste} />
          <TextButton label={t('names.empty.sample')} onClick={() => enqueue(addSample)} />
        </EmptyState>
      )}
      {dialog === 'paste' && <PasteDialog {...dialogProps} />}
      {dialog && dialog !== 'paste' && <ImportNamesDialog {...dialogProps} dropped={dialog} />}
    </DropScreen>
  );
}
