import { Languages } from 'lucide-react';
import { lazy } from 'react';
import { registerScreen } from '../../state/view.ts';
import { loadEditorMessages } from './editor/messages.ts';
import { useRulesView } from './view.ts';

registerScreen('rules', {
  icon: Languages,
  // The editor is most of the app's code, and only this screen needs it.
  Component: lazy(async () => {
    await loadEditorMessages();
    return { default: (await import('./RulesScreen.tsx')).RulesScreen };
  }),
  showPlace: ({ id }) => useRulesView.setState({ ruleSet: id }),
});
