// Makes the pictures of the manual from the sample project.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import iconv from 'iconv-lite';
import { declaration } from '../../src-main/resources/declaration.ts';
import { findBrowser } from './browser.ts';
import { startServer } from './server.ts';

const textFile = (name, buffer) => ({ name, mimeType: 'text/plain', buffer });

const home = mkdtempSync(join(tmpdir(), 'slovnik-'));
/** A folder with the Declaration in parts of five articles. A part with no name is left out. */
function folderOfParts(folder, code, heading, names) {
  const articles = declaration(code).bytes.toString().split(heading).slice(1);
  mkdirSync(join(home, folder));
  for (const [k, name] of names.entries())
    if (name) writeFileSync(join(home, folder, `${name}.txt`), articles.slice(5 * k, 5 * k + 5).join(''));
  return join(home, folder);
}

const server = await startServer(home);
const browser = await chromium.launch(await findBrowser());
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const shoot = async (name) => {
    await page.mouse.move(0, 0);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 30_000 });
    await page.waitForTimeout(1500);
    await page.screenshot({ path: join(import.meta.dirname, '..', '..', 'docs', 'images', `${name}.png`) });
  };

  await page.goto(server.address);
  await page.getByRole('button', { name: /^Open the sample/ }).click();
  await page.getByRole('option').first().waitFor();
  await press('Enter', 'Enter', 'Enter', 'Enter', 'Enter');
  await shoot('alignment');

  await page.getByRole('button', { name: 'Add texts…' }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: /^Original/ }).click(),
  ]);
  await chooser.setFiles([
    textFile('Declaration.txt', declaration('fra').bytes),
    textFile('Декларация.txt', iconv.encode(declaration('rus').bytes.toString(), 'windows-1251')),
  ]);
  await page.getByLabel('Encoding of the translation').waitFor();
  await shoot('add-texts');
  await press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  const files = [
    folderOfParts('English', 'eng', /^(?=Article \d)/m, [
      'Dignity',
      'Justice',
      'Home',
      'Opinion',
      'Work',
      'Duties',
    ]),
    folderOfParts('Русский', 'rus', /^(?=Статья \d)/m, [
      'Достоинство',
      'Суд',
      'Жилище',
      '',
      'Труд',
      'Обязанности',
    ]),
  ];
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 200,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await page.getByText(/^5 pairs/).waitFor();
  await shoot('add-documents');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await press('ControlOrMeta+1');
  await page.getByRole('button', { name: /eill ->/ }).click();
  await shoot('rules');
  await page.getByRole('button', { name: 'New rule set' }).click();
  await page.getByRole('menuitem', { name: /scratch/ }).click();
  await page.locator('.view-line', { hasText: 'is a comment' }).waitFor();
  for (const name of ['Martha', 'Maxim', 'Edwin', 'Alexander', 'Oswald', 'Felix']) {
    await page.getByPlaceholder('Type a name').fill(name);
    await press('Enter');
    await page.getByRole('option', { name }).waitFor();
  }
  await page.getByRole('tab', { name: /^Empty rule/ }).click();
  await shoot('rules-gap');

  await press('ControlOrMeta+3');
  await page.getByRole('listbox', { name: 'Entries' }).getByRole('option').first().waitFor();
  await press('a', 'a', 'a');
  await page.getByRole('option', { name: /^protection / }).click();
  await shoot('dictionary');
  await press('e');
  await page.getByRole('button', { name: 'Attach to a sense' }).first().click();
  await shoot('entry-editor');
  await press('Escape');
  await expect(page.getByRole('region', { name: 'Editor' })).toHaveCount(0);

  await press('ControlOrMeta+4');
  await page.getByRole('searchbox').fill('Mathieu');
  await page.getByRole('radio', { name: /^Across scripts/ }).check();
  await shoot('names');

  await press('ControlOrMeta+5');
  await page.locator('.corrections').waitFor();
  await page.getByRole('option', { name: /^rnorning/ }).click();
  await shoot('spelling');

  await press('ControlOrMeta+6');
  await page.locator('.entry h1').waitFor();
  await press('a', 'a');
  await shoot('words');
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true });
}
