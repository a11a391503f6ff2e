import './alignment.css';
import { CheckCheck, Columns2, Plus, RefreshCw, Settings2, Table2, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { AlignSettings, PairSummary } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { enqueue } from '../../api/saving.ts';
import { Keys } from '../../components/commands/CommandBar.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { SubjectMenu } from '../../components/commands/SubjectMenu.tsx';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { ReviewProgress } from '../../components/review/ReviewProgress.tsx';
import { DropScreen } from '../../components/import/DropScreen.tsx';
import { realign } from './actions.ts';
import { AddTextsDialog } from './AddTextsDialog.tsx';
import { ConfirmSureDialog } from './ConfirmSureDialog.tsx';
import { AddDocumentsDialog } from './documents/AddDocumentsDialog.tsx';
import type { Chosen } from './documents/use-documents.ts';
import { isMany } from './file-choice.ts';
import { ImportPairsDialog, isBitextFile } from './ImportPairsDialog.tsx';
import { PairWorkbench } from './PairWorkbench.tsx';
import { RealignDialog } from './RealignDialog.tsx';
import { TextsExport } from './TextsExport.tsx';
import { TextTable } from './TextTable.tsx';
import { showPair, useAlignmentView } from './view.ts';

function Toolbar({
  pair,
  pairs,
  adding,
}: {
  pair: PairSummary;
  pairs: readonly PairSummary[];
  adding: ReactNode;
}): ReactNode {
  const { id, confirmed } = pair;
  const links = pair.links - pair.leftOut;
  const showTable = (): void => enqueue(() => useAlignmentView.setState({ pair: id, inTable: true }));
  const defaults = useApi('alignment.defaults', {});
  const [settings, setSettings] = useState<AlignSettings>();
  const [isConfirming, setConfirming] = useState(false);
  const [choosing, setChoosing] = useState(false);
  useCommands([
    {
      ...labelAndHint('alignment.realign'),
      keys: ['R'],
      run: () => realign(id, settings),
    },
    { label: t('alignment.realign.settings'), keys: ['Shift+R'], run: () => setChoosing(true) },
    { label: t('alignment.confirmSure'), keys: ['G'], run: () => setConfirming(true) },
    { label: t('texts.all'), keys: ['T'], run: showTable },
  ]);

  return (
    <div className="toolbar">
      <IconButton icon={Table2} label={t('texts.all')} keys="T" onPress={showTable} />
      <SubjectMenu
        topic="alignment"
        current={pair}
        subjects={pairs.map((other) => ({
          ...other,
          detail: t('alignment.progress', { confirmed: other.confirmed, links: other.links - other.leftOut }),
        }))}
        onShow={(other) => enqueue(() => showPair(other))}
      />
      <ReviewProgress done={confirmed} total={links} label={t('alignment.progress', { confirmed, links })} />
      <IconButton
        icon={CheckCheck}
        label={t('alignment.confirmSure')}
        keys="G"
        onPress={() => setConfirming(true)}
      />
      <span className="spacer" />
      <span title={t('alignment.realign.hint')}>
        <Button className="plain" preventFocusOnPress onPress={() => realign(id, settings)}>
          <RefreshCw />
          {t('alignment.realign')}
          <Keys keys="R" />
        </Button>
      </span>
      <IconButton
        icon={Settings2}
        label={t('alignment.realign.settings')}
        keys="Shift+R"
        onPress={() => setChoosing(true)}
      />
      {adding}
      <TextsExport ids={[id]} />
      {isConfirming && <ConfirmSureDialog id={id} onClose={() => setConfirming(false)} />}
      {choosing && defaults && (
        <RealignDialog
          pair={pair}
          settings={settings ?? defaults}
          onRealign={(chosen) => {
            setSettings(chosen);
            realign(id, chosen);
          }}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}

type Dialog = { kind: 'texts' | 'pairs'; files: readonly File[] } | { kind: 'documents'; chosen: Chosen };

/** Dropped memories and tables are imported one after another, and then come the texts dropped with them. */
function dialogFor(files: readonly File[]): Dialog {
  const { pairs = [], texts = [] } = Object.groupBy(files, (file) =>
    isBitextFile(file) ? 'pairs' : 'texts',
  );
  if (files.length === 0 || isMany(texts)) return { kind: 'documents', chosen: { both: files } };
  return { kind: pairs.length > 0 ? 'pairs' : 'texts', files: [...pairs, ...texts] };
}

export function AlignmentScreen(): ReactNode {
  const pairs = useApi('alignment.pairs', {});
  const wanted = useAlignmentView((view) => view.pair);
  const inTable = useAlignmentView((view) => view.inTable);
  const [dialog, setDialog] = useState<Dialog | null>(null);
  if (!pairs) return null;

  const pair = pairs.find(({ id }) => id === wanted) ?? pairs[0];
  const { from = 'en', to = 'ru' } = pair ?? {};
  const addTexts = (): void => setDialog({ kind: 'texts', files: [] });
  const importPairs = (): void => setDialog({ kind: 'pairs', files: [] });

  const adding = (
    <>
      <TextButton icon={Plus} label={t('alignment.add')} onClick={addTexts} />
      <TextButton icon={Upload} label={t('alignment.import')} onClick={importPairs} />
    </>
  );
  const close = (): void => setDialog((now) => (now === dialog ? null : now));
  return (
    <DropScreen takesFolders onFiles={(files) => setDialog(dialogFor(files))}>
      {pair && inTable ? (
        <TextTable current={pair.id} adding={adding} />
      ) : pair ? (
        <>
          <Toolbar pair={pair} pairs={pairs} adding={adding} />
          <PairWorkbench key={pair.id} pair={pair} />
        </>
      ) : (
        <EmptyState icon={Columns2} title={t('alignment.empty.title')} text={t('alignment.empty.text')}>
          <TextButton look="primary" label={t('alignment.add')} onClick={addTexts} />
          <TextButton label={t('alignment.import')} onClick={importPairs} />
        </EmptyState>
      )}
      {dialog?.kind === 'texts' && (
        <AddTextsDialog
          files={dialog.files}
          usual={{ from, to }}
          onMany={(chosen) => setDialog({ kind: 'documents', chosen })}
          onClose={close}
        />
      )}
      {dialog?.kind === 'documents' && (
        <AddDocumentsDialog start={dialog.chosen} usual={{ from, to }} onClose={close} />
      )}
      {dialog?.kind === 'pairs' && (
        <ImportPairsDialog
          key={dialog.files.length}
          start={{ file: dialog.files[0], languages: { from, to } }}
          onImported={() => dialog.files.length > 1 && setDialog(dialogFor(dialog.files.slice(1)))}
          onClose={close}
        />
      )}
    </DropScreen>
  );
}
