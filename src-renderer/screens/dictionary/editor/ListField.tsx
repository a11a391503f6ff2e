import { useState, type ReactNode } from 'react';
import { TextField, type TextFieldProps } from '../../../components/forms/TextField.tsx';

/** Arabic script has a comma and a semicolon of its own. */
const SEPARATORS = { '; ': /[;؛]/, ', ': /[,،]/, '\n': /\n/ };

/** Cuts a text into items. One of the `old` items that holds a separator stays whole while it is untouched. */
function itemsOf(text: string, separator: RegExp, old: readonly string[]): string[] {
  const whole = old.find((item) => separator.test(item) && text.includes(item));
  if (whole === undefined) return text.split(separator).flatMap((item) => item.trim() || []);
  const at = text.indexOf(whole);
  const [before, after] = [text.slice(0, at), text.slice(at + whole.length)];
  const [head = '', tail = ''] = [before.split(separator).at(-1), after.split(separator)[0]];
  return [
    ...itemsOf(before.slice(0, before.length - head.length), separator, old),
    (head + whole + tail).trim(),
    ...itemsOf(after.slice(tail.length), separator, old),
  ];
}

/** A list typed as one text. The text stays as it was typed until the list changes in some other way. */
export function ListField({
  items = [],
  separator,
  onChange,
  ...field
}: Omit<TextFieldProps, 'value' | 'onChange'> & {
  items: readonly string[] | undefined;
  separator: keyof typeof SEPARATORS;
  onChange: (items: string[]) => void;
}): ReactNode {
  const joined = items.join(separator);
  const [typed, setTyped] = useState<{ text: string; result?: string }>();
  if (typed && typed.result === undefined) setTyped({ ...typed, result: joined });
  return (
    <TextField
      {...field}
      rows={separator === '\n' ? 'growing' : undefined}
      value={typed && (typed.result ?? joined) === joined ? typed.text : joined}
      onChange={(text) => {
        setTyped({ text });
        onChange(itemsOf(text, SEPARATORS[separator], items));
      }}
    />
  );
}
