import { baseLanguage } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import type { Resident } from '../../jobs/resident.ts';
import { PACKAGED_LANGUAGES } from '../../resources/hunspell-packages.ts';
import { getPair, listSentences } from '../../store/alignment/text-pairs.ts';
import { wordCounts } from '../../store/alignment/word-index.ts';
import { findMorphology, morphologyFiles } from '../../store/dictionary/morphologies.ts';
import type { Project } from '../../store/project.ts';
import { listOwnWords } from '../../store/spelling/own-words.ts';
import type { TextRef } from '../../store/spelling/records.ts';
import { finish } from '../../store/slices.ts';
import { chosenVariety } from '../../store/spelling/varieties.ts';
import type { Context } from '../context.ts';

/** A text as a thread has it, against which the next version is sent as a difference. */
interface TextVersion {
  readonly revision: number;
  readonly sentences: ReadonlyMap<number, string>;
}

export function hasDictionary({ db }: Project, language: string): boolean {
  return PACKAGED_LANGUAGES.includes(baseLanguage(language)) || findMorphology(db, language) !== undefined;
}

export function languageOf({ db }: Project, { pair, side }: TextRef): string {
  return getPair(db, pair)[side === 'source' ? 'from' : 'to'];
}

/** The thread that checks a language, knowing the project's words as they are now. */
export function checkerFor({ project, jobs }: Context, language: string, withCounts = false): Resident {
  if (!hasDictionary(project, language)) throw new Problem('project.gone');
  const thread = jobs.resident(`spelling ${language}`, project.revision('morphologies'), (started) =>
    started.call('startChecker', { language, own: morphologyFiles(project.db, language) }),
  );
  thread.update('own words', project.revision('own_words'), () =>
    thread.call('setOwnWords', ownWords(project, language)),
  );
  if (withCounts) {
    // Correcting a word hardly changes how common the others are, so only a new text makes them worth counting again.
    thread.update('counts', project.revision('text_pairs'), () =>
      thread.call('setOwnWords', { ...ownWords(project, language), counts: wordCounts(project.db) }),
    );
  }
  return thread;
}

function ownWords({ db }: Project, language: string): Record<'listed' | 'ignored', string[]> {
  const { listed = [], ignored = [] } = Object.groupBy(listOwnWords(db, language), ({ kind }) => kind);
  return { listed: listed.map(({ word }) => word), ignored: ignored.map(({ word }) => word) };
}

/** The thread that holds a text as it is now, and the name that the text has there. */
export function checkerOf(context: Context, ref: TextRef): { thread: Resident; text: string } {
  const { project } = context;
  const thread = checkerFor(context, languageOf(project, ref), true);
  const text = `${ref.pair} ${ref.side}`;
  const [known, revision] = [thread.versionOf<TextVersion>(text), project.revision('sentences')];
  if (known?.revision !== revision) {
    const sentences = new Map(
      finish(listSentences(project.db, ref.pair, ref.side)).map((row) => [row.id, row.text]),
    );
    const written = [...sentences].filter(([id, now]) => known?.sentences.get(id) !== now);
    thread.update(text, { revision, sentences } satisfies TextVersion, () =>
      thread.call('updateText', { text, change: { order: [...sentences.keys()], written } }),
    );
  }
  const variety = chosenVariety(project.db, ref);
  thread.update(`${text} variety`, variety, () => thread.call('chooseVariety', { text, variety }));
  return { thread, text };
}
