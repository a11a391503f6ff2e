import { join } from 'node:path';
import { _electron as electron, expect, test } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../src-main/hosts/cli/find-electron.ts';

const ROOT = join(import.meta.dirname, '..', '..');

test('the desktop app opens the sample', async () => {
  const executablePath = installedElectron();
  test.skip(!executablePath || !hasDisplay(), 'needs the Electron binary and a display');
  const home = test.info().outputPath('home');
  const app = await electron.launch({
    executablePath,
    args: [ROOT, `--user-data-dir=${home}`],
    env: { ...process.env, SLOVNIK_HOME: home },
  });
  try {
    const page = await app.firstWindow();
    await page.getByRole('button', { name: /^Open the sample/ }).click();
    await expect(page.getByRole('option', { selected: true })).toContainText('Всеобщая декларация');
    await page.getByRole('button', { name: 'Rules', exact: true }).click();
    await expect(page.locator('.rule-editor')).toContainText('title');
    expect(await page.evaluate(() => typeof globalThis.require)).toBe('undefined');
  } finally {
    await app.close();
  }
});
