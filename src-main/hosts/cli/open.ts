import { resolve } from 'node:path';
import openInBrowser from 'open';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { openDatabase } from '../../store/database.ts';
import { openAppWindow } from './app-window.ts';
import { findElectron, hasDisplay } from './find-electron.ts';
import { note } from './output.ts';
import { runElectron } from './run-electron.ts';
import { serve } from './serve.ts';

/** A project in use may be open in the desktop app itself, whose window then comes forward. */
function check(project: string): void {
  try {
    openDatabase(project).close();
  } catch (error) {
    if (!(error instanceof Problem && error.detail.id === 'project.inUse' && hasDisplay())) throw error;
  }
}

/** Opens the app in its own window, or failing that in the browser, with a line that says why. */
export async function open(project: string | undefined): Promise<void> {
  if (project) check(resolve(project));
  const electron = await findElectron();
  const failure = 'binary' in electron ? await runElectron(electron.binary, project) : t(electron.reason);
  if (failure === undefined) return;
  note(failure);
  const { host, stop } = await serve(project, 0);
  if (!hasDisplay()) return;
  if (await openAppWindow(host)) {
    note(t('open.appWindow'));
    await host.whenPagesClose();
    return stop();
  }
  // A browser may put a tab to sleep, so there only Ctrl+C stops the app. The address has been printed, so a browser
  // that does not start costs the user one click.
  (await openInBrowser(host.invite().address).catch(() => undefined))?.on('error', () => undefined);
}
