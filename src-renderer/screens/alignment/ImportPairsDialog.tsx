import { useState, type ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { DropZone } from '../../components/import/ImportFields.tsx';
import { PairsImportFields } from '../../components/import/PairsImport.tsx';
import { OnlyFirstFile } from '../../components/import/PreviewNotes.tsx';
import { usePairsImport } from '../../components/import/use-pairs-import.ts';
import { notify } from '../../state/notice.ts';
import { showPair } from './view.ts';

export const isBitextFile = ({ name }: File): boolean =>
  /\.(tmx|xlf|xliff|sdlxliff|mqxliff|mxliff|po|tsv|csv|xlsx|ods)(\.gz)?$/i.test(name);

interface Props {
  readonly start: { readonly file?: File; readonly languages: Languages };
  /** Called after the import, before `onClose`. */
  readonly onImported: () => void;
  readonly onClose: () => void;
}

export function ImportPairsDialog({ start, onImported, onClose }: Props): ReactNode {
  const state = usePairsImport('bitext', start.file ? [start.file] : [], start.languages);
  const { files, languages, reading } = state;
  const [picked, setPicked] = useState<readonly File[]>([]);
  const submit = async (chosen: File): Promise<void> => {
    const { name } = chosen;
    const title = name.replace(/(?<=.)\.[^.]+(\.gz)?$/i, '');
    const file = await readUpload(chosen);
    const { id, links } = await call('alignment.import', { title, file, languages, reading });
    showPair(id);
    onImported();
    notify(t('importPairs.done', { file: name, links }));
  };
  return (
    <FormDialog
      title={t('importPairs.title')}
      action={t('common.import')}
      wide
      canSubmit={state.isReady}
      isWaiting={state.preview.isPending}
      onSubmit={() => submit(files[0]!)}
      onClose={onClose}
    >
      <div className="stack with-import-preview">
        <DropZone
          title={t('importPairs.file')}
          prompt={t('preview.bitext.prompt')}
          files={files}
          autoFocus
          onFiles={(all) => {
            setPicked(all);
            state.change({ files: all.slice(0, 1) });
          }}
        />
        <OnlyFirstFile files={picked} />
        <PairsImportFields state={state} />
      </div>
    </FormDialog>
  );
}
