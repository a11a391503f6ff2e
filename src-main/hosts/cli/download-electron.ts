import { fork, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import type { DownloadReport } from '../electron-installer.ts';
import { electronInstallerScript, root } from '../installation.ts';
import { note } from './output.ts';

const PATIENCE_MS = 60_000;
const MEGABYTE = 1e6;

/** The variables that npm gives its scripts hold its settings. `npm config get` would withhold a proxy's password. */
function npmSettings(): NodeJS.ProcessEnv {
  if (process.env.npm_execpath) return {};
  const { stdout } = spawnSync('npm exec --offline --no-update-notifier --call node', {
    input: 'console.log(JSON.stringify(process.env))',
    cwd: root,
    shell: true,
    encoding: 'utf8',
    timeout: 20_000,
  });
  try {
    const variables: [string, string][] = Object.entries(JSON.parse(stdout));
    return Object.fromEntries(
      variables.filter(([name]) => /^npm_config_(https_proxy|proxy|noproxy|cafile|electron_.*)$/.test(name)),
    );
  } catch {
    return {};
  }
}

/** Has Node's `fetch` go the way that npm goes: by npm's own settings first, and then by the usual variables. */
export function downloadEnvironment(given: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const read = (name: string): string | undefined =>
    [given[name], given[name.toUpperCase()]].find((value) => value && !/^(false|null)$/.test(value));
  const first = (...names: string[]): string | undefined => names.map(read).find(Boolean);
  const withScheme = (proxy = ''): string =>
    proxy === '' || proxy.includes('://') ? proxy : `http://${proxy}`;
  const ofNpm = ['npm_config_https_proxy', 'npm_config_proxy'];
  const proxies = Object.entries({
    https_proxy: withScheme(first(...ofNpm, 'https_proxy', 'http_proxy')),
    http_proxy: withScheme(first(...ofNpm, 'http_proxy', 'https_proxy')),
    no_proxy: (
      `${read('npm_config_noproxy') ?? ''},${read('no_proxy') ?? ''}`.match(/[^\s,]+/g) ?? []
    ).join(),
  });
  return {
    // A proxy that inspects traffic signs it with a certificate that only the system or npm has been given.
    NODE_USE_SYSTEM_CA: '1',
    NODE_EXTRA_CA_CERTS: read('npm_config_cafile'),
    ...given,
    ...Object.fromEntries(
      proxies.flatMap(([name, value]) => [name, name.toUpperCase()].map((key) => [key, value])),
    ),
    NODE_USE_ENV_PROXY: '1',
    ELECTRON_GET_NO_PROGRESS: '1',
  };
}

/** A terminal gets one line that is rewritten. Anything else gets a line for each tenth, or each ten megabytes. */
function progressLine(): { show(received: number, total: number): void; end(): void } {
  const { isTTY } = process.stderr;
  let shown = -1;
  return {
    show(received, total) {
      const percent = total ? Math.floor((100 * received) / total) : undefined;
      const megabytes = Math.round(received / MEGABYTE);
      const step = Math.floor((percent ?? megabytes) / (isTTY ? 1 : 10));
      if (step === shown) return;
      shown = step;
      const text =
        percent === undefined
          ? t('download.received', { megabytes })
          : t('download.progress', { percent, megabytes: Math.ceil(total / MEGABYTE) });
      process.stderr.write(isTTY ? `\r${text}` : `${text}\n`);
    },
    end: () => void (isTTY && shown >= 0 && process.stderr.write('\n')),
  };
}

const withoutPassword = (text: string): string => text.replace(/:\/\/\S*@/g, '://');

/** Runs the installer of the Electron package in this folder, showing its progress and why it failed, if it did. */
export async function downloadElectron(folder: string, patience = PATIENCE_MS): Promise<void> {
  note(t('open.downloading'));
  const env = downloadEnvironment({ ...npmSettings(), ...process.env });
  const child = fork(electronInstallerScript, [join(folder, 'install.js'), String(patience)], {
    env,
    execArgv: ['--no-warnings'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const progress = progressLine();
  let host = '';
  let errors = '';
  let networkFailure: string | undefined;
  child.stderr!.setEncoding('utf8').on('data', (text: string) => (errors += text));
  child.on('error', (error) => (errors += error.message));
  child.on('message', (report: DownloadReport) => {
    if ('host' in report) host = report.host;
    else if ('received' in report) progress.show(report.received, report.total);
    else if ('failure' in report) networkFailure = report.failure;
    else networkFailure = t('download.stalled', { seconds: patience / 1000 });
  });
  const code = await new Promise((settle) => child.on('close', settle));
  progress.end();
  if (code === 0) return;
  const proxy = withoutPassword(env.https_proxy!);
  if (networkFailure === undefined) {
    const cause = /^\w*Error\b.*?: (.+)/m.exec(errors)?.[1] ?? errors.trim().split('\n')[0]!;
    note(t('download.notInstalled', { folder, cause: withoutPassword(cause) }));
    // Node refuses to start with a proxy whose address it cannot use.
    if (proxy && /\bURL\b/.test(cause)) note(t('download.checkProxy', { proxy }));
    return;
  }
  note(t('download.failed', { host, cause: withoutPassword(networkFailure) }));
  note(proxy ? t('download.checkProxy', { proxy }) : t('download.setProxy'));
}
