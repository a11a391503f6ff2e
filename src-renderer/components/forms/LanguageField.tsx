import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { labelAndHint } from '../feedback/label-and-hint.ts';
import { Field } from './Field.tsx';
import { languageName, languageTitle, LISTED_LANGUAGES } from './languages.ts';
import { SelectField } from './SelectField.tsx';

const OTHER = 'other';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (code: string) => void;
}

/** A language from the list, or any other by its code. */
export function LanguageField({ label, value, onChange }: Props): ReactNode {
  const [typing, setTyping] = useState(false);
  // A file may state a code that the list lacks, such as fr-CA.
  const isExtra = !typing && !LISTED_LANGUAGES.includes(value) && languageName(value) !== value;
  const codes = isExtra ? [value, ...LISTED_LANGUAGES] : LISTED_LANGUAGES;
  const isOther = typing || !codes.includes(value);
  return (
    <>
      <SelectField
        label={label}
        options={[...codes.map((code) => [code, languageTitle(code)] as const), [OTHER, t('addTexts.other')]]}
        value={isOther ? OTHER : value}
        onChange={(code) => {
          setTyping(code === OTHER);
          onChange(code === OTHER ? '' : code);
        }}
      />
      {isOther && (
        <Field {...labelAndHint('addTexts.code')}>
          {(control) => (
            <input
              {...control}
              required
              pattern="[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*"
              value={value}
              onChange={({ target }) => {
                setTyping(true);
                onChange(target.value);
              }}
            />
          )}
        </Field>
      )}
    </>
  );
}
