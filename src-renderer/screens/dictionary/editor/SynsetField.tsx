import type { ReactNode } from 'react';
import type { Article, Languages, Sense, SynsetSuggestion } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { useApi } from '../../../api/queries.ts';
import { Field } from '../../../components/forms/Field.tsx';

interface Props {
  readonly languages: Languages;
  readonly head: Article;
  readonly sense: Sense;
  readonly onChange: (synset: string | undefined) => void;
}

function evidence({ shared }: SynsetSuggestion): string {
  return shared.map(({ member, translation }) => `${member} → ${translation}`).join(', ');
}

export function SynsetField({
  languages,
  head: { headword, partOfSpeech = '' },
  sense: { translations, synset },
  onChange,
}: Props): ReactNode {
  const request = { languages, headword, partOfSpeech, translations: translations.map(({ text }) => text) };
  const suggestions =
    useApi('dictionary.synsets', request, { enabled: headword.trim() !== '', keep: true }) ?? [];
  const chosen = suggestions.find(({ id }) => id === synset);
  const groups = Map.groupBy(
    suggestions,
    ({ shared }) => (shared.length > 0 ? 'suggested' : 'other') as 'suggested' | 'other',
  );
  const explained = chosen ?? groups.get('suggested')?.[0];
  const hint = explained?.shared.length
    ? t(chosen ? 'editor.synset.evidence' : 'editor.synset.offer', { evidence: evidence(explained) })
    : undefined;

  return (
    <Field label={t('editor.synset')} hint={hint}>
      {(control) => (
        <select
          {...control}
          value={synset ?? ''}
          onChange={({ target }) => onChange(target.value || undefined)}
        >
          <option value="">
            {t(suggestions.length > 0 ? 'editor.synset.none' : 'editor.synset.unknown')}
          </option>
          {synset && !chosen && <option value={synset}>{synset}</option>}
          {Array.from(groups, ([group, synsets]) => (
            <optgroup key={group} label={t(`editor.synset.${group}`)}>
              {synsets.map(({ id, members, definition, partOfSpeech: letter }) => (
                <option key={id} value={id}>
                  {[`${members.join(', ')} (${letter})`, definition].filter(Boolean).join(': ')}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      )}
    </Field>
  );
}
