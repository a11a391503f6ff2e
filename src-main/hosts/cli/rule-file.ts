import { existsSync } from 'node:fs';
import { say } from '../../../src-messages/index.ts';
import { baseLanguage, isLanguageCode } from '../../engines/languages/codes.ts';
import { Problem, type Diagnostic } from '../../engines/problem.ts';
import type { RuleSet } from '../../engines/transcription/index.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readNames, speltFirst } from '../../formats/lists/names.ts';
import { packCodes, readPack } from '../../resources/packs.ts';
import { loadRules } from '../../resources/rules.ts';
import { installation } from '../installation.ts';
import { note } from './output.ts';

/** A built-in pack wins over a file of the same name, which can be given as `./fr`. */
export async function ruleText(pack: string): Promise<string> {
  const { resources } = installation;
  const isPack = packCodes(resources).includes(pack) || (isLanguageCode(pack) && !existsSync(pack));
  return isPack
    ? readPack(resources, baseLanguage(pack)).text
    : decodeText(await readInput(pack), { language: 'ru' });
}

/** The names of a list, from the column that is spelt in the rules' alphabet. A pack's language helps with the encoding. */
export async function namesFor(pack: string, rules: RuleSet, path: string | undefined): Promise<string[]> {
  const listed = readNames(await readInput(path), isLanguageCode(pack) ? { language: pack } : {});
  return speltFirst(listed, rules.program.alphabet.literals).map(({ name }) => name);
}

export function diagnosticLine(pack: string, { line, column, message }: Diagnostic): string {
  return `${pack}:${line}:${column}: ${say(message)}`;
}

/** Loads rules for running: warnings are shown, and an error stops the command. */
export async function loadValidRules(pack: string): Promise<RuleSet> {
  const rules = loadRules(await ruleText(pack));
  for (const diagnostic of rules.diagnostics) note(diagnosticLine(pack, diagnostic));
  const errors = rules.diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) throw new Problem('cli.ruleErrors', { file: pack, count: errors });
  return rules;
}
