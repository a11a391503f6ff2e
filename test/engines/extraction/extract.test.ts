import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXTRACTION_METHODS, type ExtractedEntry } from '../../../src-main/engines/extraction/index.ts';
import { best, pairsOf, run } from './drafts.ts';

const FARM = pairsOf(`
  The dog sleeps in the house. = Собака спит в доме.
  Anna feeds the dog and the cat. = Анна кормит собаку и кошку.
  The cat sleeps in the garden. = Кошка спит в саду.
  The house and the garden are old. = Дом и сад старые.
  Boris walks with the dog. = Борис гуляет с собакой.
  Anna’s house is old. = Дом Анны старый.
  Boris and Anna are in the garden. = Борис и Анна в саду.
  Two dogs and a cat are in the house. = Две собаки и кошка в доме.
  The dog saw Anna. = Собака увидела Анну.`);

describe.each(EXTRACTION_METHODS)('%s', (method) => {
  test('words get their translations in dictionary form, and names keep their capital', () => {
    expect(best(run(FARM, { method }))).toMatchObject({
      dog: 'собака',
      cat: 'кошка',
      house: 'дом',
      garden: 'сад',
      old: 'старый',
      Anna: 'Анна',
      Boris: 'Борис',
    });
  });

  test('examples highlight the headword and its translation, each in a pair of its own', () => {
    const [{ examples, count }] = run(FARM, { method }).find((entry) => entry.headword === 'dog')!
      .candidates as [ExtractedEntry['candidates'][0]];
    expect(count).toBe(5);
    expect(new Set(examples.map((example) => example.pair)).size).toBe(3);
    for (const { pair, source, target } of examples) {
      expect(FARM[pair]!.source.slice(source[0]!.start, source[0]!.end)).toMatch(/^dogs?$/);
      expect(FARM[pair]!.target.slice(target[0]!.start, target[0]!.end)).toMatch(/^собак(а|и|у|ой)$/i);
    }
  });

  test('progress only rises, and ends at 1', () => {
    const reports: number[] = [];
    run(FARM, { method, onProgress: (done) => reports.push(done) });
    expect(reports).toEqual(reports.toSorted((a, b) => a - b));
    expect(reports.at(-1)).toBe(1);
  });

  test('any pairs give well-formed entries, the same each time', async () => {
    const words = fc.constantFrom(...'dog Dog dogs the DOG’s дом дома Дома и в 12 好 , . -'.split(' '));
    const text = fc.array(words).map((chosen) => chosen.join(' '));
    const pair = fc.record({ source: text, target: text, confidence: fc.double({ min: 0, max: 1 }) });
    const language = fc.constantFrom('en', 'ru', 'zh', 'und', 'x-mine');
    await fc.assert(
      fc.property(fc.array(pair), language, language, (pairs, from, to) => {
        const entries = run(pairs, { from, to, method });
        expect(run(pairs, { from, to, method })).toEqual(entries);
        expect(new Set(entries.map((entry) => entry.headword.toLowerCase())).size).toBe(entries.length);
        for (const { candidates } of entries) {
          const scores = candidates.map((candidate) => candidate.score);
          expect(scores).toEqual(scores.toSorted((a, b) => b - a));
          expect(scores[0]).toBeLessThanOrEqual(1);
          expect(scores.at(-1)).toBeGreaterThan(0);
          expect(new Set(candidates.map((candidate) => candidate.translation)).size).toBe(candidates.length);
          for (const { pair, source, target } of candidates.flatMap((candidate) => candidate.examples)) {
            expect(pairs[pair]!.source.slice(source[0]!.start, source[0]!.end)).toMatch(/^\p{L}(.*\p{L})?$/u);
            expect(pairs[pair]!.target.slice(target[0]!.start, target[0]!.end)).toMatch(/^\p{L}(.*\p{L})?$/u);
          }
        }
      }),
      { seed: 5 },
    );
  });
});

