import type { NameFilter } from '../../../src-main/api/contract.ts';
import { createView } from '../../state/view.ts';

interface RulesView {
  readonly ruleSet: number | null;
  readonly nameFilter: NameFilter;
  /** The selected row of the filtered test names. */
  readonly name: number;
}

export const useRulesView = createView<RulesView>('rules', {
  ruleSet: null,
  nameFilter: { kind: 'all' },
  name: 0,
});
