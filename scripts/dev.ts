// Runs the app with hot reload: in Electron where it can start, and otherwise in browser mode.
import { spawnSync } from 'node:child_process';
import { watch } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { createServer } from 'vite';
import { renderer } from '../electron.vite.config.ts';
import type { ApiEvent, AppState } from '../src-main/api/contract.ts';
import { startBrowserHost } from '../src-main/hosts/browser/server.ts';
import { findElectron } from '../src-main/hosts/cli/find-electron.ts';
import { root } from '../src-main/hosts/installation.ts';
import { startService, type Service } from '../src-main/hosts/service.ts';
import { t } from '../src-messages/index.ts';

const SETTLE_MS = 200;

/** A service that starts again from the source when that changes, with the same project open. */
function reloadingService(onReload: () => void): Pick<Service, 'call' | 'subscribe'> {
  const listeners = new Set<(event: ApiEvent) => void>();
  let project: string | undefined;
  const start = async (previous?: Promise<Service>): Promise<Service> => {
    const old = await previous;
    const state = await old?.call('app.state', {});
    if (state && 'value' in state) project = (state.value as AppState).project?.path;
    await old?.close();
    const next = startService();
    next.subscribe((event) => listeners.forEach((listener) => listener(event)));
    if (project) await next.call('app.openProject', { path: project });
    return next;
  };
  let service = start();
  let timer: NodeJS.Timeout | undefined;
  watch(join(root, 'src-main'), { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => void (service = start(service)).then(onReload), SETTLE_MS);
  });
  return {
    call: async (method, args) => (await service).call(method, args),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** The renderer's own `api` folder shares the address of the calls, and its modules are Vite's to serve. */
function bypass({ url }: IncomingMessage): string | undefined {
  return url && /\.ts($|\?)/.test(url) ? url : undefined;
}

async function runInBrowser(): Promise<void> {
  const service = reloadingService(() => vite.ws.send({ type: 'full-reload' }));
  const { origin, pathname } = new URL((await startBrowserHost(service, 0)).address);
  const vite = await createServer({
    ...renderer,
    configFile: false,
    base: pathname,
    // The proxy leaves Host and Origin as they are, so the host's own checks apply.
    server: { host: '127.0.0.1', proxy: { [`${pathname}api/`]: { target: origin, bypass } } },
  });
  await vite.listen();
  console.log(vite.resolvedUrls!.local[0]);
}

const electron = await findElectron();
if ('binary' in electron) {
  process.exitCode = spawnSync('electron-vite dev --watch', { stdio: 'inherit', shell: true }).status ?? 1;
} else {
  console.error(t(electron.reason));
  await runInBrowser();
}
