import { expect, test } from './app.ts';

test('the full concordance opens on the entry, filters and sorts by keys, and gives it a phrase and an example', async ({
  app,
  page,
}) => {
  const lines = page.getByRole('listbox', { name: 'Lines' }).getByRole('option');
  const search = async (query) => {
    await app.saved();
    await page.getByRole('searchbox').fill(query);
    await app.press('Enter');
  };
  await app.openDictionary();
  await search('dog');
  const entry = page.getByRole('article', { name: 'Selected entry' });
  await expect(entry.getByRole('heading', { level: 1 })).toHaveText('dog');

  await app.press('c');
  await page.locator('#concordance-query').fill('dog стол');
  await expect(page.getByRole('listbox', { name: 'Concordance' }).locator('mark')).toHaveText([
    'dog',
    'Собака',
    'столом',
  ]);
  await page.locator('#concordance-query').fill('');
  await app.press('Enter', 'q');
  await expect(lines).toHaveCount(4);
  await expect(page.getByRole('list', { name: 'Translations' })).toHaveText(/собака\s*4/);
  await app.press('r');
  await expect(lines.last()).toContainText('The dog went');
  await app.expectAccessible('the concordance');
  expect((await app.exported('Lines as TSV')).text).toContain('The\tdog\tslept under the table.\tсобака');

  await app.press('ArrowRight', 's');
  await expect(lines).toHaveCount(1);
  const phrase = await page.getByRole('button', { pressed: true }).locator('[lang=en]').innerText();
  await app.press('Escape', 'End', 'e');
  await expect(page.locator('.status-bar')).toContainText('The example is added to “dog”.');

  await search('table dog');
  await expect(page.getByText('No pair matches the query.')).toBeVisible();
  await app.press('Escape');
  await page.getByRole('tab', { name: 'Entry' }).click();
  await expect(entry).toContainText(phrase);
  await expect(entry.getByRole('list', { name: 'Senses' }).first()).toContainText('The dog went with them.');
});
