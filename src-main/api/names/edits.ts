import type { MessageId } from '../../../src-messages/index.ts';
import { BLOCK_LINES, lineOf, LONGEST_NAME, type NotedName } from '../../engines/names/list-blocks.ts';
import { Problem } from '../../engines/problem.ts';
import { cleanText } from '../../formats/bytes/decode.ts';
import { collapseSpaces } from '../../formats/bytes/spaces.ts';
import { addNameList, appendLines, getNameList, rowOfName } from '../../store/names/lists.ts';
import type { NamesPlace } from '../../store/names/records.ts';
import { NAME_TABLES } from '../../store/names/schema.ts';
import type { Project } from '../../store/project.ts';
import type { Steps } from '../../store/slices.ts';
import type { Context, Work } from '../context.ts';
import type { AddedNames } from '../contract.ts';
import { saveLarge } from '../saving.ts';

/** Makes one edit of a list that must still be there. Its label may name the list, as `title`. */
export function editNameList<Result>(
  { db, history }: Project,
  label: MessageId,
  place: Omit<NamesPlace, 'screen'>,
  change: () => Result,
): Result {
  const { title } = getNameList(db, place.list);
  return history.edit(change, () => ({
    label: { id: label, values: { title } },
    place: { screen: 'names', ...place },
  }));
}

/** Adds lines to a list, or to a new one with the title given, as one edit. */
export async function addLines(
  { project, jobs }: Work,
  into: number | string,
  { texts, ...counts }: Pick<AddedNames, 'added' | 'skipped'> & { texts: readonly string[] },
): Promise<AddedNames> {
  const { db } = project;
  const isNew = typeof into === 'string';
  function* steps(): Steps<{ list: number; name: number }> {
    const list = isNew ? addNameList(db, into) : getNameList(db, into).id;
    return { list, name: yield* appendLines(db, list, texts) };
  }
  const { list, name } = await saveLarge(
    { project, jobs },
    {
      steps: steps(),
      rows: counts.added / BLOCK_LINES,
      holds: NAME_TABLES,
      describe: (place) => ({
        label: {
          id: isNew ? 'names.edit.addList' : 'edit.addNames',
          values: { title: getNameList(db, place.list).title },
        },
        place: { screen: 'names', ...place },
      }),
    },
  );
  return { id: list, row: rowOfName(db, list, name), ...counts };
}

export function tidyName(typed: NotedName): NotedName {
  const tidy = (text: string): string => collapseSpaces(cleanText(text));
  const name = tidy(typed.name);
  if (name.length > LONGEST_NAME)
    throw new Problem('names.tooLong', { start: name.slice(0, 40), most: LONGEST_NAME });
  return { name, note: tidy(typed.note) };
}

/** Adds typed or pasted text: a name a line, with its note after a tab. */
export function addText(context: Context, into: number | string, text: string): Promise<AddedNames> {
  const texts = text.split(/[\r\n]+/).flatMap((line) => {
    const [name = '', ...notes] = line.trim().split('\t');
    const tidied = tidyName({ name, note: notes.join(' ') });
    return tidied.name ? lineOf(tidied) : [];
  });
  if (texts.length === 0) throw new Problem('names.noneTyped');
  return addLines(context, into, { texts, added: texts.length, skipped: 0 });
}
