import { expect, test } from './app.ts';

test('the palette shows the licences', async ({ app, page }) => {
  await expect(page.getByRole('heading', { name: 'Slovnik' })).toBeVisible();
  await app.press('ControlOrMeta+k');
  await page.keyboard.type('licences');
  await app.press('Enter');
  await page.getByText(/^@fontsource-variable\/noto-sans \d/).click();
  await expect(page.getByText('SIL OPEN FONT LICENSE').first()).toBeVisible();
  await expect(page.getByRole('dialog', { name: 'Licences' })).toContainText('GNU GENERAL PUBLIC LICENSE');
});
