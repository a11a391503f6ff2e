import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Article, Languages, Sense } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { ActionMenu } from '../../../components/commands/ActionMenu.tsx';
import { CheckField } from '../../../components/forms/CheckField.tsx';
import { SelectField } from '../../../components/forms/SelectField.tsx';
import { TextField } from '../../../components/forms/TextField.tsx';
import { partOfSpeechName, PARTS_OF_SPEECH } from '../parts-of-speech.ts';
import { ListField } from './ListField.tsx';
import { ReferenceFields } from './ReferenceFields.tsx';

export interface OptionalField {
  readonly label: string;
  readonly isFilled: boolean;
  readonly control: ReactNode;
  /** Runs when the user asks for the field. */
  readonly onAdd?: () => void;
}

export function optional(
  label: string,
  value: unknown,
  control: (label: string) => ReactNode,
): OptionalField {
  return {
    label,
    isFilled: Array.isArray(value) ? value.length > 0 : Boolean(value),
    control: control(label),
  };
}

/** The fields that hold something or were asked for, and a menu of the rest. `children` stand beside the menu. */
export function OptionalFields({
  title,
  fields,
  children,
}: {
  title: string;
  fields: readonly OptionalField[];
  children?: ReactNode;
}): ReactNode {
  const [shown, setShown] = useState<readonly string[]>([]);
  const [added, setAdded] = useState<string>();
  const addedField = useRef<HTMLDivElement>(null);
  useEffect(
    () => addedField.current?.querySelector<HTMLElement>('input, select, textarea')?.focus(),
    [added],
  );
  // A field that is emptied stays, since the cursor is in it.
  const filled = fields.filter(({ label, isFilled }) => isFilled && !shown.includes(label));
  if (filled.length > 0) setShown([...shown, ...filled.map(({ label }) => label)]);
  const rest = fields.filter(({ label }) => !shown.includes(label));
  const add = ({ label, onAdd }: OptionalField): void => {
    onAdd?.();
    setShown([...shown, label]);
    setAdded(label);
  };
  return (
    <>
      <div className="editor-grid">
        {fields.map(({ label, control }) => (
          <Fragment key={label}>
            {shown.includes(label) && <div ref={label === added ? addedField : undefined}>{control}</div>}
          </Fragment>
        ))}
      </div>
      <div className="editor-actions">
        {children}
        {rest.length > 0 && (
          <ActionMenu
            className="link"
            groups={[rest.map((field) => ({ label: field.label, keepsFocus: true, run: () => add(field) }))]}
          >
            {title}
          </ActionMenu>
        )}
      </div>
    </>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly onChange: (value: string | undefined) => void;
}

/** A choice among the usual terms, and the one that an imported file may have brought. */
function TermField({
  terms,
  nameOf,
  value = '',
  onChange,
  label,
}: ChoiceProps & { terms: readonly string[]; nameOf: (term: string) => string }): ReactNode {
  const [own] = useState(value);
  const options = Array.from(
    new Set(['', ...terms, own, value]),
    (term) => [term, term ? nameOf(term) : t('editor.notGiven')] as const,
  );
  return (
    <SelectField
      label={label}
      options={options}
      value={value}
      onChange={(term) => onChange(term || undefined)}
    />
  );
}

export function PartOfSpeechField(props: ChoiceProps): ReactNode {
  return <TermField {...props} terms={PARTS_OF_SPEECH} nameOf={partOfSpeechName} />;
}

export function partOfSpeechField(
  value: string | undefined,
  onChange: ChoiceProps['onChange'],
): OptionalField {
  return optional(t('editor.partOfSpeech'), value, (label) => (
    <PartOfSpeechField label={label} value={value} onChange={onChange} />
  ));
}

export function labelsField(
  labels: readonly string[] | undefined,
  onChange: (labels: string[]) => void,
): OptionalField {
  return optional(t('editor.labels'), labels, (label) => (
    <ListField label={label} items={labels} separator=", " onChange={onChange} />
  ));
}

type Grammar = Sense['grammar'];

const FEATURES = { gender: ['m', 'f', 'n'], aspect: ['impf', 'pf'], number: ['sg', 'pl'] };

export function grammarFields(
  grammar: Grammar = {},
  language: string,
  onChange: (grammar: Grammar) => void,
): OptionalField[] {
  const features = Object.entries(grammar);
  const save = (all: [string, string][]): void =>
    onChange(all.length > 0 ? Object.fromEntries(all) : undefined);
  const set = (name: string) => (value: string | undefined) =>
    save(value ? [...features, [name, value]] : features.filter(([other]) => other !== name));
  const isCommon = ([name]: [string, string]): boolean => Object.hasOwn(FEATURES, name) || name === 'plural';
  const others = features
    .filter((feature) => !isCommon(feature))
    .map(([name, value]) => (value ? `${name}: ${value}` : name));
  const parse = (line: string): [string, string] => {
    const [name = '', ...value] = line.split(':');
    return [name.trim(), value.join(':').trim()];
  };
  return [
    ...Object.entries(FEATURES).map(([name, terms]) =>
      optional(t('editor.grammar', { name }), grammar[name], (label) => (
        <TermField
          label={label}
          terms={terms}
          nameOf={(value) => t('editor.grammarValue', { value })}
          value={grammar[name]}
          onChange={set(name)}
        />
      )),
    ),
    optional(t('editor.grammar', { name: 'plural' }), grammar.plural, (label) => (
      <TextField label={label} language={language} value={grammar.plural} onChange={set('plural')} />
    )),
    optional(t('editor.otherGrammar'), others, (label) => (
      <ListField
        label={label}
        items={others}
        separator={'\n'}
        onChange={(lines) => save([...features.filter(isCommon), ...lines.map(parse)])}
      />
    )),
  ];
}

/** The optional fields that an entry and a sense both have. */
export function sharedFields(
  { grammar, notes, references = [], doNotPublish }: Article | Sense,
  languages: Languages,
  change: (fields: Pick<Partial<Sense>, 'grammar' | 'notes' | 'references' | 'doNotPublish'>) => void,
): OptionalField[] {
  return [
    ...grammarFields(grammar, languages.from, (changed) => change({ grammar: changed })),
    optional(t('editor.notes'), notes, (label) => (
      <ListField
        label={label}
        items={notes}
        separator={'\n'}
        onChange={(lines) => change({ notes: lines })}
      />
    )),
    {
      ...optional(t('editor.references'), references, (label) => (
        <ReferenceFields
          label={label}
          languages={languages}
          references={references}
          onChange={(all) => change({ references: all })}
        />
      )),
      onAdd: () => change({ references: [{ type: 'see', headword: '' }] }),
    },
    {
      ...optional(t('editor.doNotPublish'), doNotPublish, (label) => (
        <CheckField
          label={label}
          checked={Boolean(doNotPublish)}
          onChange={(checked) => change({ doNotPublish: checked || undefined })}
        />
      )),
      onAdd: () => change({ doNotPublish: true }),
    },
  ];
}
