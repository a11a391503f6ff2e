import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { VersionDiff } from './editor/VersionDiff.tsx';

export function HistoryDialog({ id, onClose }: { id: number; onClose: () => void }): ReactNode {
  const versions = useApi('rules.versions', { id });
  const [chosen, setChosen] = useState<number>();
  const edit = chosen ?? versions?.[0]?.edit;
  const current = useApi('rules.text', { id })?.text;
  const version = useApi('rules.version', { id, edit: edit! }, { enabled: edit !== undefined, keep: true });

  return (
    <FormDialog
      title={t('rules.history')}
      action={t('common.restore')}
      wide
      canSubmit={edit !== undefined}
      onSubmit={() => call('rules.restore', { id, edit: edit! })}
      onClose={onClose}
    >
      <p className="muted">{t(versions?.length === 0 ? 'rules.history.none' : 'rules.history.hint')}</p>
      {versions && versions.length > 0 && (
        <div className="versions">
          <div className="field">
            <select
              size={2}
              autoFocus
              aria-label={t('rules.history.versions')}
              value={edit}
              onChange={({ target }) => setChosen(Number(target.value))}
            >
              {versions.map((item) => (
                <option key={item.edit} value={item.edit}>
                  {t('rules.history.version', { ...item })}
                </option>
              ))}
            </select>
          </div>
          {current !== undefined && version !== undefined && (
            <VersionDiff current={current} version={version} />
          )}
        </div>
      )}
    </FormDialog>
  );
}
