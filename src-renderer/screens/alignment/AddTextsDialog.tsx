import { ArrowLeftRight, Folders } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Args, Languages, Side } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { readUpload } from '../../api/files.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { LanguageField } from '../../components/forms/LanguageField.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { EncodingField } from '../../components/import/EncodingField.tsx';
import { takeDropped } from '../../components/import/folders.ts';
import { DropZone } from '../../components/import/ImportFields.tsx';
import { Caution, NoPreview } from '../../components/import/PreviewNotes.tsx';
import type { Chosen } from './documents/use-documents.ts';
import { isMany, readName, swapped, withFiles, type TextChoice } from './file-choice.ts';
import { useTextChoice, type ChosenText } from './use-text-choice.ts';
import { showPair } from './view.ts';

interface ColumnProps {
  readonly side: Side;
  readonly text: ChosenText;
  readonly onFiles: (files: readonly File[]) => void;
  readonly onChange: (change: Partial<TextChoice>) => void;
}

function TextColumn({ side, text, onFiles, onChange }: ColumnProps): ReactNode {
  const { file, language, encoding, preview } = text;
  const { value, isPending } = preview;
  return (
    <div className="stack with-import-preview">
      <DropZone
        title={t(`addTexts.${side}`)}
        prompt={t('preview.text.prompt')}
        files={file ? [file] : []}
        autoFocus={side === 'source' && !file}
        takesFolders
        onFiles={onFiles}
      />
      {value ? (
        <div
          className="import-preview"
          role="group"
          aria-label={t(`preview.text.${side}`)}
          aria-busy={isPending}
          tabIndex={0}
        >
          <p className="hint">{t('preview.text.size', { kind: value.kind, characters: value.characters })}</p>
          {value.notes.map((message) => (
            <p key={message.id} className="hint">
              {say(message)}
            </p>
          ))}
          {value.opening.map((paragraph, index) => (
            <p key={index} dir="auto">
              {paragraph}
            </p>
          ))}
        </div>
      ) : (
        <NoPreview {...preview} />
      )}
      <LanguageField
        label={t(`addTexts.${side}.language`)}
        value={language}
        onChange={(code) => onChange({ language: code, isStated: true })}
      />
      {(value ? value.encoding : preview.error) && (
        <EncodingField
          label={t(`preview.text.${side}.encoding`)}
          value={encoding}
          detected={value?.encoding}
          onChange={(chosen) => onChange({ encoding: chosen })}
        />
      )}
    </div>
  );
}

interface Props {
  readonly files: readonly File[];
  /** The direction in which the user has been working. */
  readonly usual: Languages;
  /** Called with more files than this dialog has room for. */
  readonly onMany: (chosen: Chosen) => void;
  readonly onClose: () => void;
}

export function AddTextsDialog({ files: dropped, usual, onMany, onClose }: Props): ReactNode {
  const start = withFiles({ source: { language: usual.from }, target: { language: usual.to } }, dropped);
  const texts = useTextChoice(start, usual);
  const { source, caution, change } = texts;
  const [typedTitle, setTypedTitle] = useState<string>();
  const [presplit, setPresplit] = useState(false);
  const title = typedTitle ?? (source.file ? readName(source.file).title : '');

  // The encoding goes along even when it was detected, so that what is imported is what was shown.
  const upload = async ({ file, language, preview }: ChosenText): Promise<Args<'alignment.add'>[Side]> => ({
    file: await readUpload(file!),
    language,
    encoding: preview.value?.encoding,
  });
  const submit = async (): Promise<void> => {
    const sides = { source: await upload(source), target: await upload(texts.target) };
    showPair(await call('alignment.add', { title, presplit, ...sides }));
  };
  const take = (files: readonly File[], side?: Side): void =>
    isMany(files) ? onMany({ [side ?? 'both']: files }) : change((choice) => withFiles(choice, files, side));
  const swap = (
    <TextButton
      look="link"
      icon={ArrowLeftRight}
      label={t('addTexts.swap')}
      onClick={() => change(swapped)}
    />
  );

  return (
    <FormDialog
      title={t('addTexts.title')}
      action={t('addTexts.action')}
      wide
      canSubmit={texts.isReady && title.trim() !== ''}
      isWaiting={
        Boolean(source.file && texts.target.file) &&
        (source.preview.isPending || texts.target.preview.isPending)
      }
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="columns" onDrop={({ dataTransfer }) => takeDropped(dataTransfer, take)}>
        {(['source', 'target'] as const).map((side) => (
          <TextColumn
            key={side}
            side={side}
            text={texts[side]}
            onFiles={(files) => take(files, side)}
            onChange={(part) => change((choice) => ({ ...choice, [side]: { ...choice[side], ...part } }))}
          />
        ))}
      </div>
      {caution && (
        <Caution>
          {caution.text} {caution.offersSwap && swap}
        </Caution>
      )}
      <TextField
        label={t('common.title')}
        autoFocus={Boolean(start.source.file)}
        value={title}
        onChange={setTypedTitle}
      />
      <div className="buttons">
        <CheckField {...labelAndHint('addTexts.presplit')} checked={presplit} onChange={setPresplit} />
        <span className="spacer" />
        <TextButton look="link" icon={Folders} label={t('documents.open')} onClick={() => onMany({})} />
        {!caution?.offersSwap && swap}
      </div>
    </FormDialog>
  );
}
