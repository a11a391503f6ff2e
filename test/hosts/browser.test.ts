import { request } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startBrowserHost } from '../../src-main/hosts/browser/server.ts';

async function start() {
  const service = {
    call: vi.fn(async (method, args) => ({ value: [method, args] })),
    subscribe: vi.fn(() => () => {}),
  };
  const host = await startBrowserHost(service, 0);
  onTestFinished(() => host.close());
  const { port, pathname, origin } = new URL(host.address);
  const send = (method, path, headers = {}) =>
    new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, method, path, headers }, async (response) => {
        const body = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, body });
      })
        .on('error', reject)
        .end(method === 'POST' ? '{"id":1}' : undefined);
    });
  return { service, send, base: pathname, origin, port, address: host.address };
}

test('a call with the token reaches the service', async () => {
  const { send, base, origin, address } = await start();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
  const { body } = await send('POST', `${base}api/rules.text`, { Origin: origin });
  expect(JSON.parse(body)).toEqual({ value: ['rules.text', { id: 1 }] });
});

test('without the token, from another origin or under another host name, nothing is answered', async () => {
  const { send, base, service } = await start();
  const refused = await Promise.all([
    send('GET', '/'),
    send('POST', '/api/app.state'),
    send('POST', `/${'0'.repeat(32)}/api/app.state`),
    send('POST', `${base}api/app.state`, { Origin: 'http://other.example' }),
    send('POST', `${base}api/app.state`, { Origin: 'null' }),
    send('POST', `${base}api/app.state`, { Host: 'other.example' }),
    send('GET', `${base}api/events`, { Host: '127.0.0.1.other.example' }),
  ]);
  expect(refused.map(({ status }) => status)).toEqual(Array(7).fill(403));
  expect(service.call).not.toHaveBeenCalled();
  expect(service.subscribe).not.toHaveBeenCalled();
});

test('only the built pages are served, under a content security policy', async () => {
  const { send, base } = await start();
  const page = await send('GET', base);
  expect(page.body).toContain('<div id="root">');
  expect(page.headers['content-security-policy']).toContain("script-src 'self';");
  expect((await send('GET', `${base}assets/..%2f..%2fmain%2fcli.js`)).status).toBe(404);
});

test('a port in use is explained', async () => {
  const { port, service } = await start();
  await expect(startBrowserHost(service, Number(port))).rejects.toMatchObject({
    detail: { id: 'serve.portTaken' },
  });
});
