// A chord is a key press as shortcuts are written: `M`, `Shift+D`, `Mod+Z`, `ArrowDown`. `Mod` is ⌘ on a Mac and
// Ctrl elsewhere. A press that helps to enter text is no chord, so nothing can be bound to it.
import { t } from '../../../src-messages/index.ts';

export const IS_MAC = navigator.platform.startsWith('Mac');

/** What a key is called in a chord when the layout gives it a letter of another script. */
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
  Mod: 'Ctrl',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
  Escape: 'Esc',
  '-': '−',
  '=': '+',
};
/** In the order in which a Mac writes them. */
const MAC_MODIFIERS = { Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Mod: '⌘' };

/** Keys such as `Enter` and `F4`. Any other value of `key` is a character, or `Dead` for an accent that awaits one. */
const NAMED_KEY = /^(?!Dead$)[A-Z][A-Za-z\d]+$/;

/** Whether an input method has the key. The first key of a composition, and in Safari the last, has only the 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Set while Alt is held on Windows for a character's code. After the pad's plus, any letter or digit may follow. */
let isEnteringCode = false;

function entersCode(event: KeyboardEvent): boolean {
  if (IS_MAC || !event.altKey || event.ctrlKey || (event.key === 'Alt' && !event.repeat))
    isEnteringCode = false;
  // With Num Lock off, these keys pass for arrows.
  else if (/^Numpad(\d|Add)$/.test(event.code)) isEnteringCode = true;
  return isEnteringCode;
}

/** Whether the key is a dead one, or types with Option or AltGr. Windows takes Ctrl+Alt for AltGr. */
export function typesExtraCharacter(event: KeyboardEvent): boolean {
  if (event.metaKey || NAMED_KEY.test(event.key)) return false;
  if (event.key === 'Dead' && !event.ctrlKey) return true;
  if (IS_MAC) return event.altKey && !event.ctrlKey;
  return event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey);
}

/** The chord of a key press, which is the same in the Russian layout, or undefined for a press that enters text. */
export function chordOf(event: KeyboardEvent): string | undefined {
  if (entersCode(event) || isComposing(event)) return undefined;
  // Many layouts have brackets only there. Like any key without a modifier, they are commands only outside a field.
  if (typesExtraCharacter(event)) return /^[[\]]$/.test(event.key) ? event.key : undefined;
  const position = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1] ?? BY_POSITION[event.code];
  const isLatin = /^[a-z]$/i.test(event.key);
  const modifiers = [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'Mod',
    IS_MAC ? event.ctrlKey && 'Ctrl' : event.metaKey && 'Meta',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), isLatin ? event.key.toUpperCase() : (position ?? event.key)].join(
    '+',
  );
}

/** A chord as this system writes it: `Ctrl+Shift+Z`, or `⇧⌘Z`. */
export function showKeys(keys: string): string {
  const parts = keys.split('+');
  const shown = parts.map((key) => (key === 'Space' ? t('shell.spaceBar') : (SHOWN[key] ?? key)));
  if (!IS_MAC) return shown.join('+');
  const signs = Object.entries(MAC_MODIFIERS).flatMap(([name, sign]) => (parts.includes(name) ? sign : []));
  return signs.join('') + shown.at(-1);
}
