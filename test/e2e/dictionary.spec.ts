import { readFileSync } from 'node:fs';
import { WORDNET } from '../support/dictionary.ts';
import { expect, test, textFile } from './app.ts';

const entry = (page) => page.getByRole('article', { name: 'Selected entry' });
const senses = (page) => entry(page).getByRole('list', { name: 'Senses' }).getByRole('listitem');
const dialog = (page) => page.getByRole('dialog');
const editor = (page) => page.getByRole('region', { name: 'Editor' });
const translations = (scope) => scope.getByLabel('Translations, separated by semicolons');

async function find(app, headword) {
  await app.saved();
  await app.dialogClosed();
  await app.page.getByRole('searchbox').fill(headword);
  await app.press('Enter');
  await expect(entry(app.page).getByRole('heading', { level: 1 })).toHaveText(headword);
}

async function exported(app, format) {
  await app.button('Export…').click();
  await app.page.getByRole('radio', { name: format }).check();
  return app.downloaded(() => app.button('Export').click());
}

test.describe('from the story', () => {
  test.beforeEach(({ app }) => app.openDictionary());

  test('entries are accepted, rejected and edited by keys, exported, and found again after a crash', async ({
    app,
    page,
  }) => {
    await find(app, 'dog');
    await expect(entry(page).getByRole('list', { name: 'Candidate translations' })).toContainText(
      /собака f\.\s*[01]\.\d\d\s*4 pairs/,
    );
    await expect(
      entry(page).getByRole('list', { name: 'Examples' }).getByRole('listitem').first().locator('mark'),
    ).toHaveText(['dog', /^собак/i]);
    await app.press('Enter');
    await find(app, 'Boris');
    await app.press('r');
    await find(app, 'letter');
    await app.press('e');
    await translations(page).fill('письмо; =буква');
    await app.press('Enter');
    await expect(senses(page)).toHaveText(['письмо neut.; =буква']);

    await app.restart();
    await expect(app.selected).toContainText('письмо; =буква');
    await app.button('Extract…').click();
    await app.button('Extract').click();
    await expect(page.getByText(/entries were found/)).toBeVisible();
    await app.button(/^Rejected/).click();
    await expect(app.rows).toHaveText([/Boris/]);
    const { name, text } = await exported(app, /^TSV/);
    expect(name).toBe('Work.en-ru.tsv');
    const rows = text
      .trimEnd()
      .split('\n')
      .slice(-3)
      .map((line) => line.split('\t').slice(0, 2).join(' '));
    expect(rows).toEqual(['dog собака', 'letter письмо', `letter "'=буква"`]);
  });

  test('fast keys each reach their own entry, even when the filter hides decided ones', async ({ app }) => {
    const headwords = (await app.rows.locator('[lang=en]').allTextContents()).slice(0, 5);
    await app.button(/^To review/).click();
    await app.press('a', 'r', 'ArrowDown', '1', 'd');
    await app.button(/^Deferred/).click();
    await expect(app.rows.locator('[lang=en]')).toHaveText([headwords[4]]);
    await app.button(/^Accepted/).click();
    await expect(app.rows.locator('[lang=en]')).toHaveText([headwords[0], headwords[3]]);

    await app.press('Control+Z', 'Control+Z', 'Control+Z');
    await expect(app.selected.locator('[lang=en]')).toHaveText(headwords[1]);
    await expect(app.button(/^Rejected 0/)).toBeVisible();
  });

  test('senses are added, ordered, split and merged, and an earlier version is restored', async ({
    app,
    page,
  }) => {
    const sense = (number) => page.getByRole('region', { name: `Sense ${number}` });
    await find(app, 'letter');
    await app.press('Shift+Digit1', 'e');
    await expect(sense(1).getByLabel('Example', { exact: true })).toHaveValue(/letter/);
    await app.button('Add a sense').click();
    await page.keyboard.type('буква; литера');
    await sense(2).getByRole('button', { name: 'Add a field' }).click();
    await page.getByRole('menuitem', { name: /^Labels/ }).click();
    await sense(2).getByRole('textbox', { name: 'Labels' }).fill('print');
    await sense(2)
      .getByRole('button', { name: /^Split/ })
      .click();
    await sense(2).getByRole('button', { name: 'Move up' }).click();
    await app.button(/Done$/).click();
    await expect(senses(page)).toHaveText(['print буква', /^письмо.*letter.* — /, 'литера']);

    await app.dialogClosed();
    await app.press('e');
    await sense(1)
      .getByRole('button', { name: /^Merge/ })
      .click();
    await sense(2).getByRole('button', { name: 'Move to an entry of its own' }).click();
    await expect(sense(2)).toHaveCount(0);
    await app.button(/Done$/).click();
    await expect(app.rows.locator('[lang=ru]')).toHaveText(['буква; письмо', 'литера']);

    await app.dialogClosed();
    await app.press('h');
    await dialog(page).getByRole('radio').nth(-2).check();
    await app.button('Restore').click();
    await expect(senses(page)).toHaveText([/^письмо/]);
  });

  test('typing is saved beside the evidence, outlasts a click on another entry, and is undone at once', async ({
    app,
    page,
  }) => {
    await app.button(/^To review/).click();
    await app.press('e');
    const start = await translations(page).inputValue();
    await expect(page.getByRole('list', { name: 'Candidate translations' })).toContainText(start);
    await app.press('End');
    await page.keyboard.type('; иное');
    await expect(page.getByRole('region', { name: 'As it will print' })).toContainText(`${start} f., иное`);
    await page.keyboard.type(' слово');
    await app.rows.nth(2).click();
    await expect(app.rows.first()).toContainText(`${start}; иное слово`);
    await app.press('Control+Z');
    await expect(app.rows.first().locator('[lang=ru]')).toHaveText(start);
    await app.press('e');
    await translations(page).fill('пёс');
    await expect(page.getByRole('region', { name: 'As it will print' })).toHaveText(/пёс\s*$/);
  });

  test('a cross-reference is picked, and followed after its target is renamed by a previewed replacement', async ({
    app,
    page,
  }) => {
    await find(app, 'lamp');
    await app.press('Enter');
    await find(app, 'table');
    await app.press('e');
    await app.choose('Add a field to the entry', 'Cross-references');
    await page.getByLabel('The entry meant').fill('lam');
    await editor(page).getByRole('button', { name: /^lamp/ }).click();
    await expect(page.getByLabel('The entry meant')).toHaveValue('lamp');
    await app.expectAccessible('the editor');
    await app.button('Find and replace…').click();
    await dialog(page).getByLabel('Find', { exact: true }).fill('lamp');
    await page.getByLabel('Replace with').fill('lantern');
    await expect(page.getByRole('list', { name: 'Changes' }).locator('mark')).toHaveText(['lamp', 'lantern']);
    await app.button('Replace in one entry').click();
    await entry(page).getByRole('button', { name: 'lantern' }).click();
    await expect(entry(page).getByRole('heading', { level: 1 })).toHaveText('lantern');
  });

  test('a new entry is written and merged into another', async ({ app, page }) => {
    await app.press('n');
    await page.getByLabel('Headword').fill('doggy');
    await translations(page).fill('собачка');
    await app.press('Escape');
    await expect(app.selected).toContainText('doggy');
    await app.dialogClosed();
    await app.press('m');
    await page.getByLabel('Find the other entry').fill('dog');
    await expect(dialog(page).getByRole('radio', { name: /^dog / })).toBeChecked();
    await app.press('Enter');
    await expect(senses(page)).toHaveText(['собака f.', 'собачка']);
    await expect(entry(page)).toContainText('also doggy');
  });

  test('the concordance follows the entry, finds any form, and opens a pair in the alignment', async ({
    app,
    page,
  }) => {
    const pairs = page.getByRole('listbox', { name: 'Concordance' }).getByRole('option');
    await find(app, 'lamp');
    await app.press('c');
    await expect(pairs.locator('mark')).toHaveText(['lamp', 'lamp', 'lamp']);
    await page.getByLabel('A word in either language').fill('столы');
    await expect(pairs.locator('mark')).toHaveText(['столе', 'столом']);
    await pairs.last().getByRole('button', { name: 'Open in Alignment' }).click();
    await expect(app.selected).toContainText('Собака спала под столом.');
  });

  test('a reference marks what is new, and the filtered list is accepted at once', async ({ app, page }) => {
    await app.button('Import…').click();
    await app.pick(
      () => app.button(/^Dictionary TSV/).click(),
      textFile('mine.csv', 'dog,собака\nlamp,лампа\n'),
    );
    await page.getByRole('radio', { name: /^As a reference/ }).check();
    await app.button('Import').click();
    await expect(dialog(page)).toContainText('2 entries, 2 senses, 2 translations');
    await app.button('Close').click();
    await app.choose('Filter', 'New');
    await app.choose(/shown$/, /^Accept all/);
    await app.choose('New', 'New');
    await app.choose('Most useful first', 'Alphabetical');
    await app.button(/^To review/).click();
    await expect(app.rows.locator('[lang=en]')).toHaveText(['dog', 'lamp']);

    await app.button('Switch to the opposite direction').click();
    await app.button(/^Add the entries accepted in English/).click();
    await find(app, 'письмо');
    await expect(senses(page)).toHaveText(['letter']);
  });

  test('a sense is linked to a suggested synset, and a wordnet is exported', async ({ app, page }) => {
    await app.button('Resources…').click();
    await app.pick(() => app.button('Add a dictionary…').click(), textFile('mine.tsv', 'hound\tсобака\n'));
    await expect(dialog(page)).toContainText('1 translation');
    await app.pick(() => app.button('Add a wordnet…').click(), textFile('tiny.xml', WORDNET));
    await expect(dialog(page)).toContainText('Read “Tiny wordnet”: 2 synsets.');
    await app.button('Close').click();
    await find(app, 'dog');
    await app.press('e');
    await expect(editor(page)).toContainText('suggested: hound → собака');
    await page.getByLabel('Synset', { exact: true }).selectOption({ index: 1 });
    await app.button(/Done$/).click();
    await expect(senses(page)).toHaveText([/собака.*tiny-animal/]);
    expect((await exported(app, /^WN-LMF/)).text).toContain('writtenForm="собака"');
  });
});