describe('the default method', () => {
  test('function words translate each other, and come after the frequent content words', () => {
    const entries = run(FARM);
    const place = (headword: string): number => entries.findIndex((entry) => entry.headword === headword);
    expect(best(entries)).toMatchObject({ and: 'и', in: 'в' });
    expect(place('sleep')).toBeLessThan(place('and'));
    expect(place('and')).toBeLessThan(place('walk'));
  });

  test('forms gather under the dictionary form in either direction', () => {
    expect(best(run(FARM))).not.toHaveProperty('dogs');
    const reversed = FARM.map(({ source, target }) => ({ source: target, target: source }));
    const entries = run(reversed, { from: 'ru', to: 'en' }).filter((entry) =>
      entry.headword.startsWith('собак'),
    );
    expect(entries).toMatchObject([{ headword: 'собака', frequency: 5 }]);
    expect(best(entries)).toEqual({ собака: 'dog' });
  });

  test('a dictionary settles what the texts leave open', () => {
    const pairs = pairsOf('owls, herons = цапли, совы');
    expect(best(run(pairs)).owl).toBe('цапля');
    expect(best(run(pairs, { dictionary: [{ source: 'owl', target: 'сова' }] })).owl).toBe('сова');
  });

  test('the part of speech outweighs word order, and is reported', () => {
    const entries = run(pairsOf('Owls hunted. = Охотились совы.'));
    expect(entries.find((entry) => entry.headword === 'owl')).toMatchObject({
      partOfSpeech: 'noun',
      isPhrase: false,
      candidates: [{ translation: 'сова' }],
    });
  });

  test('a dictionary form need not be in the texts', () => {
    expect(
      best(run(pairsOf('The children began. = Дети начали.\nShe saw the children. = Она увидела детей.'))),
    ).toMatchObject({ child: 'ребёнок', begin: 'начать' });
  });

  test('with no morphology, a short text’s words are shown in forms that it has', () => {
    expect(best(run(FARM, { morphologies: {} }))).toMatchObject({ sleeps: 'спит', dog: 'собака' });
  });

  test('a form that is used as a word of its own is a headword of its own', () => {
    const pairs = pairsOf(`
      The building is old. = Здание старое.
      They are building a house. = Они строят дом.
      The house is old. = Дом старый.
      They build a building. = Они строят здание.`);
    expect(best(run(pairs))).toMatchObject({ building: 'здание', build: 'строить' });
  });

  test('a plural is listed where the meaning lies in it', () => {
    const pairs = pairsOf('an arm = рука\nthe arms = оружие\nthe election = о выборах\n'.repeat(3));
    expect(best(run(pairs))).toMatchObject({ arm: 'рука', arms: 'оружие', election: 'выборы' });
  });

  test('phrases on either side are in their dictionary form, and fragments are left out', () => {
    const entries = run(
      pairsOf(`
      We speak of the human rights. = Мы говорим о правах человека.
      They think of the human rights. = Они думают о правах человека.
      The prime minister defends human rights. = Премьер-министр защищает права человека.
      We saw the prime minister. = Мы видели премьер-министра.
      They speak of the prime minister. = Они говорят о премьер-министре.
      We saw the railway. = Мы видели железную дорогу.
      They think of the railway. = Они думают о железной дороге.
      The railway is old. = Железная дорога старая.`),
    );
    expect(best(entries.filter((entry) => entry.isPhrase))).toEqual({
      'human rights': 'права человека',
      'prime minister': 'премьер-министр',
      railway: 'железная дорога',
    });
  });

  test('runners-up are kept even beside a sure translation', () => {
    const [entry] = run(pairsOf(`${'owl = сова\n'.repeat(200)}owl = филин`));
    expect(entry!.candidates.map((candidate) => candidate.translation)).toEqual(['сова', 'филин']);
  });

  test('a name finds its like, whatever the word order', () => {
    expect(best(run(pairsOf('then came Kovrin = тогда Коврин пришёл'))).Kovrin).toBe('Коврин');
  });

  test('one trusted pair outweighs two doubtful ones', () => {
    const doubtful = { source: 'owl', target: 'ворона', confidence: 0.1 };
    expect(best(run([doubtful, doubtful, { source: 'owl', target: 'сова', confidence: 0.9 }])).owl).toBe(
      'сова',
    );
  });

  test('the two aspects of a verb are one translation, under the imperfective', () => {
    const [entry] = run(pairsOf('protect = защитить\nprotect = защитить\nprotect = защищать'));
    expect(entry!.candidates).toMatchObject([{ translation: 'защищать', count: 3 }]);
  });

  test('Chinese is cut into words, and French sheds its elided articles', () => {
    const pairs = pairsOf('l’école = 学校\nl’école ouvre = 学校开门\nune école = 一所学校');
    expect(best(run(pairs, { from: 'fr', to: 'zh' })).école).toBe('学校');
  });

  test('a pair as long as a chapter is still read', () => {
    const chapter = (side: 'source' | 'target'): string => FARM.map((pair) => pair[side]).join(' ');
    const long = { source: `${chapter('source')} `.repeat(40), target: `${chapter('target')} `.repeat(40) };
    expect(run([long, ...FARM]).find((entry) => entry.headword === 'dog')).toMatchObject({
      frequency: 205,
      candidates: { 0: { translation: 'собака' } },
    });
  });
});

describe('the cooccurrence method', () => {
  const method = 'cooccurrence';

  test('the score is the share of the headword’s pairs that have the translation', () => {
    const [entry] = run(pairsOf('owl = сова\nowl owl = сова сова\nowl = сова\nowl = филин'), { method });
    expect(entry!.candidates).toMatchObject([
      { translation: 'сова', score: 0.75, count: 3 },
      { translation: 'филин', score: 0.25, count: 1 },
    ]);
  });

  test('a word group is a headword once it is seen three times', () => {
    const pairs = pairsOf(`
      a polar bear swims = белый медведь плывёт
      the polar bear sleeps = белый медведь спит
      we saw a polar bear = мы видели белого медведя`);
    expect(best(run(pairs, { method }))['polar bear']).toBe('белый медведь');
    expect(best(run(pairs.slice(1), { method }))).not.toHaveProperty('polar bear');
  });

  test('of equal scores, the one that the dictionary lacks comes first', () => {
    const dictionary = [{ source: 'owl', target: 'сова' }];
    expect(best(run(pairsOf('owl = сова\nowl = филин'), { method, dictionary })).owl).toBe('филин');
  });
});
