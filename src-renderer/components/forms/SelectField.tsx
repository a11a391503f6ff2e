import type { ReactNode } from 'react';
import { Field } from './Field.tsx';

interface Props<Value> {
  readonly label: string;
  readonly hint?: string;
  readonly options: readonly (readonly [Value, string])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A value that is not among the options shows as the first of them. */
export function SelectField<Value>({ label, hint, options, value, onChange }: Props<Value>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <select
          {...control}
          value={String(value)}
          onChange={({ target }) => onChange(options[target.selectedIndex]![0])}
        >
          {options.map(([own, text]) => (
            <option key={String(own)} value={String(own)}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
