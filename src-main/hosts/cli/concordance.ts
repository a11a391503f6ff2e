import { t } from '../../../src-messages/index.ts';
import { Concordance } from '../../engines/concordance/index.ts';
import { tsvLine } from '../../formats/tables/tsv.ts';
import { wordFindersOption, type BilingualOptions } from './bilingual.ts';
import { bitextArgument, type BitextOptions } from './bitext-argument.ts';
import { morphologyOption } from './morphology-option.ts';
import { note, print } from './output.ts';

interface ConcordanceCommandOptions extends BilingualOptions, BitextOptions {
  readonly fromHunspell?: string;
  readonly toHunspell?: string;
  readonly collocations?: boolean;
  readonly translations?: boolean;
}

export async function concordanceCommand(
  path: string,
  query: string,
  options: ConcordanceCommandOptions,
): Promise<void> {
  const { from, to, collocations, translations = false } = options;
  const pairs = await bitextArgument(path, options);
  const morphologies = {
    source: await morphologyOption(from, options.fromHunspell),
    target: await morphologyOption(to, options.toHunspell),
  };
  const finders = await wordFindersOption(options);
  const concordance = new Concordance(
    { from, to, morphologies, finders, linksWords: translations },
    pairs,
  ).index();
  const question = { query };
  let rows: (string | number)[][];
  if (collocations) {
    rows = concordance
      .collocates(question)
      .map((one) => [one.collocate, Number(one.logDice.toFixed(2)), one.count]);
  } else if (translations) {
    rows = concordance.translations(question).map(({ text, count }) => [text, count]);
  } else {
    const { items } = concordance.pairs(question, { offset: 0, limit: Infinity });
    rows = items.map(({ pair }) => [pair.source, pair.target]);
  }
  if (rows.length === 0) note(t(collocations ? 'concordance.noCollocations' : 'concordance.noLines'));
  await print(rows.values().map((row) => tsvLine(row)));
}