test('runners-up from imported pairs are highlighted, ticked and accepted together', async ({
  app,
  page,
}) => {
  await app.createProject();
  const pairs = [
    'The house is old.\tДом старый.',
    'Our house is big.\tНаш дом большой.',
    'This house is new.\tЭто здание новое.',
    'A house stood there.\tТам стояло здание.',
    'We saw a house.\tМы видели здание.',
    'My house is warm.\tМой дом тёплый.',
  ];
  await app.button('Import pairs…').click();
  await app.pick(() => app.button(/^Translation memory/).click(), textFile('houses.tsv', pairs.join('\n')));
  await app.button('Import').click();
  await expect(app.rows).toHaveCount(6);
  await app.button('Dictionary').click();
  await app.button('Choose the method…').click();
  await page.getByRole('radio', { name: /^Co-occurrence/ }).check();
  await dialog(page).getByRole('button', { name: 'Extract' }).click();
  await find(app, 'house');
  const [first, second] = await entry(page).locator('.candidates [lang=ru]').allTextContents();
  expect([first, second].sort()).toEqual(['дом', 'здание']);
  await app.press('ArrowRight');
  await expect(entry(page).getByRole('heading', { name: `Examples of “${second}”` })).toBeVisible();
  await app.press('Space', 'ArrowLeft', 'Space', 'Enter');
  await expect(app.rows.first()).toContainText(`${second}; ${first}`);
});

