// Installs the dependencies unless they are as the lock file asks. It runs on any Node from 20. With --record, it only
// notes that an installation has reached its end: npm runs `prepare` last, after both `npm install` and `npm ci`.
//
// An npm script's `node` is the one in node_modules, which `npm ci` deletes, and Windows cannot delete a running
// program. So the scripts that call this begin with `set "PATH=…"`, which on Windows puts npm's own Node first, and in
// a Unix shell changes nothing. That also gets past a `node` in node_modules that is too damaged to start.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const STAMP = 'node_modules/.slovnik-lock';
const lock = readFileSync('package-lock.json', 'utf8');
const hash = createHash('sha256').update(lock).digest('hex');

function versionIn(folder) {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version;
  } catch {
    return undefined;
  }
}

/** An optional package may be for another system, but one whose folder is there must be whole. */
function isInPlace([folder, { version, optional, devOptional }]) {
  if (folder === '' || ((optional || devOptional) && !existsSync(folder))) return true;
  return versionIn(folder) === version;
}

function isInstalled() {
  if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) return false;
  return Object.entries(JSON.parse(lock).packages).every(isInPlace);
}

function install() {
  // This can still be so where npm's `script-shell` is not cmd.exe.
  const wouldDeleteItself = relative('node_modules', process.execPath).startsWith(`node${sep}`);
  if (process.platform === 'win32' && wouldDeleteItself) {
    console.error('The packages that Slovnik needs have changed. Run `npm ci`, then try again.');
    return 1;
  }
  console.error('Installing the packages that Slovnik needs. This can take a few minutes.');
  rmSync(STAMP, { force: true });
  const command = 'npm ci --include=dev --include=optional --loglevel=error';
  return spawnSync(command, { stdio: 'inherit', shell: true }).status ?? 1;
}

if (process.argv.includes('--record')) writeFileSync(STAMP, hash);
else if (!isInstalled()) process.exitCode = install();
