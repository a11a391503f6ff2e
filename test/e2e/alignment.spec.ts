import iconv from 'iconv-lite';
import { ENGLISH, numbered, RUSSIAN, STORY } from '../support/texts.ts';
import { expect, test, textFile } from './app.ts';

const state = (row, name) => row.getByRole('img', { name });
const cellTitle = (page) => page.getByRole('region', { name: 'About the cell' }).getByRole('heading');

/** The story's matrix fits its pane, centred, with cells of 32 pixels. Rows and columns count from 1. */
async function cell(page, row, column) {
  const canvas = page.getByRole('img', { name: /^Similarity matrix/ });
  await expect(canvas).toHaveAttribute('aria-busy', 'false');
  const { x, y, width, height } = await canvas.boundingBox();
  return [
    x + (width + 44) / 2 + (column - 0.5 - RUSSIAN.length / 2) * 32,
    y + (height + 20) / 2 + (row - 0.5 - ENGLISH.length / 2) * 32,
  ];
}

test('links are confirmed, merged, split and shifted by keys typed at once, and all of it survives a crash', async ({
  app,
  page,
}) => {
  await app.createProject();
  await app.addTexts({ en: iconv.encode(STORY.en, 'utf16'), ru: iconv.encode(STORY.ru, 'win1251') });
  await app.press('Enter', 'm', 'Enter', 'w', 'j', 'j', 'm', 's');
  const check = async () => {
    await expect(page.getByText('2 of 10 confirmed')).toBeVisible();
    await expect(state(app.rows.nth(0), 'Confirmed')).toBeVisible();
    await expect(app.rows.nth(1).locator('[lang]')).toHaveText([
      ENGLISH[1],
      ENGLISH[2],
      RUSSIAN[1],
      RUSSIAN[2],
    ]);
    await expect(state(app.rows.nth(2), 'Pinned')).toBeVisible();
    await expect(app.rows.nth(3).locator('[lang]')).toHaveText([ENGLISH[4], ENGLISH[5], RUSSIAN[4]]);
    await expect(state(app.rows.nth(4), 'Pinned')).toBeVisible();
  };
  await check();
  await app.restart();
  await check();

  await app.press(...Array(6).fill('Control+Z'));
  await expect(page.getByText('0 of 11 confirmed')).toBeVisible();
  await expect(app.rows.nth(3).locator('[lang]')).toHaveText([ENGLISH[3], ENGLISH[4], RUSSIAN[3]]);
  await app.press(...Array(6).fill('Control+Shift+Z'));
  await check();
});

test('the list and the matrix select in each other, and a click off the path pins a link', async ({
  app,
  page,
}) => {
  await app.openStory();
  await app.rows.nth(2).click();
  await expect(cellTitle(page)).toHaveText('Sentences 3 and 3');
  await expect(page.getByRole('region', { name: 'About the cell' })).toContainText(/Numbers\s*15/);
  await expect(app.selected.locator('mark', { hasText: '15' })).toHaveCount(2);

  await page.mouse.click(...(await cell(page, 5, 4)));
  await expect(app.selected).toContainText(ENGLISH[4]);
  await expect(app.button('Undo adding “Story”')).toBeVisible();

  await page.mouse.move(...(await cell(page, 7, 8)));
  await expect(cellTitle(page)).toHaveText('Sentences 7 and 8');
  await page.mouse.click(...(await cell(page, 7, 8)));
  await expect(app.selected.locator('[lang]')).toHaveText([ENGLISH[6], RUSSIAN[7]]);
  await expect(state(app.selected, 'Pinned')).toBeVisible();

  await app.press('r');
  await expect(page.getByText(/^Realigned/)).toBeVisible();
  await expect(app.rows.filter({ has: state(page, 'Pinned') }).locator('[lang]')).toHaveText([
    ENGLISH[6],
    RUSSIAN[7],
  ]);
});

test('the matrix with joined sentences has cells for two sentences together', async ({ app, page }) => {
  await app.openStory();
  await app.press('f');
  await expect(app.button('Joined sentences')).toHaveAttribute('aria-pressed', 'true');
  const [x, y] = await cell(page, 4, 4);
  await page.mouse.move(x - 8, y + 8);
  await expect(cellTitle(page)).toHaveText('Sentences 4–5 and 4');
  await expect(page.getByText('click to select')).toBeVisible();
  await page.mouse.click(x + 8, y + 8);
  await expect(app.selected.locator('[lang]')).toHaveText([ENGLISH[3], ENGLISH[4], RUSSIAN[3], RUSSIAN[4]]);
});

