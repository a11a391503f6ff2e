import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import openInBrowser from 'open';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { openDatabase } from '../../store/database.ts';
import { root } from '../installation.ts';
import { findElectron, hasDisplay } from './find-electron.ts';
import { note } from './output.ts';
import { serve } from './serve.ts';

/** Electron that fails sooner than this never showed a window: it lacks a library, a sandbox or the display. */
const STARTING_MS = 5000;

/** Runs the desktop app to its end, and returns whether it started at all. */
function runElectron(binary: string, project: string | undefined): Promise<boolean> {
  const started = Date.now();
  // Editors built on Electron set this in their terminals, where it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, project ? [root, resolve(project)] : [root], { stdio: 'inherit', env });
  return new Promise((settle) => {
    child.on('error', () => settle(false));
    child.on('exit', (code) => {
      const ran = code === 0 || Date.now() - started > STARTING_MS;
      if (ran) process.exitCode = code ?? 1;
      settle(ran);
    });
  });
}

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
  const electron = findElectron();
  if ('binary' in electron && (await runElectron(electron.binary, project))) return;
  note(t('reason' in electron ? electron.reason : 'open.electronFailed'));
  const address = await serve(project, 0);
  // The address has been printed, so a browser that does not start costs the user one click.
  if (hasDisplay()) (await openInBrowser(address).catch(() => undefined))?.on('error', () => undefined);
}
