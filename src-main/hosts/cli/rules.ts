import { t } from '../../../src-messages/index.ts';
import { examplePairs } from '../../api/rules/example-pairs.ts';
import { checkRules } from '../../engines/transcription/editing/index.ts';
import { lineLabel, measureCoverage } from '../../engines/transcription/index.ts';
import { accuracyValues } from '../../engines/transcription/learning/held-out.ts';
import { learnRules } from '../../engines/transcription/learning/index.ts';
import { readInput } from '../../formats/bytes/input.ts';
import { readNames, sourceFirst } from '../../formats/lists/names.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { note, noteMessage, print, withProgress } from './output.ts';
import { diagnosticLine, namesFor, readRules, loadValidRules } from './rule-file.ts';

export async function checkCommand(pack: string): Promise<void> {
  const { text, rules } = await readRules(pack);
  const findings = checkRules(rules, text);
  await print(findings.map((finding) => `${diagnosticLine(pack, finding)}\n`));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  note(
    t('cli.checked', {
      file: pack,
      rules: rules.rules.length,
      examples: rules.program.examples.length,
      errors,
      warnings: findings.length - errors,
    }),
  );
  if (findings.length > 0) process.exitCode = 1;
}

export async function coverageCommand(
  pack: string,
  path: string | undefined,
  options: { exceptions: boolean; places?: boolean },
): Promise<void> {
  const rules = await loadValidRules(pack, options.places);
  const names = await namesFor(pack, rules, path);
  const { hits, gaps } = measureCoverage(rules, names, options);
  const ruleRows = hits.map((hit, index) => [
    hit.count > 0 ? 'rule' : 'unused',
    lineLabel(hit),
    hit.count,
    rules.rules[index]!.text,
  ]);
  const gapRows = gaps.map(({ name, start, end }) => [
    'empty',
    names[name]!,
    start + 1,
    names[name]!.slice(start, end),
  ]);
  await print([...ruleRows, ...gapRows].map(tsvLine));
  note(
    t('cli.covered', {
      names: names.length,
      unused: hits.filter(({ count }) => count === 0).length,
      rules: hits.length,
      gaps: gaps.length,
    }),
  );
}

export async function learnCommand(path: string | undefined): Promise<void> {
  const file = await readInput(path);
  const names = readNames(file, {}, noteMessage);
  const pairs = examplePairs(file.name, names);
  // Rules out of Russian can be learned too, so this order is followed, and only pointed out.
  if (sourceFirst(names, (name) => !/\p{sc=Cyrillic}/u.test(name)) !== names)
    note(t('file.cyrillicFirst', { file: file.name }));
  const { text, ruleCount, mismatched, keptBack, heldOut } = withProgress(t('job.learn'), (onProgress) =>
    learnRules(pairs, { onProgress }),
  );
  await print([text]);
  for (const index of mismatched) note(t('cli.mismatched', { file: file.name, ...pairs[index]! }));
  if (pairs.length < names.length)
    note(t('cli.unpaired', { file: file.name, count: names.length - pairs.length }));
  note(t('rules.learned', { ruleCount, pairs: pairs.length - mismatched.length - keptBack }));
  note(t('learn.heldOut', accuracyValues(heldOut)));
  if (keptBack > 0) note(t('learn.keptBack', { count: keptBack }));
}
