import type { Languages } from '../../engines/languages/codes.ts';
import type { EntryList } from '../../store/dictionary/entry-list.ts';
import { morphologyFiles } from '../../store/dictionary/morphologies.ts';
import type { EntryFilter } from '../../store/records.ts';
import type { Workspace } from '../workspace.ts';

const learning = new WeakMap<EntryList, Promise<unknown>>();

/**
 * Finds the lemmas by which extracted words are recognised in the user's dictionaries. Only a filter that depends on
 * them waits. Any other list is shown at once, and again when they are known.
 */
export async function recogniseWords(
  workspace: Workspace,
  languages: Languages,
  { onlyNew, onlyLacking }: EntryFilter,
): Promise<void> {
  const { project, jobs } = workspace;
  const list = project.entries(languages);
  const words = list.takeUnlearned();
  if (words.length > 0) {
    const language = languages.from;
    const learned = jobs
      .resident(`lemmas ${language}`, project.revision('morphologies'), (thread) =>
        thread.call('loadLemmas', { language, own: morphologyFiles(project.db, language) }),
      )
      .call('lemmaKeys', words)
      .then((lemmas) => {
        if (lemmas.length === 0) return;
        list.learn(lemmas);
        workspace.changed('dictionary');
      });
    // A failure is reported to the filters that need the lemmas.
    learned.catch(() => undefined);
    learning.set(list, learned);
  }
  if (!onlyNew && !onlyLacking) return;
  await learning.get(list)?.catch((error: unknown) => {
    list.forgetLemmas();
    throw error;
  });
}
