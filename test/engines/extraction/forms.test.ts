import { describe, expect, test } from 'vitest';
import { best, entry, pairsOf, run } from './drafts.ts';

const FINNISH = pairsOf(`
  Talo on iso. = The house is big.
  Koira on talossa. = The dog is in the house.
  Kissa tulee talosta. = The cat comes from the house.
  Koira on iso. = The dog is big.
  Kissa on autossa. = The cat is in the car.
  Auto on vanha. = The car is old.
  Koira tulee autosta. = The dog comes from the car.
  Näen talon. = I see the house.
  Näen koiran. = I see the dog.
  Näen auton. = I see the car.
  Näen laivan. = I see the ship.
  Kissa on laivassa. = The cat is in the ship.`);

const UNKNOWN = { from: 'qaa', to: 'en' };
const formsOf = (entries, headword) =>
  entry(entries, headword)
    ?.forms.map(({ text }) => text)
    .sort();

describe('a language with no resources', () => {
  test('its forms gather under the citation form', () => {
    const entries = run(FINNISH, UNKNOWN);
    expect(best(entries)).toMatchObject({ talo: 'house', koira: 'dog', auto: 'car' });
    expect(formsOf(entries, 'talo')).toEqual(['talo', 'talon', 'talossa', 'talosta']);
  });

  test('Finnish gets no help from its stemmer', () => {
    expect(run(FINNISH, { from: 'fi', to: 'en' })).toEqual(run(FINNISH, UNKNOWN));
  });

  test('they gather as translations too', () => {
    const reversed = FINNISH.map(({ source, target }) => ({ source: target, target: source }));
    expect(entry(run(reversed, { from: 'en', to: 'qaa' }), 'house').candidates).toMatchObject([
      { translation: 'talo', count: 4 },
    ]);
  });

  test('a short text shows only its own forms, unless the user’s entries have the lemma', () => {
    expect(best(run(FINNISH, UNKNOWN))).not.toHaveProperty('laiva');
    for (const known of [
      { lemmas: { source: ['laiva'] } },
      { dictionary: [{ source: 'laiva', target: 'ship' }] },
    ])
      expect(formsOf(run(FINNISH, { ...UNKNOWN, ...known }), 'laiva')).toEqual(['laivan', 'laivassa']);
  });

  test('a longer text teaches the endings, and a lemma is made by them only from several forms, and marked', () => {
    const nouns =
      `house dog cat car ship tree stone bird horse table chair window door garden river lake road city
      village forest field bridge tower castle king queen child teacher doctor farmer apple bread knife spoon plate
      bottle basket mirror candle pillow letter island market church school kitchen mountain valley wagon ladder`.split(
        /\s+/,
      );
    const stem = (at) => `${'ptklmnrsvh'[at % 10]}${'aeiou'[Math.floor(at / 10)]}${'lmrvt'[at % 5]}o`;
    const cases = (noun, at) => [
      `${stem(at)} nukkuu. = The ${noun} sleeps.`,
      `Nukun ${stem(at)}ssa. = I sleep in the ${noun}.`,
      `Tulen ${stem(at)}sta. = I come from the ${noun}.`,
      `Tulen ${stem(at)}lle. = I come to the ${noun}.`,
      `Nukun ${stem(at)}lla. = I sleep on the ${noun}.`,
    ];
    const lines = [
      ...nouns.flatMap(cases),
      ...nouns.flatMap(cases),
      'Nukun verkostossa. = I sleep in the net.',
      'Tulen verkostolle. = I come to the net.',
      'Nukun kirjastossa. = I sleep in the library.',
      'Nukun pedossa. = I sleep in the beast.',
      'Tulen pedolle. = I come to the beast.',
    ];
    const entries = run(pairsOf(lines.join('\n')), UNKNOWN);
    expect(formsOf(entries, 'verkosto')).toEqual(['verkostolle', 'verkostossa']);
    // One form is too little to go by, and a short word may be irregular: this one is `peto`.
    expect(entries.filter(({ isGuess }) => isGuess).map(({ headword }) => headword)).toEqual(['verkosto']);
    expect(best(entries)).toMatchObject({ kirjastossa: 'library' });
    expect(entry(entries, stem(0)).isGuess).toBeUndefined();
    const brief = run(pairsOf(lines.join('\n')), { ...UNKNOWN, isBrief: true });
    expect(entry(brief, 'verkosto').isGuess).toBe(true);
    const turned = pairsOf(lines.join('\n')).map(({ source, target }) => ({
      source: target,
      target: source,
    }));
    const candidates = run(turned, { from: UNKNOWN.to, to: UNKNOWN.from }).flatMap((one) => one.candidates);
    expect(
      new Set(candidates.filter(({ isGuess }) => isGuess).map(({ translation }) => translation)),
    ).toEqual(new Set(['verkosto']));
  });

  test('forms that change at their start gather too', () => {
    const pairs = pairsOf(
      `Kitabu kiko hapa. = The book is here.
      Nina vitabu. = I have books.
      Kikombe kiko hapa. = The cup is here.
      Nina vikombe. = I have cups.
      Kisima kiko hapa. = The well is here.
      Nina visima. = I have wells.\n`.repeat(2),
    );
    expect(formsOf(run(pairs, UNKNOWN), 'kitabu')).toEqual(['kitabu', 'vitabu']);
  });

  test.each(['pl', 'qaa'])('a short frequent word is not lost as a function word (%s)', (from) => {
    const pairs = pairsOf(`
      Ten kot śpi na kanapie. = This cat sleeps on the sofa.
      Mój kot pije mleko. = My cat drinks milk.
      Czarny kot łapie myszy. = The black cat catches mice.
      Stary kot siedzi przy oknie. = The old cat sits by the window.
      Twój kot lubi ryby. = Your cat likes fish.
      Ten pies śpi na podłodze. = This dog sleeps on the floor.
      Mój pies pije wodę. = My dog drinks water.
      Czarny pies łapie piłki. = The black dog catches balls.
      Stary pies siedzi przy drzwiach. = The old dog sits by the door.
      Twój pies lubi kości. = Your dog likes bones.`);
    expect(best(run(pairs, { from, to: 'en' }))).toMatchObject({ kot: 'cat', pies: 'dog', na: 'on' });
  });
});

