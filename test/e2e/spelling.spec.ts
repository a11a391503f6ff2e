import { STORY } from '../support/texts.ts';
import { expect, test } from './app.ts';

const en = STORY.en.replaceAll('letter', 'leter').replace('morning', 'mroning').replaceAll('Boris', 'Zorvik');

test.beforeEach(async ({ app }) => {
  await app.createProject();
  await app.pickTexts({ en, ru: STORY.ru });
  await app.page.getByLabel('Title').fill('A story with a very long title, '.repeat(4));
  await app.button('Align').click();
  await app.dialogClosed();
});

test('typos are replaced, listed and ignored from the keyboard, and undo goes back to each', async ({
  app,
  page,
}) => {
  await app.press('ControlOrMeta+5');
  await expect(app.rows).toHaveText([
    /^mroning\s*morning/,
    /^leter\s*letter\s*3$/,
    /^roubles\s*rare/,
    /^Zorvik\s*name/,
  ]);
  await expect(page.locator('.subject').getByText('original (English)')).toBeInViewport({ ratio: 1 });
  await expect(app.button('American spelling')).toBeVisible();
  await app.button(/^Proper names/).click();
  await app.press('Enter');
  await expect(page.getByText('Added “Zorvik” to the word list.')).toBeVisible();
  await app.button('All').click();
  await app.press('ArrowDown', 'n', 'Shift+Enter');
  await expect(page.getByRole('listbox', { name: 'In the text' }).getByRole('option')).toHaveText([
    /a leter from Berlin, and the letter was/,
    /read the leter/,
  ]);
  await app.press('Enter', 'i', 'e');
  await page.getByLabel('Replace with').fill('evening');
  await app.press('Enter');
  await app.dialogClosed();
  await expect(page.getByText('Every word of this text is known.')).toBeVisible();

  await app.press('Control+Z', 'Control+Z', 'Control+Z');
  await expect(app.selected).toHaveText(/^leter\s*letter\s*2$/);
  await app.press('o');
  await expect(app.selected).toContainText('Zorvik brought a leter');

  await app.press('ControlOrMeta+5');
  await app.button('Word list…').click();
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText(['Zorvik']);
  await app.button('Remove').click();
  await app.button('Close').click();
  await expect(app.rows.last()).toContainText('Zorvik');
});

test('the dictionary marks a misspelt headword, and its search forgives a typo', async ({ app, page }) => {
  await app.press('ControlOrMeta+3');
  await app.button(/^Extract/).click();
  await page.getByRole('searchbox').fill('Zorivk');
  await expect(page.getByText('These entries differ by one typo.')).toBeVisible();
  await expect(app.selected.locator('mark')).toHaveText(['Zorvik']);
  await expect(page.getByText('“Zorvik” is not in the spelling dictionary.')).toBeVisible();
  await page.getByRole('searchbox').fill('dog');
  await expect(app.selected).toContainText('собака');
  await expect(app.selected.locator('mark')).toHaveCount(0);
});
