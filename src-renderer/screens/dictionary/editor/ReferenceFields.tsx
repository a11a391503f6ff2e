import { Plus, X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import type { CrossReference, Languages } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { useApi } from '../../../api/queries.ts';
import { enqueue } from '../../../api/saving.ts';
import { IconButton } from '../../../components/commands/IconButton.tsx';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { inLanguage } from '../../../components/forms/text-direction.ts';
import { Headword } from '../ArticleView.tsx';
import { EVERY_ENTRY } from '../view.ts';

const TYPES = ['see', 'synonym', 'antonym'];
const OFFERED = 5;

function ReferenceRow({
  reference,
  languages,
  onChange,
  onRemove,
}: {
  reference: CrossReference;
  languages: Languages;
  onChange: (reference: CrossReference) => void;
  onRemove: () => void;
}): ReactNode {
  const { type, targetId } = reference;
  const id = useId();
  const [isTyped, setTyped] = useState(false);
  const [target] =
    useApi('dictionary.targets', { languages, references: [reference] }, { enabled: !isTyped }) ?? [];
  const headword = (!isTyped && target?.headword) || reference.headword;
  const isSearching = isTyped && !targetId && headword.trim() !== '';
  const filter = { ...EVERY_ENTRY, status: 'accepted', search: headword } as const;
  const found = useApi(
    'dictionary.entries',
    { languages, filter, offset: 0, limit: OFFERED },
    { enabled: isSearching, keep: true },
  );
  const pick = (key: string): void =>
    enqueue(async () => {
      const { article } = await call('dictionary.entry', { languages, key });
      if (document.getElementById(id)) onChange({ type, targetId: article.id, headword: article.headword });
    });
  return (
    <>
      <div className="editor-reference">
        <div className="field">
          <select
            aria-label={t('editor.reference.type')}
            value={type}
            onChange={(event) => onChange({ ...reference, type: event.target.value })}
          >
            {Array.from(new Set([...TYPES, type]), (value) => (
              <option key={value} value={value}>
                {t('editor.reference.typeName', { type: value })}
              </option>
            ))}
          </select>
        </div>
        <div className="field">
          <input
            id={id}
            aria-label={t('editor.reference.target')}
            {...inLanguage(languages.from, headword)}
            value={headword}
            onChange={(event) => {
              setTyped(true);
              onChange({ type, headword: event.target.value });
            }}
          />
        </div>
        <IconButton icon={X} label={t('editor.reference.remove')} onPress={onRemove} />
      </div>
      {isSearching &&
        found?.items.map((entry) => (
          <button type="button" className="quiet" key={entry.key} onClick={() => pick(entry.key)}>
            <Headword of={entry} language={languages.from} />
            <bdi className="muted clip">{entry.translations}</bdi>
          </button>
        ))}
    </>
  );
}

/** Cross-references. A target is typed, and picking it among the entries tells it from its homographs. */
export function ReferenceFields({
  label,
  languages,
  references,
  onChange,
}: {
  label: string;
  languages: Languages;
  references: readonly CrossReference[];
  onChange: (references: CrossReference[]) => void;
}): ReactNode {
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      {references.map((reference, index) => (
        <ReferenceRow
          key={index}
          reference={reference}
          languages={languages}
          onChange={(changed) => onChange(references.with(index, changed))}
          onRemove={() => onChange(references.toSpliced(index, 1))}
        />
      ))}
      <div>
        <TextButton
          look="link"
          icon={Plus}
          label={t('editor.reference.add')}
          onClick={() => onChange([...references, { type: 'see', headword: '' }])}
        />
      </div>
    </fieldset>
  );
}
