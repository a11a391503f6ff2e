import { useState, type ReactNode } from 'react';
import type { Args } from '../../../src-main/api/contract.ts';
import { currentLocale, t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { saveDownload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { LanguageField } from '../../components/forms/LanguageField.tsx';
import { notify } from '../../state/notice.ts';
import { showScreen } from '../../state/view.ts';
import { showDictionary } from '../dictionary/view.ts';
import { useWordsView } from './view.ts';

const SCOPES = ['accepted', 'shown'] as const;
const FORMATS = ['txt', 'tsv', 'csv', 'xlsx'] as const;

interface Props {
  readonly language: string;
  readonly onClose: () => void;
}

/** Which words are meant, and the field in which that is chosen. */
function useScope(language: string): [Args<'words.export'>['scope'], ReactNode] {
  const accepted = useApi('words.counts', { language })?.accepted ?? 0;
  const [scope, setScope] = useState<(typeof SCOPES)[number]>(accepted > 0 ? 'accepted' : 'shown');
  const filter = useWordsView((view) => view.filter);
  const options = SCOPES.map((value) => ({
    value,
    label: t(`words.scope.${value}`, { accepted }),
    hint: t(`words.scope.${value}.hint`),
  }));
  const field = (
    <Choices title={t('words.title')} autoFocus options={options} value={scope} onChange={setScope} />
  );
  return [scope === 'shown' ? filter : scope, field];
}

export function ExportDialog({ language, onClose }: Props): ReactNode {
  const [scope, scopeField] = useScope(language);
  const [format, setFormat] = useState<(typeof FORMATS)[number]>('txt');
  const submit = async (): Promise<void> =>
    saveDownload(await call('words.export', { language, scope, format }));
  return (
    <FormDialog
      title={t('words.export.title')}
      action={t('common.exportAction')}
      onSubmit={submit}
      onClose={onClose}
    >
      {scopeField}
      <Choices
        title={t('export.format')}
        options={FORMATS.map((value) =>
          value === 'txt'
            ? { value, ...labelAndHint('words.export.txt') }
            : { value, ...labelAndHint(`export.${value}`) },
        )}
        value={format}
        onChange={setFormat}
      />
      <p className="hint">{t('words.export.hint')}</p>
    </FormDialog>
  );
}

export function SendDialog({ language, onClose }: Props): ReactNode {
  const [scope, scopeField] = useScope(language);
  const [chosen, setChosen] = useState<string>();
  const dictionaries = useApi('dictionary.languages', {});
  const own = [currentLocale(), 'en', 'ru'].find((code) => code !== language)!;
  const to = chosen ?? dictionaries?.find(({ from }) => from === language)?.to ?? own;
  const submit = async (): Promise<void> => {
    const sent = await call('words.toDictionary', { language, scope, to });
    showDictionary({ from: language, to });
    showScreen('dictionary');
    notify(t('words.sent', sent));
  };
  return (
    <FormDialog
      title={t('words.send.title')}
      action={t('words.add')}
      canSubmit={to !== ''}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('words.send.hint')}</p>
      {scopeField}
      <LanguageField label={t('words.send.language')} value={to} onChange={setChosen} />
    </FormDialog>
  );
}
