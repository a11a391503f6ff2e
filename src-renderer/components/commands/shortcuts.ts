import { useEffect, useEffectEvent } from 'react';
import { t } from '../../../src-messages/index.ts';
import { enqueue } from '../../api/saving.ts';

export const IS_MAC = navigator.platform.startsWith('Mac');

/** What a key is called in a shortcut when the layout gives it a letter of another script. */
const BY_POSITION: Record<string, string> = {
  Slash: '/',
  Minus: '-',
  Equal: '=',
  Space: 'Space',
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Period: '.',
};
const SHOWN: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Mod: IS_MAC ? '⌘' : 'Ctrl',
  Alt: IS_MAC ? '⌥' : 'Alt',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
  Escape: 'Esc',
  '-': '−',
  '=': '+',
};

/** A key press as shortcuts are written: `M`, `Shift+D`, `Mod+Z`, `ArrowDown`. It is the same in the Russian layout. */
function chord(event: KeyboardEvent): string {
  const position = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1] ?? BY_POSITION[event.code];
  const isLatin = /^[a-z]$/i.test(event.key);
  const modifiers = [
    event.ctrlKey || event.metaKey ? 'Mod+' : '',
    event.altKey ? 'Alt+' : '',
    event.shiftKey ? 'Shift+' : '',
  ];
  return modifiers.join('') + (isLatin ? event.key.toUpperCase() : (position ?? event.key));
}

export function showKeys(keys: string): string {
  return keys
    .split('+')
    .map((key) => (key === 'Space' ? t('shell.spaceBar') : (SHOWN[key] ?? key)))
    .join('+');
}

export function hasDialog(): boolean {
  return document.querySelector('[role$=dialog]') !== null;
}

/** Whether the focused element has a use of its own for the key. */
function isClaimed(target: Element, keys: string): boolean {
  if (target.closest('[role$=dialog], [role=menu]')) return true;
  if (target.closest('input, textarea, select, .monaco-editor')) return !keys.startsWith('Alt+');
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
  const keys = chord(event);
  if (event.defaultPrevented || event.isComposing || isClaimed(event.target as Element, keys)) return;
  // Each layout has its own place for the question mark, where a screen's own use of the key comes first.
  const run = find(local, keys) ?? (event.key === '?' ? find(local, '?') : undefined);
  if (!run) return;
  event.preventDefault();
  if (holds === 0) run();
});

window.addEventListener(
  'keydown',
  (event) => {
    // On a Mac, Control with a letter edits text.
    const run = event.isComposing || (IS_MAC && event.ctrlKey) ? undefined : find(global, chord(event));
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
