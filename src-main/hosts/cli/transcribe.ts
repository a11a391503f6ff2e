import { existsSync } from 'node:fs';
import { say, t } from '../../../src-messages/index.ts';
import { packCodes, readPack } from '../../api/packs.ts';
import { Problem } from '../../engines/problem.ts';
import { baseLanguage, isLanguageCode } from '../../engines/text/language.ts';
import {
  compileRules,
  trace,
  transcribe,
  type RuleSet,
  type Trace,
} from '../../engines/transcription/index.ts';
import { decodeText } from '../../formats/decode.ts';
import { readInput } from '../../formats/input.ts';
import { readNames } from '../../formats/names.ts';
import { tsvLine } from '../../formats/tsv.ts';
import { installation } from '../installation.ts';
import { note, print } from './output.ts';

interface Options {
  readonly rules: string;
  readonly exceptions: boolean;
  readonly trace?: boolean;
}

/** A built-in pack wins over a file of the same name, which can be given as `./fr`. */
async function ruleText(pack: string): Promise<string> {
  const { resources } = installation;
  const isPack = packCodes(resources).includes(pack) || (isLanguageCode(pack) && !existsSync(pack));
  return isPack
    ? readPack(resources, baseLanguage(pack)).text
    : decodeText(await readInput(pack), { language: 'ru' });
}

async function loadRules(pack: string): Promise<RuleSet> {
  const rules = compileRules(await ruleText(pack));
  for (const { line, column, message } of rules.diagnostics)
    note(`${pack}:${line}:${column}: ${say(message)}`);
  const errors = rules.diagnostics.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) throw new Problem('cli.ruleErrors', { file: pack, count: errors });
  return rules;
}

function traceLines({ name, variants }: Trace): string {
  const lines = variants.flatMap(({ steps }, variant) =>
    steps.map(({ start, end, output, kind, line, rule }) =>
      tsvLine(['', variant + 1, start + 1, name.slice(start, end), output, kind, line ?? '', rule ?? '']),
    ),
  );
  return lines.join('');
}

export async function transcribeCommand(path: string | undefined, options: Options): Promise<void> {
  const rules = await loadRules(options.rules);
  const names = readNames(await readInput(path));
  const settings = { exceptions: options.exceptions };
  let incomplete = 0;
  await print(
    names.values().map(({ name }) => {
      const variants = transcribe(rules, name, settings);
      if (!name.includes('#') && variants.some((variant) => variant.includes('#'))) incomplete++;
      return tsvLine([name, ...variants]) + (options.trace ? traceLines(trace(rules, name, settings)) : '');
    }),
  );
  if (incomplete > 0) note(t('cli.emptyRule', { count: incomplete }));
}
