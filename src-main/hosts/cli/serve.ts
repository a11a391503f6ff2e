import { resolve } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { startBrowserHost, type BrowserHost } from '../browser/server.ts';
import { startService } from '../service.ts';
import { note, print } from './output.ts';

/** Starts browser mode, which runs until `stop` is called or the process is told to stop. */
export async function serve(
  project: string | undefined,
  port: number,
): Promise<{ host: BrowserHost; stop: () => void }> {
  const service = startService();
  try {
    const answer = await (project
      ? service.call('app.openProject', { path: resolve(project) })
      : service.call('app.state', {}));
    if ('problem' in answer) throw new Problem(answer.problem.id, answer.problem.values);
    const host = await startBrowserHost(service, port);
    let isStopping = false;
    const stop = (): void => {
      // Ctrl+C arrives twice under the launcher, which passes signals on.
      if (isStopping) return;
      isStopping = true;
      host.close();
      void service.close().finally(() => process.exit());
    };
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
    note(t('serve.started'));
    await print([`${host.address}\n`]);
    return { host, stop };
  } catch (error) {
    await service.close();
    throw error;
  }
}
