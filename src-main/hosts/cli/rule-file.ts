import { existsSync } from 'node:fs';
import { say, t } from '../../../src-messages/index.ts';
import { baseLanguage, isLanguageCode } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { lettersRead, type RuleDiagnostic, type RuleSet } from '../../engines/transcription/index.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readNames, speltFirst } from '../../formats/lists/names.ts';
import { packCodes, readPack } from '../../resources/packs.ts';
import { loadRules } from '../../resources/rules.ts';
import { installation } from '../installation.ts';
import { note, noteMessage } from './output.ts';

/** A built-in pack wins over a file of the same name, which can be given as `./fr`. */
export async function readRules(pack: string, places = false): Promise<{ text: string; rules: RuleSet }> {
  const { resources } = installation;
  if (packCodes(resources).includes(pack) || (isLanguageCode(pack) && !existsSync(pack))) {
    const { text } = readPack(resources, pack);
    return { text, rules: loadRules(text, { places }) };
  }
  const text = decodeText(await readInput(pack), { language: 'ru' });
  const decode = (name: string, bytes: Buffer): string => decodeText({ name, bytes }, { language: 'ru' });
  return { text, rules: loadRules(text, { places, file: { path: pack, decode } }) };
}

/** The names of a list, from the column that is spelt in the rules' alphabet. A pack's language helps with the encoding. */
export async function namesFor(pack: string, rules: RuleSet, path: string | undefined): Promise<string[]> {
  const listed = readNames(
    await readInput(path),
    isLanguageCode(pack) ? { language: baseLanguage(pack) } : {},
    noteMessage,
  );
  return speltFirst(listed, lettersRead(rules)).map(({ name }) => name);
}

export function diagnosticLine(pack: string, { line, column, message, origin }: RuleDiagnostic): string {
  const where = origin ? `${t('rules.includedLine', { ...origin })}: ` : '';
  return `${pack}:${line}:${column}: ${where}${say(message)}`;
}

/** Loads rules for running: warnings are shown, and an error stops the command. */
export async function loadValidRules(pack: string, places = false): Promise<RuleSet> {
  const { rules } = await readRules(pack, places);
  for (const diagnostic of rules.diagnostics) note(diagnosticLine(pack, diagnostic));
  const errors = rules.diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) throw new Problem('cli.ruleErrors', { file: pack, count: errors });
  return rules;
}
