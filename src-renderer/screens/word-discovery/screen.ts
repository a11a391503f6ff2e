import { WholeWord } from 'lucide-react';
import { registerScreen } from '../../state/view.ts';
import { WordsScreen } from './WordsScreen.tsx';
import { showLanguage, wordList } from './view.ts';

registerScreen('words', {
  icon: WholeWord,
  Component: WordsScreen,
  async showPlace({ language, key }) {
    showLanguage(language);
    if (key !== undefined) await wordList.goTo({ language }, key);
  },
});
