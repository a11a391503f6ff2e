import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Languages } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { call } from '../api/call.ts';
import { pickFile, readUpload } from '../api/files.ts';
import { useApi } from '../api/queries.ts';
import { wordFailure } from '../state/notice.ts';
import { IconButton } from './IconButton.tsx';
import { JobProgress } from './JobProgress.tsx';

/** The user's own dictionaries for two languages, which both aligning and extracting draw on. */
export function GlossaryList({ languages }: { languages: Languages }): ReactNode {
  const glossaries = useApi('dictionary.glossaries', { languages });
  const [error, setError] = useState<string | null>(null);
  const attempt = (work: Promise<unknown>): void => {
    setError(null);
    work.catch((failure) => setError(wordFailure(failure)));
  };
  const add = (picked: File): void =>
    attempt(readUpload(picked).then((file) => call('dictionary.addGlossary', { languages, file })));

  return (
    <fieldset className="field">
      <legend>{t('glossary.title')}</legend>
      {glossaries?.map(({ id, title, size }) => (
        <div className="glossary" key={id}>
          <span className="clip">{title}</span>
          <span className="muted">{t('glossary.size', { size })}</span>
          <IconButton
            icon={X}
            label={t('glossary.remove', { title })}
            onPress={() => attempt(call('dictionary.removeGlossary', { languages, id }))}
          />
        </div>
      ))}
      <div className="buttons">
        <button type="button" className="plain" onClick={() => pickFile(add)}>
          <Plus />
          {t('glossary.add')}
        </button>
        <JobProgress />
      </div>
      <p className={error ? 'error' : 'hint'} role={error ? 'alert' : undefined}>
        {error ?? t('glossary.hint')}
      </p>
    </fieldset>
  );
}
