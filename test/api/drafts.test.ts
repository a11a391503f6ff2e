import { describe, expect, test } from 'vitest';
import { EN_RU, upload } from '../support/api.ts';
import { DRAFTS, extracted, storeExtraction } from '../support/drafts.ts';
import { ALL, article, sense, startDictionary } from '../support/entries.ts';

async function withExtraction(entries, languages = EN_RU) {
  const dictionary = await startDictionary(languages);
  const { call, path, ask, list } = dictionary;
  const extractAs = async (found) => {
    await call('app.closeProject');
    storeExtraction(path, languages, found);
    await call('app.openProject', { path });
  };
  await extractAs(entries);
  return {
    ...dictionary,
    extractAs,
    lines: async () => (await list()).map((one) => `${one.headword} ${one.status} ${one.frequency}`),
    accept: (key, translations) =>
      ask('dictionary.decide', { filter: ALL, key, status: 'accepted', translations, asDraft: true }),
    correct: (key, headword, splitOff = []) => ask('dictionary.correctForms', { key, headword, splitOff }),
  };
}

const outline = ({ senses }) =>
  senses.map(({ partOfSpeech, translations }) =>
    [partOfSpeech ?? [], ...translations.map(({ text, grammar = {} }) => [text, ...Object.values(grammar)])]
      .flat()
      .join(' '),
  );

test('a guessed headword is marked until a person accepts it', async () => {
  const [guessed, attested] = DRAFTS;
  const { list, accept } = await withExtraction([{ ...guessed, isGuess: true }, attested]);
  const marks = async () => (await list()).map(({ isGuess = false }) => isGuess);
  expect(await marks()).toEqual([true, false]);
  await accept(guessed.headword);
  expect(await marks()).toEqual([false, false]);
});

test('a guessed translation is marked among its entry’s candidates', async () => {
  const [
    {
      candidates: [first, second],
      ...entry
    },
  ] = DRAFTS;
  const { find } = await withExtraction([{ ...entry, candidates: [first, { ...second, isGuess: true }] }]);
  expect((await find(entry.headword)).candidates.map(({ isGuess }) => isGuess)).toEqual([undefined, true]);
});

describe('a draft', () => {
  test('becomes an article with senses, parts of speech and grammar, and another choice replaces it', async () => {
    const { find, accept, decide } = await withExtraction(DRAFTS);
    const before = await find('fire');
    expect(before.draft).toEqual([[0, 4], [2], [1]]);
    await accept('fire');
    const { article: whole } = await find('fire');
    expect(outline(whole)).toEqual([
      'noun огонь m пламя n',
      'noun пожар m',
      'verb стрелять impf выстрелить pf',
    ]);
    expect([whole.id, whole.senses[0].id]).toEqual([before.article.id, before.article.senses[0].id]);

    await accept('fire', ['стрелять', 'выстрелить']);
    const verb = await find('fire');
    expect([verb.partOfSpeech, ...outline(verb.article)]).toEqual(['verb', 'стрелять impf выстрелить pf']);
    await decide('fire', 'accepted', ['пожар', 'огонь']);
    expect(outline((await find('fire')).article)).toEqual(['пожар m огонь m']);
  });

  test('only adds to what a person wrote, and adds it once', async () => {
    const { find, accept, save } = await withExtraction(DRAFTS);
    const own = { ...sense('ого\u0301нь'), definition: 'горение' };
    await save({ ...article('fire', own), partOfSpeech: 'noun' }, 'fire');
    await accept('fire');
    await accept('fire');
    const { article: grown } = await find('fire');
    expect(grown.senses[0]).toMatchObject(own);
    expect(outline(grown).slice(1)).toEqual(['пламя n', 'пожар m', 'verb стрелять impf выстрелить pf']);
  });
});

