import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ANALYSED_LANGUAGES } from '../../src-main/resources/morphology.ts';
import { readLines, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { agreementInOtherLanguages } from './spelling-peers.ts';
import { printTable } from './table.ts';

const fold = (word) => word.toLowerCase().replaceAll('ё', 'е');
const rowsOf = (path) => readLines(path).map((line) => line.split('\t'));
const printed = (output) =>
  output
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
const percent = (verdicts) => ((100 * verdicts.filter(Boolean).length) / verdicts.length).toFixed(1);

/** Reads `languages/FROM-TO/` for each pair, and `languages/lemmas/LANGUAGE.tsv`. */
export function languages(dataFolder: string): void {
  const folder = join(dataFolder, 'languages');
  if (!existsSync(folder)) return console.log(`Skipped: there is no ${folder}.`);
  printTable(
    'Extraction with no options, in percent',
    ['pair', 'P@1, common', 'P@1, rare', 'inflected headwords', 'CPU, s', 'MB'],
    readdirSync(folder)
      .filter((name) => /^\w+-\w+$/.test(name))
      .map((pair) => extractionRow(join(folder, pair), pair)),
  );
  printTable(
    'slovnik lemmatise',
    ['language', 'forms', 'right, %', 'one word: CPU, s', 'MB'],
    ANALYSED_LANGUAGES.map((language) => lemmatiserRow(join(folder, 'lemmas', `${language}.tsv`), language)),
  );
  agreementInOtherLanguages();
}

function extractionRow(folder, pair) {
  const [from, to] = pair.split('-');
  const run = measureCommand(['extract', join(folder, 'bitext.tsv.gz'), '--from', from, '--to', to], 1, true);
  const answers = Map.groupBy(printed(run.output), ([headword]) => fold(headword));
  const reference = new Set(
    rowsOf(join(folder, 'reference.tsv.gz')).map(([lemma, other]) => `${lemma}\t${fold(other)}`),
  );
  const words = rowsOf(join(folder, 'words.tsv'));
  const precision = (band) =>
    percent(
      words
        .filter((word) => word[1] === band)
        .map(([lemma]) => reference.has(`${lemma}\t${fold(answers.get(fold(lemma))?.[0][1] ?? '')}`)),
    );
  const kinds = new Map(
    rowsOf(join(folder, 'forms.tsv.gz'))
      .filter(([side]) => side === 'source')
      .map(([, word, kind]) => [fold(word), kind]),
  );
  const inflected = [...answers.keys()]
    .filter((word) => kinds.has(word))
    .map((word) => kinds.get(word) === 'inflected');
  return [
    pair,
    precision('common'),
    precision('rare'),
    inflected.includes(true) ? percent(inflected) : '',
    run.cpuSeconds.toFixed(1),
    run.megabytes.toFixed(0),
  ];
}

function lemmatiserRow(path, language) {
  const lemmatise = (words) =>
    withScratchFolder((scratch) => {
      writeFileSync(join(scratch, 'words.txt'), words.join('\n'));
      return measureCommand(['lemmatise', '--lang', language, join(scratch, 'words.txt')], 1, true);
    });
  const { cpuSeconds, megabytes } = lemmatise(['a']);
  const cost = [cpuSeconds.toFixed(1), megabytes.toFixed(0)];
  if (!existsSync(path)) return [language, '', '', ...cost];
  const gold = Map.groupBy(rowsOf(path), ([form]) => form);
  const answers = new Map(printed(lemmatise([...gold.keys()]).output).map(([form, lemma]) => [form, lemma]));
  const verdicts = [...gold].map(([form, rows]) =>
    rows.some(([, lemma]) => fold(lemma) === fold(answers.get(form) ?? form)),
  );
  return [language, String(gold.size), percent(verdicts), ...cost];
}
