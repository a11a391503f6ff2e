import { resolve } from 'node:path';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { startBrowserHost } from '../browser/server.ts';
import { startService } from '../service.ts';
import { note, print } from './output.ts';

/** Starts browser mode, which runs until the process is told to stop, and returns its address. */
export async function serve(project: string | undefined, port: number): Promise<string> {
  const service = startService();
  try {
    const answer = await (project
      ? service.call('app.openProject', { path: resolve(project) })
      : service.call('app.state', {}));
    if ('problem' in answer) throw new Problem(answer.problem.id, answer.problem.values);
    const host = await startBrowserHost(service, port);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        host.close();
        void service.close().finally(() => process.exit());
      });
    }
    note(t('serve.started'));
    await print([`${host.address}\n`]);
    return host.address;
  } catch (error) {
    await service.close();
    throw error;
  }
}
