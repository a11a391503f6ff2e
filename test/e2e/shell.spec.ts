import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app.ts';

test('the sample is filled, a new project says what to do, and nothing of the last project shows', async ({
  app,
  page,
}) => {
  await app.button(/^Open the sample/).click();
  await expect(app.selected).toContainText('Всеобщая декларация прав человека');
  await app.button('Rules').click();
  await expect(app.selected).toContainText('Мирей Матье');
  await app.press('ControlOrMeta+3');
  await expect(app.rows.filter({ hasText: 'article' })).toContainText('статья');
  await expect(page).toHaveTitle('Sample – Slovnik');

  await app.choose('Project: Sample', 'Close the project');
  await app.button(/^New project/).click();
  await page.getByLabel('File name').fill(join(app.home, 'Work'));
  await app.button('Create').click();
  await expect(app.button('Project: Work')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Align a text with its translation' })).toBeVisible();
  await app.button('Rules').click();
  await expect(page.getByRole('heading', { name: 'Transcribe names by rules' })).toBeVisible();
  await app.button('Dictionary').click();
  await expect(app.button('Go to Alignment')).toBeVisible();
  await app.button('Open the sample').click();
  await expect(app.selected).toContainText('Universal Declaration');
});

test('a file that is not a project is explained, and a real one is then picked from the folder', async ({
  app,
  page,
}) => {
  await app.createProject();
  await app.choose('Project: Work', 'Close the project');
  writeFileSync(join(app.home, 'letter.slovnik'), 'Dear friend');
  await app.button(/^Open a project/).click();
  await app.button('letter.slovnik').dblclick();
  await expect(page.getByRole('alert')).toContainText('letter.slovnik is not a Slovnik project');
  await app.button('Work.slovnik').dblclick();
  await expect(app.button('Project: Work')).toBeVisible();
});

test('the theme follows the system until one is chosen, which is then remembered', async ({ app, page }) => {
  const body = page.locator('body');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(body).toHaveCSS('background-color', 'rgb(26, 29, 35)');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(body).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await app.createProject();
  await app.choose('Theme', 'Dark');
  await app.restart();
  await expect(body).toHaveCSS('background-color', 'rgb(26, 29, 35)');
});

test('undo goes to the screen where the edit was made', async ({ app, page }) => {
  await app.openStory();
  await app.press('ArrowDown', 'Enter', 'ControlOrMeta+1');
  await expect(app.button('Start from scratch')).toBeVisible();
  await app.button('Undo confirming a link').click();
  await expect(app.selected).toContainText('The dog was old');
  await expect(page.getByText('0 of 11 confirmed')).toBeVisible();
});

test('what changed while the event stream was broken is shown once it is back', async ({ app, page }) => {
  await app.openStory();
  await app.press('ControlOrMeta+3');
  await app.button(/^Extract/).click();
  await expect(app.selected).toBeVisible();

  // The stream opens and ends at once, and the browser's next attempt is held until the edit has been made.
  const [retried, mended] = [Promise.withResolvers(), Promise.withResolvers()];
  let attempts = 0;
  await page.route('**/api/events', async (route) => {
    if (attempts++ === 0) return route.fulfill({ contentType: 'text/event-stream', body: 'retry: 10\n\n' });
    retried.resolve();
    await mended.promise;
    return route.continue();
  });
  await page.reload();
  await retried.promise;
  await expect(app.selected).toBeVisible();
  await app.press('ControlOrMeta+3');
  await page.getByRole('tab', { name: 'Concordance' }).click();
  await page.locator('#concordance-query').fill('dog');
  const found = page.getByRole('listbox', { name: 'Concordance' }).getByRole('option');
  await expect(found.first()).toContainText('dog');

  await app.call('history.step', { direction: 'undo' });
  await expect(found.first()).toContainText('dog');
  mended.resolve();
  await expect(found).toHaveCount(0);
  await expect(page.locator('#concordance-query')).toHaveValue('dog');
});
