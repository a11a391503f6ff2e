import { useState, type ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';
import { Field } from './Field.tsx';
import { languageName, LISTED_LANGUAGES } from './languages.ts';

const OTHER = 'other';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (code: string) => void;
}

/** A language from the list, or any other by its code. */
export function LanguageField({ label, value, onChange }: Props): ReactNode {
  const [typing, setTyping] = useState(false);
  const isOther = typing || !LISTED_LANGUAGES.includes(value);
  return (
    <>
      <Field label={label}>
        {(control) => (
          <select
            {...control}
            value={isOther ? OTHER : value}
            onChange={({ target }) => {
              setTyping(target.value === OTHER);
              onChange(target.value === OTHER ? '' : target.value);
            }}
          >
            {LISTED_LANGUAGES.map((code) => (
              <option key={code} value={code}>
                {languageName(code)}
              </option>
            ))}
            <option value={OTHER}>{t('addTexts.other')}</option>
          </select>
        )}
      </Field>
      {isOther && (
        <Field label={t('addTexts.code')} hint={t('addTexts.code.hint')}>
          {(control) => (
            <input
              {...control}
              required
              pattern="[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*"
              value={value}
              onChange={({ target }) => onChange(target.value)}
            />
          )}
        </Field>
      )}
    </>
  );
}
