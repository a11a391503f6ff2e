import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findElectron } from '../../src-main/hosts/cli/find-electron.ts';
import { scratchFolder } from '../support/api.ts';

/** A stand-in for the Electron package, whose installer does what the test says. */
function electronPackage(installer, hasDisplay = true) {
  vi.stubEnv('DISPLAY', hasDisplay ? ':0' : '');
  vi.stubEnv('WAYLAND_DISPLAY', '');
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.stubEnv('SSH_CONNECTION', hasDisplay ? '' : 'remote');
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'install.js'),
    `process.chdir(__dirname); const fs = require('fs'); ${installer}`,
  );
  return folder;
}

const INSTALLS =
  "fs.mkdirSync('dist'); fs.writeFileSync('dist/app', ''); fs.writeFileSync('path.txt', 'app');";

test('Electron is downloaded on first use', () => {
  const folder = electronPackage(INSTALLS);
  expect(findElectron(folder)).toEqual({ binary: join(folder, 'dist', 'app') });
});

test('a failed download is a reason for browser mode', () => {
  expect(findElectron(electronPackage("throw new Error('offline');"))).toEqual({ reason: 'open.noElectron' });
});

test('with no display nothing is downloaded', () => {
  const folder = electronPackage(INSTALLS, false);
  expect(findElectron(folder)).toEqual({ reason: 'open.noDisplay' });
  expect(existsSync(join(folder, 'dist'))).toBe(false);
});
