import { NAME_PAIRS, PLAIN_RULES } from '../support/names.ts';
import { expect, test, textFile } from './app.ts';

const line = (page, text) => page.locator('.rule-editor .view-line').filter({ hasText: text });
const word = (page, text, name) => line(page, text).getByText(name, { exact: true });
const names = (app) => app.rows.locator('> span:first-child');
const ruleFile = async (app) => (await app.exported('The rule file')).text;

async function toEnd(app) {
  await line(app.page, 'only').click();
  await app.press('Control+End');
}

async function importRulesAndNames(app) {
  await app.button('Rules').click();
  await app.pick(() => app.button('Import a rule file…').click(), textFile('plain.rules', PLAIN_RULES));
  await app.pick(() => app.choose('List', 'Add names from a file…'), textFile('names.tsv', NAME_PAIRS));
  await app.button('Add').click();
  await expect(app.page.getByText('68.8% right')).toBeVisible();
}

test.beforeEach(async ({ app, page }) => {
  await app.openPrepared(importRulesAndNames);
  await expect(page.getByText('68.8% right')).toBeVisible();
});

test('a class is explained on hover, leads to its definition, and is renamed everywhere', async ({
  app,
  page,
}) => {
  await word(page, 'only', 'Vowel').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('Vowel · Class of 3 members:a i o');
  await word(page, 'only', 'Vowel').click();
  await app.press('F12');
  await expect(page.locator('.active-line-number')).toHaveText('3');
  await app.press('F2');
  await expect(page.locator('.rename-input')).toBeFocused();
  await page.locator('.rename-input').fill('Nucleus');
  await app.press('Enter');
  await expect(line(page, 'Nucleus')).toHaveCount(2);
  expect(await ruleFile(app)).toBe(PLAIN_RULES.replaceAll('Vowel ', 'Nucleus '));

  await app.choose('Outline', 'Consonants');
  await expect(page.locator('.active-line-number')).toHaveText('10');
});

test('classes, features and their values are completed', async ({ app, page }) => {
  const offered = page.locator('.suggest-widget .monaco-list-row');
  await toEnd(app);
  await page.keyboard.insertText('s -> з / ');
  await page.keyboard.type('Vo');
  await expect(offered).toHaveText([/^Vowel/]);
  await app.press('Tab');
  await page.keyboard.insertText(' _ ');
  await page.keyboard.type('[ty');
  await expect(offered).toHaveText([/^type/]);
  await app.press('Tab');
  await expect(offered).toHaveText([/^consonant/, /^vowel/]);
  await app.press('ArrowDown', 'Tab', ']');
  expect(await ruleFile(app)).toBe(`${PLAIN_RULES}s -> з / Vowel _ [type=vowel]`);
});

test('an edit shows which names it fixed and which it broke', async ({ app, page }) => {
  await toEnd(app);
  await page.keyboard.type('sh -> ш\nra -> ро');
  await expect(page.getByText('81.3% right')).toBeVisible();
  await app.button('5 fixed').click();
  await expect(names(app)).toHaveText(['Sasha', 'Masha', 'Misha', 'Natasha', 'Timosha']);
  await app.button('3 broken').click();
  await expect(names(app)).toHaveText(['Tamara', 'Raisa', 'Taras']);
});

test('an unused rule is dimmed, a dead one is flagged, and a count lists its names', async ({
  app,
  page,
}) => {
  await expect(line(page, 'only').locator('.unused-rule').first()).toBeVisible();
  await expect(line(page, 'h ->').locator('.unused-rule')).toHaveCount(0);
  await page.getByTitle('The rule on line 11 fires 5 times').click();
  await expect(names(app)).toHaveText(['Sasha', 'Masha', 'Misha', 'Natasha', 'Timosha']);

  await line(page, 'class').click();
  await app.press('End', 'Enter');
  await page.keyboard.type('Vowel -> ы');
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('Line 4This rule can never win');
  await expect(app.button('Matched by line 12')).toBeVisible();
  await expect(names(app)).toHaveCount(5);
});

