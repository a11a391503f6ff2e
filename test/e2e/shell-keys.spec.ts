import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app.ts';

const [ALT, CONTROL, COMMAND, SHIFT] = [1, 2, 4, 8];

/** Reloads the page as on another system, and returns a function that sends it a key as that system's layouts do. */
async function pretend(page, platform, system) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setUserAgentOverride', { platform, userAgent: `(${system}) Chrome/150.0` });
  await page.reload();
  await expect(page.getByRole('searchbox')).toBeVisible();
  return async (modifiers, code, key, text, windowsVirtualKeyCode = code.at(-1).charCodeAt(0)) => {
    const event = { modifiers, code, key, windowsVirtualKeyCode };
    await session.send('Input.dispatchKeyEvent', { ...event, type: text ? 'keyDown' : 'rawKeyDown', text });
    await session.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
  };
}

/** Gives the focused element every key in each way of typing, and returns those that some handler took. */
function keysTaken(page, ways) {
  return page.evaluate((inits) => {
    const keys = [
      ...Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => [`Key${letter}`, letter.charCodeAt(0)]),
      ...Array.from('0123456789', (digit) => [`Digit${digit}`, digit.charCodeAt(0)]),
      ...Object.entries({
        Space: 32,
        Equal: 187,
        Minus: 189,
        Slash: 191,
        BracketLeft: 219,
        BracketRight: 221,
      }),
    ];
    const taken = [];
    for (const init of inits)
      for (const [code, keyCode] of keys)
        for (const key of ['é', '[', 'Dead'])
          for (const shiftKey of [false, true]) {
            const event = { ...init, code, keyCode, key, shiftKey, bubbles: true, cancelable: true };
            if (!document.activeElement.dispatchEvent(new KeyboardEvent('keydown', event))) taken.push(event);
          }
    return taken;
  }, ways);
}

test('keys that type reach the text, on Windows and on a Mac, and the screens have keys of their own', async ({
  app,
  page,
}) => {
  await app.openStory();
  const search = page.getByRole('searchbox');
  const screen = page.locator('nav [aria-current=page]');

  let send = await pretend(page, 'Win32', 'Windows NT 10.0');
  await search.fill('dog');
  await send(ALT, 'Numpad3', '3', '', 99);
  for (const key of ['Escape', 'Enter', 'ArrowDown']) await send(0, key, key, '', 229);
  expect(await keysTaken(page, [{}, { ctrlKey: true, altKey: true }, { modifierAltGraph: true }])).toEqual(
    [],
  );
  await app.saved();
  await expect(search).toBeFocused();
  await expect(search).toHaveValue('dog');
  await send(CONTROL, 'KeyK', 'k');
  await send(0, 'Escape', 'Escape', '', 229);
  await expect(page.getByRole('dialog')).toBeVisible();
  await app.press('Escape');
  await send(CONTROL, 'Digit3', '3');
  await expect(screen).toHaveText('Dictionary');
  await send(ALT, 'Digit2', '2');
  await expect(screen).toHaveText('Alignment');

  send = await pretend(page, 'MacIntel', 'Macintosh');
  await expect(page.locator('.palette-button')).toHaveText('⌘K');
  await search.fill('');
  await send(ALT, 'Digit3', '#', '#');
  await expect(search).toHaveValue('#');
  await send(COMMAND, 'Digit1', '1');
  await app.button('Start from scratch').click();
  await page.locator('.view-line', { hasText: '->' }).first().click();
  await send(ALT, 'Digit5', '[', '[');
  await send(ALT | SHIFT, 'KeyA', 'Å', 'Å');
  await expect(page.locator('.view-lines')).toContainText('[Å');
  expect(await keysTaken(page, [{}, { altKey: true }])).toEqual([]);
  await send(CONTROL, 'Digit2', '2');
  await expect(screen).toHaveText('Alignment');
});

test('a command bar stays one line, and its menu holds what does not fit', async ({ app, page }) => {
  await app.openStory();
  const bar = page.locator('.command-bar');
  const { height } = await bar.boundingBox();
  await expect(app.button('More commands')).toHaveCount(0);
  await page.setViewportSize({ width: 480, height: 800 });
  await app.choose('More commands', /^Merge/);
  await expect(page.getByText('of 10 confirmed')).toBeVisible();
  await expect(page.locator('[data-main-list]')).toBeFocused();
  expect(await bar.boundingBox()).toMatchObject({ height, width: 480 });
});

test('New project asks before it replaces a file, and Enter alone does not agree', async ({ app, page }) => {
  const path = join(app.home, 'Old.slovnik');
  writeFileSync(path, 'earlier work');
  await app.button(/^New project/).click();
  await page.getByLabel('File name').fill(`"${path}"`);
  await app.press('Enter');
  await expect(page.getByRole('alertdialog')).toContainText(path);
  await expect(page.getByRole('alertdialog').getByRole('button', { name: 'Cancel' })).toBeFocused();
  await app.press('Enter');
  await expect(page.getByLabel('File name')).toBeFocused();
  expect(readFileSync(path, 'utf8')).toBe('earlier work');
  await app.press('Enter');
  await app.button('Replace').click();
  await expect(app.button('Project: Old')).toBeVisible();
});
