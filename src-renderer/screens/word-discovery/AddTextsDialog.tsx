import { useState, type ReactNode } from 'react';
import { t, type Message } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { FormDialog, STAY_OPEN } from '../../components/forms/FormDialog.tsx';
import { LanguageField } from '../../components/forms/LanguageField.tsx';
import { EncodingField } from '../../components/import/EncodingField.tsx';
import { DropZone } from '../../components/import/ImportFields.tsx';
import { LeftOutNotes } from '../../components/import/PreviewNotes.tsx';
import { discover } from './actions.ts';
import { showLanguage } from './view.ts';

interface Props {
  readonly start: { readonly files: readonly File[]; readonly language: string };
  readonly onClose: () => void;
}

export function AddTextsDialog({ start, onClose }: Props): ReactNode {
  const [files, setFiles] = useState(start.files);
  const [language, setLanguage] = useState(start.language);
  const [encoding, setEncoding] = useState<string>();
  const [discovers, setDiscovers] = useState(true);

  const [remarks, setRemarks] = useState<readonly Message[]>([]);

  const submit = async (): Promise<unknown> => {
    const added = await call('words.addTexts', {
      language,
      encoding,
      files: await Promise.all(files.map(readUpload)),
    });
    const { repeated, leftOut } = added;
    const repeats: Message[] =
      repeated.length > 0 ? [{ id: 'words.repeated', values: { files: repeated.join(', ') } }] : [];
    showLanguage(added.language);
    if (discovers && repeated.length < files.length) discover(added.language);
    setRemarks([...repeats, ...leftOut]);
    return repeats.length + leftOut.length > 0 && STAY_OPEN;
  };

  if (remarks.length > 0) {
    return (
      <FormDialog
        key="remarks"
        title={t('words.addTexts.title')}
        action={t('common.close')}
        onClose={onClose}
      >
        <LeftOutNotes leftOut={remarks} />
      </FormDialog>
    );
  }

  return (
    <FormDialog
      title={t('words.addTexts.title')}
      action={t('words.add')}
      canSubmit={files.length > 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('words.addTexts.hint')}</p>
      <DropZone
        title={t('words.texts')}
        prompt={t('words.addTexts.pick')}
        files={files}
        autoFocus
        onFiles={setFiles}
      />
      <div className="columns">
        <div className="stack">
          <LanguageField label={t('words.language')} value={language} onChange={setLanguage} />
        </div>
        <EncodingField value={encoding} detected={undefined} onChange={setEncoding} />
      </div>
      <CheckField label={t('words.addTexts.discover')} checked={discovers} onChange={setDiscovers} />
    </FormDialog>
  );
}
