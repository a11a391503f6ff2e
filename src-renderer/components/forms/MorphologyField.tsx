import type { ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { languageName } from './languages.ts';
import { ResourceField } from './ResourceField.tsx';

/** The user's Hunspell dictionary for one of two languages, which gives both word forms and spelling. */
export function MorphologyField({
  languages,
  language,
}: {
  languages: Languages;
  language: string;
}): ReactNode {
  const morphologies = useApi('resources.list', { languages })?.morphologies;
  return (
    <ResourceField
      kind="morphology"
      languages={languages}
      title={t('resource.morphology', { language: languageName(language) })}
      resources={[morphologies?.[language === languages.from ? 0 : 1]]}
      onAdd={(files) => call('resources.addMorphology', { languages, language, files })}
    />
  );
}
