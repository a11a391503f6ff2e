import { useId, type ReactNode } from 'react';

interface Props<Value extends string> {
  readonly title: string;
  readonly options: readonly { readonly value: Value; readonly label: string; readonly hint: string }[];
  readonly value: Value;
  readonly autoFocus?: boolean;
  readonly onChange: (value: Value) => void;
}

/** One of a few options, each with a line of explanation. */
export function Choices<Value extends string>({
  title,
  options,
  value: chosen,
  autoFocus,
  onChange,
}: Props<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className="field">
      <legend>{title}</legend>
      {options.map(({ value, label, hint }) => (
        <label className="choice" key={value}>
          <input
            type="radio"
            name={name}
            autoFocus={autoFocus && value === chosen}
            checked={value === chosen}
            onChange={() => onChange(value)}
          />
          <span>
            {label} <span className="hint">{hint}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
