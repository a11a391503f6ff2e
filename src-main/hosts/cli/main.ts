/**
 * The `slovnik` command. program.ts and the `*-program.ts` files declare the commands and their options. The code of
 * each command is in a file of its name, loaded when it runs. Results go to standard output and everything else to
 * standard error (output.ts).
 */
import { CommanderError } from 'commander';
import { say } from '../../../src-messages/index.ts';
import { messageOf } from '../../jobs/thread.ts';
import { note } from './output.ts';
import { createProgram } from './program.ts';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

// A reader such as `head` may stop listening; that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') note(say({ id: 'cli.cannotWrite', values: { cause: error.message } }));
  process.exit(error.code === 'EPIPE' ? 0 : BAD_INPUT);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else {
    note(say(messageOf(error)));
    process.exitCode = BAD_INPUT;
  }
}
