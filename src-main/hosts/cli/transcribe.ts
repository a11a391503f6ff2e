import { t } from '../../../src-messages/index.ts';
import {
  leavesLetters,
  lineLabel,
  trace,
  transcribe,
  type Trace,
} from '../../engines/transcription/index.ts';

import { tsvLine } from '../../formats/tables/tsv.ts';
import { note, print } from './output.ts';
import { namesFor, loadValidRules } from './rule-file.ts';

interface Options {
  readonly rules: string;
  readonly exceptions: boolean;
  readonly places?: boolean;
  readonly trace?: boolean;
}

/** A pronunciation from a dictionary holds for every variant, so its lines are numbered 0. */
function traceLines({ name, words, variants }: Trace): string {
  const soundRows = words.flatMap(
    ({ pronunciation }) =>
      pronunciation?.sounds.map(({ start, end, sound }) => [
        0,
        start + 1,
        name.slice(start, end),
        sound,
        'sound',
        '',
        pronunciation.dictionary,
      ]) ?? [],
  );
  const stepRows = variants.flatMap(({ steps }, variant) =>
    steps.map(({ start, end, output, kind, line, origin, rule }) => [
      variant + 1,
      start + 1,
      name.slice(start, end),
      output,
      kind,
      line === undefined ? '' : lineLabel({ line, origin }),
      rule ?? '',
    ]),
  );
  return [...soundRows, ...stepRows].map((cells) => tsvLine(['', ...cells])).join('');
}

export async function transcribeCommand(path: string | undefined, options: Options): Promise<void> {
  const rules = await loadValidRules(options.rules, options.places);
  const names = await namesFor(options.rules, rules, path);
  const settings = { exceptions: options.exceptions };
  let incomplete = 0;
  let undeclared = 0;
  await print(
    names.values().map((name) => {
      const variants = transcribe(rules, name, settings);
      if (!name.includes('#') && variants.some((variant) => variant.includes('#'))) incomplete++;
      if (leavesLetters(rules, name, settings)) undeclared++;
      return tsvLine([name, ...variants]) + (options.trace ? traceLines(trace(rules, name, settings)) : '');
    }),
  );
  if (incomplete > 0) note(t('cli.emptyRule', { count: incomplete }));
  if (undeclared > 0) note(t('cli.undeclared', { count: undeclared }));
}
