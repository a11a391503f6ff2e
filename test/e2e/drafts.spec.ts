import { join } from 'node:path';
import { DRAFTS, storeExtraction } from '../support/drafts.ts';
import { expect, test } from './app.ts';

test('a draft is shown by sense, accepted whole, and has its forms corrected', async ({ app, page }) => {
  await app.createProject();
  await page.goto('about:blank');
  await app.server.stop();
  storeExtraction(join(app.home, 'Work.slovnik'), { from: 'en', to: 'ru' }, DRAFTS);
  await app.start();
  await page.getByRole('list', { name: 'Recent projects' }).getByRole('button').first().click();
  await app.button('Dictionary').click();

  await expect(app.rows).toHaveText([/^fire/, /^lamp/, /^thus\s*weak/]);
  const lines = page.getByRole('list', { name: 'Candidate translations' }).getByRole('listitem');
  await expect(lines).toHaveText([
    'noun',
    /^1a\)огонь m\./,
    /^2пламя/,
    /^3b\)пожар/,
    'verb',
    /^4стрелять \/ выстрелить impf\. \/ pf\./,
    '1 more with little support',
  ]);
  await app.expectAccessible('a draft');
  // A candidate that is folded away is shown by its number, and not yet accepted.
  await app.press('5');
  await expect(lines.last()).toHaveText(/^5дым/);
  await app.button('1 more with little support').click();
  await expect(lines).toHaveCount(7);
  await app.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await expect(lines.last()).toHaveText(/^5дым/);
  await app.press('4');
  await expect(app.rows.first()).toHaveText(/^fire v\.\s*стрелять; выстрелить/);
  await app.press('ArrowUp', 'w', 'ArrowUp');
  await expect(page.getByRole('list', { name: 'Senses' }).getByRole('listitem')).toHaveText([
    'n. огонь m.; пламя neut.',
    'n. пожар m.',
    'v. стрелять impf.; выстрелить pf.',
  ]);

  await app.press('f');
  await page.getByRole('checkbox', { name: 'firing' }).uncheck();
  await app.button('Correct').click();
  await expect(app.rows.last()).toHaveText(/^firing/);
  await app.dialogClosed();
  await app.press('Control+Z');
  await expect(app.rows).toHaveCount(3);
  await app.button(/^Names 1/).click();
  await expect(app.rows).toHaveText([/^Anna/]);
});
