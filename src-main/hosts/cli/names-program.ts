import { Option, type Command } from 'commander';
import { NAME_DEFAULTS, NAME_LIMITS, PHONETIC_CODES } from '../../engines/names/settings.ts';
import { between, type Declare } from './options.ts';

const COLUMN = 'by its heading or its number from 1 (default: the likeliest)';

function within(setting: keyof typeof NAME_LIMITS): (value: string) => number {
  return between(NAME_LIMITS[setting].least, NAME_LIMITS[setting].most, 'whole number');
}

export function declareNameCommands(command: Declare): void {
  command(
    'search',
    'Print query, match and distance for every match, closest first.',
    '--list staff.csv queries.txt',
  )
    .argument('[queries]', 'a file with a name on each line (default: standard input)')
    .requiredOption('--list <names>', 'the names to search: text, CSV, TSV or XLSX')
    .option(
      '--distance <edits>',
      'the most edits in one component',
      within('distance'),
      NAME_DEFAULTS.distance,
    )
    .option(
      '--required <number>',
      "how many of a query's components must match (default: all)",
      within('required'),
    )
    .option('--split-hyphens', 'also read Jean-Paul as two components', false)
    .addOption(
      new Option('--sound <code>', 'match components that share this phonetic code')
        .choices(PHONETIC_CODES)
        .conflicts(['rules', 'romanise', 'distance']),
    )
    .option('--rules <pack>', 'search across scripts, through a built-in pack or a rule file')
    .addOption(
      new Option('--romanise', 'search across scripts, through plain romanisation').conflicts('rules'),
    )
    .addOption(
      new Option(
        '--people',
        "read lines as people's names, with initials and patronymics, in either script",
      ).conflicts(['sound', 'romanise', 'required']),
    )
    .option('--duplicates', 'take no queries, and print the likely duplicates within the list')
    .option(
      '--limit <number>',
      'the most matches for a query, or groups of duplicates',
      between(1, 1e9, 'whole number'),
    )
    .option('--column <column>', `the list's column, ${COLUMN}`)
    .option('--query-column <column>', 'the same for the queries')
    .option(
      '-l, --length <l>',
      'the length to which the index cuts or pads components',
      within('l'),
      NAME_DEFAULTS.l,
    )
    .option(
      '-k, --deletions <k>',
      'the letters that a gram leaves out; a greater distance raises it',
      within('k'),
      NAME_DEFAULTS.k,
    )
    .action(async (queries: string | undefined, options, self: Command) => {
      if (options.duplicates && queries !== undefined) self.error('error: --duplicates takes no queries');
      if (!options.duplicates && options.list === '-' && (queries ?? '-') === '-')
        self.error('error: only one of the list and the queries can be standard input');
      await (await import('./search.ts')).searchCommand(queries, options);
    });

  command(
    'phonetic',
    'Print each name, then its phonetic codes joined by |.',
    '--code daitch-mokotoff names.txt',
  )
    .argument('[names]', 'text, CSV, TSV or XLSX (default: standard input)')
    .addOption(new Option('--code <name>', 'the code').choices(PHONETIC_CODES).makeOptionMandatory())
    .option('--column <column>', `the column of names, ${COLUMN}`)
    .action(async (names, options) => (await import('./phonetic.ts')).phoneticCommand(names, options));
}
