import type { ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { languageName } from '../../components/forms/languages.ts';
import { MorphologyField } from '../../components/forms/MorphologyField.tsx';
import { GlossaryField, ResourceField } from '../../components/forms/ResourceField.tsx';

export function ResourcesDialog({
  languages,
  onClose,
}: {
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const resources = useApi('resources.list', { languages });
  return (
    <FormDialog title={t('resource.title')} action={t('common.close')} wide onClose={onClose}>
      <GlossaryField languages={languages} />
      {[languages.from, languages.to].map((language, index) => (
        <MorphologyField key={index} languages={languages} language={language} />
      ))}
      <ResourceField
        kind="wordnet"
        languages={languages}
        title={t('resource.wordnet', { language: languageName(languages.from) })}
        resources={[resources?.wordnet]}
        onAdd={(files) => call('resources.addWordnet', { languages, files })}
      />
    </FormDialog>
  );
}
