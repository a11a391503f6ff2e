import { EventEmitter, once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { createAdaptorServer, type HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { rendererFolder } from '../installation.ts';
import { pageResponse } from '../pages.ts';
import type { Service } from '../service.ts';
import { Invitations, isSecret, newSecret } from './secrets.ts';

export interface BrowserHost {
  /** Holds the token, as its first folder: every relative address then carries it, and no cookie is needed. */
  readonly address: string;
  /** An address to start a browser with, which leads to the app once. `accepted` settles when it has been used. */
  invite(): { address: string; accepted: Promise<void> };
  /** Settles when the last page has been gone for longer than reloading or reconnecting takes. */
  whenPagesClose(graceMs?: number): Promise<void>;
  close(): void;
}

type App = Hono<{ Bindings: HttpBindings }>;

/** A page whose event stream breaks tries again after three seconds. */
const GRACE_MS = 8000;

/** Any port passes, so that an SSH tunnel works; a name that an outsider could point here does not. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

function routes(service: Pick<Service, 'call' | 'subscribe'>, token: string, invitations: Invitations): App {
  const app: App = new Hono();
  app.use(async (c, next) => {
    const host = c.req.header('Host') ?? '';
    const origin = c.req.header('Origin') ?? `http://${host}`;
    if (LOOPBACK_HOST.test(host) && origin === `http://${host}`) {
      if (isSecret(c.req.path.split('/')[1] ?? '', token)) return next();
      if (c.req.path === '/open' && invitations.accept(c.req.query('ticket') ?? '', c.env.incoming.socket))
        return c.redirect(`/${token}/`);
    }
    return c.text(t('serve.refused'), 403);
  });
  // The body is decoded as it arrives, since doing that at once to a large file would hold up the other calls.
  app.post(`/${token}/api/:method`, async (c) =>
    c.json(await service.call(c.req.param('method'), await json(c.env.incoming).catch(() => undefined))),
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
  const token = newSecret();
  const invitations = new Invitations();
  // Each open page holds one subscription.
  let pages = 0;
  const changes = new EventEmitter();
  const subscribe: Service['subscribe'] = (listener) => {
    const unsubscribe = service.subscribe(listener);
    changes.emit('pages', ++pages);
    return () => {
      unsubscribe();
      changes.emit('pages', --pages);
    };
  };
  const app = routes({ call: (method, args) => service.call(method, args), subscribe }, token, invitations);
  const server = createAdaptorServer({ fetch: app.fetch }) as Server;
  // On a busy computer, the timer that closes an idle connection may run out while a request is waiting on it.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(() => {
    throw new Problem('serve.portTaken', { port: String(port) });
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    address: `${origin}/${token}/`,
    invite() {
      const { ticket, accepted } = invitations.issue();
      // Chromium remembers a window's size and place by the host and the path, so the path is always the same.
      return { address: `${origin}/open?ticket=${ticket}`, accepted };
    },
    whenPagesClose: (graceMs = GRACE_MS) =>
      new Promise((settle) => {
        let timer: NodeJS.Timeout | undefined;
        changes.on('pages', (count: number) => {
          clearTimeout(timer);
          if (count === 0) timer = setTimeout(settle, graceMs);
        });
      }),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
