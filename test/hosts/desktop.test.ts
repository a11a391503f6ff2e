import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startBrowserHost } from '../../src-main/hosts/browser/server.ts';
import { browserPlaces, openAppWindow } from '../../src-main/hosts/cli/app-window.ts';
import { downloadElectron, downloadEnvironment } from '../../src-main/hosts/cli/download-electron.ts';
import { findElectron } from '../../src-main/hosts/cli/find-electron.ts';
import { runElectron } from '../../src-main/hosts/cli/run-electron.ts';
import { QUITTING, root } from '../../src-main/hosts/installation.ts';
import { scratchFolder } from '../support/api.ts';

let said;
beforeEach(() => {
  said = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((said += text)));
});

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

/** A stand-in for a program, as a shell script. */
function program(script) {
  const path = join(scratchFolder(), 'Мой app');
  writeFileSync(path, `#!/bin/sh\n${script}`, { mode: 0o755 });
  return path;
}

describe.skipIf(process.platform !== 'linux')('downloading Electron', () => {
  const ZIP = zipSync({ electron: new Uint8Array(9), version: new Uint8Array(1) });
  const sendZip = (_, response) => response.setHeader('Content-Length', ZIP.length).end(ZIP);

  /** Electron's real installer in a folder of its own, with a mirror on loopback that answers as the test says. */
  async function electronPackage(answer) {
    const folder = scratchFolder();
    cpSync(join(root, 'node_modules/electron/install.js'), join(folder, 'install.js'));
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    writeFileSync(join(folder, 'package.json'), '{ "version": "45.0.0" }');
    const checksums = {
      [`electron-v45.0.0-linux-${process.arch}.zip`]: createHash('sha256').update(ZIP).digest('hex'),
    };
    writeFileSync(join(folder, 'checksums.json'), JSON.stringify(checksums));
    const mirror = await listen(createServer(answer));
    for (const name of Object.keys(process.env))
      if (/proxy|electron/i.test(name)) vi.stubEnv(name, undefined);
    const env = {
      ELECTRON_MIRROR: `http://${mirror}/`,
      electron_config_cache: folder,
      TMPDIR: folder,
      npm_execpath: 'npm',
      DISPLAY: ':0',
    };
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    return { folder, mirror };
  }

  test('happens on first use, with progress, through the proxy in npm’s settings', async () => {
    const { folder, mirror } = await electronPackage(sendZip);
    const asked = [];
    const proxy = createServer().on('connect', ({ url, headers }, socket) => {
      asked.push([url, atob(headers['proxy-authorization'].split(' ')[1])]);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(Number(mirror.split(':')[1]), '127.0.0.1');
      socket
        .on('error', () => onward.destroy())
        .pipe(onward)
        .pipe(socket);
    });
    writeFileSync(join(folder, 'npmrc'), `proxy=http://anna:secret@${await listen(proxy)}`);
    vi.stubEnv('npm_config_userconfig', join(folder, 'npmrc'));
    vi.stubEnv('npm_execpath', undefined);
    expect(await findElectron(folder)).toEqual({ binary: join(folder, 'dist', 'electron') });
    expect(asked).toEqual([[mirror, 'anna:secret']]);
    expect(said).toContain('Downloaded 100% of 1 MB');
  });

  test('says why it failed, and not the proxy’s password', async () => {
    const { folder, mirror } = await electronPackage((_, response) => response.writeHead(404).end());
    vi.stubEnv('HTTPS_PROXY', `anna:secret@${mirror}`);
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(await findElectron(folder)).toEqual({ reason: 'open.noElectron' });
    expect(said).toContain(`from ${mirror}: HTTP 404 Not Found\nCheck the proxy, http://${mirror},`);
  });

  test.each([
    ['stalls', (_, response) => response.write('PK'), 'nothing arrived for 1 s', 1000],
    [
      'is not Electron',
      (_, response) => response.end('Log in to the Wi-Fi'),
      'did not match expected checksum',
    ],
  ])('tells of a download that %s', async (_, answer, cause, patience) => {
    await downloadElectron((await electronPackage(answer)).folder, patience);
    expect(said).toContain(cause);
    expect(said).not.toMatch(/^\s+at /m);
  });

  test('does not happen with no display', async () => {
    const { folder } = await electronPackage(sendZip);
    for (const name of ['DISPLAY', 'WAYLAND_DISPLAY']) vi.stubEnv(name, '');
    expect(await findElectron(folder)).toEqual({ reason: 'open.noDisplay' });
    expect(existsSync(join(folder, 'dist'))).toBe(false);
  });

  test('takes npm’s proxy before the system’s, and the exceptions of both', () => {
    const given = {
      npm_config_https_proxy: 'http://a:1',
      HTTPS_PROXY: 'http://b:2',
      npm_config_noproxy: 'x\n\ny',
      NO_PROXY: 'z',
    };
    expect(downloadEnvironment(given)).toMatchObject({
      https_proxy: 'http://a:1',
      HTTPS_PROXY: 'http://a:1',
      no_proxy: 'x,y,z',
    });
    expect(downloadEnvironment({ npm_config_proxy: 'false', HTTP_PROXY: 'b:2' }).https_proxy).toBe(
      'http://b:2',
    );
  });
});

