import { useState, type ReactNode } from 'react';
import type { DictionaryFormat, ExportPlan, Languages } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { saveDownload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { ErrorLine } from '../../components/feedback/ErrorLine.tsx';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Waiting } from '../../components/feedback/Waiting.tsx';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { useDictionaryView } from './view.ts';

const SCOPES = ['accepted', 'changed', 'shown'] as const;

function Plan({
  plan: { counts, losses, problem },
  hasImports,
}: {
  plan: ExportPlan;
  hasImports: boolean;
}): ReactNode {
  if (problem) return <ErrorLine>{say(problem)}</ErrorLine>;
  return (
    <>
      <p>
        {t('export.total', { count: counts.unchanged + counts.changed + counts.added })}{' '}
        {hasImports && t('export.counts', { ...counts })}
      </p>
      <p className={losses.length > 0 ? 'warning' : 'muted'}>
        {t(losses.length > 0 ? 'export.losses' : 'export.noLosses')}
      </p>
      <ul>
        {losses.map((loss, index) => (
          <li key={index}>{say(loss)}</li>
        ))}
      </ul>
    </>
  );
}

export function ExportDialog({
  languages,
  onClose,
}: {
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const files = useApi('dictionary.files', { languages });
  const formats = useApi('app.lexiconFormats', {});
  const [picked, setFormat] = useState<DictionaryFormat>();
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('accepted');
  const [pickedFile, setFile] = useState<number | null>();
  const [onlyOwn, setOnlyOwn] = useState(false);
  const filter = useDictionaryView((view) => view.filter);

  const format =
    picked ??
    files?.map(({ writesBack }) => formats?.find((one) => one === writesBack)).find(Boolean) ??
    'tsv';
  const targets = files?.filter(({ writesBack }) => writesBack === format) ?? [];
  const through =
    pickedFile === null ? null : ((targets.find(({ id }) => id === pickedFile) ?? targets[0])?.id ?? null);
  const request = {
    languages,
    format,
    entries: scope === 'shown' ? filter : ('accepted' as const),
    onlyChanged: scope === 'changed',
    through,
    onlyOwn,
  };
  const plan = useApi('dictionary.planExport', request, { enabled: Boolean(files && formats) });
  if (!files || !formats) return null;

  return (
    <FormDialog
      title={t('export.title')}
      action={t('common.exportAction')}
      wide
      isWaiting={!plan}
      canSubmit={!plan?.problem}
      onSubmit={async () => saveDownload(await call('dictionary.export', request))}
      onClose={onClose}
    >
      <div className="columns">
        <Choices
          title={t('export.format')}
          autoFocus
          options={formats.map((value) => ({ value, ...labelAndHint(`export.${value}`) }))}
          value={format}
          onChange={setFormat}
        />
        <div className="stack">
          <Choices
            title={t('dictionary.entries')}
            options={SCOPES.filter((value) => value !== 'changed' || files.length > 0).map((value) => ({
              value,
              ...labelAndHint(`export.${value}`),
              ...(value === 'accepted' && through !== null && { hint: t('export.accepted.through') }),
            }))}
            value={scope}
            onChange={setScope}
          />
          {targets.length > 0 && (
            <SelectField<number | null>
              label={t('export.through')}
              hint={through === null ? undefined : t('export.through.hint')}
              options={[
                ...targets.map(({ id, name }) => [id, name] as const),
                [null, t('export.through.none')],
              ]}
              value={through}
              onChange={setFile}
            />
          )}
          {through !== null && files.length > 1 && (
            <CheckField label={t('export.onlyOwn')} checked={onlyOwn} onChange={setOnlyOwn} />
          )}
          <div className="import-summary" role="status">
            {plan ? (
              <Plan plan={plan} hasImports={files.length > 0} />
            ) : (
              <Waiting label={t('common.working')} />
            )}
          </div>
        </div>
      </div>
    </FormDialog>
  );
}
