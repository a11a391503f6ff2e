import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './app.ts';

test('the history is left out of a copy, cleared after a question, and brought back from a backup', async ({
  app,
  page,
}) => {
  const shot = (name) => page.screenshot({ path: test.info().outputPath(`${name}.png`) });
  await app.createProject();
  await app.button('Rules').click();
  await app.choose('Copy a built-in pack', 'French into Russian');
  await expect(app.button(/^Undo adding/)).toBeEnabled();

  await app.choose('Project: Work', 'Backups…');
  await app.button('Back up now').click();
  await expect(app.button('Restore')).toBeVisible();
  await app.button('Close').click();

  await app.choose('Project: Work', 'Project file…');
  await expect(page.getByRole('dialog')).toContainText('Its history holds 1 edit.');
  await shot('size');
  await app.button('Clear the history…').click();
  await expect(page.getByRole('alertdialog')).toContainText('You will not be able to undo');
  await shot('question');
  await app.button('Clear the history').click();
  await expect(page.getByRole('dialog')).toContainText('The history has been cleared.');
  await app.button('Save a copy without history…').click();
  await expect(page.getByLabel(/^Without the history/)).toBeChecked();
  await shot('copy');
  await app.button('Save').click();
  await app.dialogClosed();
  expect(existsSync(join(app.home, 'Work copy.slovnik'))).toBe(true);
  await expect(app.button(/^Nothing to undo/)).toBeDisabled();

  await app.choose('Project: Work', 'Close the project');
  const recent = page.getByRole('list', { name: 'Recent projects' }).getByRole('button').first();
  await expect(recent).toBeVisible();
  writeFileSync(join(app.home, 'Work.slovnik'), 'ruined');
  await recent.click();
  await expect(page.getByRole('dialog')).toContainText('is not a Slovnik project');
  await shot('backups');
  await app.button('Restore').click();
  await expect(app.button(/^Project: Work \d{4}-/)).toBeVisible();
  await expect(app.button(/^Undo adding/)).toBeEnabled();
});
