import { Columns2 } from 'lucide-react';
import { registerScreen } from '../../state/view.ts';
import { AlignmentScreen } from './AlignmentScreen.tsx';
import { AT_START, useAlignmentView } from './view.ts';

registerScreen('alignment', {
  icon: Columns2,
  Component: AlignmentScreen,
  showPlace: ({ id, link, inTable = false }) =>
    useAlignmentView.setState((view) => {
      const { list, link: before } = (view.pair ?? id) === id ? view : AT_START;
      return { pair: id, inTable, list, link: link ?? before, anchor: null };
    }),
});
