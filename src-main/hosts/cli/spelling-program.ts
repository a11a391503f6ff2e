import { Option, type Command } from 'commander';
import { between, language, type Declare } from './options.ts';

export function declareSpellingCommands(command: Declare): void {
  command(
    'correct',
    'Print each word, then its corrections, best first. A correct word stands alone.',
    '--lang ru words.txt',
  )
    .argument('[words]', 'a file with a word on each line (default: standard input)')
    .requiredOption(
      '--lang <language>',
      'the language of the words; en, en-GB, ru, de, fr, es, it, pt, pt-PT, pl, cs and uk are built in',
      language,
    )
    .option('--dictionary <file>', 'a Hunspell .dic to use, with its .aff beside it')
    .option('--words <file>', 'a personal word list, with a word on each line')
    .option('--texts <file>', 'a text in the language: the words that it uses often rank higher')
    .option('--limit <number>', 'the most corrections for a word', between(1, 1000, 'whole number'), 10)
    .addOption(
      new Option(
        '--order <number>',
        'print only the words one edit away, unranked, as this search order finds them',
      ).choices(['1', '2', '3']),
    )
    .option('--no-trigrams', 'with --order: search without the table of first trigrams')
    .option(
      '--counters',
      'with --order: after each word, print the hypotheses tried and the blocks read, on a line that begins with a tab',
    )
    .action(async (words, options, self: Command) => {
      if (!options.order && (options.counters || !options.trigrams))
        self.error(
          'error: --counters and --no-trigrams describe the search for single slips, and need --order',
        );
      if ([words ?? '-', options.words, options.texts].filter((path) => path === '-').length > 1)
        self.error('error: only one of the files can be standard input');
      await (await import('./correct.ts')).correctCommand(words, options);
    });

  command(
    'lemmatise',
    'Print each word, its likeliest dictionary form and its part of speech.',
    '--lang de words.txt',
  )
    .argument('[words]', 'a file with a word on each line (default: standard input)')
    .requiredOption(
      '--lang <language>',
      'the language of the words; en, ru, de, fr, es, it, pt, pl, cs, uk, zh and ja are built in',
      language,
    )
    .option(
      '--dictionary <file>',
      'a Hunspell .dic with more words or another language, with its .aff beside it',
    )
    .action(async (words, options) => (await import('./lemmatise.ts')).lemmatiseCommand(words, options));
}
