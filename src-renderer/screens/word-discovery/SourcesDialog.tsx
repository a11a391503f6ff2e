import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Resource, WordSources } from '../../../src-main/api/contract.ts';
import { t, type Message } from '../../../src-messages/index.ts';
import { call, isCancellation } from '../../api/call.ts';
import { pickFiles, readUpload } from '../../api/files.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { ErrorLine } from '../../components/feedback/ErrorLine.tsx';
import { JobProgress } from '../../components/feedback/JobProgress.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { ResourceRow } from '../../components/forms/ResourceField.tsx';
import { LeftOutNotes } from '../../components/import/PreviewNotes.tsx';
import { describeFailure } from '../../state/notice.ts';

interface Props {
  readonly language: string;
  readonly sources: WordSources;
  readonly onAddTexts: () => void;
  readonly onClose: () => void;
}

export function SourcesDialog({ language, sources, onAddTexts, onClose }: Props): ReactNode {
  const [error, setError] = useState<string | null>(null);
  const [leftOut, setLeftOut] = useState<readonly Message[]>([]);
  const attempt = (work: Promise<unknown>): void => {
    setError(null);
    work.catch((failure) => isCancellation(failure) || setError(describeFailure(failure)));
  };
  const addLists = async (files: readonly File[]): Promise<void> => {
    const added = await call('words.addLists', { language, files: await Promise.all(files.map(readUpload)) });
    setLeftOut(added.leftOut);
  };

  const field = (kind: 'text' | 'list', resources: readonly Resource[], onAdd: () => void): ReactNode => (
    <fieldset className="field">
      <legend>{t(`words.${kind}s`)}</legend>
      {resources.map(({ id, title, size }) => (
        <ResourceRow
          key={id}
          title={title}
          size={t(`words.${kind}s.size`, { size })}
          onRemove={() => attempt(call('words.remove', { language, kind, id }))}
        />
      ))}
      <div className="resource">
        <TextButton
          icon={Plus}
          label={t(kind === 'text' ? 'words.addTexts' : 'words.addList')}
          onClick={onAdd}
        />
        <p className="hint">{t(`words.${kind}s.hint`)}</p>
      </div>
    </fieldset>
  );
  return (
    <FormDialog title={t('words.sources.title')} action={t('common.close')} onClose={onClose}>
      {field('text', sources.texts, onAddTexts)}
      {field('list', sources.lists, () => pickFiles((files) => attempt(addLists(files))))}
      <LeftOutNotes leftOut={leftOut} />
      <JobProgress />
      {error && <ErrorLine>{error}</ErrorLine>}
    </FormDialog>
  );
}
