import { SpellCheck } from 'lucide-react';
import { registerScreen } from '../../state/view.ts';
import { SpellingScreen } from './SpellingScreen.tsx';
import { sameText, unknownList, useSpellingView } from './view.ts';

registerScreen('spelling', {
  icon: SpellCheck,
  Component: SpellingScreen,
  async showPlace({ text, key }) {
    // The word is listed only while it is unknown.
    if (key && (await unknownList.goTo({ text }, key, { text }))) return;
    const view = useSpellingView.getState();
    unknownList.select(sameText(text, view.text) ? view.index : 0, { text });
  },
});
