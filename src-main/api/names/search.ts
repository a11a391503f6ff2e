import { allBlocks, getNameList, pageOfNames } from '../../store/names/lists.ts';
import type { Range } from '../../store/records.ts';
import type { Context } from '../context.ts';
import type { FoundName, NameSearch, Page } from '../contract.ts';
import { fileName, offerFiles } from '../transfer.ts';
import type { NamesHandlers } from './handlers.ts';
import { matchingOf } from './matching.ts';
import { ResidentIndex } from './resident.ts';

/** An index builds what a kind of search needs when it is first asked, so it is asked before the user types. */
const FIRST_QUERY = 'Slovnik';

export function searchHandlers(context: Context): NamesHandlers<'prepare' | 'rows' | 'export'> {
  const find = async (
    id: number,
    { query, method, tuning }: NameSearch,
    range?: Range,
  ): Promise<Page<FoundName>> => {
    const thread = await new ResidentIndex(context, id, tuning).upToDate();
    return thread.call('searchNames', { query, matching: matchingOf(context, method), range });
  };
  return {
    'names.prepare': async ({ id, ...settings }) => {
      const done = await new ResidentIndex(context, id, settings.tuning).step();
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
