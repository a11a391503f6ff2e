import type { Command } from 'commander';
import { DEFAULT_DISCOVERY, LINK_FUNCTIONS, WORD_METHODS } from '../../engines/word-discovery/methods.ts';
import { between, choice, language, type Declare } from './options.ts';

const CORPUS = 'raw text: a text file of any size, perhaps gzipped, or a document';
const LINK_CUTTING_OPTIONS = ['link', 'startThreshold', 'endThreshold', 'thresholdStep', 'minLink'];

export function declareWordCommands(command: Declare): void {
  const words = command(
    'words',
    'Find the words of a language that puts spaces between syllables, such as Vietnamese.',
    'discover corpus.txt.gz',
  ).allowExcessArguments();

  const discover = command(
    'discover',
    'Print each word of a corpus with its score and count, best first.',
    'corpus.txt.gz > words.tsv',
    words,
  )
    .argument('[corpus]', `${CORPUS} (default: standard input)`)
    .option(
      '--min-count <number>',
      'the fewest times that a listed word occurs',
      between(1, 1e9, 'whole number'),
      DEFAULT_DISCOVERY.minCount,
    )
    .action(async (corpus, options) => (await import('./words.ts')).discoverCommand(corpus, options));

  const segment: Command = command(
    'segment',
    'Print each line again, with the syllables of each word joined by "_".',
    '--corpus corpus.txt.gz story.txt',
    words,
  )
    .argument('[text]', 'the text to segment (default: standard input)')
    .requiredOption('--corpus <file>', CORPUS)
    .option('--dictionary <file>', 'known words: a word a line, or a table')
    .option('--accept <file>', 'a list of words to keep whole wherever they occur')
    .option('--reject <file>', 'a list of words never to produce')
    .action(async (text, options) => {
      const inputs = [text ?? '-', options.corpus, options.dictionary, options.accept, options.reject];
      if (inputs.filter((path) => path === '-').length > 1)
        segment.error('error: only one of the text, the corpus and the lists can come from standard input');
      await (await import('./words.ts')).segmentCommand(text, options);
    });

  for (const learner of [discover, segment]) addLearningOptions(learner);
}

function addLearningOptions(command: Command): void {
  const { startThreshold, endThreshold, thresholdStep, minLink } = DEFAULT_DISCOVERY;
  const scope = 'for link cutting:';
  command
    .option('--lang <language>', 'the language; with vi, syllables are checked (default: detected)', language)
    .option('--encoding <name>', 'the encoding of the corpus, such as windows-1258 (default: detected)')
    .addOption(
      choice(
        '--method <name>',
        'how words are found; "published" is link cutting, which cuts phrases at weak links',
        WORD_METHODS,
      ),
    )
    .addOption(choice('--link <name>', `${scope} the link function, form 1 or form 2`, LINK_FUNCTIONS))
    .option('--start-threshold <number>', `${scope} the first threshold, θ₁`, between(0, 100), startThreshold)
    .option('--end-threshold <number>', `${scope} the last threshold`, between(0, 100), endThreshold)
    .option(
      '--threshold-step <number>',
      `${scope} the step by which the threshold is lowered`,
      between(0.01, 100),
      thresholdStep,
    )
    .option('--min-link <number>', `${scope} θ₂, the weakest link kept`, between(-100, 100), minLink)
    .hook('preAction', () => {
      const options = command.opts();
      const stray = command.options.find(
        (option) =>
          LINK_CUTTING_OPTIONS.includes(option.attributeName()) &&
          command.getOptionValueSource(option.attributeName()) === 'cli',
      );
      if (stray && options.method !== 'published')
        command.error(`error: option '${stray.long}' needs --method published`);
      if (options.endThreshold > options.startThreshold)
        command.error('error: --end-threshold cannot be greater than --start-threshold');
    });
}
