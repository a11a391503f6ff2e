import { UserSearch } from 'lucide-react';
import { call } from '../../api/call.ts';
import { registerScreen } from '../../state/view.ts';
import { NamesScreen } from './NamesScreen.tsx';
import { pairList, showList, showRow, showTab, useNamesView } from './view.ts';

registerScreen('names', {
  icon: UserSearch,
  Component: NamesScreen,
  async showPlace({ list, name, comparison }) {
    const lists = await call('names.list', {});
    if (![list, comparison?.other ?? list].every((id) => lists.some((other) => other.id === id))) return;
    if (!comparison) {
      if (name !== undefined)
        showRow({ id: list, row: await call('names.locate', { id: list, nameId: name }) });
      else if (list !== useNamesView.getState().list) showList(list);
      return;
    }
    const { other, pair } = comparison;
    const shown =
      other === list ? { list, tab: 'duplicates' as const } : { list, tab: 'matches' as const, other };
    if (pair && (await pairList.goTo({ lists: { id: list, other } }, pair, shown))) return;
    showTab(shown.tab);
    useNamesView.setState(shown);
  },
});
