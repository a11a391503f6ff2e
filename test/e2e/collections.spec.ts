import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asFile, inventStories } from '../support/collections.ts';
import { expect, test } from './app.ts';

const STORIES = inventStories(5);

test.beforeEach(({ app }) => app.createProject());

test('two dropped folders are paired, corrected, described and exported together', async ({ app, page }) => {
  const folders = Object.entries({ source: [0, 1, 2], target: [1, 3, 0] }).map(([side, stories]) => {
    const folder = join(app.home, side);
    mkdirSync(folder);
    for (const k of stories)
      writeFileSync(
        join(folder, `${side === 'source' ? 'tale' : 'file'} ${k}.txt`),
        asFile(STORIES[k][side]),
      );
    return folder;
  });
  writeFileSync(join(folders[1], 'empty.txt'), '');
  await expect(app.button('Add texts…')).toBeVisible();
  const browser = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 200,
      data: { items: [], files: folders, dragOperationsMask: 1 },
    });

  await expect(page.getByText('2 pairs, 2 files without a counterpart, 1 file not used.')).toBeVisible();
  await expect(page.getByText('target/empty.txt is empty')).toBeVisible();
  await app.expectAccessible('many documents');
  const stray = page.getByLabel('Translation of source/tale 2.txt');
  await stray.focus();
  await stray.selectOption('2');
  await expect(page.getByText('3 pairs, 1 file not used.')).toBeVisible();
  await app.button('Align').click();
  await app.dialogClosed();

  const titles = page.locator('tbody .link');
  await app.button('Title').click();
  await expect(titles).toHaveText(['tale 0', 'tale 1', 'tale 2']);
  await page.getByLabel('Year of “tale 1”').fill('1886');
  await app.press('Enter');
  await app.button('Year').click();
  await expect(titles.first()).toHaveText('tale 1');
  await page.getByLabel('Select “tale 1”').check();
  await page.getByLabel('Select “tale 0”').check();
  await app.expectAccessible('the table of texts');
  const { text } = await app.exported(/TSV.*all pairs/);
  expect(new Set(text.match(/tale \d\t.*/g))).toEqual(new Set(['tale 1\t\t1886\t', 'tale 0\t\t\t']));

  // A cell that is taken off the screen gets no blur.
  await page.getByLabel('Year of “tale 2”').fill('1890');
  await app.press('Control+4');
  await expect(titles).toHaveCount(0);
  await app.press('Control+2');
  await expect(page.getByLabel('Year of “tale 2”')).toHaveValue('1890');
  await app.press('Escape');
  await expect(app.selected).toBeVisible();
});

test('front matter is one row to leave out, and a book is gone through by range, chapter and doubt', async ({
  app,
  page,
}) => {
  await app.addTexts({
    en: asFile([...STORIES[4].source, 'Chapter 1', ...STORIES[0].source, 'Chapter 2', ...STORIES[1].source]),
    ru: asFile(['Глава 1', ...STORIES[0].target, 'Глава 2', ...STORIES[1].target]),
  });
  await expect(app.selected).toContainText('41 sentences without a counterpart');
  await app.press('Space');
  await expect(app.rows.nth(1)).toContainText(STORIES[4].source[1]);
  await app.press('Space', 'l');
  await expect(app.rows.first()).toContainText('41 sentences left out');
  await expect(app.selected).toContainText('Chapter 1');

  await app.press('Shift+ArrowDown', 'Shift+ArrowDown');
  await expect(app.selected).toHaveCount(3);
  await app.press('Enter', ']');
  await expect(page.getByText('3 of 84 confirmed')).toBeVisible();
  await expect(app.selected).toContainText('Chapter 2');

  await app.press('g');
  await page.getByLabel('Least confidence').fill('1');
  await app.press('Enter');
  await expect(page.getByText('84 of 84 confirmed')).toBeVisible();
  await app.dialogClosed();
  await app.press('j', 'j', 'q', 'v');
  await expect(app.rows).toHaveCount(1);
  // The link that was edited is hidden now, and the matrix follows the list to the one that the keys act on.
  const [sentence] = (await app.selected.innerText()).match(/\d+/);
  await expect(page.getByLabel('About the cell')).toContainText(`none and ${sentence}`);
  await app.press('Enter');
  await expect(page.getByText('No doubtful link is left.')).toBeVisible();
});
