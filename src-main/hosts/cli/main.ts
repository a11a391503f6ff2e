/**
 * The `slovnik` command. program.ts and the `*-program.ts` files declare the commands and their options. The code of
 * each command is in a file of its name, loaded when it runs. Results go to standard output and everything else to
 * standard error (output.ts).
 */
import { Problem } from '../../engines/problem.ts';
import { note } from './output.ts';
import { needsSupervisor, supervise } from './supervisor.ts';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

async function runHere(): Promise<void> {
  const [{ CommanderError }, { createProgram }, { t }] = await Promise.all([
    import('commander'),
    import('./program.ts'),
    import('../../../src-messages/index.ts'),
  ]);
  // A reader such as `head` may stop listening; that is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') note(t('cli.cannotWrite', { cause: error.message }));
    process.exit(error.code === 'EPIPE' ? 0 : BAD_INPUT);
  });
  try {
    await createProgram().parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  }
}

try {
  if (!needsSupervisor(process.argv.slice(2))) await runHere();
  else if ((process.exitCode = await supervise()) === undefined) throw new Problem('job.outOfMemory');
} catch (error) {
  // A supervisor loads the messages only if it has something to say.
  const [{ say }, { messageOf }] = await Promise.all([
    import('../../../src-messages/index.ts'),
    import('../../jobs/thread.ts'),
  ]);
  const message = messageOf(error);
  note(say(message.id === 'job.outOfMemory' ? { id: 'cli.outOfMemory' } : message));
  process.exitCode = BAD_INPUT;
}
