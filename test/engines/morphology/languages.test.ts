import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readSide } from '../../../src-main/engines/extraction/corpus/side.ts';
import { extract } from '../../../src-main/engines/extraction/index.ts';
import { lemmatiser } from '../../../src-main/engines/morphology/index.ts';
import { readHunspellFiles } from '../../../src-main/formats/hunspell/read.ts';
import { loadMorphology } from '../../../src-main/resources/morphology.ts';
import { loadSpeller } from '../../../src-main/resources/speller.ts';

/** Each word is written `form>lemma/start of its part of speech`. */
test.each([
  ['en', 'ordered>order/v sums>sum/n impulses>impulse/n centres>centre/n militiamen>militiaman/n'],
  ['ru', 'огни>огонь/n костры>костёр/n костров>костёр/n щей>щи/n лошадьми>лошадь/n душ>душа/n'],
  [
    'de',
    `Häusern>Haus/n Macht>Macht/n macht>machen/v vorzuschlagen>vorschlagen/v gedacht>denken/v größeren>groß/adj
    dunklen>dunkel/adj Kinderärzten>Kinderarzt/n Zeitungen>Zeitung/n muß>müssen/v dort>dort/adv Berlins>Berlin/na`,
  ],
  [
    'fr',
    'chevaux>cheval/n irons>aller/v l’école>école/n dit-il>dire/v belles>beau/adj lentement>lentement/adv',
  ],
  [
    'es',
    'naciones>nación/n tuvieron>tener/v pudo>poder/v peligrosos>peligroso/adj rápidamente>rápidamente/adv',
  ],
  ['it', 'uomini>uomo/n vanno>andare/v dell’acqua>acqua/n bellissimi>bello/adj chiaramente>chiaramente/adv'],
  ['pt', 'nações>nação/n escreveu>escrever/v cerveja>cerveja/n bonitos>bonito/adj'],
  ['pl', 'psa>pies/n ludźmi>człowiek/n wszedł>wejść/v starym>stary/adj śmierć>śmierć/n'],
  ['cs', 'psa>pes/n řekla>říci/v nedělal>dělat/v možnosti>možnost/n rychlejší>rychlý/adj osobně>osobně/adv'],
  ['uk', 'людьми>людина/n кажуть>казати/v книги>книга/n готового>готовий/adj'],
  ['ja', '食べました>食べる/v 安く>安い/adj 傘>傘/n'],
  ['zh', '学生>学生/n 喜欢>喜欢/v'],
])('%s words get their dictionary forms', (language, words) => {
  const read = lemmatiser(loadMorphology(language)!, language);
  const expected = words.split(/\s+/);
  const found = expected.map((item) => {
    const [form, , start] = item.split(/[>/]/);
    const { lemma, partOfSpeech } = read(form);
    return `${form}>${lemma}/${partOfSpeech?.slice(0, start.length)}`;
  });
  expect(found).toEqual(expected);
});

test.each([
  ['de', 'haus', 'Häusern', 'Hausen'],
  ['de', 'Kinderarzt', 'Kinderärzte', 'Arzt'],
  ['fr', 'vont', 'allions', 'l’aller'],
  ['cs', 'říci', 'neřekla', 'řeka'],
  ['ru', 'лошадь', 'лошадьми', 'лошадка'],
  ['ja', '書く', '書い', '書'],
])('in %s the forms of %s include %s, and not %s', (language, word, right, wrong) => {
  const forms = loadMorphology(language)!.forms(word);
  expect(forms).toContain(right);
  expect(forms).not.toContain(wrong);
});

test.each([
  ['ru', 'лошадь', 'noun', { gender: 'f' }],
  ['ru', 'конь', 'noun', { gender: 'm' }],
  ['ru', 'сирота', 'noun', { gender: 'm/f' }],
  ['ru', 'ножницы', 'noun', { number: 'pl' }],
  ['ru', 'сказать', 'verb', { aspect: 'pf' }],
  ['ru', 'использовать', 'verb', { aspect: 'impf/pf' }],
  ['ru', 'бокрение', 'noun', undefined],
  ['de', 'Gartenzwerghaus', 'noun', { gender: 'n' }],
  ['fr', 'maison', 'noun', { gender: 'f' }],
  ['it', 'problema', 'noun', { gender: 'm' }],
] as const)('%s: %s, a %s, is described as %o', (language, lemma, partOfSpeech, grammar) => {
  expect(loadMorphology(language)!.describe!(lemma, partOfSpeech)).toEqual(grammar);
});

test.each([
  'говорить сказать',
  'делать сделать',
  'получать получить',
  'открываться открыться',
  'устраивать устроить',
])('%s are each other’s first aspect partners', (pair) => {
  const verbs = pair.split(' ');
  expect(verbs.map((verb) => loadMorphology('ru')!.aspectPartners!(verb)[0])).toEqual(verbs.toReversed());
});

test.each([
  ['en-GB', 'colour', 'color'],
  ['en-US', 'color', 'colour'],
  ['de', 'Haustürschlüssel', 'Haustürschlüsel'],
  ['fr', 'l’école', 'l’écolle'],
])('%s spelling takes %s, and corrects %s to it', (language, right, wrong) => {
  const speller = loadSpeller(language)!;
  expect([speller.accepts(right), speller.accepts(wrong)]).toEqual([true, false]);
  expect(speller.correct(wrong, 3).map(({ text }) => text)).toContain(right);
});

