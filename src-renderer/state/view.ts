import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Place } from '../../src-main/api/contract.ts';
import type { ScreenId } from '../../src-messages/screens.ts';
import { call } from '../api/call.ts';

interface Screen<At = Place> {
  readonly icon: LucideIcon;
  readonly Component: ComponentType;
  /** Sets the screen's view to where an edit was made. The shell then switches to the screen. */
  showPlace(place: At): void | Promise<void>;
}

const screens = new Map<ScreenId, Screen>();
const views = new Map<string, StoreApi<object>>();

/** Called once by each `screens/NAME/screen.ts`. */
export function registerScreen<Id extends ScreenId>(
  id: Id,
  screen: Screen<Extract<Place, { screen: Id }>>,
): void {
  screens.set(id, screen);
}

export function getScreen(id: ScreenId): Screen {
  const screen = screens.get(id);
  if (!screen) throw new Error(`No screens/*/screen.ts registers the screen "${id}"`);
  return screen;
}

/**
 * Creates a store of where the user is on a screen: its subject, filter and selection, as JSON values.
 * It outlives the screen's components, so the screen is found as it was left, and is reset with the project.
 */
export function createView<View extends object>(
  name: ScreenId | 'shell' | 'concordance',
  initial: View,
): UseBoundStore<StoreApi<View>> {
  const view = create<View>(() => initial);
  views.set(name, view);
  return view;
}

export const useShellView = createView<{ readonly screen: ScreenId | null }>('shell', { screen: null });

export function showScreen(screen: ScreenId): void {
  useShellView.setState({ screen });
}

export function resetViews(): void {
  for (const view of views.values()) view.setState(view.getInitialState());
}

/** Goes to where an edit was made. */
export async function showPlace(place: Place): Promise<void> {
  await getScreen(place.screen).showPlace(place);
  showScreen(place.screen);
}

const SAVED_VIEWS = 'views';

/** Reloads the page and comes back to the same place. */
export function reloadInPlace(): void {
  const states = Array.from(views, ([name, view]) => [name, view.getState()]);
  try {
    sessionStorage.setItem(SAVED_VIEWS, JSON.stringify(states));
  } catch {
    // A view holds more pasted text than the storage takes, and reloading would lose it.
    return;
  }
  location.reload();
}

/** Starts a project that has just been opened where its last edit was made. */
export async function resumeWork(): Promise<void> {
  const saved = sessionStorage.getItem(SAVED_VIEWS);
  sessionStorage.removeItem(SAVED_VIEWS);
  if (saved) {
    for (const [name, state] of JSON.parse(saved) as [string, object][]) views.get(name)?.setState(state);
    return;
  }
  const { undo } = await call('history.state', {});
  if (undo) await showPlace(undo.place);
  showScreen(useShellView.getState().screen ?? 'alignment');
}
