import { useMemo, useState, type ReactNode } from 'react';
import type { Titled } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { useAsyncResult } from '../../api/use-async-result.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { EncodingField } from '../../components/import/EncodingField.tsx';
import { DropZone } from '../../components/import/ImportFields.tsx';
import { NoPreview, OnlyFirstFile } from '../../components/import/PreviewNotes.tsx';
import { ColumnFields, type Layout } from './ColumnFields.tsx';
import { DestinationFields, isComplete, showAdded, type Destination } from './DestinationFields.tsx';

interface Props {
  readonly current: Titled | undefined;
  readonly dropped: readonly File[];
  readonly onClose: () => void;
}

export function ImportNamesDialog({ current, dropped, onClose }: Props): ReactNode {
  // The settings chosen for one file do not carry over to the next.
  const [chosen, setChosen] = useState<{ files: readonly File[]; encoding?: string; layout?: Layout }>({
    files: dropped,
  });
  const [destination, setDestination] = useState<Destination>();
  const { files, encoding } = chosen;
  const [file] = files;
  const result = useAsyncResult(
    useMemo(() => file && { file, encoding }, [file, encoding]),
    async (request) => {
      const upload = await readUpload(request.file);
      return { upload, preview: await call('names.preview', { ...request, file: upload }) };
    },
  );
  const read = result.isPending ? undefined : result.value;
  const usualTitle = file?.name.replace(/(?<=.)\.\w+(\.gz)?$/, '') ?? '';
  const into = destination ?? usualTitle;
  const layout =
    read && (chosen.layout ?? { hasHeader: read.preview.hasHeader, columns: [read.preview.column] });
  const submit = async (): Promise<void> =>
    showAdded(await call('names.import', { into, file: read!.upload, encoding, ...layout! }));

  return (
    <FormDialog
      title={t('names.import.title')}
      action={t('common.import')}
      wide
      canSubmit={Boolean(layout?.columns.length) && isComplete(into)}
      isWaiting={result.isPending}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="stack with-import-preview">
        <DropZone
          title={t('names.import.file')}
          prompt={t('names.import.prompt')}
          files={file ? [file] : []}
          autoFocus
          onFiles={(picked) => picked.length > 0 && setChosen({ files: picked })}
        />
        <OnlyFirstFile files={files} />
      </div>
      <NoPreview {...result} />
      {read && layout && (
        <>
          <ColumnFields
            preview={read.preview}
            layout={layout}
            onChange={(next) => setChosen({ ...chosen, layout: next })}
          />
          <DestinationFields
            current={current}
            value={into}
            usualTitle={usualTitle}
            onChange={setDestination}
          />
        </>
      )}
      {file && (!read || read.preview.encoding) && (
        <div className="columns">
          <EncodingField
            value={encoding}
            detected={read?.preview.encoding}
            onChange={(name) => setChosen({ files, encoding: name })}
          />
        </div>
      )}
    </FormDialog>
  );
}
