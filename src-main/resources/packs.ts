import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { t } from '../../src-messages/index.ts';
import { Problem } from '../engines/problem.ts';
import { compileRules } from '../engines/transcription/index.ts';

export function packCodes(resources: string): string[] {
  return readdirSync(join(resources, 'packs'))
    .filter((name) => name.endsWith('.rules'))
    .map((name) => basename(name, '.rules'))
    .sort();
}

/** A rule file's title, found without compiling the rest of it. */
export function titleOf(text: string): string | undefined {
  return compileRules(text.match(/^[ \t]*title[ \t].*/gm)?.join('\n') ?? '').title;
}

export function readPack(resources: string, code: string): { title: string; text: string } {
  const codes = packCodes(resources);
  if (!codes.includes(code)) throw new Problem('pack.unknown', { code, known: codes.join(', ') });
  return packIn(resources, code);
}

export function listPacks(resources: string): { code: string; title: string }[] {
  return packCodes(resources).map((code) => ({ code, title: packIn(resources, code).title }));
}

function packIn(resources: string, code: string): { title: string; text: string } {
  const text = readFileSync(join(resources, 'packs', `${code}.rules`), 'utf8');
  return { title: t('pack.title', { code, title: titleOf(text) ?? code }), text };
}