test('names and weak entries are hidden only when asked, and a name never from a search or once decided', async () => {
  const { headwords, decide, list } = await withExtraction(DRAFTS);
  expect(await headwords()).toEqual(['fire', 'Anna', 'lamp', 'thus']);
  expect(await headwords({ names: 'apart', strength: 'strong' })).toEqual(['fire', 'lamp']);
  expect(await headwords({ names: 'only' })).toEqual(['Anna']);
  expect(await headwords({ names: 'apart', search: 'анна' })).toEqual(['Anna']);
  expect(await list({ strength: 'weak' })).toMatchObject([{ headword: 'thus', isWeak: true }]);
  await decide('Anna', 'deferred');
  await decide('thus', 'accepted', ['так']);
  expect(await headwords({ names: 'apart', strength: 'strong' })).toHaveLength(4);
});

describe('when an extraction gives a word another headword', () => {
  test('its decision follows it, however often, and can still be undone', async () => {
    const { decide, extractAs, lines, find, undo } = await withExtraction([
      extracted('sums', { sums: 5 }, ['сумма']),
      extracted('ordere', { ordered: 4 }, ['велеть']),
      extracted('moscow', { moscow: 3 }, ['Москва']),
    ]);
    await decide('sums', 'accepted');
    await decide('ordere', 'deferred');
    await decide('moscow', 'rejected');
    const better = [
      extracted('sum', { sums: 5, sum: 1 }, ['сумма']),
      extracted('order', { ordered: 4 }, ['велеть']),
      extracted('Moscow', { Moscow: 3 }, ['Москва']),
    ];
    await extractAs(better);
    await extractAs(better);
    expect(await lines()).toEqual(['sums accepted 6', 'order deferred 4', 'Moscow rejected 3']);
    expect(await find('sums')).toMatchObject({ extractedAs: 'sum', candidates: [{ translation: 'сумма' }] });
    await undo();
    expect((await lines())[2]).toBe('Moscow open 3');
  });

  test('a rejected form does not reject its word, and stays listed', async () => {
    const { decide, extractAs, lines, find } = await withExtraction([
      extracted('sum', { sum: 2 }, ['сумма']),
      extracted('sums', { sums: 5 }, ['сумма']),
      extracted('went', { went: 9 }, ['идти']),
      extracted('gone', { gone: 2 }, ['идти']),
    ]);
    await decide('sums', 'rejected');
    await decide('gone', 'rejected');
    await extractAs([
      extracted('sum', { sums: 5, sum: 2 }, ['сумма']),
      extracted('go', { went: 9, gone: 2 }, ['идти']),
    ]);
    expect(await lines()).toEqual(['sum open 7', 'go open 11', 'sums rejected 0', 'gone rejected 0']);
    expect((await find('go')).decidedForms).toMatchObject([{ key: 'gone', status: 'rejected' }]);
  });

  test('of two words that shared it, the one with the accepted translation keeps the article', async () => {
    const { decide, extractAs, list } = await withExtraction([
      extracted('macht', { macht: 9 }, ['make', 'power']),
    ]);
    await decide('macht', 'accepted', ['make']);
    await extractAs([
      extracted('Macht', { Macht: 4 }, ['power']),
      extracted('machen', { macht: 5 }, ['make']),
    ]);
    expect((await list()).map(({ key, status }) => `${key} ${status}`)).toEqual([
      'Macht open',
      'macht accepted',
    ]);
  });
});

