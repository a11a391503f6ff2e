import './words.css';
import { WholeWord } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground } from '../../api/saving.ts';
import { TextButton } from '../../components/commands/TextButton.tsx';
import { EmptyState } from '../../components/feedback/EmptyState.tsx';
import { DropScreen } from '../../components/import/DropScreen.tsx';
import { AddTextsDialog } from './AddTextsDialog.tsx';
import { showLanguage, useWordsView } from './view.ts';
import { WordsWorkbench } from './WordsWorkbench.tsx';

export function WordsScreen(): ReactNode {
  const all = useApi('words.languages', {});
  const wanted = useWordsView((view) => view.language);
  const [adding, setAdding] = useState<readonly File[] | null>(null);
  const language = all?.find((other) => other === wanted) ?? all?.[0];
  useEffect(() => {
    if (language && wanted === null) showLanguage(language);
  }, [language, wanted]);
  if (!all) return null;

  return (
    <DropScreen onFiles={setAdding}>
      {language ? (
        <WordsWorkbench key={language} language={language} all={all} onAddTexts={() => setAdding([])} />
      ) : (
        <EmptyState icon={WholeWord} title={t('words.empty.title')} text={t('words.empty.text')}>
          <TextButton look="primary" label={t('words.addTexts')} onClick={() => setAdding([])} />
          <TextButton
            label={t('words.addSample')}
            onClick={() => inBackground(() => call('words.addSample', {}))}
          />
        </EmptyState>
      )}
      {adding && (
        <AddTextsDialog
          start={{ files: adding, language: language ?? 'vi' }}
          onClose={() => setAdding(null)}
        />
      )}
    </DropScreen>
  );
}
