import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { focusMainList, hasDialog } from '../components/commands/shortcuts.ts';

type Overlay = 'palette' | 'sheet' | 'licences';

export const useOverlay = create<{ shown: Overlay | null; opener: HTMLElement | null }>(() => ({
  shown: null,
  opener: null,
}));

/** The focus is back where it was before this returns, so that a command can act on that place. */
export function closeOverlay(): void {
  const { opener } = useOverlay.getState();
  flushSync(() => useOverlay.setState({ shown: null, opener: null }));
  opener?.focus();
  if (document.activeElement === document.body) focusMainList();
}

/** None opens over a dialog, whose typed work a command could take away. */
export function toggleOverlay(overlay: Overlay): void {
  const { shown } = useOverlay.getState();
  if (shown) closeOverlay();
  if (shown === overlay || hasDialog()) return;
  flushSync(() => useOverlay.setState({ shown: overlay, opener: document.activeElement as HTMLElement }));
}
