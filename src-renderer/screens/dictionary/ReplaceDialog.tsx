import { useState, type ReactNode } from 'react';
import type { Args, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { TEXT_FIELDS } from '../../../src-messages/text-fields.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { CheckField } from '../../components/forms/CheckField.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { notify } from '../../state/notice.ts';
import { TextChange } from './TextChange.tsx';

type Request = Args<'dictionary.previewReplacement'>;

export function ReplaceDialog({
  languages,
  onClose,
}: {
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const [request, setRequest] = useState<Request>({
    languages,
    find: '',
    replacement: '',
    field: 'any',
    matchCase: true,
    wholeWords: false,
  });
  const [except, setExcept] = useState<readonly string[]>([]);
  const preview = useApi('dictionary.previewReplacement', request, { enabled: request.find !== '' });
  const count = preview ? preview.total - preview.items.filter(({ key }) => except.includes(key)).length : 0;
  const change = (fields: Partial<Request>): void => setRequest({ ...request, ...fields });
  return (
    <FormDialog
      title={t('replace.title')}
      action={t('replace.action', { count })}
      wide
      canSubmit={count > 0}
      onSubmit={async () =>
        notify(
          t('filter.decided', {
            count: await call('dictionary.replace', { ...request, except: [...except] }),
          }),
        )
      }
      onClose={onClose}
    >
      <div className="replace-fields">
        <TextField
          label={t('replace.find')}
          autoFocus
          value={request.find}
          onChange={(find) => change({ find })}
        />
        <TextField
          label={t('replace.with')}
          value={request.replacement}
          onChange={(replacement) => change({ replacement })}
        />
        <SelectField
          label={t('replace.where')}
          options={(['any', ...TEXT_FIELDS] as const).map(
            (field) => [field, t('replace.field', { field })] as const,
          )}
          value={request.field}
          onChange={(field) => change({ field })}
        />
        <CheckField
          label={t('replace.matchCase')}
          checked={request.matchCase}
          onChange={(matchCase) => change({ matchCase })}
        />
        <CheckField
          label={t('replace.wholeWords')}
          checked={request.wholeWords}
          onChange={(wholeWords) => change({ wholeWords })}
        />
      </div>
      <p className="muted" role="status">
        {preview
          ? t('replace.found', {
              total: preview.total,
              shown: preview.items.length,
              more: preview.total - preview.items.length,
            })
          : t('replace.hint')}
      </p>
      <ul className="changes" aria-label={t('replace.preview')}>
        {preview?.items.map(({ key, headword, texts }) => (
          <li key={key}>
            <label className="choice">
              <input
                type="checkbox"
                checked={!except.includes(key)}
                onChange={({ target }) =>
                  setExcept(target.checked ? except.filter((other) => other !== key) : [...except, key])
                }
              />
              <bdi lang={languages.from}>{headword}</bdi>
            </label>
            <div>
              {texts.map(({ before, after }, index) => (
                <TextChange key={index} before={before} after={after} />
              ))}
            </div>
          </li>
        ))}
      </ul>
    </FormDialog>
  );
}
