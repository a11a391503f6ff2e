import { expect, test, textFile } from './app.ts';

const search = (page) => page.getByRole('searchbox', { name: 'Search for a name' });

test.beforeEach(async ({ app }) => {
  await app.createProject();
  await app.button('Names').click();
  await app.button('Try a sample list').click();
  await expect(app.selected).toContainText('Mireille Mathieu');
});

test('names are found by spelling, by sound and across scripts, and edits are found at once', async ({
  app,
  page,
}) => {
  await expect(page.getByRole('radio', { name: /^As people/ })).toBeChecked();
  await search(page).fill('Piaf É.');
  await expect(app.rows.filter({ hasText: 'Эдит Пиаф' })).toContainText(/The initials agree.*É\. = Эдит/);

  await search(page).fill('');
  await search(page).pressSequentially('Nietsche');
  await app.press('Enter', '1');
  await expect(app.rows).toHaveText([/Nietzsche.*1 difference/, /Nietzche.*1 difference/]);
  await expect(app.rows.first().locator('mark')).toHaveText(['z']);

  await search(page).fill('Smyth');
  await app.press('Enter', '2');
  await expect(app.rows.filter({ hasText: 'Schmidt' })).toContainText(/Sounds alike.*XMT/);

  await page.getByRole('radio', { name: /^Across scripts/ }).check();
  await page.getByRole('combobox', { name: 'Rules' }).selectOption('French into Russian');
  await search(page).fill('Mathieu');
  const mistyped = app.rows.filter({ hasText: 'Матъе' });
  await expect(mistyped).toContainText('Mathieu → Матье');
  await expect(mistyped.locator('mark')).toHaveText(['ъ', 'ь']);

  await mistyped.click();
  await app.press('e');
  await page.getByLabel('Name', { exact: true }).fill('Жорж Матье');
  await app.press('Enter');
  await app.dialogClosed();
  await expect(app.rows.filter({ hasText: 'Жорж Матье' })).toContainText('Same when transcribed');
  await app.press('Control+z');
  await expect(app.selected).toContainText('Мирей Матъе');
  await app.press('Delete', 'n');
  await page.getByLabel('Name', { exact: true }).fill('<b>Jules</b> Verne');
  await app.press('Enter');
  await expect(app.selected).toContainText('<b>Jules</b> Verne');
  await expect(page.getByText('85 names')).toBeVisible();

  await app.dialogClosed();
  await app.press('d');
  await expect(page.getByRole('combobox', { name: 'Rules' })).toHaveValue('fr');
});

test('an imported list is matched and reviewed by keys, and the review outlasts a crash', async ({
  app,
  page,
}) => {
  await app.button('Import…').click();
  const table = 'Surname,Given name,Seat\nHepbern,Audrey,=A1\nMann,Tomas,B2\nVerne,Jules,C3\n';
  await app.pick(() => app.button(/^List of names/).click(), textFile('Guests.csv', table));
  await expect(page.getByRole('cell', { name: 'Hepbern' })).toBeVisible();
  await page.getByRole('checkbox', { name: 'Given name' }).check();
  await page.getByLabel('Column with a note').selectOption('Seat');
  await app.button('Import').click();
  await app.dialogClosed();
  await expect(app.rows).toHaveText([/Hepbern Audrey/, /Mann Tomas/, /Verne Jules/]);

  await app.press('m');
  await page.getByRole('radio', { name: /^By spelling/ }).check();
  await app.button('Match the lists').click();
  await expect(app.rows).toHaveText([/Audrey Hepburn.*1 difference/, /Thomas Mann/, /Verne Jules.*No match/]);
  await expect(page.locator('[data-main-list]')).toBeFocused();
  await app.press('Enter', 'r');
  await app.restart();
  await expect(app.selected.getByRole('img', { name: 'Different' })).toBeVisible();
  await app.button(/^Same \d/).click();
  await expect(app.rows).toHaveCount(1);
  const { name, text } = await app.exported(/CSV/);
  expect(name).toBe('Guests - Well-known people.csv');
  expect(text.split('\r\n').slice(1)).toEqual([
    `1,"Hepbern Audrey","'=A1",50,"Audrey Hepburn","1929–1993",1,"Same"`,
    '',
  ]);
});

test('a duplicate is removed from its pair, and undo returns to the pair', async ({ app, page }) => {
  await app.press('d');
  await page.getByRole('radio', { name: /^By spelling/ }).check();
  await app.button('Find duplicates').click();
  await expect(app.selected).toContainText(/Camus, Albert.*Albert Camus.*in another order/);
  await app.press('Delete');
  await expect(app.selected).toContainText('Gustave Flaubert');
  await app.press('s', 'Control+z');
  await expect(app.selected).toContainText(/Camus, Albert.*Albert Camus/);
});
