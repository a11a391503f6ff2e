import { Columns2 } from 'lucide-react';
import { registerScreen } from '../../state/view.ts';
import { AlignmentScreen } from './AlignmentScreen.tsx';
import { useAlignmentView } from './view.ts';

registerScreen('alignment', {
  icon: Columns2,
  Component: AlignmentScreen,
  showPlace: ({ id, link, inTable = false }) =>
    useAlignmentView.setState((view) => ({
      pair: id,
      inTable,
      link: link ?? (view.pair === id ? view.link : 0),
    })),
});
