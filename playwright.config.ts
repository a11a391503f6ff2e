import { defineConfig } from '@playwright/test';
import { findBrowser } from './test/support/browser.ts';
import './test/support/compile-cache.ts';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  // One more than the cores of a small machine, since a test spends some of its time waiting.
  workers: 3,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    // The app follows the browser's language, and the tests read English.
    locale: 'en-US',
    viewport: { width: 1280, height: 800 },
    launchOptions: await findBrowser(),
  },
});
