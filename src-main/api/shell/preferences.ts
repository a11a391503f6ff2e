import { currentLocale, matchLocale, setLocale, type Locale } from '../../../src-messages/index.ts';
import type { Handlers } from '../context.ts';
import type { Workspace } from '../workspace.ts';
import type { Settings } from './settings.ts';

type PreferenceMethod =
  `app.${'preferences' | 'setTheme' | 'setLanguage' | 'setSystemLanguages' | 'setPane'}`;

export function preferenceHandlers(
  workspace: Workspace,
  settings: Settings,
): Pick<Handlers, PreferenceMethod> {
  let system: Locale = 'en';
  const applyLanguage = (): void => {
    const { language } = settings.values;
    setLocale(language === 'system' ? system : language);
  };
  applyLanguage();

  return {
    'app.preferences': () => ({
      language: settings.values.language,
      locale: currentLocale(),
      panes: settings.values.panes,
    }),
    'app.setPane': ({ name, share }) =>
      settings.update({ panes: { ...settings.values.panes, [name]: share } }),
    'app.setTheme': ({ theme }) => {
      settings.update({ theme });
      workspace.changed('app');
    },
    'app.setLanguage': ({ language }) => {
      settings.update({ language });
      applyLanguage();
      workspace.changed('app');
    },
    'app.setSystemLanguages': ({ tags }) => {
      system = matchLocale(tags);
      applyLanguage();
      workspace.changed('app');
    },
  };
}
