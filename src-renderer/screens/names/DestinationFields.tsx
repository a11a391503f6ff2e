import type { ReactNode } from 'react';
import type { AddedNames, Titled } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { notify } from '../../state/notice.ts';
import { showRow } from './view.ts';

/** A list's id, or the title of a new one. */
export type Destination = number | string;

export const isComplete = (into: Destination): boolean => String(into).trim() !== '';

export function showAdded(names: AddedNames): void {
  showRow(names);
  notify(t('names.added', { added: names.added, skipped: names.skipped }));
}

interface Props {
  readonly current: Titled | undefined;
  readonly value: Destination;
  /** What a new list is called until the user says otherwise. */
  readonly usualTitle: string;
  readonly onChange: (value: Destination) => void;
}

export function DestinationFields({ current, value, usualTitle, onChange }: Props): ReactNode {
  const isNew = typeof value === 'string';
  return (
    <div className="columns">
      {current && (
        <SelectField
          label={t('names.into')}
          options={[
            [true, t('names.into.new')],
            [false, t('names.into.current', { title: current.title })],
          ]}
          value={isNew}
          onChange={(chosen) => onChange(chosen ? usualTitle : current.id)}
        />
      )}
      {isNew && <TextField label={t('common.title')} value={value} onChange={onChange} />}
    </div>
  );
}
