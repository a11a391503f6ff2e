import { expect, test } from 'vitest';
import { languageNames } from '../../src-main/formats/file-languages.ts';

test('a column may be headed by a language’s name, and "root" names no language', () => {
  expect(languageNames('de')).toEqual(expect.arrayContaining(['de', 'german', 'немецкий', 'deutsch']));
  expect(languageNames('und')).not.toContain('root');
});
