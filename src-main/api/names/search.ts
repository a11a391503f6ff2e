import type { Resident } from '../../jobs/resident.ts';
import { fileName, offerFiles } from '../../jobs/download.ts';
import { cacheByRevision } from '../../store/cache.ts';
import { allBlocks, getNameList, outlineOf, pageOfNames, readBlocks } from '../../store/names/lists.ts';
import type { Range } from '../../store/records.ts';
import type { Context } from '../context.ts';
import type { FoundName, NameSearch, NameTuning, Page } from '../contract.ts';
import type { NamesHandlers } from './handlers.ts';
import { matchingOf } from './matching.ts';

/** An index builds what a kind of search needs when it is first asked, so it is asked before the user types. */
const FIRST_QUERY = 'Slovnik';

/** This many blocks are read and sent at a time, which holds this thread for a few milliseconds. */
const BLOCKS_PER_STEP = 128;

/** The version of a list: the stamp of each block, by position. */
type Stamps = ReadonlyMap<number, number | undefined>;

const stampsOf = cacheByRevision(
  ['roster_blocks'],
  ({ db }, id: number): Stamps => new Map(outlineOf(db, id).map(({ position, stamp }) => [position, stamp])),
);

/**
 * Sends the thread that indexes a list some of the blocks in which it differs from the project. Returns the thread,
 * and the share of the blocks that it had before.
 */
async function indexSome(
  { project, jobs }: Context,
  id: number,
  tuning: NameTuning,
): Promise<{ thread: Resident; done: number }> {
  getNameList(project.db, id);
  const thread = jobs.resident('names', `${id} ${tuning.l} ${tuning.k}`);
  const [held = new Map(), wanted] = [thread.versionOf<Stamps>('blocks'), stampsOf(project, id)];
  if (held === wanted) return { thread, done: 1 };

  const all = [...new Set([...wanted.keys(), ...held.keys()])];
  const differing = all.filter((position) => wanted.get(position) !== held.get(position));
  const step = differing.slice(0, BLOCKS_PER_STEP);
  const version: Stamps =
    step.length === differing.length
      ? wanted
      : new Map([...held, ...step.map((position) => [position, wanted.get(position)] as const)]);
  await thread.update('blocks', version, () =>
    thread.call('indexBlocks', { changed: readBlocks(project.db, id, step), tuning }),
  );
  return { thread, done: differing.length === 0 ? 1 : 1 - differing.length / all.length };
}

export function searchHandlers(context: Context): NamesHandlers<'prepare' | 'rows' | 'export'> {
  const find = async (
    id: number,
    { query, method, tuning }: NameSearch,
    range?: Range,
  ): Promise<Page<FoundName>> => {
    let index = await indexSome(context, id, tuning);
    while (index.done < 1) index = await indexSome(context, id, tuning);
    return index.thread.call('searchNames', { query, matching: matchingOf(context, method), range });
  };
  return {
    'names.prepare': async ({ id, ...settings }) => {
      const { done } = await indexSome(context, id, settings.tuning);
      if (done === 1) await find(id, { query: FIRST_QUERY, ...settings }, { offset: 0, limit: 0 });
      return done;
    },
    'names.rows': async ({ id, search, ...range }) => {
      const { db } = context.project;
      getNameList(db, id);
      return { ...(search ? await find(id, search, range) : pageOfNames(db, id, range)), search };
    },
    'names.export': async ({ id, search, format }) => {
      const { db } = context.project;
      const { title } = getNameList(db, id);
      const name = fileName(search ? `${title} - ${search.query}` : title);
      const names = search ? { hits: (await find(id, search)).items } : { blocks: allBlocks(db, id) };
      return offerFiles(name, [
        await context.jobs.run({ id: 'job.export' }, 'writeNames', { name, format, ...names }),
      ]);
    },
  };
}
