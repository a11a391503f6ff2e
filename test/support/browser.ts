import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

/** Drawing is done in software either way, and costs less without a process of its own. */
const FEWER_PROCESSES = ['--disable-gpu', '--in-process-gpu'];

/** Launch options for a Chromium, which is unpacked or downloaded if need be. TEST_BROWSER names another. */
export async function findBrowser() {
  if (process.env.TEST_BROWSER) return { executablePath: process.env.TEST_BROWSER };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    if (!existsSync(chromium.executablePath()))
      execSync('npx playwright install chromium', { stdio: 'inherit' });
    return {};
  }
  const { default: packed, inflate } = await import('@sparticuz/chromium');
  const executablePath = await packed.executablePath();
  // The package also brings the libraries that a bare system lacks.
  const libraries = await inflate(
    fileURLToPath(new URL('../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium'))),
  );
  const hasOwn = !execSync(`ldd "${executablePath}"`, { encoding: 'utf8' }).includes('not found');
  const env = hasOwn ? undefined : { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') };
  return { executablePath, env, args: FEWER_PROCESSES };
}
