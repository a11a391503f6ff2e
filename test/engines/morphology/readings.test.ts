import { describe, expect, test } from 'vitest';
import { loadMorphology } from '../../../src-main/resources/morphology.ts';

const [english, russian] = [loadMorphology('en')!, loadMorphology('ru')!];

/** Rows of `form lemma part-of-speech`, parted by commas. */
function rows(text: string): string[][] {
  return text.split(/,\s*/).map((row) => row.split(' '));
}

describe.each([
  {
    morphology: english,
    language: 'English',
    cases: `dogs dog noun, cities city noun, children child noun, women woman noun, crises crisis noun,
      began begin verb, was be verb, stopped stop verb, hoping hope verb, tries try verb, bigger big adjective,
      building building noun, building build verb, news news noun, quickly quickly adverb, unhappy unhappy adjective,
      agreement agreement noun, London London name, Americans American noun, of of preposition`,
  },
  {
    morphology: russian,
    language: 'Russian',
    cases: `собаками собака noun, людей человек noun, детьми ребёнок noun, окон окно noun, отцом отец noun,
      братья брат noun, граждан гражданин noun, дня день noun, шёл идти verb, пришла прийти verb, возьмёт взять verb,
      разберу разобрать verb, умерла умереть verb, сказанного сказать verb, читающими читать verb, стали стать verb,
      стали сталь noun, зелёную зелёный adjective, быстро быстро adverb, учёных учёный noun, столовой столовая noun,
      Москве Москва name, ему он pronoun, во в preposition`,
  },
])('$language', ({ morphology, cases }) => {
  test.each(rows(cases))('%s is a form of %s (%s)', (form, lemma, partOfSpeech) => {
    expect(morphology.readings(form!)).toContainEqual(expect.objectContaining({ lemma, partOfSpeech }));
    expect(morphology.forms(lemma!)).toContain(form);
  });

  test('an unknown word has no readings and no forms', () => {
    expect([...morphology.readings('zzqxы'), ...morphology.forms('zzqxы')]).toEqual([]);
  });
});

test('any form leads to all the others, in any letter case, and to no derived words', () => {
  expect(english.forms('Began').sort()).toEqual(['began', 'begin', 'beginning', 'begins', 'begun']);
  expect(english.forms('agree')).not.toContain('disagree');
  expect(russian.forms('ЛЮДЕЙ')).toEqual(expect.arrayContaining(['человек', 'человеку', 'людьми']));
  expect(russian.forms('москва')).toContain('Москвой');
});

test.each([
  ['видеоигр', 'видеоигра'],
  ['премьер-министром', 'премьер-министр'],
  ['Бармаглотом', 'Бармаглот'],
  ['хливкостью', 'хливкость'],
])('the unknown %s is guessed to be a form of %s', (word, lemma) => {
  expect(russian.grammar!.guess(word).toSorted((a, b) => b.weight - a.weight)[0]!.lemma).toBe(lemma);
});

test('a British spelling keeps its own lemma', () => {
  expect(english.grammar!.guess('vaporised')[0]).toMatchObject({ lemma: 'vaporise', partOfSpeech: 'verb' });
});