test('a right-to-left table is read in its own languages, edited that way, and merged with a corrected export', async ({
  app,
  page,
}) => {
  const bringIn = async (name, text) => {
    await app.button('Import…').click();
    await app.pick(() => app.button(/^Dictionary TSV/).click(), textFile(name, text));
    await app.button('Import').click();
  };
  await app.createProject();
  await app.button('Dictionary').click();
  await bringIn('rtl.tsv', readFileSync(new URL('../fixtures/dictionaries/rtl.tsv', import.meta.url)));
  await app.button('Close').click();
  await expect(app.button('Arabic → English')).toBeVisible();
  const { name, text } = await exported(app, /^TSV/);

  await find(app, 'كَتَبَ');
  await app.press('e');
  for (const field of ['Headword', 'Example'])
    await expect(page.getByLabel(field, { exact: true })).toHaveCSS('direction', 'rtl');
  await expect(translations(page)).toHaveCSS('direction', 'ltr');
  await translations(page).fill('compose');
  await bringIn(name, text.replace('write', 'inscribe').replace('door', 'gate'));
  await expect(dialog(page).getByRole('list', { name: 'In conflict' })).toContainText('compose→inscribe');
  await app.expectAccessible('the comparison');
  await app.button('Take one change').click();
  await app.button('Close').click();
  await expect(app.rows.locator('[lang=en]')).toHaveText(['book', 'compose', 'gate', 'father']);
});
