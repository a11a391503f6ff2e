import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { t } from '../../src-messages/index.ts';

interface Props {
  readonly orientation?: 'horizontal' | 'vertical';
  /** The first pane's share, in percent. */
  readonly share: number;
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two panes with a divider that can be dragged. */
export function Panes({ orientation = 'horizontal', share, children: [first, second] }: Props): ReactNode {
  return (
    <Group className="panes" orientation={orientation}>
      <Panel className="pane" defaultSize={`${share}%`} minSize="20%">
        {first}
      </Panel>
      <Separator className="divider" aria-label={t('shell.divider')} />
      <Panel className="pane" minSize="20%">
        {second}
      </Panel>
    </Group>
  );
}
