import { useEffect, useEffectEvent } from 'react';
import { enqueue } from '../../api/saving.ts';
import { chordOf, isComposing, typesExtraCharacter } from './chords.ts';
import { isTextField } from './text-commands.ts';

/** Monaco's search bar calls itself a dialog, but blocks nothing and stays in the page when closed. */
export function hasDialog(): boolean {
  return document.querySelector('[role$=dialog]:not(.monaco-editor *)') !== null;
}

const takesText = (target: Element): boolean =>
  isTextField(target) || target.closest('.monaco-editor') !== null;

/** Whether the focused element has a use of its own for the key. */
function isClaimed(target: Element, keys: string): boolean {
  if (target.closest('[role$=dialog], [role=menu]')) return true;
  if (takesText(target)) return true;
  if (target.closest('input, select')) return !keys.startsWith('Mod+');
  if (target.closest('[role=separator]')) return /^(Arrow|Home|End)/.test(keys);
  if (target.closest('[role=tab]')) return /^Arrow(Left|Right)/.test(keys);
  return target.closest('button, a') !== null && (keys === 'Enter' || keys === 'Space');
}

let holds = 0;

/**
 * Runs `queueSteps`, which queues the steps that open a dialog, and ignores keys until they are done: what is
 * typed for a dialog that is still opening is not a command.
 */
export function holdShortcuts(queueSteps: () => void): void {
  holds++;
  queueSteps();
  enqueue(() => holds--);
}

export type Shortcuts = Readonly<Record<string, (() => void) | undefined>>;

type Lookup = (keys: string) => (() => void) | undefined;

const local = new Set<Lookup>();
const global = new Set<Lookup>();

function find(lookups: Set<Lookup>, keys: string): (() => void) | undefined {
  return [...lookups].map((lookup) => lookup(keys)).find(Boolean);
}

window.addEventListener('keydown', (event) => {
  const keys = chordOf(event);
  if (!keys || event.defaultPrevented || isClaimed(event.target as Element, keys)) return;
  // Each layout has its own place for the question mark, where a screen's own use of the key comes first.
  const run = find(local, keys) ?? (event.key === '?' ? find(local, '?') : undefined);
  if (!run) return;
  event.preventDefault();
  if (holds === 0) run();
});

/**
 * Hides a key that enters text from every handler in the page, ours and the libraries', and lets it type. So Enter,
 * Escape and the arrows stay with an input method in any field or dialog. Monaco follows a composition by its keys.
 */
function leaveToTyping(event: KeyboardEvent): void {
  if (!(isComposing(event) && (event.target as Element).closest('.monaco-editor')))
    event.stopImmediatePropagation();
}

window.addEventListener(
  'keydown',
  (event) => {
    const keys = chordOf(event);
    if (!keys || (typesExtraCharacter(event) && takesText(event.target as Element)))
      return leaveToTyping(event);
    const run = find(global, keys);
    if (!run) return;
    event.preventDefault();
    event.stopPropagation();
    if (holds === 0 && !event.repeat) run();
  },
  { capture: true },
);

function useLookup(lookups: Set<Lookup>, shortcuts: Shortcuts): void {
  const current = useEffectEvent((keys: string) => shortcuts[keys]);
  useEffect(() => {
    const lookup: Lookup = (keys) => current(keys);
    lookups.add(lookup);
    return () => void lookups.delete(lookup);
  }, [lookups]);
}

/** Binds keys for as long as the component is shown, wherever the focus is, unless the user is typing. */
export function useShortcuts(shortcuts: Shortcuts): void {
  useLookup(local, shortcuts);
}

/** Binds keys that work even while the user is typing. No field or editor gets to see them. */
export function useGlobalShortcuts(shortcuts: Shortcuts): void {
  useLookup(global, shortcuts);
}

/** The keys that move through a list. `move` gets the change of position, which may run past either end. */
export function listShortcuts(move: (by: number) => void): Shortcuts {
  const steps = {
    ArrowDown: 1,
    J: 1,
    ArrowUp: -1,
    K: -1,
    PageDown: 10,
    PageUp: -10,
    End: Infinity,
    Home: -Infinity,
  };
  return Object.fromEntries(Object.entries(steps).map(([keys, by]) => [keys, () => move(by)]));
}

export function clampIndex(index: number, total: number): number {
  return Math.max(0, Math.min(index, total - 1));
}

/** Returns the focus to the screen's main list, after a menu, a dialog or a search field. */
export function focusMainList(): void {
  if (!hasDialog()) document.querySelector<HTMLElement>('[data-main-list]')?.focus();
}

/** How far each key moves in a list that hangs under a text field. */
export const LIST_STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
};
