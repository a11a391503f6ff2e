import { describe, expect, test } from 'vitest';
import { best, entry, pairsOf, run } from './drafts.ts';

const thrice = (lines) => pairsOf(`${lines.trim()}\n`.repeat(3));

describe('a draft entry', () => {
  test('gives each translation the part of speech that the headword has beside it, and its grammar', () => {
    const pairs = thrice(`
      The fire is big. = Пожар большой.
      We saw the fire. = Мы видели пожар.
      They will fire. = Они будут стрелять.
      They will sleep. = Они будут спать.`);
    expect(entry(run(pairs), 'fire')).toMatchObject({
      forms: [{ text: 'fire', count: 9 }],
      candidates: [
        { translation: 'пожар', partOfSpeech: 'noun', grammar: 'masculine' },
        { translation: 'стрелять', partOfSpeech: 'verb', grammar: 'imperfective' },
      ],
    });
  });

  test('tells senses apart by their contexts, and keeps synonyms together', () => {
    const pairs = thrice(`
      a steep green bank = крутой зелёный берег
      a steep sandy bank = крутой песчаный берег
      a green sandy bank = зелёный песчаный берег
      a steep green bank = крутой зелёный откос
      a steep sandy bank = крутой песчаный откос
      our central bank lends = наш центральный банк кредитует
      our rich bank lends = наш богатый банк кредитует
      steep = крутой
      green = зелёный
      sandy = песчаный`);
    const senses = entry(run(pairs), 'bank').candidates.map(({ translation, sense }) => [translation, sense]);
    expect(Object.fromEntries(senses)).toEqual({ берег: 1, откос: 1, банк: 2 });
  });

  test('pairs the aspects of a verb, even when they have different roots', () => {
    const pairs = pairsOf('He said. = Он сказал.\nShe said. = Она сказала.\nThey say. = Они говорят.');
    expect(entry(run(pairs), 'say').candidates).toMatchObject([
      { translation: 'говорить', count: 3, aspectPartner: { translation: 'сказать', count: 2 } },
    ]);
  });

  test('does not take one imperfective for the partner of another', () => {
    const pairs = pairsOf(`
      I see a house. = Я вижу дом.
      I see a river. = Я вижу реку.
      They see a garden. = Они видят сад.
      We saw a boat. = Мы видели лодку.
      He never saw the sea. = Он никогда не видал моря.`);
    const [first] = entry(run(pairs), 'see').candidates;
    expect(first).toMatchObject({ translation: 'видеть', count: 4 });
    expect(first.aspectPartner).toBeUndefined();
  });

  test('marks a runner-up that is seen once, and an entry that rests on a guess', () => {
    const entries = run(
      pairsOf(`${'owl = сова\n'.repeat(9)}owl = филин\nheron swamp reed frog = тина цапля лягушка болото`),
    );
    expect(entry(entries, 'owl')).toMatchObject({ isWeak: false, candidates: [{}, { isWeak: true }] });
    expect(entry(entries, 'owl').candidates[0].score).toBeGreaterThan(0.85);
    expect(entries.at(-1).isWeak).toBe(true);
  });

  test('shows a short whole sentence first, not a fragment, a name or a stray quote', () => {
    const pairs = pairsOf(`
      and the owl sleeps in the old garden, = и сова спит в старом саду,
      The owl sleeps in the old garden." = Сова спит в старом саду».
      The owl sleeps in the garden of Boris. = Сова спит в саду Бориса.
      The owl sleeps in the old garden. = Сова спит в старом саду.
      The owl. = Сова.`);
    expect(entry(run(pairs), 'owl').candidates[0].examples[0].pair).toBe(3);
  });
});

