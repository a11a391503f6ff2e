import { expect } from '@playwright/test';
import { build } from 'vite';
import { inlineLanguageTable } from '../../scripts/language-table.ts';
import { PROFILES } from '../../src-main/engines/languages/index.ts';
import { commonLanguages } from '../../src-messages/languages.ts';
import { survey } from '../support/languages.ts';
import { test } from './app.ts';

test('languages are sorted and named alike with Node’s locale data and with Chromium’s', async ({ page }) => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [inlineLanguageTable()],
    build: {
      write: false,
      minify: false,
      lib: { entry: 'test/support/languages.ts', name: 'languages', formats: ['iife'] },
    },
  });
  await page.addScriptTag({ content: output[0].code });
  const inNode = Intl.Collator.supportedLocalesOf([...commonLanguages().keys()]);
  const inChromium = await page.evaluate((codes) => Intl.Collator.supportedLocalesOf(codes), inNode);
  const lacking = inNode.filter((code) => !inChromium.includes(code));
  const listed = [...PROFILES].flatMap(([code, { alphabets = {} }]) =>
    Object.keys(alphabets).map((script) => `${code}-${script}`),
  );
  const codes = [
    ...lacking,
    ...listed.filter((tag) => !lacking.includes(tag.slice(0, -5))),
    'uz-Cyrl',
    'bs-Cyrl',
    'evn',
  ];
  expect(await page.evaluate((all) => globalThis.languages.survey(all), codes)).toEqual(survey(codes));
});

test('a language is picked from the list, or found by its name or code', async ({ app, page }) => {
  await app.createProject();
  await app.pickTexts();
  const [original, translation] = ['original', 'translation'].map((side) =>
    page.getByLabel(`Language of the ${side}`),
  );
  const options = page.getByRole('listbox', { name: 'Languages' }).getByRole('option');
  await original.click();
  await expect(options.and(page.getByRole('option', { selected: true }))).toBeInViewport();
  await options.filter({ hasText: 'Chuvash' }).click();
  await expect(original).toHaveValue('Chuvash');

  await page.keyboard.type('nothing known');
  await app.press('Escape');
  await expect(original).toHaveValue('Chuvash');
  await page.keyboard.type('nothing known');
  await translation.focus();
  await expect(original).toHaveAccessibleDescription(/No such language/);

  await original.fill('башк');
  await expect(options.first()).toContainText('Bashkir');
  await app.expectAccessible('Picking a language');
  await app.press('Enter');
  await translation.fill('sr_latn');
  await app.button('Align').focus();
  await expect(translation).toHaveValue('Serbian (Latin)');
  await app.button('Align').click();
  await app.dialogClosed();
  await expect(app.selected.locator('[lang]').first()).toHaveAttribute('lang', 'ba');
  await expect(app.selected.locator('[lang]').last()).toHaveAttribute('lang', 'sr-Latn');
});
