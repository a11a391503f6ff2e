import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join, resolve } from 'node:path';
import { finished } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { t } from '../../../src-messages/index.ts';
import { QUITTING, root } from '../installation.ts';

const STOP_SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Those signals as a wrapper script reports them, and Windows' STATUS_CONTROL_C_EXIT. */
const STOP_CODES = [130, 143, 129, 0xc000013a];
/** How much of the end of Electron's error output is searched for the cause of a failure. */
const KEPT_CHARACTERS = 20_000;
/** Electron's helper processes can keep its error output open after it has ended. */
const LAST_WORDS_MS = 500;

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/**
 * Ubuntu 24.04 denies the sandbox the user namespaces that it needs, and npm cannot install the helper that does
 * without them. The helper fails where the path has a space or the disk is mounted nosuid, hence the second remedy.
 */
function sandboxAdvice(binary: string): string {
  const helper = quoted(join(dirname(binary), 'chrome-sandbox'));
  const pattern = binary.replace(/[\\"*?[\]{}^]/g, '\\$&');
  const profile = `abi <abi/4.0>, profile slovnik-electron "${pattern}" flags=(unconfined) { userns, }`;
  const file = '/etc/apparmor.d/slovnik-electron';
  return t('open.sandbox', {
    setuid: `sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    apparmor: `printf '%s\\n' ${quoted(profile)} | sudo tee ${file} && sudo apparmor_parser -r ${file}`,
  });
}

/** What the user can do about a failure that Electron's error output names. */
function adviceOn(errors: string, binary: string): string | undefined {
  if (/Running as root without --no-sandbox/.test(errors)) return t('open.asRoot');
  if (/SUID sandbox helper|No usable sandbox|FATAL:\S*(credentials|zygote_host_impl_linux)\.cc/.test(errors))
    return sandboxAdvice(binary);
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(errors)?.[1];
  return library && t('open.noLibrary', { library });
}

/** Runs the desktop app to its end. Returns what to tell the user if it failed, and nothing if it quit or was stopped. */
export async function runElectron(binary: string, project: string | undefined): Promise<string | undefined> {
  // Editors built on Electron set this in their terminals, where it would turn the app into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  let errors = '';
  let isStopped = false;
  let passOn: (signal: NodeJS.Signals) => void = () => undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    // A terminal sends Ctrl+C to Electron as well, and a second signal would end it before it has closed the project.
    const hasHeard = process.platform === 'win32' || (signal === 'SIGINT' && process.stdin.isTTY);
    if (!isStopped && !hasHeard) passOn(signal);
    isStopped = true;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  try {
    const child = spawn(binary, project ? [root, resolve(project)] : [root], {
      stdio: ['inherit', 'inherit', 'pipe'],
      env,
    });
    passOn = (signal) => child.kill(signal);
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      process.stderr.write(text.replace(QUITTING, ''));
      errors = (errors + text).slice(-KEPT_CHARACTERS);
    });
    const [code, signal] = (await once(child, 'exit')) as [number, null] | [null, NodeJS.Signals];
    await Promise.race([finished(child.stderr), delay(LAST_WORDS_MS, undefined, { ref: false })]);
    child.stderr.destroy();
    const hasQuit = code === 0 || errors.includes(QUITTING);
    if (hasQuit || isStopped || (signal ? STOP_SIGNALS.includes(signal) : STOP_CODES.includes(code)))
      return undefined;
    const advice = adviceOn(errors, binary);
    return advice
      ? `${t('open.electronFailed')}\n${advice}`
      : t('open.crashed', { status: signal ?? String(code) });
  } catch (error) {
    return `${(error as Error).message}\n${t('open.electronFailed')}`;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
  }
}