/** The first translation of each headword in `texts/NAME.FROM-TO.tsv`. */
function firstTranslations(name, own?) {
  const [from, to] = name.split('.')[1].split('-');
  const pairs = readFileSync(new URL(`texts/${name}.tsv`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => ({ source: line.split('\t')[0], target: line.split('\t')[1] }));
  const morphologies = { source: loadMorphology(from, own), target: loadMorphology(to) };
  const entries = extract(pairs, { from, to, morphologies });
  return Object.fromEntries(entries.map(({ headword, candidates }) => [headword, candidates[0].translation]));
}

test.each([
  ['ordered.en-ru', { order: expect.stringMatching(/^заказ/) }, 'ordere ordered'],
  ['adverbs.de-en', { dort: 'there', dann: 'then' }, 'schläft'],
  ['plurals.en-de', { car: 'Auto', egg: 'Ei', buy: 'kaufen' }, 'cars eggs'],
  ['capitals.de-en', { Macht: 'power', machen: 'make' }, 'macht'],
  ['separable.de-en', { vorschlagen: 'suggest', ablehnen: 'reject' }, 'schlägt schlagen lehnen vor'],
  ['verbs.ja-en', { 忘れる: 'forget', 傘: 'umbrella', 買う: 'buy' }, '忘れ 買っ'],
])('%s gives dictionary forms', (name, right, wrong) => {
  const found = firstTranslations(name);
  expect(found).toMatchObject(right);
  expect(wrong.split(' ').filter((word) => word in found)).toEqual([]);
});

test('a Hunspell dictionary that derives Zeitung from Zeit spoils nothing', async () => {
  const own = await readHunspellFiles(
    fileURLToPath(new URL('index.dic', import.meta.resolve('dictionary-de'))),
  );
  const found = firstTranslations('hunspell.de-en', own);
  expect(found).toMatchObject({ Regierung: 'government', Zeitung: 'newspaper' });
  expect(found).toEqual(firstTranslations('hunspell.de-en'));
});

function read(language, ...texts) {
  const side = readSide(texts, language, loadMorphology(language));
  return texts.map((text, index) =>
    Array.from({ length: side.textStarts[index + 1] - side.textStarts[index] }, (_, at) => {
      const position = side.textStarts[index] + at;
      const { start, end } = side.spanAt(position);
      return { written: text.slice(start, end), lemma: side.analysisOf(position).lemma.text };
    }),
  );
}

test.each([
  ['de', 'Er ruft den Arzt an und geht.', 'er anrufen der Arzt und gehen'],
  ['de', 'Er ruft den Arzt, der dort wohnt, an.', 'er anrufen der Arzt der dort wohnen'],
  ['de', 'Er denkt an den Arzt.', 'er denken an der Arzt'],
  ['de', 'Er ruft. Von heute an.', 'er rufen von heute an'],
  ['de', 'Wir leben unser Leben.', 'wir leben unser Leben'],
  ['fr', 'Viendra-t-elle jusqu’à l’école ?', 'venir elle jusque à le école'],
  ['ja', '猫は2匹走った。', '猫 は 2 匹 走る た'],
  ['zh-TW', '我們喜歡學習歷史。', '我們 喜歡 學習 歷史'],
  ['zh', '我们喜欢新西兰的 iPhone。', '我们 喜欢 新西兰 的 iPhone'],
])('%s: %s is read as %s', (language, text, lemmas) => {
  expect(
    read(language, text)[0]
      .map(({ lemma }) => lemma)
      .join(' '),
  ).toBe(lemmas);
});

test('words keep their places in the text when a particle is dropped', () => {
  const texts = read('de', 'Sie kommt an.', '', 'Heute fängt es an, sagt er.');
  expect(texts.map((words) => words.map(({ written }) => written).join(' '))).toEqual([
    'Sie kommt',
    '',
    'Heute fängt es sagt er',
  ]);
});

test('a guessed lemma is shown only if the text has it', () => {
  const lemmas = (text) => read('ru', text)[0].map(({ lemma }) => lemma);
  expect(lemmas('о жизнию и во-первых')).toEqual(['о', 'жизнию', 'и', 'во-первых']);
  expect(lemmas('с бокрёнием')).toEqual(['с', 'бокрёнием']);
  expect(lemmas('бокрение с бокрением')).toEqual(['бокрение', 'с', 'бокрение']);
});

test('a participle that once stands before a noun is left to its verb', () => {
  const pairs = [
    ['They steal a car.', 'Sie stehlen ein Auto.'],
    ['We steal a horse.', 'Wir stehlen ein Pferd.'],
    ['They see the stolen car.', 'Sie sehen das fremde Auto.'],
    ['We see the horse.', 'Wir sehen das Pferd.'],
  ].map(([source, target]) => ({ source, target }));
  const morphologies = { source: loadMorphology('en'), target: loadMorphology('de') };
  const headwords = extract(pairs, { from: 'en', to: 'de', morphologies }).map(({ headword }) => headword);
  expect(headwords.filter((word) => word.startsWith('st'))).toEqual(['steal']);
});
