import type { DiscoverySettings, EntryStatus, WordAt, WordFilter } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { remember, useApi } from '../../api/queries.ts';
import { inBackground, inTurn } from '../../api/saving.ts';
import { clampIndex } from '../../components/commands/shortcuts.ts';
import { useJobs } from '../../state/jobs.ts';
import { notify } from '../../state/notice.ts';
import { useWordsView } from './view.ts';

export function changeFilter(change: Partial<WordFilter>): void {
  useWordsView.setState(({ filter }) => ({ filter: { ...filter, ...change }, index: 0 }));
}

export function useSelection(language: string): WordAt | undefined {
  const filter = useWordsView((view) => view.filter);
  const index = useWordsView((view) => view.index);
  return useApi('words.at', { language, filter, index }, { keep: true });
}

/** Selects a place that has just been answered, so that the screen need not ask for it again. */
function select(language: string, filter: WordFilter, place: WordAt): void {
  remember('words.at', { language, filter, index: place.index }, place);
  useWordsView.setState({ index: place.index });
}

export function moveSelection(language: string, by: number): void {
  inTurn(async () => {
    const { filter, index } = useWordsView.getState();
    const from = (start: number): Promise<WordAt> =>
      call('words.at', { language, filter, index: clampIndex(start + by, Number.MAX_SAFE_INTEGER) });
    const place = await from(index);
    // An edit may have left the list shorter than the selection's number.
    select(language, filter, index < place.total ? place : await from(place.total - 1));
  });
}

/** Decides on the word that is selected when its turn comes: the screen may still be one edit behind the keys. */
export function decide(language: string, status: EntryStatus): void {
  inTurn(async () => {
    const { filter, index } = useWordsView.getState();
    const { word } = await call('words.at', { language, filter, index });
    if (!word) return;
    select(language, filter, await call('words.decide', { language, filter, key: word.key, status }));
  });
}

export function useDiscovering(): boolean {
  return useJobs(({ jobs }) => jobs.some(({ label }) => label.id === 'words.job.discover'));
}

/** `remark` is said along with the outcome. */
export function discover(language: string, settings?: DiscoverySettings, remark = ''): void {
  inBackground(async () => {
    const count = await call('words.discover', { language, settings });
    if (useWordsView.getState().language === language) useWordsView.setState({ index: 0 });
    notify(`${t('words.discovered', { count })} ${remark}`.trim());
  });
}