describe('the editor’s corrections', () => {
  const corrected = (...source) =>
    run(FINNISH, {
      ...UNKNOWN,
      corrections: { source: source.map(([kind, word, headword]) => ({ kind, word, headword })) },
    });

  test('a split takes one form away', () => {
    const entries = corrected(['split', 'talon', 'talon']);
    expect(formsOf(entries, 'talon')).toEqual(['talon']);
    expect(formsOf(entries, 'talo')).toEqual(['talo', 'talossa', 'talosta']);
  });

  test('a merge joins all the forms, whatever their spelling', () => {
    const entries = corrected(['merge', 'auto', 'talo']);
    expect(entry(entries, 'auto')).toBeUndefined();
    expect(entry(entries, 'talo').frequency).toBe(8);
  });

  test('a headword is renamed by any of its forms, and spelt exactly so', () => {
    expect(formsOf(corrected(['rename', 'laivassa', 'Laiva']), 'Laiva')).toEqual(['laivan', 'laivassa']);
  });

  test('they keep a German noun apart from the word in small letters', () => {
    const pairs = pairsOf(
      `Der Hund ist gut. = The dog is good.
      Wir haben Hunde. = We have dogs.
      Das Haus ist gut. = The house is good.
      Wir haben Häuser. = We have houses.\n`.repeat(2),
    );
    const source = [
      { kind: 'split', word: 'Häuser', headword: 'Häuser' },
      { kind: 'rename', word: 'Haus', headword: 'Gut' },
      { kind: 'rename', word: 'gut', headword: 'fein' },
    ];
    const entries = run(pairs, { from: 'de', to: 'en', corrections: { source } });
    expect(best(entries)).toMatchObject({ Häuser: 'house', Gut: 'house', fein: 'good' });
  });

  test('later corrections build on earlier ones, and can take them back', () => {
    const entries = corrected(
      ['rename', 'talo', 'koti'],
      ['split', 'talon', 'talon'],
      ['merge', 'talon', 'koti'],
      ['rename', 'koti', 'talo'],
      ['merge', 'absent', 'talo'],
    );
    expect(formsOf(entries, 'talo')).toEqual(['talo', 'talon', 'talossa', 'talosta']);
  });

  test.each(['alignment', 'cooccurrence'])('they overrule a morphology, on either side (%s)', (method) => {
    const corrections = {
      source: [{ kind: 'split', word: 'glasses', headword: 'glasses' }],
      target: [{ kind: 'rename', word: 'стакан', headword: 'стаканчик' }],
    };
    expect(best(run(pairsOf('glass = стакан\nglasses = стаканы'), { method, corrections }))).toEqual({
      glass: 'стаканчик',
      glasses: 'стаканчик',
    });
  });

  test('a plural that is merged stays with its singular', () => {
    const pairs = pairsOf('an arm = рука\nthe arms = оружие\n'.repeat(3));
    const corrections = { source: [{ kind: 'merge', word: 'arms', headword: 'arm' }] };
    expect(formsOf(run(pairs, { corrections }), 'arm')).toEqual(['arm', 'arms']);
  });

  test('a phrase can be renamed', () => {
    const corrections = { source: [{ kind: 'rename', word: 'polar bear', headword: 'ice bear' }] };
    expect(best(run(pairsOf('polar bear = белый медведь\n'.repeat(3)), { corrections }))['ice bear']).toBe(
      'белый медведь',
    );
  });
});
