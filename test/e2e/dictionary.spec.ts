import { expect, test } from './app.ts';

const entry = (page) => page.getByRole('article', { name: 'Selected entry' });

async function find(app, headword) {
  await app.page.getByRole('searchbox').fill(headword);
  await app.press('Enter');
  await expect(entry(app.page).getByRole('heading', { level: 1 })).toHaveText(headword);
}

test.describe('from the story', () => {
  test.beforeEach(async ({ app }) => {
    await app.createProject();
    await app.addTexts();
    await app.button('Dictionary').click();
    await app.button('Extract').click();
    await expect(app.selected).toBeVisible();
  });

  test('entries are accepted, rejected and edited by keys, exported, and found again after a crash', async ({
    app,
    page,
  }) => {
    await find(app, 'dog');
    await expect(entry(page).getByRole('list', { name: 'Candidate translations' })).toContainText(
      /собака\s*[01]\.\d\d\s*4 pairs/,
    );
    await expect(
      entry(page).getByRole('list', { name: 'Examples' }).getByRole('listitem').first().locator('mark'),
    ).toHaveText(['dog', /^собак/i]);
    await app.press('Enter');
    await app.saved();
    await find(app, 'Boris');
    await app.press('r');
    await app.saved();
    await find(app, 'letter');
    await app.press('e');
    await page.getByLabel('Translations', { exact: true }).fill('письмо; =буква');
    await app.press('Enter');
    await expect(entry(page)).toContainText('письмо; =буква');

    await app.restart();
    await app.button('Dictionary').click();
    await app.button('Extract again…').click();
    await app.button('Extract').click();
    await expect(page.getByText(/entries were found/)).toBeVisible();
    await app.button(/^Rejected/).click();
    await expect(app.rows).toHaveText([/Boris/]);
    const { name, text } = await app.exported('Accepted entries');
    expect(name).toBe('Work.en-ru.tsv');
    const rows = text
      .slice(1)
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t').slice(0, 2).join(' '));
    expect(rows.sort()).toEqual(['dog собака', `letter "'=буква"`, 'letter письмо']);
  });

  test('fast keys each reach their own entry, even when the filter hides decided ones', async ({ app }) => {
    const headwords = (await app.rows.locator('[lang=en]').allTextContents()).slice(0, 4);
    await app.button(/^To review/).click();
    await app.press('a', 'r', 'ArrowDown', '1');
    await app.button(/^Accepted/).click();
    await expect(app.rows.locator('[lang=en]')).toHaveText([headwords[0], headwords[3]]);

    await app.press('Control+Z', 'Control+Z');
    await expect(app.selected.locator('[lang=en]')).toHaveText(headwords[1]);
    await expect(app.button(/^Rejected 0/)).toBeVisible();
  });
});

test('runners-up are highlighted, ticked and accepted together', async ({ app, page }) => {
  await app.createProject();
  const en =
    'The house is old. Our house is big. This house is new. A house stood there. We saw a house. My house is warm.';
  const ru =
    'Дом старый. Наш дом большой. Это здание новое. Там стояло здание. Мы видели здание. Мой дом тёплый.';
  await app.addTexts({ en, ru });
  await app.button('Dictionary').click();
  await app.button('Choose the method…').click();
  await page.getByRole('radio', { name: /^Co-occurrence/ }).check();
  await page.getByRole('dialog').getByRole('button', { name: 'Extract' }).click();
  await find(app, 'house');
  const [first, second] = await entry(page).locator('.candidates [lang=ru]').allTextContents();
  expect([first, second].sort()).toEqual(['дом', 'здание']);
  await app.press('ArrowRight');
  await expect(entry(page).getByRole('heading', { name: `Examples of “${second}”` })).toBeVisible();
  await app.press('Space', 'ArrowLeft', 'Space', 'Enter');
  await expect(app.rows.first()).toContainText(`${second}; ${first}`);
});
