import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import iconv from 'iconv-lite';
import { declaration } from '../../src-main/resources/declaration.ts';
import { ENGLISH, RUSSIAN, STORY } from '../support/texts.ts';
import { expect, test, textFile } from './app.ts';

test.beforeEach(({ app }) => app.createProject());

test('texts are previewed with their languages, and a warning tells of identical, unrelated and swapped ones', async ({
  app,
  page,
}) => {
  const pick = (side, name, content) => app.pick(() => app.button(side).click(), textFile(name, content));
  const warning = page.locator('.caution');
  await app.button('Add texts…').click();
  await pick(/^Original/, 'Рассказ.txt', iconv.encode(STORY.ru, 'cp866'));
  const start = page.getByRole('group', { name: 'The start of the original' });
  await expect(start).toContainText(RUSSIAN[0]);
  await expect(page.getByLabel('Language of the original')).toHaveValue('Russian');
  await page.getByLabel('Encoding of the original').selectOption('koi8-r');
  await expect(start).not.toContainText(RUSSIAN[0]);
  await page.getByLabel('Encoding of the original').selectOption('cp866');

  await pick(/^Translation/, 'Copy.txt', STORY.ru);
  await expect(warning).toContainText('look identical');
  await pick(/^Translation/, 'Other.txt', declaration('eng').bytes);
  await expect(warning).toContainText('look unrelated');
  await pick(/^Translation/, 'Story.txt', STORY.en);
  await expect(warning).toContainText('may be swapped');
  await app.expectAccessible('Adding texts');
  await app.button('Swap the two').click();
  await expect(start).toContainText(ENGLISH[0]);
  await expect(warning).toHaveCount(0);
  await app.button('Align').click();
  await expect(app.selected.locator('[lang]')).toHaveText([ENGLISH[0], RUSSIAN[0]]);
});

test('the columns of a table are chosen over its preview', async ({ app, page }) => {
  const rows = [
    ['Text', 'Draft', 'Final'],
    ...[0, 1, 2].map((at) => [ENGLISH[at], 'Черновик.', RUSSIAN[at]]),
  ];
  await app.button('Import pairs…').click();
  await app.pick(
    () => app.button(/^Translation memory/).click(),
    textFile('Pairs.tsv', rows.map((row) => row.join('\t')).join('\n')),
  );
  await page.getByLabel('The first row is a header').check();
  await page.getByLabel('Column of the translation').selectOption({ label: 'Final' });
  await expect(page.getByText('3 pairs in all')).toBeVisible();
  await page.getByLabel('From', { exact: true }).fill('German');
  await page.getByLabel('Into', { exact: true }).fill('fr');
  await app.press('Enter');
  await expect(page.locator('.caution')).toContainText('look like English and Russian');
  await app.expectAccessible('Importing pairs');
  await app.button('Use these languages').click();
  await expect(page.getByLabel('Into', { exact: true })).toHaveValue('Russian');
  await app.button('Import').click();
  await expect(app.selected.locator('[lang]')).toHaveText([ENGLISH[0], RUSSIAN[0]]);
});

test('columns in doubt are asked about, and pairs of paragraphs are aligned into sentences', async ({
  app,
  page,
}) => {
  const paragraph = (all) => all.slice(0, 3).join(' ');
  const row = [
    'p1',
    paragraph(ENGLISH),
    'Это черновик. Его никто не читал, и в нём много ошибок.',
    paragraph(RUSSIAN),
  ];
  await app.button('Import pairs…').click();
  await app.pick(() => app.button(/^Translation memory/).click(), textFile('Pairs.tsv', row.join('\t')));
  await expect(page.locator('.caution')).toContainText('More than two columns could be meant');
  await expect(app.button('Import')).toBeDisabled();
  await app.expectAccessible('Columns in doubt');
  await page.getByLabel('Column of the translation').selectOption({ label: 'Column 4' });
  await expect(page.locator('.caution')).toHaveCount(0);
  await app.button('Import').click();
  await expect(page.locator('.caution')).toContainText('whole paragraphs');
  await app.expectAccessible('Pairs of paragraphs');
  await app.button('Align paragraphs into sentences').click();
  await expect(app.selected.locator('[lang]')).toHaveText([ENGLISH[0], RUSSIAN[0]]);
});

test('a table in a Word document is imported as pairs, and a memory says what is kept aside', async ({
  app,
  page,
}) => {
  const pick = (name) =>
    app.pick(
      () => app.button(/^Translation memory/).click(),
      textFile(basename(name), readFileSync(`test/fixtures/${name}`)),
    );
  await app.button('Import pairs…').click();
  await pick('memories/tmx-unit-per-pair.tmx');
  await expect(
    page.getByText('kept for an export in the same format: 2 units in other languages'),
  ).toBeVisible();
  await app.expectAccessible('Importing a memory');
  await pick('documents/two-column-table.docx');
  await expect(page.getByText('2 pairs in all')).toBeVisible();
  await app.expectAccessible('Importing a Word table');
  await app.button('Import').click();
  await expect(app.selected.locator('[lang]')).toHaveText([/^[A-Z]/, /^[А-Я]/]);
});