describe('a correction of forms', () => {
  const WORDS = [
    extracted('lie', { lie: 4, lay: 3 }, ['лежать']),
    extracted('laid', { laid: 2 }, ['класть']),
    extracted('lamp', { lamp: 5 }, ['лампа']),
  ];

  test('shows at once, is there after reopening, and is undone', async () => {
    const { correct, lines, find, reopen, undo, ask, save } = await withExtraction(WORDS);
    const start = await lines();
    await save(article('laid', sense('укладывать')), 'laid');
    await correct('lie', 'lie', [{ form: 'lay', headword: 'lay' }]);
    expect(await correct('laid', 'lay')).toBe('lay');
    await correct('lamp', 'Lamp');
    const corrected = ['lie open 4', 'Lamp open 5', 'lay accepted 5'];
    expect(await lines()).toEqual(corrected);
    expect(await ask('dictionary.counts')).toMatchObject({ open: 2, accepted: 1 });
    await reopen();
    expect(await lines()).toEqual(corrected);
    expect(await find('lay')).toMatchObject({
      translations: 'укладывать',
      candidates: [{ translation: 'класть' }],
      forms: [{ text: 'lay' }, { text: 'laid' }],
      awaitsExtraction: true,
    });
    for (let step = 0; step < 4; step++) await undo();
    expect(await lines()).toEqual(start);
  });

  test('moves its entries to their places in the alphabet', async () => {
    const { correct, headwords } = await withExtraction(DRAFTS);
    const sorted = () => headwords({ order: 'alphabet' });
    expect(await sorted()).toEqual(['Anna', 'fire', 'lamp', 'thus']);
    await correct('fire', 'pyre', [{ form: 'fired', headword: 'burn' }]);
    expect(await sorted()).toEqual(['Anna', 'burn', 'lamp', 'pyre', 'thus']);
  });

  test('can give the old headword to one form, and is refused if it makes no sense', async () => {
    const { correct, lines, decide } = await withExtraction(WORDS);
    const split = (form, headword = form) => ({ form, headword });
    await expect(correct('lie', 'lie', [split('lain')])).rejects.toThrow('not among the forms');
    await expect(correct('lie', 'lie', [split('lie')])).rejects.toThrow('would stay');
    await expect(correct('lamp', 'lamp', [split('lamp', 'light')])).rejects.toThrow('at least one form');
    await decide('lie', 'deferred');
    await correct('lie', 'lay', [split('lie')]);
    expect(await lines()).toEqual(['lay deferred 3', 'laid open 2', 'lamp open 5', 'lie open 4']);
  });

  test('lasts through the next extraction with its decision', async () => {
    const languages = { from: 'seh', to: 'en' };
    const { call, ask, find, decide, headwords } = await startDictionary(languages);
    const pairs = [
      'mwana agona\tthe child sleeps',
      'mwana adya\tthe child eats',
      'wana agona\tthe children sleep',
      'wana adya\tthe children eat',
      'nkhuku adya\tthe hen eats',
      'nkhuku agona\tthe hen sleeps',
    ];
    await call('alignment.import', {
      title: 'Notes',
      languages,
      file: upload('notes.tsv', pairs.join('\n')),
    });
    await ask('dictionary.extract');
    await decide('agona', 'accepted');
    await ask('dictionary.correctForms', { key: 'agona', headword: 'kugona', splitOff: [] });
    await ask('dictionary.correctForms', { key: 'wana', headword: 'mwana', splitOff: [] });
    await ask('dictionary.extract');
    expect((await headwords()).sort()).toEqual(['adya', 'kugona', 'mwana', 'nkhuku']);
    expect(await find('agona')).toMatchObject({ status: 'accepted', frequency: 3, awaitsExtraction: false });
    expect((await find('mwana')).forms.map(({ text }) => text).sort()).toEqual(['mwana', 'wana']);
  });
});

test('an entry that the user has written, even with no translation, names the forms of its word', async () => {
  const languages = { from: 'fi', to: 'en' };
  const { call, ask, save, find } = await startDictionary(languages);
  const pairs = [
    'laivan ovi\tship door',
    'laivassa koira\tship dog',
    'laivassa kissa\tship cat',
    'laivan koira\tship dog',
    'ovi\tdoor',
    'kissa\tcat',
  ];
  await call('alignment.import', { title: 'Notes', languages, file: upload('notes.tsv', pairs.join('\n')) });
  await save(article('laiva', sense()));
  await ask('dictionary.extract');
  expect(await find('laiva')).toMatchObject({ frequency: 4, candidates: { 0: { translation: 'ship' } } });
});
