import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { wordsToCheck } from '../../src-main/engines/spelling/index.ts';
import { decodeText } from '../../src-main/formats/bytes/decode.ts';
import { declaration } from '../../src-main/resources/declaration.ts';
import { loadFrequencies } from '../../src-main/resources/frequencies.ts';
import { loadSpeller } from '../../src-main/resources/speller.ts';
import { readLines, withScratchFolder } from './files.ts';
import { measureCommand, type Cost } from './measure.ts';
import { printTable } from './table.ts';

/** Hunspell is given one typo in so many. */
const SAMPLE = 20;
const RUNS = 7;

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** A peer's output and CPU seconds, unless it or its dictionary is not installed. */
function runPeer(
  command: readonly string[],
  words: readonly string[],
): { output: string; seconds: number } | undefined {
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" && times >&2', 'sh', ...command], {
    input: `${words.join('\n')}\n`,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  if (status !== 0) return undefined;
  // The last two times are the children's user and system time.
  const times = Array.from(
    stderr.matchAll(/(\d+)m([\d.]+)s/g),
    ([, minutes, rest]) => 60 * Number(minutes) + Number(rest),
  );
  return { output: stdout, seconds: times.at(-2)! + times.at(-1)! };
}

/** Hunspell over the built-in dictionary. The copy's WORDCHARS keep its reader from cutting a word at a hyphen. */
function hunspell(language: string, folder: string): string[] {
  const file = (extension: string): string =>
    fileURLToPath(new URL(`index.${extension}`, import.meta.resolve(`dictionary-${language.toLowerCase()}`)));
  const affixes = readFileSync(file('aff'), 'utf8').replace(/^WORDCHARS.*$/m, '');
  writeFileSync(join(folder, `${language}.aff`), `${affixes}\nWORDCHARS 0123456789-'’\n`);
  copyFileSync(file('dic'), join(folder, `${language}.dic`));
  return ['hunspell', '-i', 'utf-8', '-d', join(folder, language)];
}

export function speed(typos: ReadonlyMap<string, readonly string[]>): void {
  const rows = [...typos].flatMap(([language, words]) =>
    withScratchFolder((folder) => {
      const row = (name: string, count: number, seconds: number, load = '', megabytes = ''): string[] => [
        `${language}: ${name}`,
        String(count),
        (count / seconds).toFixed(0),
        load,
        megabytes,
      ];
      const command = (given: readonly string[]): Cost => {
        writeFileSync(join(folder, 'words.txt'), given.join('\n'));
        return measureCommand(['correct', '--lang', language, join(folder, 'words.txt')]);
      };
      const aspell = ['aspell', '-a', '--encoding=utf-8', '-l', language];
      // The two take turns, so that a slow spell of the machine falls on both.
      const rounds = Array.from({ length: RUNS }, () => ({
        one: command(words.slice(0, 1)),
        all: command(words),
        aspell: runPeer(aspell, words)?.seconds ?? 0,
      }));
      const [loading, whole] = (['one', 'all'] as const).map((part) =>
        median(rounds.map((round) => round[part].cpuSeconds)),
      );
      const peer = (name: string, line: string[], given: readonly string[], seconds?: number): string[] => {
        const one = runPeer(line, given.slice(0, 1));
        if (!one) return [`${language}: ${name} is not installed`, '', '', '', ''];
        return row(
          name,
          given.length,
          (seconds ?? runPeer(line, given)!.seconds) - one.seconds,
          one.seconds.toFixed(2),
        );
      };
      const speller = loadSpeller(language)!;
      const before = process.cpuUsage();
      for (const word of words) speller.correct(word);
      const { user, system } = process.cpuUsage(before);
      const sample = words.filter((_, at) => at % SAMPLE === 0);
      return [
        row(
          'Slovnik, a new process',
          words.length,
          whole! - loading!,
          loading!.toFixed(2),
          `${rounds[0]!.one.megabytes.toFixed(0)}, then ${rounds[0]!.all.megabytes.toFixed(0)}`,
        ),
        row('Slovnik, warmed up', words.length, (user + system) / 1e6),
        peer('Aspell', aspell, words, median(rounds.map((round) => round.aspell))),
        peer('Hunspell', [...hunspell(language, folder), '-a'], sample),
      ];
    }),
  );
  printTable(
    'Speed in CPU time. Loading is a whole process that corrects one typo, and is taken off the rest.',
    ['Corrector', 'Typos', 'Typos a second', 'Loading, s', 'Peak MB'],
    rows,
  );
}

export function agreement(bitextFolder: string): void {
  const pairs = readdirSync(bitextFolder)
    .filter((name) => name.includes('.en-ru.tsv'))
    .flatMap((name) => readLines(join(bitextFolder, name)).map((line) => line.split('\t')));
  const rows = ['en', 'ru'].map((language, column) => {
    const text = pairs.map((cells) => cells[column]).join('\n');
    const words = [...new Set(wordsToCheck(text).map(({ start, end }) => text.slice(start, end)))];
    return agreementRow(language, words);
  });
  printTable(
    'Accepting and rejecting as Hunspell does, on the distinct words of the bitexts',
    AGREEMENT,
    rows,
  );
}

const AGREEMENT = ['Language', 'Words', 'Agreement, %', 'Only Slovnik accepts', 'Only Hunspell accepts'];

function agreementRow(language: string, words: string[]): string[] {
  const run = withScratchFolder((folder) => runPeer([...hunspell(language, folder), '-L'], words));
  if (!run) return [`${language}: Hunspell is not installed`, '', '', '', ''];
  const rejected = new Set(run.output.split('\n'));
  const speller = loadSpeller(language)!;
  const differing = words.filter((word) => speller.accepts(word) === rejected.has(word));
  const acceptedHere = differing.filter((word) => rejected.has(word));
  return [
    language,
    String(words.length),
    (100 - (100 * differing.length) / words.length).toFixed(3),
    String(acceptedHere.length),
    String(differing.length - acceptedHere.length),
  ];
}

/** The codes of the Declaration's translations. */
const DECLARATIONS = {
  'en-GB': 'eng',
  de: 'deu_1996',
  fr: 'fra',
  es: 'spa',
  it: 'ita',
  pt: 'por_BR',
  'pt-PT': 'por_PT',
  pl: 'pol',
  cs: 'ces',
  uk: 'ukr',
};

/** The Declaration's words and the 3,000 commonest, each also with a capital, a letter less, and the end of the next. */
export function agreementInOtherLanguages(): void {
  const rows = Object.entries(DECLARATIONS).map(([language, code]) => {
    const text = [decodeText(declaration(code)), ...loadFrequencies(language).keys().take(3000)].join(' ');
    const real = [...new Set(wordsToCheck(text).map(({ start, end }) => text.slice(start, end)))];
    const words = real.flatMap((word, at) => [
      word,
      word[0].toUpperCase() + word.slice(1),
      word.slice(0, at % word.length) + word.slice((at % word.length) + 1),
      word.slice(0, -2) + (real[at + 1] ?? '').slice(-3),
    ]);
    return agreementRow(
      language,
      [...new Set(words)].filter((word) => /^\p{L}.*\p{L}$/u.test(word)),
    );
  });
  printTable('Accepting and rejecting as Hunspell does, on real and altered words', AGREEMENT, rows);
}
