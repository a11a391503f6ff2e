import { useState, type ReactNode } from 'react';
import type { Titled } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { enqueue } from '../../api/saving.ts';
import { notify } from '../../state/notice.ts';
import { Field } from '../forms/Field.tsx';
import { FormDialog } from '../forms/FormDialog.tsx';
import { ActionMenu } from './ActionMenu.tsx';

interface Props {
  readonly topic: 'rules' | 'alignment' | 'names';
  readonly current: Titled;
  readonly subjects: readonly (Titled & { readonly detail?: string })[];
  readonly onShow: (id: number) => void;
}

/** The title of what a screen shows, with a menu to switch to another, rename this one or remove it. */
export function SubjectMenu({ topic, current: { id, title }, subjects, onShow }: Props): ReactNode {
  const [newTitle, setNewTitle] = useState<string | null>(null);
  const remove = async (): Promise<void> => {
    await call(`${topic}.remove`, { id });
    notify(t('common.removed', { title }));
  };
  return (
    <>
      <ActionMenu
        className="quiet subject"
        groups={[
          subjects.map((subject) => ({
            label: subject.title,
            detail: subject.detail,
            checked: subject.id === id,
            run: () => subject.id !== id && onShow(subject.id),
          })),
          [
            { label: t('common.rename'), run: () => setNewTitle(title) },
            { label: t('common.remove'), run: () => enqueue(remove) },
          ],
        ]}
      >
        <span className="clip">{title}</span>
      </ActionMenu>
      {newTitle !== null && (
        <FormDialog
          title={t('common.renameTitle', { title })}
          action={t('common.renameAction')}
          canSubmit={newTitle.trim() !== ''}
          onSubmit={() => call(`${topic}.rename`, { id, title: newTitle })}
          onClose={() => setNewTitle(null)}
        >
          <Field label={t('common.title')}>
            {(control) => (
              <input
                {...control}
                autoFocus
                value={newTitle}
                onChange={(event) => setNewTitle(event.target.value)}
              />
            )}
          </Field>
        </FormDialog>
      )}
    </>
  );
}