test('keys go to the next uneven or doubtful link, and search goes to its hits', async ({ app, page }) => {
  await app.openStory();
  await app.press('n');
  await expect(app.selected).toContainText('2:1');
  await app.press('a', 'q', 'Home', 'd');
  await expect(state(app.selected, 'Doubtful')).toBeVisible();
  await expect(app.selected.locator('[lang]')).toHaveText([RUSSIAN[5]]);

  await app.press('/');
  await page.keyboard.type('принес');
  await app.press('Enter');
  await expect(app.selected.locator('mark.found')).toHaveText('принёс');
  await expect(page.getByText('1 of 1', { exact: true })).toBeVisible();
});

test('a sentence is split and corrected as text, and the pairs are exported', async ({ app, page }) => {
  await app.openStory();
  await app.press('n', 'e');
  await page.getByLabel('Translation (Russian)').fill('Лампа <b>стояла</b> на столе.\nОна горела всю ночь.');
  await app.press('Control+Enter');
  await expect(app.selected).toContainText('2:2');
  await app.dialogClosed();
  await app.press('s', 'Enter');
  await expect(app.selected.locator('[lang]')).toHaveText([ENGLISH[4], 'Она горела всю ночь.']);

  const tmx = await app.exported(/TMX.*all pairs/);
  expect(tmx.name).toBe('Story.en-ru.tmx');
  expect(tmx.text.match(/<tu>/g)).toHaveLength(12);
  expect(tmx.text).toContain('Лампа &lt;b&gt;стояла');
  expect((await app.exported(/TSV.*confirmed only/)).text).toBe(
    `\ufeff${ENGLISH[3]}\tЛампа <b>стояла</b> на столе.\t1\n`,
  );

  await app.button('Export').click();
  await page.getByRole('menuitem', { name: 'Parallel book…' }).click();
  await page.getByRole('radio', { name: /^E-book/ }).check();
  await expect(page.getByRole('radio', { name: /^Alternating/ })).toBeChecked();
  const download = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  expect((await download).suggestedFilename()).toBe('Story.en-ru.epub');
});

test('dropped files find their sides by name', async ({ app, page }) => {
  await app.createProject();
  const dataTransfer = await page.evaluateHandle((story) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([story.ru], 'tale.ru.txt'));
    transfer.items.add(new File([story.en], 'tale.de.txt'));
    return transfer;
  }, STORY);
  await page.getByRole('heading', { name: 'Align a text' }).dispatchEvent('drop', { dataTransfer });
  await expect(page.getByLabel('Language of the original')).toHaveValue('German');
  await expect(page.getByLabel('Title')).toHaveValue('tale');
  await app.press('Enter');
  await expect(app.selected.locator('[lang=ru]')).toHaveText(RUSSIAN[0]);
});

test('a bad file is explained in the dialog, and another can be picked', async ({ app, page }) => {
  await app.createProject();
  await app.pickTexts({ en: STORY.en, ru: '' });
  await expect(page.getByRole('alert')).toContainText('Story.ru.txt is empty');
  await expect(app.button('Align')).toBeDisabled();
  await app.pick(() => app.button(/^Translation/).click(), textFile('Story.ru.txt', STORY.ru));
  await app.button('Align').click();
  await expect(page.getByText('0 of 11 confirmed')).toBeVisible();
});

test('long aligning shows progress and can be cancelled', async ({ app, page }) => {
  await app.createProject();
  await app.pickTexts(numbered(30_000));
  await app.button('Align').click();
  await expect(page.getByRole('dialog').getByRole('progressbar', { name: 'Aligning “Story”' })).toBeVisible();
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);

  // This time Escape comes before the files have arrived, so before there is a job to cancel.
  await page.route('**/alignment.add', (route) => app.press('Escape').then(() => route.continue()));
  await Promise.all([page.waitForResponse('**/alignment.add'), app.button('Align').click()]);
  await expect(app.button('Align')).toBeEnabled();
  await app.press('Escape');
  await app.dialogClosed();
  await expect(app.button('Nothing to undo')).toBeDisabled();
});

test('a long text draws only the rows in view, and the strip and the whole matrix go anywhere in it', async ({
  app,
  page,
}) => {
  await app.createProject();
  await app.addTexts(numbered(2000));
  await app.press('End');
  await expect(app.selected).toContainText('platform 2999');
  await expect(app.selected).toBeInViewport();
  expect(await app.rows.count()).toBeLessThan(60);

  await page.getByRole('img', { name: /^The whole text/ }).click();
  await expect(app.selected).toContainText(/platform (199|200)\d/);
  await app.press('Home', '0');
  await expect(app.selected).toContainText('platform 1000');
  await page.getByRole('img', { name: /^Similarity matrix/ }).click();
  await expect(app.selected).toContainText(/platform 19\d\d/);
  await expect(app.selected).toBeInViewport();

  await app.addTexts();
  await expect(app.selected).toContainText(ENGLISH[0]);
  await app.choose('Story', /0 of 2,000 confirmed/);
  await expect(app.selected).toContainText('platform 1000');
});
