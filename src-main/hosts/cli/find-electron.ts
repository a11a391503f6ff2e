import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { t, type MessageId } from '../../../src-messages/index.ts';
import { note } from './output.ts';

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return !process.env.SSH_CONNECTION;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function packageFolder(): string | undefined {
  try {
    return dirname(fileURLToPath(import.meta.resolve('electron')));
  } catch {
    return undefined;
  }
}

/** The path is read from the package's `path.txt`, because loading the package would start a download. */
export function installedElectron(folder = packageFolder()): string | undefined {
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** The Electron program, downloaded on first use, or the reason why there can be no desktop window. */
export function findElectron(folder = packageFolder()): { binary: string } | { reason: MessageId } {
  if (!hasDisplay()) return { reason: 'open.noDisplay' };
  if (folder && !installedElectron(folder)) {
    note(t('open.downloading'));
    // Offline, the installer prints a stack trace, and one line of ours says the same.
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore' });
  }
  const binary = installedElectron(folder);
  return binary ? { binary } : { reason: 'open.noElectron' };
}