test('the trace says why a rule did not fire', async ({ app, page }) => {
  await app.rows.filter({ hasText: 'Rita' }).click();
  await line(page, 'only').click();
  await app.press('F4');
  const details = page.getByRole('region', { name: /why others did not/ });
  await expect(details).toContainText('t[type=consonant case=lower]');
  await expect(details.getByRole('listitem')).toHaveText([
    /Line 17.*it needs END where the name has a/,
    /Line 16.*It fires here/,
  ]);
});

test('a gap offers a rule to fill in', async ({ app, page }) => {
  await line(page, 'h ->').click();
  await app.press('End');
  await page.keyboard.type(' / BEGIN _');
  await page.getByRole('tab', { name: 'Empty rule 5' }).click();
  await expect(page.getByRole('listbox', { name: /empty rule/ }).getByRole('option')).toHaveText([
    /^5h \/ s _Sasha, Masha, Misha/,
  ]);
  await app.button('Add a rule').click();
  await page.keyboard.type('ь');
  await expect(page.getByRole('tab', { name: 'Empty rule 0' })).toBeVisible();
  expect(await ruleFile(app)).toContain('h -> х / BEGIN _\nh -> ь / s _\n');
});

test('a suggested rule is accepted with its gain, and the history takes it back', async ({ app, page }) => {
  await page.getByRole('tab', { name: 'Suggestions' }).click();
  await app.button('Suggest rules').click();
  const best = page.getByRole('list', { name: 'Suggestions' }).getByRole('listitem').first();
  await expect(best).toContainText('sh -> шfixes 5, breaks 0');
  await expect(page.getByText(/Tried on 16 names held out/)).toBeVisible();
  await page.screenshot({ path: test.info().outputPath('suggestions.png') });
  await best.getByRole('button', { name: 'Accept' }).click();
  await expect(page.getByText('100.0% right')).toBeVisible();
  await expect(line(page, 'sh ->')).toBeVisible();

  await app.button('History').click();
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([/\+1 −0$/]);
  await expect(page.locator('.version-diff .line-delete').filter({ hasText: 'sh' }).first()).toBeVisible();
  await app.button('Restore').click();
  await expect(page.getByText('68.8% right')).toBeVisible();
  await expect(line(page, 'sh ->')).toHaveCount(0);

  await app.dialogClosed();
  await toEnd(app);
  await page.keyboard.type('s -> з / Vo');
  await expect(page.locator('.suggest-widget .monaco-list-row')).toHaveText([/^Vowel/]);
});

test('the keys of the app still work after a search in the editor', async ({ app, page }) => {
  await toEnd(app);
  await app.press('Control+f');
  await expect(page.locator('.find-widget.visible')).toBeVisible();
  await app.press('Escape', 'Control+k');
  await expect(page.getByRole('combobox', { name: 'Type a command' })).toBeFocused();
});

test('rules are learned from the list, and a mismatched pair is reported', async ({ app, page }) => {
  await page.getByLabel('Type a name, or paste a list').fill('Tim = Константинопольский');
  await app.press('Enter');
  await expect(app.selected).toContainText('expected Константинопольский');
  await app.choose('New rule set', 'Learn from these names');
  await expect(page.getByLabel('One pair was left out')).toHaveValue('Tim\tКонстантинопольский');
  await app.button('Close').click();
  await expect(app.button('Learned from plain')).toBeVisible();
  await expect(page.getByText(/^New names: [\d.]+% right/)).toBeVisible();
  await page.screenshot({ path: test.info().outputPath('learned.png') });
  await app.button('1 wrong').click();
  await app.press('e');
  await page.getByLabel('Expected form').fill('Тим');
  await app.press('Enter');
  await expect(page.getByText('100.0% right')).toBeVisible();
});
