import type { DiscoverySettings, EntryStatus, WordAt } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { inBackground } from '../../api/saving.ts';
import { notify } from '../../state/notice.ts';
import { useWordsView, wordList } from './view.ts';

export function useSelection(language: string): WordAt | undefined {
  const filter = useWordsView((view) => view.filter);
  const index = useWordsView((view) => view.index);
  return useApi('words.at', { language, filter, index }, { keep: true });
}

export function decide(language: string, status: EntryStatus): void {
  wordList.withSelected({ language }, async ({ key }) => {
    const { filter } = useWordsView.getState();
    wordList.selectFetched(
      { language },
      filter,
      await call('words.decide', { language, filter, key, status }),
    );
  });
}

export function discover(language: string, settings?: DiscoverySettings): void {
  inBackground(async () => {
    const count = await call('words.discover', { language, settings });
    if (useWordsView.getState().language === language) useWordsView.setState({ index: 0 });
    notify(t('words.discovered', { count }));
  });
}
