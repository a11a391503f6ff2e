import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MessageId } from '../../../src-messages/index.ts';
import { downloadElectron } from './download-electron.ts';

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
export async function findElectron(
  folder = packageFolder(),
): Promise<{ binary: string } | { reason: MessageId }> {
  if (!hasDisplay()) return { reason: 'open.noDisplay' };
  if (folder && !installedElectron(folder)) await downloadElectron(folder);
  const binary = installedElectron(folder);
  return binary ? { binary } : { reason: 'open.noElectron' };
}
