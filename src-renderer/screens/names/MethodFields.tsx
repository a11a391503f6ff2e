import type { ReactNode } from 'react';
import type { NameMethod, PhoneticCode } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { useApi } from '../../api/queries.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { SelectField } from '../../components/forms/SelectField.tsx';
import { useNamesView } from './view.ts';

export const SEARCH_MODES = ['spelling', 'sound', 'script', 'people'] as const;

const CODES: readonly PhoneticCode[] = [
  'double-metaphone',
  'daitch-mokotoff',
  'metaphone',
  'soundex',
  'nysiis',
  'caverphone1',
  'caverphone2',
];
const DISTANCES = [0, 1, 2, 3];
const REQUIRED = [1, 2, 3, 4];
const TUNINGS = { l: [4, 5, 6, 7, 8, 9, 10], k: [1, 2, 3] };

interface Props {
  readonly method: NameMethod;
  readonly onChange: (change: Partial<NameMethod>) => void;
}

function RulesField({ method, onChange }: Props): ReactNode {
  const sets = useApi('rules.list', {}) ?? [];
  const packs = useApi('app.packs', {}) ?? [];
  return (
    <SelectField<NameMethod['rules']>
      {...labelAndHint('names.rules')}
      options={[
        [null, t('names.rules.none')],
        ...sets.map(({ id, title }) => [id, t('names.rules.own', { title })] as const),
        ...packs.map(({ code, title }) => [code, title] as const),
      ]}
      value={method.rules}
      onChange={(rules) => onChange({ rules })}
    />
  );
}

function TuningFields(): ReactNode {
  const tuning = useNamesView((view) => view.tuning);
  return (
    <details>
      <summary>{t('names.tuning', tuning)}</summary>
      <div className="stack">
        <p className="hint">{t('names.tuning.hint')}</p>
        {(['l', 'k'] as const).map((name) => (
          <SelectField
            key={name}
            {...labelAndHint(`names.tuning.${name}`)}
            options={TUNINGS[name].map((value) => [value, String(value)] as const)}
            value={tuning[name]}
            onChange={(value) => useNamesView.setState({ tuning: { ...tuning, [name]: value } })}
          />
        ))}
      </div>
    </details>
  );
}

/** The settings of a search or a comparison. Only those that the chosen search mode uses are shown. */
export function MethodFields({ method, onChange }: Props): ReactNode {
  return (
    <>
      <Choices
        title={t('names.way')}
        options={SEARCH_MODES.map((value) => ({ value, ...labelAndHint(`names.do.${value}`) }))}
        value={method.by}
        onChange={(by) => onChange({ by })}
      />
      {method.by === 'script' && <RulesField method={method} onChange={onChange} />}
      {method.by === 'sound' ? (
        <SelectField
          label={t('names.code')}
          hint={t(`names.code.${method.code}.hint`)}
          options={CODES.map((code) => [code, t(`names.code.${code}`)] as const)}
          value={method.code}
          onChange={(code) => onChange({ code })}
        />
      ) : (
        <SelectField
          {...labelAndHint('names.distance')}
          options={DISTANCES.map((count) => [count, t('names.distance.value', { count })] as const)}
          value={method.distance}
          onChange={(distance) => onChange({ distance })}
        />
      )}
      {method.by !== 'people' && (
        <SelectField<number | null>
          {...labelAndHint('names.required')}
          options={[
            [null, t('names.required.all')],
            ...REQUIRED.map((count) => [count, t('names.required.value', { count })] as const),
          ]}
          value={method.required}
          onChange={(required) => onChange({ required })}
        />
      )}
      {method.by !== 'sound' && <TuningFields />}
    </>
  );
}
