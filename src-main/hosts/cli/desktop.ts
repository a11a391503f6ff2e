import { createRequire } from 'node:module';
import type { MessageId } from '../../../src-messages/index.ts';

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return !process.env.SSH_CONNECTION;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The Electron program, or the reason why there can be no desktop window. */
export function findElectron(): { binary: string } | { reason: MessageId } {
  if (!hasDisplay()) return { reason: 'open.noDisplay' };
  try {
    // Outside Electron this package is only the program's path. It downloads the program on first use.
    return { binary: createRequire(import.meta.url)('electron') as string };
  } catch {
    return { reason: 'open.noElectron' };
  }
}