describe('phrases', () => {
  test('a set phrase of small words is an entry, and lends its words no translation', () => {
    const entries = run(
      thrice(`
      He knows, of course. = Он знает, конечно.
      Of course she sleeps. = Конечно, она спит.
      He knows the course. = Он знает курс.
      The course is long. = Курс длинный.
      She sleeps in spite of the noise. = Она спит несмотря на шум.
      He walks in spite of the rain. = Он гуляет несмотря на дождь.
      He knows the noise of the rain. = Он знает шум дождя.
      She walks in the garden. = Она гуляет в саду.`),
    );
    expect(best(entries)).toMatchObject({ 'of course': 'конечно', 'in spite of': 'несмотря на' });
    expect(entry(entries, 'course').candidates.map(({ translation }) => translation)).toEqual(['курс']);
    expect(entry(entries, 'spite')).toBeUndefined();
    expect(best(entries).garden).toBe('сад');
  });

  test('so is a phrasal verb', () => {
    const entries = run(
      thrice(`
      He gave up. = Он сдался.
      They give up. = Они сдаются.
      He gave bread. = Он дал хлеб.
      They give water. = Они дают воду.
      They look up. = Они смотрят вверх.`),
    );
    expect(entry(entries, 'give up').candidates).toMatchObject([
      { translation: 'сдаваться', partOfSpeech: 'verb', aspectPartner: { translation: 'сдаться' } },
    ]);
    expect(entry(entries, 'give').candidates.map(({ translation }) => translation)).toEqual(['давать']);
  });

  test('a verb and the subject after it are no phrase', () => {
    expect(best(run(thrice('"Yes," said the lawyer. = Да, сказал адвокат.')))).not.toHaveProperty(
      'say the lawyer',
    );
  });

  test('a compound is translated whole', () => {
    const pairs = thrice(`
      Neuseeland ist klein. = New Zealand is small.
      Wir lieben Neuseeland. = We love New Zealand.
      Das Haus ist neu. = The house is new.
      Wir lieben das Haus. = We love the house.`);
    expect(entry(run(pairs, { from: 'de', to: 'en' }), 'Neuseeland')).toMatchObject({
      isName: true,
      candidates: { 0: { translation: 'New Zealand' } },
    });
  });

  test('a participle before its noun stays as it is', () => {
    const words = { 新兴市场: 'emerging markets', 苹果: 'apples', 天气: 'weather' };
    const lines = Object.entries({ 老师: 'teacher', 医生: 'doctor', 孩子: 'child' }).flatMap(
      ([who, subject]) =>
        Object.entries({ 研究: 'studies', 讨论: 'discusses', 关注: 'watches' }).flatMap(([does, verb]) =>
          Object.entries(words).map(
            ([what, object]) => `${who}${does}${what}。 = The ${subject} ${verb} ${object}.`,
          ),
        ),
    );
    const translations = Object.values(best(run(pairsOf(lines.join('\n')), { from: 'zh', to: 'en' })));
    expect(translations).toContainEqual(expect.stringMatching(/^emerging markets?$/));
    expect(translations).not.toContainEqual(expect.stringMatching(/^emerge /));
  });
});

describe('proper names', () => {
  test('a name is not taken for another that the translator puts in its place', () => {
    const entries = run(
      pairsOf(`
      ${'Then Karenin left. = Потом Александрович ушёл.\n'.repeat(6)}
      Then Karenin slept. = Потом Каренин спал.
      Then Alexandrovich slept. = Потом Александрович спал.
      We left on Monday. = Мы ушли в понедельник.`),
    );
    expect(entry(entries, 'Karenin')).toMatchObject({
      isName: true,
      candidates: [{ translation: 'Каренин' }],
    });
    expect(entry(entries, 'Monday').isName).toBe(false);
  });

  test('the transcription pack matches a name whose letters mislead', () => {
    const pairs = pairsOf('We saw Hugh with Wright. = Мы видели Райта с Хью.');
    expect(best(run(pairs))).toMatchObject({ Hugh: 'Хью', Wright: 'Райт' });
    expect(best(run(pairs, { transcribers: {} })).Hugh).not.toBe('Хью');
  });
});
