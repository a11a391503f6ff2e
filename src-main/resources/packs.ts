import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { t } from '../../src-messages/index.ts';
import { baseLanguage } from '../engines/languages/codes.ts';
import { Problem } from '../engines/problem.ts';
import { compileRules } from '../engines/transcription/index.ts';

/** The folder of `packs` for the files that packs include, and that are no packs themselves. */
const SHARED = 'shared';

function rulesIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith('.rules'))
    .map((name) => basename(name, '.rules'))
    .sort();
}

export function packCodes(resources: string): string[] {
  return rulesIn(join(resources, 'packs'));
}

/** The built-in files that an `include` line can name, with their paths. */
export function includableFiles(resources: string): Map<string, string> {
  return new Map(
    [join(resources, 'packs', SHARED), join(resources, 'packs')].flatMap((folder) =>
      rulesIn(folder).map((name) => [name, join(folder, `${name}.rules`)]),
    ),
  );
}

/** The pack for a code: `ru-ICAO` is `ru-icao`, and `fr-CA`, which has no pack of its own, is `fr`. */
function closestCode(codes: readonly string[], code: string): string {
  const exact = code.toLowerCase();
  const base = baseLanguage(code);
  return codes.includes(exact) || !codes.includes(base) ? exact : base;
}

/** A rule file's title, found without compiling the rest of it. */
export function titleOf(text: string): string | undefined {
  return compileRules(text.match(/^[ \t]*title[ \t].*/gm)?.join('\n') ?? '').title;
}

export function readPack(resources: string, code: string): { title: string; text: string } {
  const codes = packCodes(resources);
  const found = closestCode(codes, code);
  if (!codes.includes(found)) throw new Problem('pack.unknown', { code, known: codes.join(', ') });
  return packIn(resources, found);
}

export function isRomanisation(code: string): boolean {
  return code.startsWith('ru-');
}

/** In the order of their titles, with the romanisations of Russian last. */
export function listPacks(resources: string): { code: string; title: string }[] {
  return packCodes(resources)
    .map((code) => ({ code, title: packIn(resources, code).title }))
    .sort(
      (a, b) =>
        Number(isRomanisation(a.code)) - Number(isRomanisation(b.code)) || a.title.localeCompare(b.title),
    );
}

/** `code` is one of `packCodes`. */
export function packText(resources: string, code: string): string {
  return readFileSync(join(resources, 'packs', `${code}.rules`), 'utf8');
}

function packIn(resources: string, code: string): { title: string; text: string } {
  const text = packText(resources, code);
  // A message cannot select on a word with a hyphen.
  return { title: t('pack.title', { code: code.replaceAll('-', '_'), title: titleOf(text) ?? code }), text };
}
