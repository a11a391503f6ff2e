import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { ALIGNMENT_METHODS } from '../../engines/alignment/model.ts';
import { EXTRACTION_METHODS } from '../../engines/extraction/methods.ts';
import { installation } from '../installation.ts';
import { declareNameCommands } from './names-program.ts';
import { between, choice, columnsOption, language } from './options.ts';
import { declareSpellingCommands } from './spelling-program.ts';
import { declareWordCommands } from './words-program.ts';

const PACK = 'the code of a built-in pack, such as fr or ru-icao, or a rule file';
const PLACES = 'read each line as the name of a place';
const NAMES = 'a file with a name on each line (default: standard input)';

/** The commands and their options. Each loads its own code when it runs, so that none starts slowly for the others. */
export function createProgram(): Command {
  const program = new Command('slovnik')
    .description('A workbench for transcribing names, aligning texts and extracting dictionaries.')
    .version(installation.version)
    .exitOverride()
    .showHelpAfterError('Add --help for the options and an example.')
    .helpCommand(true)
    .argument('[project]', 'a .slovnik file to open in the app')
    .addHelpText('after', '\nExample:\n  slovnik chekhov.slovnik')
    .allowExcessArguments()
    .enablePositionalOptions()
    .passThroughOptions()
    .action(async (project: string | undefined) => {
      const isWord = project !== undefined && /^[a-z]+$/.test(project) && !existsSync(project);
      if (isWord) program.error(`error: unknown command '${project}'`);
      if (program.args.length > 1) {
        if (program.args.some((argument) => argument === '--help' || argument === '-h')) program.help();
        program.error(`error: unexpected '${program.args[1]}' after the project`);
      }
      await (await import('./open.ts')).open(project);
    });

  const command = (name: string, description: string, example: string, parent = program): Command =>
    parent
      .command(name)
      .description(description)
      .allowExcessArguments(false)
      .addHelpText(
        'after',
        `\nExample:\n  slovnik ${parent === program ? '' : `${parent.name()} `}${name} ${example}`,
      );
  const parallel = (name: string, description: string, example: string): Command =>
    command(name, description, example)
      .requiredOption('--from <language>', 'the language of the source, such as en', language)
      .requiredOption('--to <language>', 'the language of the translation, such as ru', language)
      .option('--corpus <file>', 'more Vietnamese text, from which to learn which syllables make words')
      .hook('preAction', async (self) => {
        const { corpus, from, to } = self.opts();
        if (corpus === undefined) return;
        const { isSpacedBySyllable } = await import('../../engines/text/word-finder.ts');
        if (![from, to].some(isSpacedBySyllable))
          self.error('error: --corpus is for Vietnamese, and neither --from nor --to is vi');
      });
  const bilingual = (name: string, description: string, example: string): Command =>
    parallel(name, description, example).option(
      '--dictionary <file>',
      'known translations, in any dictionary format that Slovnik reads',
    );

  command(
    'serve',
    'Serve the app to a browser on this computer, and print its address.',
    'chekhov.slovnik --port 8400',
  )
    .argument('[project]', 'a .slovnik file to open')
    .option('--port <number>', 'the port; 0 picks a free one', between(0, 65535, 'whole number'), 0)
    .action(async (project, { port }) => void (await (await import('./serve.ts')).serve(project, port)));

  command('transcribe', 'Print each name, then its variants, best first.', '--rules fr names.txt')
    .argument('[names]', NAMES)
    .requiredOption('--rules <pack>', PACK)
    .option('--no-exceptions', 'use the rules alone')
    .option('--places', PLACES)
    .option('--trace', 'after each name, print the steps of each variant on lines that begin with a tab')
    .action(async (names, options) => (await import('./transcribe.ts')).transcribeCommand(names, options));

  const rules = command(
    'rules',
    'Check a rule file, measure its coverage, or learn one.',
    'check my.rules',
  ).allowExcessArguments();
  command('check', 'Print the errors, warnings and failing examples of a rule file.', 'my.rules', rules)
    .argument('<pack>', PACK)
    .action(async (pack) => (await import('./rules.ts')).checkCommand(pack));
  command('coverage', 'Print how often each rule fired, and where the empty rule did.', 'fr names.txt', rules)
    .argument('<pack>', PACK)
    .argument('[names]', NAMES)
    .option('--no-exceptions', 'use the rules alone')
    .option('--places', PLACES)
    .action(async (pack, names, options) =>
      (await import('./rules.ts')).coverageCommand(pack, names, options),
    );
  command('learn', 'Print a rule file learned from examples.', 'pairs.tsv > my.rules', rules)
    .argument('[pairs]', 'a name, a tab and its transcription on each line (default: standard input)')
    .action(async (pairs) => (await import('./rules.ts')).learnCommand(pairs));

  command('split', 'Print a sentence a line, with an empty line between paragraphs.', '--lang ru story.txt')
    .argument('[text]', 'a text or a document (default: standard input)')
    .requiredOption('--lang <language>', 'the language of the text, such as ru', language)
    .action(async (text, options) => (await import('./split.ts')).splitCommand(text, options));

  bilingual(
    'align',
    'Pair the sentences of a text and its translation.',
    'story.en.txt story.ru.txt --from en --to ru',
  )
    .argument('<source>', 'the text, or a folder of texts')
    .argument('<target>', 'its translation, or a folder of translations')
    .option('--any-order', 'find the parts that correspond, wherever they stand in the two texts')
    .option('--presplit', 'each line is one sentence')
    .addOption(choice('--method <name>', 'the evidence to use', ALIGNMENT_METHODS))
    .option(
      '--threshold <number>',
      'for the dictionary method: the least coefficient of a link',
      between(0, 1),
    )
    .option(
      '--length-ratio <number>',
      'for the dictionary method: how many times longer one side may be',
      between(1, 100),
    )
    .addOption(choice('--format <name>', 'what to print', ['tsv', 'links', 'tmx']))
    .action(async (source, target, options, self: Command) => {
      if (source === '-' && target === '-') self.error('error: only one of the texts can be standard input');
      await (await import('./align.ts')).alignCommand(source, target, options);
    });

  bilingual(
    'extract',
    'Print source, translation, score and count from aligned text.',
    'story.tmx --from en --to ru',
  )
    .argument('[bitext]', 'a table, or a TMX, XLIFF, PO or Wordfast file (default: standard input)')
    .addOption(columnsOption())
    .option('--from-hunspell <file>', 'a Hunspell .dic of the source language, with its .aff beside it')
    .option('--to-hunspell <file>', 'the same for the language of the translation')
    .option('--details', 'add the part of speech and the grammar of the translation')
    .addOption(choice('--method <name>', 'how translations are scored', EXTRACTION_METHODS))
    .action(async (bitext, options) => (await import('./extract.ts')).extractCommand(bitext, options));

  parallel(
    'concordance',
    'Print the source and target of each pair that matches a query.',
    'story.tmx "get up" --from en --to ru',
  )
    .argument('<bitext>', 'a table, or a TMX, XLIFF, PO or Wordfast file, or - for standard input')
    .addOption(columnsOption())
    .argument(
      '<query>',
      'a word or phrase of either language, in any of its forms; =gave is one form, un*able a pattern, give ... up has a gap, "ball, shoes" is both anywhere, and "ball | шар" is source | target',
    )
    .option('--collocations', 'print collocate, logDice and count instead')
    .addOption(new Option('--translations', 'print translation and count instead').conflicts('collocations'))
    .option('--from-hunspell <file>', 'a Hunspell .dic of the source language, with its .aff beside it')
    .option('--to-hunspell <file>', 'the same for the language of the translation')
    .action(async (bitext, query, options, self: Command) => {
      if (!/[\p{L}\p{N}]/u.test(query)) self.error('error: the query needs at least one letter or digit');
      await (await import('./concordance.ts')).concordanceCommand(bitext, query, options);
    });

  command(
    'convert',
    'Convert a dictionary or aligned text, by file extension.',
    'words.dsl words.lift --from en --to ru',
  )
    .argument('<in>', 'the file to read')
    .argument('<out>', 'the file to write')
    .option('--from <language>', 'the language of the source, if the file does not say', language)
    .option('--to <language>', 'the language of the translation', language)
    .option('--format <name>', 'the format to write, where the extension does not tell')
    .addOption(new Option('--kind <name>', 'what a table holds').choices(['bitext', 'dictionary']))
    .addOption(columnsOption())
    .action(async (input, output, options) =>
      (await import('./convert.ts')).convertCommand(input, output, options),
    );

  command(
    'merge',
    'Add the new entries and senses of one dictionary to another.',
    'mine.lift new.tsv all.lift',
  )
    .argument('<dictionary>', 'the dictionary, whose records stay as they are')
    .argument('<additions>', 'a dictionary in any format')
    .argument('<out>', 'the file to write')
    .option('--from <language>', 'the language of the headwords, if the files do not say', language)
    .option('--to <language>', 'the language of the translations', language)
    .option('--format <name>', 'the format to write, where the extension does not tell')
    .action(async (dictionary, additions, output, options) =>
      (await import('./merge.ts')).mergeCommand(dictionary, additions, output, options),
    );

  command('copy', 'Write a compact copy of a project.', 'chekhov.slovnik to-send.slovnik --without-history')
    .argument('<project>', 'the project, which is not changed')
    .argument('<out>', 'the file to write')
    .option('--without-history', 'leave out the history, and all that was removed')
    .option('--replace', 'replace the file if there is one')
    .action(async (project, output, options) =>
      (await import('./copy.ts')).copyCommand(project, output, options),
    );

  declareNameCommands(command);
  declareSpellingCommands(command);
  declareWordCommands(command);

  return program;
}
