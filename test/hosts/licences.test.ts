import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import config from '../../electron-builder.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { gatherLicences, NO_TEXT } from '../../scripts/licences.ts';
import { scratchFolder } from '../support/api.ts';

function packageWith(name, license, files = {}) {
  const folder = scratchFolder();
  const all = { 'package.json': JSON.stringify({ name, version: '1.0.0', license }), ...files };
  for (const [file, text] of Object.entries(all)) writeFileSync(join(folder, file), text);
  return folder;
}

test('the installers get a text for every package, font and list that they hold', () => {
  const text = readFileSync(config.extraResources.find(({ to }) => /LICENCES/.test(to)).from, 'utf8');
  expect(text).not.toContain(NO_TEXT);
  const titles = Array.from(text.matchAll(/^={80}\n(\S+).*\n={80}$/gm), ([, name]) => name);
  const bundled = [
    'react',
    'scheduler',
    'monaco-editor',
    'lucide-react',
    '@fontsource-variable/noto-sans-mono',
  ];
  const full = ['GPL-2.0', 'GPL-3.0', 'LGPL-3.0', 'LGPLLR', 'MPL-2.0', 'CC-BY-SA-4.0'];
  const wanted = [...Object.keys(manifest.dependencies), 'domutils', 'electron', ...bundled, ...full];
  expect(wanted.filter((name) => !titles.includes(name))).toEqual([]);
  expect(titles.filter((name) => ['vitest', 'node', '@napi-rs/canvas'].includes(name))).toEqual([]);
  for (const words of ['SIL OPEN FONT LICENSE', 'Nara Institute of Science', 'Adobe Systems'])
    expect(text).toContain(words);
});

test('a package with no licence text is noticed, whatever licence it names', () => {
  const { packages, standard } = gatherLicences([
    packageWith('bare', 'MIT'),
    packageWith('code', 'MIT', { 'license.js': 'export {};', NOTICE: 'Thanks' }),
    packageWith('empty', 'MIT', { LICENSE: '\n' }),
    packageWith('fine', '(LGPL-3.0 OR MIT)', { 'LICENCE-MIT.txt': 'You may.' }),
  ]);
  expect(packages.map(({ text }) => text)).toEqual([NO_TEXT, `${NO_TEXT}\n\nThanks`, NO_TEXT, 'You may.']);
  expect(standard.map(({ title }) => title)).toEqual(['GPL-3.0', 'LGPL-3.0']);
});