describe.skipIf(process.platform === 'win32')('when Electron ends', () => {
  test.each([
    'exit 0',
    'kill -INT $$',
    'kill -TERM $$',
    'exit 130',
    `printf '${QUITTING}' >&2; kill -KILL $$`,
  ])('by `%s`, that is all', async (script) => {
    expect(await runElectron(program(script))).toBeUndefined();
  });

  test('with an error after being told to stop, that is all', async () => {
    const running = runElectron(program('trap "exit 1" HUP; echo ready >&2; while :; do sleep 0.02; done'));
    await vi.waitUntil(() => said, 10_000);
    process.listeners('SIGHUP').at(-1)('SIGHUP');
    expect(await running).toBeUndefined();
  });

  test.each([
    ['kill -KILL $$', 'ended unexpectedly (SIGKILL)'],
    ['exit 3', 'ended unexpectedly (3)'],
    [
      'echo "error while loading shared libraries: libnss3.so: no" >&2; exit 127',
      'system library libnss3.so',
    ],
    ['echo "Running as root without --no-sandbox is not supported" >&2; exit 1', 'without sudo'],
  ])('by `%s`, the user is told', async (script, told) => {
    expect(await runElectron(program(script))).toContain(told);
  });

  test('for want of a sandbox, it is not started again without one, and the remedy names its files', async () => {
    const binary = program('echo "$@ FATAL: The SUID sandbox helper binary was found" >&2; exit 133');
    const told = await runElectron(binary);
    expect(said).toBe(`${root} FATAL: The SUID sandbox helper binary was found\n`);
    expect(told).toContain(`sudo chmod 4755 '${join(binary, '..', 'chrome-sandbox')}'`);
    expect(told).toContain(`profile slovnik-electron "${binary}" flags=(unconfined) { userns, }`);
  });
});

describe('a browser’s window', () => {
  async function startHost() {
    const host = await startBrowserHost({ call: async () => ({}), subscribe: () => () => undefined }, 0);
    onTestFinished(() => host.close());
    return host;
  }
  const visit = (address) => fetch(address, { redirect: 'manual' });

  test.skipIf(process.platform === 'win32')(
    'comes from the first browser that starts, given a ticket that works once',
    async () => {
      const host = await startHost();
      const browser = program('echo "$@" > "$0.part"; mv "$0.part" "$0.arguments"');
      expect(await openAppWindow(host, [program('exit 1'), `${browser}-missing`])).toBe(false);
      const opened = openAppWindow(host, [program('exit 1'), browser]);
      await vi.waitUntil(() => existsSync(`${browser}.arguments`), 10_000);
      const given = readFileSync(`${browser}.arguments`, 'utf8');
      const { pathname } = new URL(host.address);
      expect(given).not.toContain(pathname.slice(1, -1));
      const [, address] = /^--app=(\S+)/.exec(given);
      expect((await visit(`${address}0`)).status).toBe(403);
      expect((await visit(address)).headers.get('Location')).toBe(pathname);
      expect((await visit(address)).status).toBe(403);
      expect(await opened).toBe(true);
    },
  );

  test('counts as closed only when no page is left', async () => {
    const host = await startHost();
    const openPage = async () => (await fetch(`${host.address}api/events`)).body;
    const closed = host.whenPagesClose(20);
    const [first, second] = [await openPage(), await openPage()];
    await first.cancel();
    expect(await Promise.race([closed, delay(150, 'open')])).toBe('open');
    await second.cancel();
    await closed;
  });

  test('is looked for where each system keeps its browsers, Edge last', () => {
    const windows = browserPlaces('win32', { 'ProgramFiles(x86)': 'C:\\P', LOCALAPPDATA: 'C:\\Анна' }, '');
    expect(windows.filter((place) => /Анна.Yandex|P.Microsoft/.test(place))).toEqual([
      'C:\\Анна\\Yandex\\YandexBrowser\\Application\\browser.exe',
      'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe',
    ]);
    expect(browserPlaces('darwin', {}, '/Users/a')).toContain('/Users/a/Applications/Brave Browser.app');
    const linux = browserPlaces('linux', { PATH: '.::/usr/bin' }, '/home/a');
    expect(linux).toEqual(
      expect.arrayContaining([
        '/snap/bin/chromium',
        '/home/a/.local/share/flatpak/exports/bin/com.google.Chrome',
      ]),
    );
    expect(linux.filter((place) => !place.startsWith('/'))).toEqual([]);
  });
});
