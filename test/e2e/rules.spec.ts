import { expect, test, textFile } from './app.ts';

async function addName(app, name) {
  await app.page.getByLabel('Type a name, or paste a list').fill(name);
  await app.press('Enter');
  await expect(app.selected).toContainText(name);
}

async function typeRules(app, text) {
  await app.page.locator('.rule-editor .view-lines').click();
  await app.press('Control+End');
  await app.page.keyboard.type(text);
}

async function importRules(app) {
  await app.button('Rules').click();
  await app.pick(
    () => app.button('Import a rule file…').click(),
    textFile('mine.rules', 'letters a b c\na -> а\nb -> б\n'),
  );
  await addName(app, 'Abba');
  await addName(app, 'Cab');
}

test('the French pack traces Mireille Mathieu, and a step leads to its rule', async ({ app, page }) => {
  await app.createProject();
  await app.button('Rules').click();
  await app.choose('Copy a built-in pack', 'French into Russian');
  await addName(app, 'Mireille Mathieu');
  await expect(app.selected).toContainText('Мирей Матье');
  const trace = page.getByRole('table', { name: 'Trace of Mireille Mathieu' });
  await expect(trace.locator('td:nth-child(1)')).toHaveText([
    'M',
    'i',
    'r',
    'eill',
    'e',
    '␣',
    'M',
    'a',
    'th',
    'ieu',
  ]);
  await expect(trace.locator('td:nth-child(2)')).toHaveText([
    'М',
    'и',
    'р',
    'ей',
    'nothing',
    '␣',
    'М',
    'а',
    'т',
    'ье',
  ]);

  const step = trace.getByRole('button', { name: /eill ->/ });
  const [line] = /\d+/.exec(await step.textContent());
  await step.click();
  await expect(page.locator('.active-line-number')).toHaveText(line);
  await expect(page.getByTitle(`The rule on line ${line} fires once`)).toBeVisible();
});

test('typing a missing rule changes the names, the counts and the gaps, and is there after a crash', async ({
  app,
  page,
}) => {
  await app.openPrepared(importRules);
  await app.rows.last().click();
  await expect(app.selected).toContainText('#аб');
  await page.getByRole('tab', { name: 'Empty rule 1' }).click();
  await expect(page.getByRole('listbox', { name: /empty rule/ })).toContainText(/^1cCab/);
  await expect(page.locator('.hit-count')).toHaveText(['3', '3']);

  await typeRules(app, 'c -> к');
  await expect(app.selected).toContainText('Каб');
  await expect(page.locator('.hit-count')).toHaveText(['3', '3', '1']);
  await expect(page.getByRole('tab', { name: 'Empty rule 0' })).toBeVisible();
  expect(await app.exported('The rule file')).toEqual({
    name: 'mine.rules',
    text: 'letters a b c\na -> а\nb -> б\nc -> к',
  });

  await app.restart();
  await expect(app.rows.last()).toContainText('Каб');
  await page.locator('.rule-editor .view-lines').click();
  await app.press('Control+Z');
  await expect(app.rows.last()).toContainText('#аб');
  await expect(page.locator('.rule-editor')).not.toContainText('c ->');
  await app.press('Control+Shift+Z');
  await expect(app.rows.last()).toContainText('Каб');
});

test('an error is explained on its line while the other rules go on working', async ({ app, page }) => {
  await app.openPrepared(importRules);
  await typeRules(app, 'c -> с / _ Front');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText(/Line 4.*Front/);
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(app.rows.first()).toContainText('Абба');
});

