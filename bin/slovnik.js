#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The SQLite module crashes an older Node outright, so nothing of the app is loaded before this check.
const NEEDED = 24;
const PROGRAM = new URL('../out/main/cli.js', import.meta.url);

function bundledNode() {
  try {
    const require = createRequire(import.meta.url);
    const manifest = require.resolve('node/package.json');
    return join(dirname(manifest), require(manifest).bin.node);
  } catch {
    return undefined;
  }
}

function refuse() {
  console.error(
    `Slovnik needs Node.js ${NEEDED} or later, and this is ${process.version}. Install it from nodejs.org.`,
  );
  process.exit(1);
}

function restartOn(node) {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' });
  // On Windows the console tells the child itself, and `kill` would end it before it has closed the project.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  child.on('error', refuse);
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

if (!existsSync(PROGRAM)) {
  console.error('Slovnik has not been built yet. Run `npm install` in its folder.');
  process.exitCode = 1;
} else if (Number.parseInt(process.versions.node) >= NEEDED) {
  await import(PROGRAM.href);
} else {
  const node = bundledNode();
  if (node && node !== process.execPath) restartOn(node);
  else refuse();
}
