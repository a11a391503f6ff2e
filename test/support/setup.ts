import * as fc from 'fast-check';
import { afterEach, vi } from 'vitest';
import { setLocale } from '../../src-messages/index.ts';

// Every run tries the same cases, so a failure can be repeated. SEED=n explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1860) });

// The next file may run in the same process.
afterEach(() => {
  setLocale('en');
  vi.useRealTimers();
});
