import './shell.css';
import { createElement, Suspense, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { t } from '../../src-messages/index.ts';
import { forgetProject, useApi } from '../api/queries.ts';
import { forgetUnsaved, enqueue } from '../api/saving.ts';
import { useJobs } from '../state/jobs.ts';
import { dismissError } from '../state/notice.ts';
import { usePreferences } from '../state/preferences.ts';
import { applyTheme } from '../state/theme.ts';
import { getScreen, resetViews, resumeWork, useShellView } from '../state/view.ts';
import { BackupBanner, DamageBanner, ErrorBanner } from './Banners.tsx';
import { Commands } from './Commands.tsx';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { FileDialogs } from './FileDialogs.tsx';
import { useFileDialog } from './project-files.ts';
import { ProjectPicker } from './ProjectPicker.tsx';
import { QuestionDialog } from './QuestionDialog.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TopBar } from './TopBar.tsx';
import { Welcome } from './Welcome.tsx';

// Each of these files registers its screen.
import.meta.glob('../screens/*/screen.ts', { eager: true });

function CurrentScreen(): ReactNode {
  const screen = useShellView((view) => view.screen);
  const locale = usePreferences((preferences) => preferences.locale);
  useEffect(() => enqueue(resumeWork), []);
  return (
    <ErrorBoundary key={`${screen} ${locale}`}>
      <Suspense>{screen && createElement(getScreen(screen).Component)}</Suspense>
    </ErrorBoundary>
  );
}

/** The project whose screens may be shown. Between two projects there is a moment with none, to forget the first. */
function useSettledProject(key: string | undefined): string | undefined {
  const [settled, setSettled] = useState<string>();
  useEffect(() => {
    resetViews();
    dismissError();
    forgetProject();
    forgetUnsaved();
    const timer = setTimeout(() => setSettled(key));
    return () => clearTimeout(timer);
  }, [key]);
  return settled === key ? settled : undefined;
}

export function App(): ReactNode {
  const state = useApi('app.state', {});
  const locale = usePreferences((preferences) => preferences.locale);
  const clearings = useFileDialog((dialog) => dialog.clearings);
  const project = useSettledProject(state?.project ? `${clearings} ${state.project.path}` : undefined);
  useLayoutEffect(() => {
    if (!state) return;
    applyTheme(state.theme);
    document.title = state.project ? `${state.project.name} – ${t('app.name')}` : t('app.name');
  }, [state]);
  const jobs = state?.jobs;
  useEffect(() => jobs && useJobs.setState({ jobs }), [jobs]);

  return (
    <I18nProvider locale={locale}>
      {state && <TopBar state={state} ready={project !== undefined} />}
      <main>
        {project && <CurrentScreen />}
        {state && !state.project && <Welcome recent={state.recent} />}
      </main>
      {state?.backup && <BackupBanner backup={state.backup} />}
      {state?.isDamaged && <DamageBanner />}
      <ErrorBanner />
      <StatusBar state={state} />
      <ProjectPicker project={state?.project ?? null} />
      {state && <Commands state={state} ready={project !== undefined} />}
      {state && <FileDialogs state={state} />}
      <QuestionDialog />
    </I18nProvider>
  );
}
