import { useState, type ReactNode } from 'react';
import type { ExtractionMethod, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { inBackground } from '../../api/saving.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { GlossaryField } from '../../components/forms/ResourceField.tsx';
import { notify } from '../../state/notice.ts';
import { entryList } from './view.ts';

const METHODS: readonly ExtractionMethod[] = ['alignment', 'cooccurrence'];

export function extract(languages: Languages, method?: ExtractionMethod): void {
  inBackground(async () => {
    const count = await call('dictionary.extract', { languages, method });
    entryList.select(0);
    notify(t('dictionary.extracted', { count }));
  });
}

export function ExtractDialog({
  languages,
  onClose,
}: {
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const [chosen, setChosen] = useState<ExtractionMethod>('alignment');
  return (
    <FormDialog
      title={t('dictionary.extract.title')}
      action={t('dictionary.extract')}
      onSubmit={() => extract(languages, chosen)}
      onClose={onClose}
    >
      <p>{t('dictionary.extract.hint')}</p>
      <Choices
        title={t('common.method')}
        autoFocus
        options={METHODS.map((method) => ({ value: method, ...labelAndHint(`dictionary.method.${method}`) }))}
        value={chosen}
        onChange={setChosen}
      />
      <GlossaryField languages={languages} />
    </FormDialog>
  );
}
