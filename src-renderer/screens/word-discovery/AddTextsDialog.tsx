import { useState, type ReactNode } from 'react';
import { say, t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { LanguageField } from '../../components/forms/LanguageField.tsx';
import { EncodingField } from '../../components/import/EncodingField.tsx';
import { DropZone } from '../../components/import/ImportFields.tsx';
import { notify } from '../../state/notice.ts';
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

  const submit = async (): Promise<void> => {
    const added = await call('words.addTexts', {
      language,
      encoding,
      files: await Promise.all(files.map(readUpload)),
    });
    const { repeated, leftOut } = added;
    const repeats = repeated.length > 0 ? [t('words.repeated', { files: repeated.join(', ') })] : [];
    const remark = [...repeats, ...leftOut.map(say)].join(' ');
    showLanguage(added.language);
    if (discovers && repeated.length < files.length) discover(added.language, undefined, remark);
    else notify(remark);
  };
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
