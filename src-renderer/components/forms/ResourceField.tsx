import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Args, ImportReport, Languages, Resource, Upload } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call, isCancellation } from '../../api/call.ts';
import { pickFiles, readUpload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { describeFailure } from '../../state/notice.ts';
import { IconButton } from '../commands/IconButton.tsx';
import { TextButton } from '../commands/TextButton.tsx';
import { ErrorLine } from '../feedback/ErrorLine.tsx';
import { JobProgress } from '../feedback/JobProgress.tsx';
import { ImportSummary } from '../import/ImportSummary.tsx';

interface Props {
  readonly kind: Args<'resources.remove'>['kind'];
  readonly languages: Languages;
  readonly title: string;
  readonly resources: readonly (Resource | null | undefined)[];
  readonly onAdd: (files: Upload[]) => Promise<ImportReport>;
}

export function ResourceRow({
  title,
  size,
  onRemove,
}: {
  title: string;
  size: string;
  onRemove: () => void;
}): ReactNode {
  return (
    <div className="resource">
      <span className="clip">{title}</span>
      <span className="muted">{size}</span>
      <IconButton icon={X} label={t('resource.remove', { title })} onPress={onRemove} />
    </div>
  );
}

/** What the user has added of one kind, with the means to add and remove. */
export function ResourceField({ kind, languages, title, resources, onAdd }: Props): ReactNode {
  const [outcome, setOutcome] = useState<'busy' | { error: string } | ImportReport | null>(null);
  const attempt = (work: Promise<ImportReport | null>): void => {
    setOutcome('busy');
    work.then(setOutcome, (failure) =>
      setOutcome(isCancellation(failure) ? null : { error: describeFailure(failure) }),
    );
  };

  return (
    <fieldset className="field">
      <legend>{title}</legend>
      {resources.map(
        (resource) =>
          resource && (
            <ResourceRow
              key={resource.id}
              title={resource.title}
              size={t(`resource.${kind}.size`, { size: resource.size })}
              onRemove={() => attempt(call('resources.remove', { languages, kind, id: resource.id }))}
            />
          ),
      )}
      <div className="resource">
        <TextButton
          icon={Plus}
          label={t(`resource.${kind}.add`)}
          onClick={() => pickFiles((files) => attempt(Promise.all(files.map(readUpload)).then(onAdd)))}
        />
        {outcome === 'busy' ? <JobProgress /> : <p className="hint">{t(`resource.${kind}.hint`)}</p>}
      </div>
      {outcome &&
        outcome !== 'busy' &&
        ('error' in outcome ? <ErrorLine>{outcome.error}</ErrorLine> : <ImportSummary report={outcome} />)}
    </fieldset>
  );
}

/** The user's own dictionaries for two languages, which both aligning and extracting draw on. */
export function GlossaryField({ languages }: { languages: Languages }): ReactNode {
  return (
    <ResourceField
      kind="glossary"
      languages={languages}
      title={t('resource.glossary')}
      resources={useApi('resources.list', { languages })?.glossaries ?? []}
      onAdd={(files) => call('resources.addDictionary', { languages, files, as: 'reference' })}
    />
  );
}
