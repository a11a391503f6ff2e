import { useState, type ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { FormDialog } from '../../components/FormDialog.tsx';
import { DropZone, LanguagesFields } from '../../components/ImportFields.tsx';
import { notify } from '../../state/notice.ts';
import { useView } from '../../state/view.ts';

export const isBitextFile = ({ name }: File): boolean =>
  /\.(tmx|xlf|xliff|sdlxliff|tsv|csv)(\.gz)?$/i.test(name);

interface Props {
  readonly start: { readonly file?: File; readonly languages: Languages };
  readonly onClose: () => void;
}

export function ImportPairsDialog({ start, onClose }: Props): ReactNode {
  const [file, setFile] = useState(start.file);
  const [languages, setLanguages] = useState(start.languages);
  const submit = async (chosen: File): Promise<void> => {
    const { name } = chosen;
    const title = name.replace(/(?<=.)\.[^.]+(\.gz)?$/i, '');
    const { id, links } = await call('alignment.import', {
      title,
      file: await readUpload(chosen),
      languages,
    });
    useView.setState({ pair: id, link: 0 });
    notify(t('importPairs.done', { file: name, links }));
  };
  return (
    <FormDialog
      title={t('importPairs.title')}
      action={t('common.import')}
      canSubmit={file !== undefined}
      onSubmit={() => submit(file!)}
      onClose={onClose}
    >
      <DropZone
        title={t('importPairs.file')}
        prompt={t('importPairs.prompt')}
        files={file ? [file] : []}
        autoFocus
        onFiles={([picked]) => setFile(picked)}
      />
      <LanguagesFields value={languages} onChange={setLanguages} />
    </FormDialog>
  );
}
