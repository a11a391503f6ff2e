/**
 * The two resident threads of the concordance. One reads the whole corpus, which takes seconds, and then answers every
 * query. Meanwhile the other answers with previews. Both get only the links that an edit has changed.
 */
import { setImmediate } from 'node:timers/promises';
import { commonEnds } from '../../engines/collections/common-ends.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { TextLink } from '../../jobs/dictionary/concordance.ts';
import type { Resident } from '../../jobs/resident.ts';
import { messageOf } from '../../jobs/thread.ts';
import { morphologyFiles } from '../../store/dictionary/morphologies.ts';
import type { Project } from '../../store/project.ts';
import type { PairSummary } from '../../store/records.ts';
import { wordKnowledge, wordKnowledgeKey } from '../word-discovery/knowledge.ts';
import type { Workspace } from '../workspace.ts';
import { CORPUS_TABLES, corpusPair, isInCorpus, textsOf } from './corpus.ts';

/** So many links are read in a moment: a corpus of this size needs no preview, and as many changes need no new index. */
const FEW_LINKS = 500;

/** The service thread handles so many links at a time, and answers other calls in between. */
const SLICE = 2000;

/** A first preview waits only for the texts that hold so many links. */
const FIRST_LINKS = 5000;

/** What a thread holds. */
interface Copy {
  readonly thread: Resident;
  readonly project: Project;
  readonly languages: Languages;
  readonly texts: Map<number, { readonly version: string; readonly links: readonly TextLink[] }>;
  revision?: number;
  /** The last update, which gives the number of links that are not in the thread's index. */
  updated: Promise<number>;
  /** While the first update runs: settles once the first texts are there. */
  firstTexts?: PromiseWithResolvers<void> | undefined;
  /** The preview's copy, whose links need not be read from the project again. */
  twin?: Copy;
  isIndexed?: boolean;
  indexing?: Promise<void> | undefined;
}

