import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

vi.mock('electron', () => ({ app: { isPackaged: false } }));

const SOURCES = globSync(join(import.meta.dirname, '../../src-renderer/**/*.{ts,tsx}')).map((file) =>
  readFileSync(file, 'utf8').replace(/\/\*\*[^]*?\*\/|\/\/ .*/g, ''),
);

/** Every chord with a modifier that the renderer names on this platform. One that is computed ends in a digit. */
function rendererChords(isMac) {
  return SOURCES.flatMap((source) => {
    const chosen = source.replace(/IS_MAC \? (['`].*?['`]) : (['`].*?['`])/g, isMac ? '$1' : '$2');
    const found = chosen.matchAll(/['"`]((?:Mod|Ctrl|Alt|Shift)\+[^'"`]*)/g);
    return Array.from(found, ([, chord]) => chord.replace(/\$\{.*|(?<=\+)$/, '1'));
  });
}

const accelerators = (items) =>
  items.flatMap(({ accelerator = [], submenu = [] }) => [accelerator, accelerators(submenu)].flat());

/** Whether some layout types with this chord. Shift alone does too, but such chords are not heard in a field. */
function canType(chord, isMac) {
  const parts = chord.split('+');
  const has = (modifier) => parts.slice(0, -1).some((part) => modifier.test(part));
  if (!/^(.|Space|Plus|num.+)$/.test(parts.at(-1)) || !has(/Alt|Option/)) return false;
  return isMac ? !has(/Mod|Cmd|Ctrl/) : has(/Mod|Ctrl|AltGr/) || parts.at(-1).startsWith('num');
}

function chordsOn(platform) {
  vi.resetModules();
  vi.stubGlobal('navigator', { platform });
  onTestFinished(() => vi.unstubAllGlobals());
  return import('../../src-renderer/components/commands/chords.ts');
}

const press = (code, key, ...held) => ({
  code,
  key,
  ...Object.fromEntries(held.map((name) => [`${name}Key`, true])),
  getModifierState: (name) => held.includes(name),
});

describe.each([
  ['darwin', true],
  ['win32', false],
  ['linux', false],
])('on %s', (platform, isMac) => {
  test('no binding of the page or the menu can type a character', async () => {
    const { applicationMenu } = await import('../../src-main/hosts/electron/menu.ts');
    const system = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    const menus = [true, false].flatMap((isInField) =>
      applicationMenu({ project: null, recent: [], isInField }, {}),
    );
    system.mockRestore();
    const all = [...rendererChords(isMac), ...accelerators(menus)];
    expect(all).toEqual(
      expect.arrayContaining(['Mod+1', isMac ? 'Ctrl+1' : 'Alt+1', 'Mod+K', 'CmdOrCtrl+6']),
    );
    const known = isMac ? 'Alt+3' : 'Mod+Alt+F';
    expect([...all, known].filter((chord) => canType(chord, isMac))).toEqual([known]);
  });
});

test('on a Mac, Option types, ⌘ is the modifier, and chords are shown with signs', async () => {
  const { chordOf, showKeys } = await chordsOn('MacIntel');
  expect(chordOf(press('Digit3', '#', 'alt'))).toBeUndefined();
  expect(chordOf(press('KeyA', 'Å', 'alt', 'shift'))).toBeUndefined();
  expect(chordOf(press('KeyE', 'Dead', 'alt'))).toBeUndefined();
  expect(chordOf(press('Digit6', ']', 'alt'))).toBe(']');
  expect(chordOf(press('ArrowUp', 'ArrowUp', 'alt'))).toBe('Alt+ArrowUp');
  expect(chordOf(press('KeyF', 'ƒ', 'meta', 'alt', 'AltGraph'))).toBe('Mod+Alt+F');
  expect(chordOf(press('KeyK', 'k', 'ctrl'))).toBe('Ctrl+K');
  expect(['Mod+Shift+Z', 'Mod+Alt+F', 'Ctrl+1', '='].map(showKeys)).toEqual(['⇧⌘Z', '⌥⌘F', '⌃1', '+']);
});

test('on Windows, AltGr, dead keys, input methods and codes typed with Alt are no chords', async () => {
  const { chordOf, showKeys } = await chordsOn('Win32');
  for (const typing of [
    press('KeyZ', 'ż', 'AltGraph'),
    press('KeyS', 'Ś', 'ctrl', 'alt', 'shift'),
    press('Equal', 'Dead'),
    { ...press('Enter', 'Enter'), isComposing: true },
    { ...press('Enter', 'Enter'), keyCode: 229 },
    press('Numpad8', 'ArrowUp', 'alt'),
    press('NumpadAdd', '+', 'alt'),
    press('Digit3', '3', 'alt'),
  ])
    expect(chordOf(typing)).toBeUndefined();
  chordOf(press('AltLeft', 'Alt', 'alt'));
  expect(chordOf(press('Digit3', '3', 'alt'))).toBe('Alt+3');
  expect(chordOf(press('KeyZ', 'я', 'ctrl'))).toBe('Mod+Z');
  expect(chordOf(press('Digit2', 'é', 'ctrl'))).toBe('Mod+2');
  expect(showKeys('Mod+Shift+Z')).toBe('Ctrl+Shift+Z');
});
