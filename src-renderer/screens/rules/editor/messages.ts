import { useEffect } from 'react';
import { currentLocale, type Locale } from '../../../../src-messages/index.ts';
import { useSaving } from '../../../api/saving.ts';
import { useJobs } from '../../../state/jobs.ts';
import { reloadInPlace } from '../../../state/view.ts';

let loadedIn: Locale | undefined;

/** Monaco localises its menus as its modules load, so its translation has to be there before them. */
export async function loadEditorMessages(): Promise<void> {
  loadedIn = currentLocale();
  if (loadedIn === 'ru') await import('monaco-editor/nls/lang/ru');
}

/** Only a fresh page gives Monaco another language. While work is unsaved or under way, it keeps the one it has. */
export function useEditorLanguage(): void {
  useEffect(() => {
    if (loadedIn === currentLocale() || useJobs.getState().jobs.length > 0) return undefined;
    const reloadOnceSaved = (): void => {
      const { waiting, failed } = useSaving.getState();
      if (waiting > 0) return;
      stop();
      if (!failed) reloadInPlace();
    };
    const stop = useSaving.subscribe(reloadOnceSaved);
    reloadOnceSaved();
    return stop;
  }, []);
}
