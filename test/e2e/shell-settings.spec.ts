import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { APPLICATION_ID, MIGRATIONS } from '../../src-main/store/migrations.ts';
import { expect, test } from './app.ts';

test.describe('on a Russian system', () => {
  test.use({ locale: 'ru-RU' });

  test('all is in Russian until English is chosen, which shows at once and is remembered', async ({
    app,
    page,
  }) => {
    await app.button(/^Создать проект/).click();
    await page
      .getByLabel('Имя файла')
      .fill(join(app.home, 'Очень длинное название проекта, которому тесно в верхней строке'));
    await app.button('Создать').click();
    await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
    await expect(page.getByRole('navigation')).toHaveText('ПравилаВыравниваниеСловарьИменаОрфографияСлова');
    for (const width of [480, 640, 900, 1120, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      await expect(app.button('Тема')).toBeInViewport({ ratio: 1 });
    }

    await app.button('Правила').click();
    await page.locator('.empty-state .plain').first().click();
    await expect(page.locator('.subject')).toHaveText('Мои правила');
    await page.locator('.view-line', { hasText: '->' }).first().click();
    await app.press('ControlOrMeta+f');
    await expect(page.getByRole('textbox', { name: 'Найти' })).toBeFocused();

    await Promise.all([page.waitForEvent('load'), app.choose('Язык интерфейса', 'English')]);
    await page.locator('.view-line', { hasText: '->' }).first().click();
    await app.press('ControlOrMeta+f');
    await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused();
    await app.restart();
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  });
});

test('a divider is found where it was left after a restart, and a double click puts it back', async ({
  app,
  page,
}) => {
  await app.openStory();
  const divider = page.getByRole('separator');
  await divider.press('ArrowLeft');
  await expect(divider).toHaveAttribute('aria-valuenow', '60');
  await app.restart();
  await expect(divider).toHaveAttribute('aria-valuenow', '60');
  const { x, y } = await divider.boundingBox();
  await page.mouse.dblclick(x, y + 100);
  await expect(divider).toHaveAttribute('aria-valuenow', '65');
  await app.press('ControlOrMeta+1', 'ControlOrMeta+2');
  await app.saved();
  await expect(divider).toHaveAttribute('aria-valuenow', '65');
});

test('a copy is saved in the folder of the last one, and replaces a file only when asked twice', async ({
  app,
  page,
}) => {
  mkdirSync(join(app.home, 'Copies'));
  await app.createProject();
  await app.choose('Project: Work', 'Save a copy…');
  await app.button('Copies').click();
  await expect(page.getByRole('dialog')).toContainText(join(app.home, 'Copies'));
  await app.button('Save').click();
  await expect(page.locator('.status-bar')).toContainText('Work copy.slovnik');
  await app.dialogClosed();

  await app.addTexts();
  await app.press('ControlOrMeta+Shift+S');
  await expect(app.button('Work copy.slovnik')).toBeVisible();
  await app.button('Save').click();
  await expect(page.getByRole('alert')).toContainText('already exists');
  await app.button('Replace').click();
  await app.dialogClosed();

  await app.press('ControlOrMeta+o');
  await app.button('Copies').click();
  await app.button('Work copy.slovnik').dblclick();
  await expect(app.button('Project: Work copy')).toBeVisible();
  await expect(app.rows.first()).toBeVisible();
});

test('the backup made of an older project is named, once', async ({ app, page }) => {
  const path = join(app.home, 'Old.slovnik');
  new Database(path)
    .exec(`${MIGRATIONS[0]}; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = 1`)
    .close();
  await app.button(/^Open a project/).click();
  await page.getByLabel('File name').fill(path);
  await app.button('Open').click();
  const backup = join(app.home, 'Old.v1-backup.slovnik');
  await expect(page.getByRole('complementary')).toContainText(backup);
  expect(existsSync(backup)).toBe(true);
  await app.button('Dismiss').click();
  await expect(page.getByRole('complementary')).toHaveCount(0);
  await page.reload();
  await expect(app.button('Project: Old')).toBeVisible();
  await expect(page.getByRole('complementary')).toHaveCount(0);
});
