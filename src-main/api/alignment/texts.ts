import { DOUBTFUL_BELOW } from '../../engines/alignment/edits.ts';
import { listTexts, setDetails } from '../../store/alignment/text-details.ts';
import { getPair, removePair } from '../../store/alignment/text-pairs.ts';
import type { Context, Handlers } from '../context.ts';

/** The table of a project's texts. */
export function textsHandlers(context: Context): Handlers<'texts'> {
  const editEach = (
    label: 'texts.edit.describe' | 'texts.edit.remove',
    ids: readonly number[],
    change: (id: number) => void,
  ): void => {
    const { db, history } = context.project;
    const [title] = ids.map((id) => getPair(db, id).title);
    history.edit(
      () => ids.forEach(change),
      () => ({
        label: { id: label, values: { title: title!, count: ids.length } },
        place: { screen: 'alignment', id: ids[0]!, inTable: true },
      }),
    );
  };
  return {
    'texts.list': () => listTexts(context.project.db, DOUBTFUL_BELOW),
    'texts.describe': ({ ids, ...details }) =>
      editEach('texts.edit.describe', ids, (id) => setDetails(context.project.db, id, details)),
    'texts.remove': ({ ids }) =>
      editEach('texts.edit.remove', ids, (id) => removePair(context.project.db, id)),
  };
}
