import type { ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';

interface Props<Method extends string> {
  readonly methods: readonly { readonly method: Method; readonly label: string; readonly hint: string }[];
  readonly value: Method;
  readonly onChange: (method: Method) => void;
}

export function MethodChoice<Method extends string>({ methods, value, onChange }: Props<Method>): ReactNode {
  return (
    <fieldset className="field">
      <legend>{t('common.method')}</legend>
      {methods.map(({ method, label, hint }) => (
        <label className="choice" key={method}>
          <input
            type="radio"
            name="method"
            autoFocus={method === value}
            checked={method === value}
            onChange={() => onChange(method)}
          />
          <span>
            {label} <span className="hint">{hint}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
