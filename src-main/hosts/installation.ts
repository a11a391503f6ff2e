import { join } from 'node:path';
import envPaths from 'env-paths';
import manifest from '../../package.json' with { type: 'json' };
import type { Installation } from '../api/context.ts';

/** The package's folder: two levels up both from this source file and from every file of `out/main`. */
export const root = join(import.meta.dirname, '..', '..');
export const rendererFolder = join(root, 'out', 'renderer');

/** The `appId` of electron-builder.json. */
export const APP_ID = 'app.slovnik.workbench';

/** The desktop app's last line to the command that started it, after which a crash is no reason for browser mode. */
export const QUITTING = 'slovnik: quitting\n';

/** In a packaged app, threads run from real files beside the archive, as the native module that they load must. */
const unpacked = root.replace(/app\.asar$/, 'app.asar.unpacked');

/** Node runs the source as it is, in development. */
function script(name: string): string {
  return import.meta.filename.endsWith('.ts')
    ? join(root, 'src-main', 'hosts', `${name}.ts`)
    : join(unpacked, 'out', 'main', `${name}.js`);
}

export const serviceScript = script('service-thread');
export const electronInstallerScript = script('electron-installer');

export const installation: Installation = {
  version: manifest.version,
  resources: join(unpacked, 'resources'),
  taskScript: script('task-thread'),
  home: process.env.SLOVNIK_HOME || envPaths('slovnik', { suffix: '' }).data,
};
