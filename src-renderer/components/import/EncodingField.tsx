import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { SelectField } from '../forms/SelectField.tsx';

const ENCODINGS = [
  ['utf-8', 'UTF-8', 'unicode'],
  ['utf-16le', 'UTF-16 LE', 'unicode'],
  ['utf-16be', 'UTF-16 BE', 'unicode'],
  ['windows-1251', 'Windows-1251', 'cyrillic'],
  ['koi8-r', 'KOI8-R', 'cyrillic'],
  ['koi8-u', 'KOI8-U', 'cyrillic'],
  ['cp866', 'CP866', 'cyrillic'],
  ['iso-8859-5', 'ISO 8859-5', 'cyrillic'],
  ['maccyrillic', 'Mac', 'cyrillic'],
  ['windows-1252', 'Windows-1252', 'western'],
  ['macintosh', 'Mac', 'western'],
  ['windows-1250', 'Windows-1250', 'central'],
  ['iso-8859-2', 'ISO 8859-2', 'central'],
  ['windows-1257', 'Windows-1257', 'baltic'],
  ['windows-1253', 'Windows-1253', 'greek'],
  ['windows-1254', 'Windows-1254', 'turkish'],
  ['windows-1258', 'Windows-1258', 'vietnamese'],
  ['gb18030', 'GB 18030', 'chinese'],
  ['big5', 'Big5', 'chinese'],
  ['shift_jis', 'Shift JIS', 'japanese'],
  ['euc-kr', 'EUC-KR', 'korean'],
] as const;

interface Props {
  /** Undefined until the user overrules what was detected. */
  readonly value: string | undefined;
  readonly detected: string | undefined;
  readonly label?: string;
  readonly onChange: (encoding: string | undefined) => void;
}

export function EncodingField({ value, detected, label = t('encoding.title'), onChange }: Props): ReactNode {
  const found = ENCODINGS.find(([code]) => code === detected?.toLowerCase())?.[1] ?? detected?.toUpperCase();
  return (
    <SelectField<string | undefined>
      label={label}
      options={[
        [undefined, found && !value ? t('encoding.detected', { name: found }) : t('encoding.detect')],
        ...ENCODINGS.map(([code, name, script]) => [code, t(`encoding.${script}`, { name })] as const),
      ]}
      value={value}
      onChange={onChange}
    />
  );
}
