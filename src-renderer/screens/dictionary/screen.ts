import { BookA } from 'lucide-react';
import { registerScreen } from '../../state/view.ts';
import { DictionaryScreen } from './DictionaryScreen.tsx';
import { entryList, useDictionaryView } from './view.ts';

registerScreen('dictionary', {
  icon: BookA,
  Component: DictionaryScreen,
  async showPlace({ languages, key }) {
    if (key !== undefined && (await entryList.goTo({ languages }, key, { languages }))) return;
    useDictionaryView.setState({ languages, draft: null });
  },
});
