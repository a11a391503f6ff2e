import { useState, type ReactNode } from 'react';
import type { ImportComparison, ImportReport, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog, STAY_OPEN } from '../../components/forms/FormDialog.tsx';
import { DropZone } from '../../components/import/ImportFields.tsx';
import { ImportSummary } from '../../components/import/ImportSummary.tsx';
import { PairsImportFields } from '../../components/import/PairsImport.tsx';
import { usePairsImport } from '../../components/import/use-pairs-import.ts';
import { CompareDialog } from './CompareDialog.tsx';
import { showDictionary } from './view.ts';

const USES = ['entries', 'reference'] as const;

export function ImportDialog({
  start,
  onClose,
}: {
  start: { languages: Languages; files: readonly File[] };
  onClose: () => void;
}): ReactNode {
  const state = usePairsImport('dictionary', start.files, start.languages);
  const { files, languages, reading } = state;
  const [use, setUse] = useState<(typeof USES)[number]>('entries');
  const [comparison, setComparison] = useState<ImportComparison | null>(null);
  const [report, setReport] = useState<ImportReport | null>(null);

  if (report) {
    return (
      <FormDialog key="report" title={t('import.done')} action={t('common.close')} onClose={onClose}>
        <ImportSummary report={report} />
      </FormDialog>
    );
  }
  const finish = (done: ImportReport): typeof STAY_OPEN => {
    showDictionary(done.languages);
    setReport(done);
    return STAY_OPEN;
  };
  const submit = async (separate = false): Promise<typeof STAY_OPEN> => {
    const request = { languages, files: await Promise.all(files.map(readUpload)), reading };
    if (use === 'reference') return finish(await call('resources.addDictionary', { ...request, as: use }));
    const found = await call('dictionaryImport.compare', { ...request, separate });
    const { conflict, changed, removed, added } = found.counts;
    if (conflict + changed + removed + (found.ancestor ? added : 0) === 0)
      return finish(await call('dictionaryImport.apply', { id: found.id }));
    setComparison(found);
    return STAY_OPEN;
  };
  if (comparison) {
    return (
      <CompareDialog
        comparison={comparison}
        onApply={async (choices) =>
          finish(await call('dictionaryImport.apply', { id: comparison.id, choices }))
        }
        onSeparate={() => submit(true)}
        onClose={onClose}
      />
    );
  }
  return (
    <FormDialog
      title={t('import.title')}
      action={t('common.import')}
      wide
      canSubmit={state.isReady}
      isWaiting={state.preview.isPending}
      onSubmit={() => submit()}
      onClose={onClose}
    >
      <div className="stack with-import-preview">
        <DropZone
          title={t('import.file')}
          prompt={t('import.prompt')}
          files={files}
          autoFocus
          onFiles={(picked) => state.change({ files: picked })}
        />
        <PairsImportFields state={state} />
      </div>
      <Choices
        title={t('import.use')}
        options={USES.map((value) => ({ value, ...labelAndHint(`import.use.${value}`) }))}
        value={use}
        onChange={setUse}
      />
    </FormDialog>
  );
}