test('text that could not be saved is flagged, survives a change of screen, and is saved later', async ({
  app,
  page,
}) => {
  await app.openPrepared(importRules);
  await page.route('**/api/rules.setText', (route) => route.abort());
  await typeRules(app, 'c -> к');
  await expect(page.getByText('The last change has not been saved.')).toBeVisible();
  await app.press('ControlOrMeta+2');
  await expect(app.button('Add texts…')).toBeVisible();
  await page.unroute('**/api/rules.setText');
  // The new editor saves the text before it has been given one.
  await page.route('**/api/rules.text', (route) => setTimeout(() => route.continue(), 500));
  await app.press('ControlOrMeta+1');
  await expect(app.rows.last()).toContainText('Каб');
  await expect(page.locator('.rule-editor')).toContainText('c -> к');
  await expect(page.getByText('Every edit is saved at once')).toBeVisible();
});

test('names come from a file, stay text, and are removed from the keyboard', async ({ app, page }) => {
  await app.openPrepared(importRules);
  await app.pick(
    () => app.choose('List', 'Add names from a file…'),
    textFile('names.txt', '<b>Baba</b>\r\nAb\tАп\r\n'),
  );
  await expect(page.getByRole('dialog')).toContainText('2 names, 1 with an expected form');
  await page.screenshot({ path: test.info().outputPath('preview.png') });
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(app.selected).toContainText('<b>Baba</b>');
  await expect(app.rows.last()).toContainText('expected Ап');
  await app.rows.first().click();
  await app.press('ArrowDown', 'Delete');
  await expect(app.rows).toHaveText([/^Abba/, /^<b>Baba/, /^Ab/]);
});

test('a pack is included and overridden, a gap and a slip are fixed, and the list is marked as places', async ({
  app,
  page,
}) => {
  await app.createProject();
  await app.button('Rules').click();
  await app.pick(
    () => app.button('Import a rule file…').click(),
    textFile('mine.rules', 'include it\nb -> п\nplaces: t -> only дa / _ BREAK Vowel\n'),
  );
  await addName(app, 'Bat Aŋa');
  await page.getByRole('tab', { name: 'Empty rule' }).click();
  await expect(page.getByText('not in the alphabet')).toBeVisible();
  const { y, height } = await page.getByText('not in the alphabet').boundingBox();
  expect((await app.button('Add a rule').boundingBox()).y).toBeLessThan(y + height);
  await app.button('Add a rule').click();
  await page.keyboard.insertText('нг');
  await expect(app.selected).toContainText('Пат Анга');
  await app.choose('List', 'These are names of places');
  await expect(page.getByRole('heading', { name: '1 place' })).toBeVisible();
  await page.getByRole('tab', { name: 'Trace' }).click();
  await expect(page.getByRole('table')).toContainText('it, line');
  await page.locator('.view-line').getByText('BREAK').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('A space or a hyphen');
  await page.screenshot({ path: test.info().outputPath('included.png') });
  await app.button('Change to да').click();
  await expect(app.selected).toContainText('Пада-Анга');
});

test('a row that is cut short shows all of itself under the pointer', async ({ app, page }) => {
  await app.openPrepared(importRules);
  await page
    .getByPlaceholder('Type a name')
    .fill('Antoine de Saint-Exupéry = Антуан де Сент-Экзюпери-младший');
  await app.press('Enter');
  await expect(app.selected).toContainText('Antoine');
  const forms = app.selected.locator('.clip');
  await forms.hover();
  await expect(forms).toHaveAttribute('title', / expected Антуан де Сент-Экзюпери-младший/);
});

test('a name of unknown language is shown as every pack reads it', async ({ app, page }) => {
  await app.openPrepared(importRules);
  await addName(app, 'Szczepański');
  await page.getByRole('tab', { name: 'All packs' }).click();
  await expect(page.getByRole('table', { name: 'All packs' }).getByRole('row').first()).toContainText(
    /Polish.*Щепаньский/,
  );
  await page.screenshot({ path: test.info().outputPath('all-packs.png') });
  await app.button('New rule set').click();
  await expect(page.getByRole('menuitem', { name: 'Learn from these names' })).toBeInViewport();
  await page.screenshot({ path: test.info().outputPath('packs-menu.png') });
});
