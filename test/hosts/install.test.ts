import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { scratchFolder } from '../support/api.ts';

const { scripts } = manifest;
const PACKAGES = {
  '': {},
  'node_modules/needed': { version: '1.0.0' },
  'node_modules/node': { version: '24.0.0', optional: true },
  'node_modules/for-another-system': { version: '1.0.0', optional: true },
};

/** A checkout as `npm install` leaves it. Its npm is a stand-in that notes how it was called. */
function checkout() {
  const cwd = join(scratchFolder(), 'Мои проекты', 'slovnik 2');
  const write = (file, text) => {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text, { mode: 0o755 });
  };
  const PATH = [join(cwd, 'system'), dirname(process.execPath)].join(delimiter);
  /** Returns the npm command that the script ran, if any, with its exit status and what it said. */
  const run = (script, env = {}) => {
    write('calls', '');
    const { status, stderr } = spawnSync(scripts[script], { cwd, shell: true, env: { PATH, ...env } });
    return { npm: readFileSync(join(cwd, 'calls'), 'utf8').trim(), status, said: String(stderr) };
  };
  cpSync('scripts/install.js', join(cwd, 'scripts/install.js'));
  write('package.json', '{ "type": "module" }');
  write('package-lock.json', JSON.stringify({ packages: PACKAGES }));
  write('system/npm', '#!/bin/sh\necho $1 > calls; exit $FAILS');
  for (const folder of ['node_modules/needed', 'node_modules/node'])
    write(`${folder}/package.json`, JSON.stringify(PACKAGES[folder]));
  run('prepare');
  return { cwd, run, write, remove: (file) => rmSync(join(cwd, file), { recursive: true }) };
}

test('every script that installs has Windows take npm’s own Node', () => {
  const installing = Object.values(scripts).filter((script) => script.endsWith('scripts/install.js'));
  expect(installing).toContain(scripts.prestart);
  for (const script of installing)
    expect(script).toMatch(/^set "PATH=%npm_node_execpath%\\\.\.;%PATH%" && node /);
});

describe.skipIf(process.platform === 'win32')('`npm start`', () => {
  test('installs nothing after a plain `npm install`', () => {
    expect(checkout().run('prestart')).toMatchObject({ npm: '', status: 0 });
  });

  test.each([
    ['there is no node_modules', ({ remove }) => remove('node_modules')],
    ['the lock file has changed', ({ write }) => write('package-lock.json', '{ "packages": {} }')],
    ['an optional package is half deleted', ({ remove }) => remove('node_modules/node/package.json')],
  ])('installs when %s', (_, spoil) => {
    const folder = checkout();
    spoil(folder);
    expect(folder.run('prestart')).toMatchObject({ npm: 'ci', status: 0 });
  });

  test('fails with the installation, and installs again even if every package seems to be there', () => {
    const { run, remove, write } = checkout();
    remove('node_modules/needed');
    expect(run('prestart', { FAILS: '7' })).toMatchObject({ npm: 'ci', status: 7 });
    write('node_modules/needed/package.json', '{ "version": "1.0.0" }');
    expect(run('prestart')).toMatchObject({ npm: 'ci', status: 0 });
  });

  test('on Windows, never has the Node that it runs on deleted', () => {
    const { cwd, run, remove, write } = checkout();
    remove('node_modules/needed');
    const windows = {
      platform: 'win32',
      execPath: join(realpathSync(cwd), 'node_modules/node/bin/node.exe'),
    };
    write(
      'windows.cjs',
      `Object.defineProperties(process, Object.getOwnPropertyDescriptors(${JSON.stringify(windows)}))`,
    );
    expect(run('prestart', { NODE_OPTIONS: '--require ./windows.cjs' })).toEqual({
      npm: '',
      status: 1,
      said: expect.stringContaining('Run `npm ci`'),
    });
  });
});
