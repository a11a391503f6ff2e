import type { ReactNode } from 'react';
import { Field } from './Field.tsx';

interface Props {
  readonly label: string;
  readonly hint: string;
  readonly min: number;
  readonly max: number;
  /** Default: any. */
  readonly step?: number;
  readonly autoFocus?: boolean;
  readonly defaultValue: number;
  readonly onChange: (value: number) => void;
}

/** Keeps whatever is typed, and passes on only a number within its limits. */
export function NumberField({ label, hint, step, onChange, ...input }: Props): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <input
          {...control}
          {...input}
          type="number"
          required
          step={step ?? 'any'}
          onChange={({ target }) => target.validity.valid && onChange(target.valueAsNumber)}
        />
      )}
    </Field>
  );
}