export class ConcordanceThreads {
  readonly #workspace: Workspace;
  readonly #copies = new WeakMap<Resident, Copy>();
  /** Why indexing last failed. Until something changes it is reported, instead of being met again and again. */
  #failure: { readonly project: Project; readonly key: string; readonly error: unknown } | undefined;
  #announced: Promise<void> | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** A thread that has the project's present links. */
  async get(languages: Languages, needsAll = false): Promise<Resident> {
    const { project } = this.#workspace;
    const key = `${setUpKey(project, languages)} ${project.revision(...CORPUS_TABLES)}`;
    if (this.#failure?.project === project && this.#failure.key === key) throw this.#failure.error;
    const full = this.#copy('concordance', languages);
    if (full.isIndexed && !full.indexing && (await update(full)) <= FEW_LINKS) return full.thread;

    const size = textsOf(project, languages).reduce((sum, { links }) => sum + links, 0);
    if (needsAll || size <= FEW_LINKS) {
      await (full.indexing ??= index(full));
      await update(full);
      return full.thread;
    }
    const preview = this.#copy('concordance preview', languages);
    const isNew = preview.revision === undefined;
    const updated = update(preview);
    if (isNew && size > 2 * FIRST_LINKS) {
      preview.firstTexts = Promise.withResolvers();
      // A failure reaches the user through the queries that wait for the update.
      void updated
        .catch(() => undefined)
        .then(() => {
          preview.firstTexts = undefined;
          if (!preview.thread.ended) this.#workspace.changed('concordance');
        });
    }
    full.twin = preview;
    this.#announce((full.indexing ??= index(full, updated)), project, key);
    await Promise.race([updated, preview.firstTexts?.promise ?? updated]);
    return preview.thread;
  }

  /** Has the screens replace their previews when indexing ends. */
  #announce(indexing: Promise<void>, project: Project, key: string): void {
    if (this.#announced === indexing) return;
    this.#announced = indexing;
    void indexing
      .catch((error: unknown) => {
        if (messageOf(error).id !== 'job.cancelled') this.#failure = { project, key, error };
      })
      .then(() => this.#workspace.changed('concordance'));
  }

  #copy(name: string, languages: Languages): Copy {
    const { project, jobs } = this.#workspace;
    const thread = jobs.resident(name, setUpKey(project, languages), (started) =>
      started.call('startConcordance', {
        languages,
        own: {
          source: morphologyFiles(project.db, languages.from),
          target: morphologyFiles(project.db, languages.to),
        },
        known: wordKnowledge(project, languages),
      }),
    );
    if (!this.#copies.has(thread))
      this.#copies.set(thread, { thread, project, languages, texts: new Map(), updated: Promise.resolve(0) });
    return this.#copies.get(thread)!;
  }
}

function setUpKey(project: Project, languages: Languages): string {
  return `${languages.from} ${languages.to} ${project.revision('morphologies')}${wordKnowledgeKey(project, languages)}`;
}

async function index(copy: Copy, after?: Promise<unknown>): Promise<void> {
  try {
    await after;
    await update(copy);
    await copy.thread.call('indexConcordance', undefined);
    copy.isIndexed = true;
    copy.updated = copy.updated.then(() => 0);
  } finally {
    copy.indexing = undefined;
  }
}

/** Updates run one after another. After one fails, the thread's copy is in doubt, so the thread ends. */
function update(copy: Copy): Promise<number> {
  const revision = copy.project.revision(...CORPUS_TABLES);
  if (copy.revision === revision) return copy.updated;
  copy.revision = revision;
  copy.updated = copy.updated.then(() => sendChanges(copy));
  copy.updated.catch((error: Error) => copy.thread.stop(error));
  return copy.updated;
}

async function sendChanges(copy: Copy): Promise<number> {
  const { thread, project, languages, texts } = copy;
  const ids = thread.ended ? [] : textsOf(project, languages).map(({ id }) => id);
  for (const id of texts.keys()) if (!ids.includes(id)) texts.delete(id);
  let sent = 0;
  for (const id of ids) {
    // While the last text was being sent, the project may have been closed, or this text deleted.
    const text = thread.ended ? undefined : textsOf(project, languages).find((one) => one.id === id);
    if (!text) continue;
    const version = JSON.stringify([text, project.alignments.versionOf(id)]);
    if (texts.get(id)?.version === version) continue;
    const known = copy.twin?.texts.get(id);
    const links = known?.version === version ? known.links : await linksOf(project, text, languages.from);
    await sendDifference(thread, id, texts.get(id)?.links ?? [], links);
    texts.set(id, { version, links });
    if (copy.firstTexts && sent < FIRST_LINKS && (sent += links.length) >= FIRST_LINKS) {
      await thread.call('useConcordanceTexts', ids);
      copy.firstTexts.resolve();
    }
  }
  return thread.call('useConcordanceTexts', ids);
}

async function linksOf(project: Project, text: PairSummary, from: string): Promise<TextLink[]> {
  const alignment = project.alignments.get(text.id);
  const links: TextLink[] = [];
  for (const [place, link] of alignment.links.entries()) {
    if (place % SLICE === 0) await setImmediate();
    if (!isInCorpus(link)) continue;
    const { title, sentence, source, target, confidence } = corpusPair(text, alignment, link, from);
    links.push({ text: text.id, title, sentence, source, target, confidence });
  }
  return links;
}

/** Sends the run of links between the common start and the common end. */
async function sendDifference(
  thread: Resident,
  text: number,
  old: readonly TextLink[],
  next: readonly TextLink[],
): Promise<void> {
  const isSame = (a: TextLink, b: TextLink): boolean =>
    a.sentence === b.sentence && a.source === b.source && a.target === b.target && a.title === b.title;
  const [head, tail] = commonEnds(old, next, isSame);
  const end = next.length - tail;
  let removed = old.length - tail - head;
  for (let start = head; start < end || removed > 0; removed = 0, start += SLICE) {
    const links = next.slice(start, Math.min(end, start + SLICE));
    thread
      .call('spliceConcordanceText', { text, start, removed, links })
      .catch((error) => thread.stop(error));
    await setImmediate();
  }
}
