import * as fc from 'fast-check';

// Every run tries the same cases, so a failure can be repeated. SEED=n explores others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1860) });
