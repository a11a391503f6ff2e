import { expect, test } from 'vitest';
import { hasKey, ReviewList } from '../../src-main/api/review-list.ts';

function listOf(filter) {
  const rows = ['a', 'b', 'c'].map((key) => ({ key, status: 'open' }));
  const list = new ReviewList(
    () => rows.filter(({ status }) => filter === 'all' || status === filter),
    hasKey,
  );
  const decide = (key, status) =>
    list.decide(key, status, () => (rows.find((row) => row.key === key).status = status)).row?.key;
  return { list, decide };
}

test.each([
  ['the next row', 'all', 'a', 'accepted', 'b'],
  ['the next row when the filter hides the decided one', 'open', 'a', 'accepted', 'b'],
  ['the same row at the end of the list', 'all', 'c', 'rejected', 'c'],
  ['the row before a hidden last one', 'open', 'c', 'rejected', 'b'],
  ['the same row when it is reopened', 'all', 'b', 'open', 'b'],
])('a decision leads to %s', (_, filter, key, status, next) => {
  expect(listOf(filter).decide(key, status)).toBe(next);
});

test('positions past the end give the last row or an empty page, and a hidden row has none', () => {
  const { list, decide } = listOf('open');
  decide('a', 'accepted');
  expect(list.at(9)).toMatchObject({ index: 1, total: 2, row: { key: 'c' } });
  expect(list.page({ offset: 1, limit: 5 }, ({ key }) => key)).toEqual({ total: 2, items: ['c'] });
  expect(list.page({ offset: 9, limit: 5 }, ({ key }) => key)).toEqual({ total: 2, items: [] });
  expect(['a', 'b'].map((key) => list.locate(key))).toEqual([null, 0]);
});
