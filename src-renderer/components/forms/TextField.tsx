import type { ChangeEvent, FocusEvent, ReactNode } from 'react';
import { Field } from './Field.tsx';
import { inLanguage } from './text-direction.ts';

export interface TextFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly language?: string;
  readonly className?: string;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  readonly spellCheck?: boolean;
  readonly disabled?: boolean;
  /** Default: one line. `growing` is as many as the text takes. */
  readonly rows?: number | 'growing';
  readonly value: string | undefined;
  readonly onChange: (text: string) => void;
  readonly onFocus?: (event: FocusEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
  readonly onBlur?: () => void;
}

export function TextField({
  label,
  hint,
  language,
  value = '',
  rows,
  onChange,
  ...input
}: TextFieldProps): ReactNode {
  const props = {
    ...input,
    ...inLanguage(language, value),
    value,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange(target.value),
  };
  const size = rows === 'growing' ? { className: 'growing', rows: 1 } : { rows };
  return (
    <Field label={label} hint={hint}>
      {(control) =>
        rows ? <textarea {...control} {...props} {...size} /> : <input {...control} {...props} />
      }
    </Field>
  );
}
