import { baseLanguage } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import type { TaskThread } from '../../jobs/jobs.ts';
import { PACKAGED_LANGUAGES } from '../../resources/hunspell-packages.ts';
import { getPair, listSentences } from '../../store/alignment/text-pairs.ts';
import { wordCounts } from '../../store/alignment/word-index.ts';
import { findMorphology, morphologyFiles } from '../../store/dictionary/morphologies.ts';
import type { Project } from '../../store/project.ts';
import { listOwnWords } from '../../store/spelling/own-words.ts';
import type { TextRef } from '../../store/spelling/records.ts';
import type { Context } from '../context.ts';

/** What a thread has been told, and at which revision of the project. */
interface Told {
  words?: number;
  counts?: number;
  readonly texts: Map<string, { readonly revision: number; readonly sentences: ReadonlyMap<number, string> }>;
}

const told = new WeakMap<TaskThread, Told>();

/** If telling fails, the question that follows fails too, and its caller reports it. */
const tell = (call: Promise<unknown>): void => void call.catch(() => undefined);

export function hasDictionary({ db }: Project, language: string): boolean {
  return PACKAGED_LANGUAGES.includes(baseLanguage(language)) || findMorphology(db, language) !== undefined;
}

export function languageOf({ db }: Project, { pair, side }: TextRef): string {
  return getPair(db, pair)[side === 'source' ? 'from' : 'to'];
}

/** The thread that checks a language, knowing the project's words as they are now. */
export function checkerFor({ project, jobs }: Context, language: string, withCounts = false): TaskThread {
  if (!hasDictionary(project, language)) throw new Problem('project.gone');
  const thread = jobs.resident(`spelling ${language}`, project.revision('morphologies'), (started) =>
    started.call('startChecker', { language, own: morphologyFiles(project.db, language) }),
  );
  const state: Told = told.get(thread) ?? { texts: new Map() };
  told.set(thread, state);
  const words = project.revision('own_words');
  // Correcting a word hardly changes how common the others are, so only a new text makes them worth counting again.
  const counts = withCounts ? project.revision('text_pairs') : state.counts;
  if (state.words !== words || state.counts !== counts) {
    const { listed = [], ignored = [] } = Object.groupBy(
      listOwnWords(project.db, language),
      ({ kind }) => kind,
    );
    tell(
      thread.call('setOwnWords', {
        listed: listed.map(({ word }) => word),
        ignored: ignored.map(({ word }) => word),
        counts: state.counts === counts ? undefined : wordCounts(project.db),
      }),
    );
    Object.assign(state, { words, counts });
  }
  return thread;
}

/** The thread that holds a text as it is now, and the name that the text has there. */
export function checkerOf(context: Context, ref: TextRef): { thread: TaskThread; text: string } {
  const { project } = context;
  const thread = checkerFor(context, languageOf(project, ref), true);
  const text = `${ref.pair} ${ref.side}`;
  const { texts } = told.get(thread)!;
  const [known, revision] = [texts.get(text), project.revision('sentences')];
  if (known?.revision !== revision) {
    const sentences = new Map(listSentences(project.db, ref.pair, ref.side).map((row) => [row.id, row.text]));
    const written = [...sentences].filter(([id, now]) => known?.sentences.get(id) !== now);
    tell(thread.call('updateText', { text, change: { order: [...sentences.keys()], written } }));
    texts.set(text, { revision, sentences });
  }
  return { thread, text };
}
