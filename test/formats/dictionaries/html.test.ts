import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PAGES_SCRIPT } from '../../../src-main/formats/dictionaries/html/pages.ts';
import { writeHtml } from '../../../src-main/formats/dictionaries/html/write.ts';
import { dictionaryWith, dirtyDictionaries, entry, sense, VERSION } from './xml-dictionaries.ts';

/** The letters and headwords of the page, in order. */
function order(from: string, words: string): string {
  const page = writeHtml(
    dictionaryWith(
      words.split(' ').map((word) => entry(word)),
      { from },
    ),
    VERSION,
  );
  return Array.from(page.matchAll(/<(h2|dfn)>(.*?)</g), ([, tag, text]) =>
    tag === 'h2' ? `[${text}]` : text,
  ).join(' ');
}

test.each([
  ['ru', 'жук ёж йод ель игла еда', '[Е] еда ёж ель [Ж] жук [И] игла [Й] йод'],
  ['de', 'Zug Äpfel Arm', '[A] Äpfel Arm [Z] Zug'],
  ['sv', 'ärta zon arm', '[A] arm [Z] zon [Ä] ärta'],
  ['cs', 'chata idea cena hora chléb čaj', '[C] cena [Č] čaj [H] hora [Ch] chata chléb [I] idea'],
  ['tr', 'iş ılık İzmir', '[I] ılık [İ] iş İzmir'],
  ['en', 'oak -ness 10 Nile 9', '9 10 [N] -ness Nile [O] oak'],
  ['ko', '나무 고양이 가방', '[ᄀ] 가방 고양이 [ᄂ] 나무'],
  ['zh', '猫 狗', '狗 猫'],
  ['und', 'b a', '[A] a [B] b'],
])('words in %s stand in its order and under its letters', (language, words, expected) => {
  expect(order(language, words)).toBe(expected);
});

test('a dictionary’s own alphabet gives the order and the letters', () => {
  const words = ['ngoma', 'nyumba', 'nzeru', 'ana'].map((word) => entry(word));
  const page = writeHtml({ ...dictionaryWith(words), alphabet: 'n ny ng a' }, VERSION);
  expect(page.match(/(?<=<h2>|<dfn>)\w+/g)!.join(' ')).toBe('N nzeru Ny nyumba Ng ngoma A ana');
});

test('an entry is one paragraph, with numbers for homographs and for several senses', () => {
  const senses = [
    sense(['берег'], { examples: [{ source: 'a high bank', target: 'высокий берег' }] }),
    sense(['отмель'], { labels: ['naut.'] }),
  ];
  const articles = [
    entry('bank', [], { partOfSpeech: 'noun', pronunciation: 'bæŋk', senses }),
    entry('bank', ['банк']),
  ];
  const text = writeHtml(dictionaryWith(articles), VERSION).replace(/<.*?>/g, '').replaceAll('&nbsp;', ' ');
  expect(text).toContain('English – Russian · 2 entries');
  expect(text).toContain('bank1 [bæŋk] n. 1 берег ◊ a high bank — высокий берег 2 naut. отмель\nbank2 банк');
});

test('markup in any field stays text', () => {
  const hostile = '"><script>alert(1)</script>';
  const [labels, notes] = [[hostile], [hostile]];
  const meaning = {
    translations: [{ text: hostile, labels }],
    definition: hostile,
    labels,
    notes,
    examples: [{ source: hostile, target: hostile }],
  };
  const article = entry(hostile, [], {
    variants: [`${hostile}!`],
    pronunciation: hostile,
    partOfSpeech: hostile,
    labels,
    notes,
    senses: [meaning],
  });
  const page = writeHtml(
    { title: hostile, from: hostile, to: hostile, articles: [article] },
    { version: hostile },
  );
  expect(page.replace(`<script>${PAGES_SCRIPT}</script>`, '')).not.toContain('<script');
  expect(page).toContain('<dfn>&quot;&gt;&lt;script&gt;alert(1)&lt;/script&gt;</dfn>');
});

test('any dictionary gives a page that loads nothing and has no control characters', async () => {
  await fc.assert(
    fc.property(dirtyDictionaries, (dictionary) => {
      expect(writeHtml(dictionary, VERSION)).not.toMatch(
        / src=|href="[^#]|url\(|@import|[[\p{Cc}--\n]\p{Cs}]/v,
      );
    }),
  );
});
