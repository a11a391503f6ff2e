import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { rendererFolder } from '../installation.ts';
import { pageResponse } from '../pages.ts';
import type { Service } from '../service.ts';

export interface BrowserHost {
  /** Holds the token, as its first folder: every relative address then carries it, and no cookie is needed. */
  readonly address: string;
  close(): void;
}

/** Any port passes, so that an SSH tunnel works; a name that an outsider could point here does not. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

function isToken(given: string, token: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function routes(service: Pick<Service, 'call' | 'subscribe'>, token: string): Hono {
  const app = new Hono();
  app.use(async (c, next) => {
    const host = c.req.header('Host') ?? '';
    const origin = c.req.header('Origin') ?? `http://${host}`;
    const allowed =
      LOOPBACK_HOST.test(host) &&
      origin === `http://${host}` &&
      isToken(c.req.path.split('/')[1] ?? '', token);
    return allowed ? next() : c.text(t('serve.refused'), 403);
  });
  app.post(`/${token}/api/:method`, async (c) =>
    c.json(await service.call(c.req.param('method'), await c.req.json().catch(() => undefined))),
  );
  app.get(`/${token}/api/events`, (c) =>
    streamSSE(c, async (stream) => {
      const unsubscribe = service.subscribe((event) => void stream.writeSSE({ data: JSON.stringify(event) }));
      await stream.write(': open\n\n');
      await new Promise<void>((resolve) => stream.onAbort(resolve));
      unsubscribe();
    }),
  );
  app.get(`/${token}`, (c) => c.redirect(`/${token}/`));
  app.get(`/${token}/*`, (c) => pageResponse(rendererFolder, c.req.path.slice(token.length + 2)));
  return app;
}

/** Serves the app on the loopback address. Port 0 picks a free one. */
export async function startBrowserHost(
  service: Pick<Service, 'call' | 'subscribe'>,
  port: number,
): Promise<BrowserHost> {
  const token = randomBytes(16).toString('hex');
  const server = createAdaptorServer({ fetch: routes(service, token).fetch }) as Server;
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(() => {
    throw new Problem('serve.portTaken', { port: String(port) });
  });
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
