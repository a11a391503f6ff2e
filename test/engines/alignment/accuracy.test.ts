import { expect, test } from 'vitest';
import { linkKey } from '../../../src-main/engines/alignment/edits.ts';
import { align } from '../../../src-main/engines/alignment/index.ts';
import { declarationPairs } from '../../support/declaration.ts';
import { link, textOf } from './fixtures.ts';

const LANGUAGES = {
  rus: 'ru',
  fra: 'fr',
  deu_1996: 'de',
  fin: 'fi',
  tur: 'tr',
  vie: 'vi',
  hun: 'hu',
  isl: 'is',
};

/** The Declaration as a careless translator might leave it: some paragraphs are left out, and some run together. */
function damaged(code, seed) {
  const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  const pairs = declarationPairs('eng', code);
  const [source, target, gold] = [[], [], new Set()];
  while (pairs.length > 0) {
    const taken = pairs.splice(0, random() < 0.25 ? 2 : 1);
    const sides = [taken.map((pair) => pair.source), taken.map((pair) => pair.target)];
    const side = random() < 0.5 ? 0 : 1;
    if (taken.length > 1) sides[side] = [sides[side].join(' ')];
    else if (random() < 0.1) sides[side] = [];
    gold.add(linkKey(link(source.length, source.push(...sides[0]), target.length, target.push(...sides[1]))));
  }
  return { source: textOf('en', source), target: textOf(LANGUAGES[code], target), gold };
}

const TEXTS = Object.keys(LANGUAGES).flatMap((code, k) =>
  [1, 2, 3].map((copy) => damaged(code, 1_000_003 * (3 * k + copy))),
);
const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

const judged = (method) =>
  TEXTS.flatMap(({ source, target, gold }) =>
    align(source, target, { method }).map((made) => ({ ...made, isRight: gold.has(linkKey(made)) })),
  );

test.each([
  ['combined', 0.96],
  ['length', 0.87],
])('the %s method finds the true links, and its confidence predicts its errors', (method, leastF1) => {
  const links = judged(method);
  const f1 = (2 * sum(links, (made) => made.isRight)) / (links.length + sum(TEXTS, ({ gold }) => gold.size));
  expect(f1, 'F1').toBeGreaterThan(leastF1);

  const likely = links.filter(({ confidence }) => confidence > 0.5);
  const predicted = sum(likely, ({ confidence }) => 1 - confidence) / sum(likely, ({ isRight }) => !isRight);
  expect(predicted, 'errors predicted for each error made').toBeGreaterThan(0.5);
  expect(predicted, 'errors predicted for each error made').toBeLessThan(2.5);
});
