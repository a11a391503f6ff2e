import { globSync, readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { catalogue, t } from '../../src-messages/index.ts';

test('every message is valid ICU, and no id is in two files', () => {
  for (const text of Object.values(catalogue))
    expect(() => new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true })).not.toThrow();
  const ids = globSync('src-messages/en/*.json').flatMap((file) =>
    Object.keys(JSON.parse(readFileSync(file, 'utf8'))),
  );
  expect(ids).toHaveLength(Object.keys(catalogue).length);
});

test('a user’s text in a message stays as it is', () => {
  expect(t('common.renameTitle', { title: '<b>{x}</b>' })).toBe('Rename “<b>{x}</b>”');
});
