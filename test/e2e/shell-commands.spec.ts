import { expect, test } from './app.ts';

const RUSSIAN = { KeyA: 'ф', KeyC: 'с', KeyF: 'а', KeyJ: 'о', KeyK: 'л', KeyZ: 'я', Slash: '.', Digit7: '?' };

/** Presses keys as the Russian layout reports them. The full stop comes with its own number, as on Linux. */
async function pressRussian(page, ...chords) {
  const session = await page.context().newCDPSession(page);
  for (const chord of chords) {
    const code = chord.split('+').at(-1);
    const control = process.platform === 'darwin' ? 4 : 2;
    const modifiers = (chord.includes('Mod') ? control : 0) + (chord.includes('Shift') ? 8 : 0);
    const windowsVirtualKeyCode = code === 'Slash' ? 190 : code.at(-1).charCodeAt(0);
    for (const type of ['rawKeyDown', 'keyUp'])
      await session.send('Input.dispatchKeyEvent', {
        type,
        code,
        key: RUSSIAN[code],
        modifiers,
        windowsVirtualKeyCode,
      });
  }
}

async function run(page, query, keys = 'ControlOrMeta+k') {
  await page.keyboard.press(keys);
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

async function startRules(app) {
  await app.press('ControlOrMeta+1');
  await app.button('Start from scratch').click();
  await app.page.locator('.view-line', { hasText: '->' }).first().click();
  await app.press('ControlOrMeta+End');
  return app.page.locator('.view-lines');
}

test('the palette runs a screen’s commands, menu items and buttons, and the sheet lists its keys', async ({
  app,
  page,
}) => {
  await app.openStory();
  await run(page, 'confrim');
  await expect(page.getByText('1 of 11 confirmed')).toBeVisible();
  await page.getByRole('searchbox').focus();
  const { name } = await app.downloaded(() => run(page, 'tmx all', 'ControlOrMeta+Shift+P'));
  expect(name).toMatch(/\.tmx$/);
  await expect(page.getByRole('searchbox')).toBeFocused();

  await run(page, 'add texts');
  await app.press('ControlOrMeta+k');
  await expect(page.getByRole('dialog')).toHaveText(/^Add a text and its translation/);
  await app.press('Escape');
  await app.dialogClosed();

  await app.press('ControlOrMeta+k');
  await app.expectAccessible('The palette');
  await page.keyboard.type('zzzz');
  await expect(page.getByRole('dialog')).toContainText('No command here matches');
  await app.press('F1');
  await expect(page.getByRole('region', { name: 'Alignment' })).toContainText(/RealignR.*MergeM/);
  await expect(page.getByRole('region', { name: 'Everywhere' })).toContainText('Save a copy');
  await app.expectAccessible('The sheet');
});

test('keys work in the Russian layout, on a screen and in the editor', async ({ app, page }) => {
  await app.openStory();
  await pressRussian(page, 'KeyJ', 'KeyC', 'KeyC', 'Mod+KeyZ');
  await app.saved();
  await expect(page.getByText('1 of 11 confirmed')).toBeVisible();
  await pressRussian(page, 'Shift+Digit7');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await app.press('Escape');
  await pressRussian(page, 'Slash');
  await expect(page.getByRole('searchbox')).toBeFocused();

  const text = await startRules(app);
  await page.keyboard.insertText('zz');
  await pressRussian(page, 'Mod+Slash');
  await expect(text).toContainText('# zz');
  await pressRussian(page, 'Mod+KeyZ');
  await expect(text).not.toContainText('# zz');
  await pressRussian(page, 'Mod+KeyK');
  await page.keyboard.insertText('сщььуте');
  await app.press('Enter');
  await expect(text).toContainText('# zz');
  await pressRussian(page, 'Mod+KeyF');
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
});

test('the desktop menu’s Undo goes to the field, the editor or the project, by where the focus is', async ({
  app,
  page,
}) => {
  await app.createProject();
  await page.addInitScript(() => {
    window.slovnik = {
      call: async (method, args) =>
        (await fetch(`api/${method}`, { method: 'POST', body: JSON.stringify(args) })).json(),
      subscribe: (listener) =>
        (new EventSource('api/events').onmessage = ({ data }) => listener(JSON.parse(data))),
      onRequest: (listener) => (window.request = listener),
    };
  });
  await page.reload();
  await expect(app.button('Add texts…')).toBeVisible();
  const menu = (command) => page.evaluate((name) => window.request({ command: name }), command);
  const text = await startRules(app);
  await page.keyboard.insertText('zz');
  const field = page.getByLabel('Type a name');
  await field.pressSequentially('Anna\nBob');
  await expect(app.rows).toHaveCount(1);

  await menu('undo');
  await expect(field).not.toHaveValue('Bob');
  await text.click();
  await menu('undo');
  await expect(text).not.toContainText('zz');
  await menu('redo');
  await expect(text).toContainText('zz');
  await expect(app.rows).toHaveCount(1);

  await app.selected.click();
  await app.press('Delete');
  await expect(app.rows).toHaveCount(0);
  await menu('undo');
  await expect(app.rows).toHaveCount(1);

  await app.button('History').click();
  await menu('close');
  await page.evaluate(() => void window.request({ open: 'Other.slovnik' }));
  await page.getByRole('alertdialog', { name: 'Open another project?' }).getByText('Cancel').click();
  await app.press('Escape');
  await app.dialogClosed();
  await menu('alignment');
  await expect(app.button('Add texts…')).toBeVisible();
});
