import { VIETNAMESE } from '../support/vietnamese.ts';
import { expect, test, textFile } from './app.ts';

async function openWords(app) {
  await app.createProject();
  await app.page.getByText('Words', { exact: true }).click();
}

test('words are discovered, reviewed from the keyboard, exported and sent to the dictionary', async ({
  app,
  page,
}) => {
  await openWords(app);
  await app.button('Add texts…').click();
  await app.pick(() => app.button(/^Texts/).click(), textFile('corpus.txt', VIETNAMESE));
  await app.button('Add').click();
  await expect(app.selected).toBeVisible();

  await app.button('Texts and lists…').click();
  await app.pick(() => app.button('Add a word list…').click(), textFile('known.txt', 'tự do\n'));
  await expect(page.getByRole('dialog')).toContainText('1 word');
  await app.button('Close').click();
  await app.dialogClosed();
  await expect(page.locator('[data-main-list]')).toBeFocused();

  await app.press('a', 'r', 'd');
  await expect(app.button('Deferred 1')).toBeVisible();
  await expect(app.button('Rejected 1')).toBeVisible();
  await app.press('Control+z', 'Control+z', 'Control+z');
  await expect(app.button('Accepted 0')).toBeVisible();
  await expect(app.selected).toHaveAttribute('aria-posinset', '1');

  await app.press('/');
  await page.keyboard.type('hoa binh');
  await app.choose('Filter', 'Two syllables');
  await expect(app.rows).toHaveText([/hòa bình new/]);
  await expect(page.getByRole('list', { name: 'In context' }).locator('mark').first()).toHaveText('hòa bình');
  await expect(page.locator('[data-main-list]')).toBeFocused();
  await app.press('Enter');
  await expect(app.button('Accepted 1')).toBeVisible();

  await app.button('Export…').click();
  expect((await app.downloaded(() => app.button('Export').click())).text).toBe('hòa bình\n');
  await app.dialogClosed();
  await app.button('To the dictionary…').click();
  await app.button('Add').click();
  await expect(app.button('Vietnamese → English')).toBeVisible();
  await expect(app.rows).toHaveText([/hòa bình/]);
  await expect(page.getByText('No translation yet.')).toBeVisible();

  await app.press('m');
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['a\tb'], 'stray.tsv'));
    return data;
  });
  await page.getByLabel('Find the other entry').dispatchEvent('drop', { dataTransfer });
  await page.getByLabel('Find the other entry').fill('hòa bình mới');
  await expect(page.locator('.modal')).toHaveCount(1);
});

test('what was left out of a document, and a text that came twice, are told until the dialog is closed', async ({
  app,
  page,
}) => {
  await openWords(app);
  await app.button('Add texts…').click();
  const story =
    '<!doctype html><html><body><p>Tự do và hòa bình.</p><img src="a.png"><p hidden>bí mật</p></body></html>';
  await app.pick(() => app.button(/^Texts/).click(), [textFile('a.html', story), textFile('b.html', story)]);
  await app.button('Add').click();
  await expect(app.button('Discover again…')).toBeVisible();
  await expect(page.getByRole('dialog')).toContainText(/Left out of a.html: .*1 piece of hidden text/);
  await expect(page.getByRole('dialog')).toContainText('not added again: b.html');
  await app.button('Close').click();
  await app.dialogClosed();
});

test('the sample is segmented with its links, which the keyboard joins and splits, and is discovered again', async ({
  app,
  page,
}) => {
  await openWords(app);
  await app.button('Try a short Vietnamese text').click();
  await expect(app.selected).toBeVisible();

  await app.press('s');
  await page.keyboard.insertText('Tự do, <b> và của.');
  const segmented = page.getByRole('toolbar', { name: 'The segmented text' });
  const gaps = segmented.getByRole('button');
  await expect(segmented).toHaveText(/^Tự\d+do, <b> và\d+của\.$/);
  await expect(gaps.first()).toHaveAccessibleName(/^Joined, \d+%\. Reject “tự do”/);
  await app.press('Tab', 'ArrowRight', 'Enter');
  await expect(gaps.last()).toHaveAccessibleName('Joined, 100%. Reject “và của”');
  await app.press('ArrowLeft', 'Enter');
  await expect(segmented.locator('.in-word')).toHaveText(['và', 'của']);
  await app.expectAccessible('A segmented text');

  await app.button('Discover again…').click();
  await page.getByRole('radio', { name: /^Link cutting/ }).check();
  await page.getByLabel('Last threshold').fill('9');
  await app.button('Discover words').click();
  await expect(page.getByRole('alert')).toContainText('cannot be above the first');
  await page.getByLabel('Last threshold').fill('4');
  await app.button('Discover words').click();
  await app.dialogClosed();
  await app.press('p');
  await expect(page.getByText(/^Link cutting method, /)).toBeVisible();
  await expect(page.getByRole('img', { name: 'Links changed' }).locator('circle')).toHaveCount(
    (await page.getByRole('row').count()) - 1,
  );
  await expect(app.button('Rejected 1')).toBeVisible();
});
