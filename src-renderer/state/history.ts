import { say, t } from '../../src-messages/index.ts';
import { call } from '../api/call.ts';
import { enqueue } from '../api/saving.ts';
import { notify } from './notice.ts';
import { showPlace } from './view.ts';

export function stepHistory(direction: 'undo' | 'redo'): void {
  enqueue(async () => {
    const edit = await call('history.step', { direction });
    if (!edit) return notify(t(`history.${direction}.none`));
    await showPlace(edit.place);
    notify(t(`history.${direction}.done`, { edit: say(edit.label) }));
  });
}
