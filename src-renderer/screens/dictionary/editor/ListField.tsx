import { useState, type ChangeEvent, type ReactNode } from 'react';
import { Field } from '../../../components/forms/Field.tsx';

interface Props {
  readonly label: string;
  readonly items: readonly string[];
  /** The separator of the items. With a line break the field grows by lines. */
  readonly separator: '; ' | ', ' | '\n';
  readonly className?: string;
  readonly autoFocus?: boolean;
  readonly onChange: (items: string[]) => void;
}

/** A list typed as one text. It is read again only when typed in, so an item that holds the separator survives. */
export function ListField({ label, items, separator, onChange, ...input }: Props): ReactNode {
  const [text, setText] = useState(items.join(separator));
  const change = ({ target: { value } }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void => {
    setText(value);
    onChange(
      value
        .split(separator[0]!)
        .map((item) => item.trim())
        .filter(Boolean),
    );
  };
  return (
    <Field label={label}>
      {(control) =>
        separator === '\n' ? (
          <textarea {...control} className="growing" rows={1} value={text} onChange={change} />
        ) : (
          <input {...control} {...input} value={text} onChange={change} />
        )
      }
    </Field>
  );
}
