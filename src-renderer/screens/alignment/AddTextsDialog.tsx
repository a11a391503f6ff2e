import { ArrowLeftRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Args, Side } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { Field } from '../../components/Field.tsx';
import { FormDialog } from '../../components/FormDialog.tsx';
import { DropZone } from '../../components/ImportFields.tsx';
import { useView } from '../../state/view.ts';
import { readName, withFiles, type Choice } from './file-choice.ts';
import { LanguageField } from '../../components/LanguageField.tsx';

export function AddTextsDialog({ start, onClose }: { start: Choice; onClose: () => void }): ReactNode {
  const [choice, setChoice] = useState(start);
  const [typedTitle, setTypedTitle] = useState<string>();
  const [presplit, setPresplit] = useState(false);
  const title = typedTitle ?? (choice.source.file ? readName(choice.source.file).title : '');

  const take = (files: readonly File[], side?: Side): void =>
    setChoice((current) => withFiles(current, files, side));
  const text = async (side: Side): Promise<Args<'alignment.add'>[Side]> => ({
    file: await readUpload(choice[side].file!),
    language: choice[side].language,
  });
  const submit = async (): Promise<void> => {
    const pair = await call('alignment.add', {
      title,
      presplit,
      source: await text('source'),
      target: await text('target'),
    });
    useView.setState({ pair, link: 0 });
  };

  const column = (side: Side): ReactNode => {
    const { file, language } = choice[side];
    return (
      <div className="stack">
        <DropZone
          title={t(`addTexts.${side}`)}
          prompt={t('addTexts.pick')}
          files={file ? [file] : []}
          autoFocus={side === 'source' && !file}
          onFiles={(files) => take(files, side)}
        />
        <LanguageField
          label={t(`addTexts.${side}.language`)}
          value={language}
          onChange={(code) => setChoice({ ...choice, [side]: { file, language: code } })}
        />
      </div>
    );
  };

  return (
    <FormDialog
      title={t('addTexts.title')}
      action={t('addTexts.action')}
      canSubmit={Boolean(choice.source.file && choice.target.file && title.trim())}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="columns" onDrop={({ dataTransfer }) => take([...dataTransfer.files])}>
        {column('source')}
        {column('target')}
      </div>
      <div>
        <button
          type="button"
          className="link"
          onClick={() => setChoice({ source: choice.target, target: choice.source })}
        >
          <ArrowLeftRight />
          {t('addTexts.swap')}
        </button>
      </div>
      <Field label={t('common.title')}>
        {(control) => (
          <input
            {...control}
            autoFocus={Boolean(start.source.file)}
            value={title}
            onChange={(event) => setTypedTitle(event.target.value)}
          />
        )}
      </Field>
      <label className="choice">
        <input type="checkbox" checked={presplit} onChange={(event) => setPresplit(event.target.checked)} />
        <span>
          {t('addTexts.presplit')} <span className="hint">{t('addTexts.presplit.hint')}</span>
        </span>
      </label>
    </FormDialog>
  );
}
