import { useId, useState, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { t } from '../../../src-messages/index.ts';
import { rememberPane, usePreferences } from '../../state/preferences.ts';
import { useShellView } from '../../state/view.ts';

interface Props {
  readonly orientation?: 'horizontal' | 'vertical';
  /** The first pane's share, in percent, until the user moves the divider. A double click on it returns here. */
  readonly share: number;
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two panes with a divider that can be dragged, and is found where it was left. */
export function Panes({ orientation = 'horizontal', share, children: [first, second] }: Props): ReactNode {
  const id = useId();
  const [firstId, secondId] = [`${id}-first`, `${id}-second`];
  // The dividers of one screen differ in their direction or in where they start.
  const [name] = useState(() => `${useShellView.getState().screen} ${orientation} ${share}`);
  const remembered = (): number => usePreferences.getState().panes[name] ?? share;
  const [layout] = useState(() => ({ [firstId]: remembered(), [secondId]: 100 - remembered() }));
  return (
    <Group
      className="panes"
      orientation={orientation}
      defaultLayout={layout}
      onLayoutChanged={({ [firstId]: now }) => {
        if (now !== undefined && Math.abs(now - remembered()) > 0.1) rememberPane(name, now);
      }}
    >
      <Panel id={firstId} className="pane" defaultSize={`${share}%`} minSize="20%">
        {first}
      </Panel>
      <Separator className="divider" aria-label={t('shell.divider')} />
      <Panel id={secondId} className="pane" minSize="20%">
        {second}
      </Panel>
    </Group>
  );
}
