import { describe, expect, test } from 'vitest';
import { splitText, type SplitOptions } from '../../../src-main/engines/sentences/index.ts';

/** Takes the bars out of a text, splits it, and puts a bar at each boundary found. */
function resplit(marked: string, language: string, options?: SplitOptions): string {
  const text = marked.replaceAll('|', '');
  const ends = splitText(text, language, options).map((sentence) => sentence.end);
  return ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end)).join('|');
}

const CASES: Readonly<Record<string, readonly string[]>> = {
  en: [
    'It rained.| Did you mind?| Not at all!',
    'Mr. Hale met Dr. Ames at St. Mary’s.| They talked.',
    'J. R. Hale wrote it.| So did I.| Anna read it.',
    'A brown dog bit J. Brown.',
    'We chose plan B.| The rest left.',
    'Bring nuts, figs, etc.| Tom has the bread.',
    'Bring nuts, figs, etc. and some bread.',
    'She joined the U.S. Navy.| He left the U.S.| They never met.',
    'We open at 9 a.m. Monday.',
    'See No. 5 and fig. 2.| I said no.| Nobody argued.',
    'It costs 3.50 at shop.example.com today.',
    '1. Wash the rice.| 2. Boil it.',
    '"Who is it?" she asked.| "Me!" Tom shouted.| "Come in."| The door opened.',
    '"Is it you?"| Anna stood up.',
    'Well... maybe.| I thought... I was wrong.| He left...| The door shut.',
    'He waited . . . and waited . . . .| Nobody came.',
    '“I am afraid.\u2060 \u2060…”| She turned away.',
    'The plan (a bad one! Really) failed.| (We knew it.)| So be it.',
    'Oh! what a day.',
    'we left early.| it was raining.| did you stay?| we did not.',
    'Cats purr.[1]| Dogs bark. [2]| Fish do not.',
    'It rained.|We left.',
    'See you soon :)| Bring a cake.',
    'Thanks for the call| The files are attached.',
    'She lives in The Hague with her son.',
    'They say that the Wise One has spoken to her.',
  ],
  ru: [
    'А. С. Пушкин жил на наб. Мойки.| Там теперь музей.',
    'Это сделал Пётр I.| Город рос.',
    'В 1812 г. Наполеон вошёл в Москву.',
    'Этот старый дом построили в 1904 г.| Крыша давно течёт.',
    'Он живёт в г. Тверь, т. е. на Волге.',
    'Взяли хлеб, соль и т. д.| Иван нёс воду.',
    'Спасибо им.| Они помогли театру им. Чехова.',
    '— Кто там? — спросил он.| — Это я.| — Входи!| — Дверь открылась.',
    '«Неужели опять?» — подумала она.| «Да», — ответил он.',
    'Мы смотрели фильм «Стой! Кто идёт» два раза.',
    'Ну… не знаю.| Правда?..| Да!!!| Вот так.',
    'См. рис. 3 на с. 15.| Там всё видно.',
    'Мы дома! 🎉| Приходите.| Ждём! #праздник #гости',
    'Статья 1. Арендатор платит.| Ну и ну...| @anna ты видела?',
    'Слово взято из древнескандинав. языка.',
    'Мы приехали поздно.| ужин уже остыл.',
    'Отель стоит в горах.| кормят хорошо.',
    'Всё было ок.| Номер убирали.| До моря ок. 300 метров.',
    'Купили тур.| Отель выбрал муж.| Кофе идёт от тур. Kahve.',
    'Ах, боже мой! какая встреча.',
    'Нужны: а) Паспорт, б) Виза.',
  ],
  de: [
    'Er kam am 3. Mai.| Sie blieb bis zum 20.| Dann fuhr sie ab.',
    'Wir mögen Tiere, z. B. Hunde bzw. Katzen.',
    'Das kostet ca. 5 Mio. Euro.| Prof. Weber zahlt.',
    '„Komm her!“| Er kam.| »Geh weg!«| Er ging.',
    'Er schwieg lange.|\nIch sagte ihm, dass ich als Junge aus einem\nBoot gefallen sei.',
    'Dort bekommen Sie sehr guten Kuchen.',
  ],
  fr: [
    'M. Roux est là.| Mme. Roux aussi !| Et vous ?',
    '« Il pleut. »| Elle sortit.| « Où vas-tu donc ? » demanda-t-il.',
    'Où vas-tu donc si tard ? demanda-t-il.',
    'Voir p. 12, cf. Roux.| Il a raison.',
  ],
  zh: ['下雨了。|你来吗？|“我来！”|他笑了。', '价格是3.5元。|太贵了!|走吧。'],
  ja: ['「行くの？」と母が聞いた。|私はうなずいた。'],
  my: ['ရေ၊ မီး၊ လေ လိုသည်။| သူ လာသည်။|သူ သွားသည်။'],
  am: ['ዝናብ ዘነበ።|ቤት ቆየን።'],
  pl: ['Mieszka przy ul. Lipowej.| Ma ok. 40 lat.'],
  it: ['Ecco il dott. Rossi.| Entra.'],
  pt: ['A Sra. Lima chegou.| Sentou-se.'],
  hi: ['बारिश हुई।| हम घर पर रहे।'],
  el: ['Πού είσαι;| Είμαι εδώ.'],
  ka: ['წვიმს.| ჩვენ სახლში ვართ.'],
  cs: ['Přijel 5. května.| Zůstal týden.', 'Má rád města, např. Brno.| Jezdí tam.'],
};

describe.each(Object.entries(CASES))('%s', (language, cases) => {
  test.each(cases)('%s', (marked) => expect(resplit(marked, language)).toBe(marked));
});

test.each([
  'Какая красота!| где это снято?| хочу туда 😍',
  'Спасибо, Маша!| очень приятно)',
  'Уже купили?)| сколько отдали?',
  'Спасибо за видос.| лайк.| жду ещё)',
  'Отличный день! #море #лето| Завтра домой 😢',
  'Ой! забыла ключи 🙈',
  'Он спросил "ты где? почему молчишь" и пропал 😂',
  'Было очень здорово)| Мы ещё придём',
  'Опять всё отменили((| Придётся ждать.',
  'Билетов нет(| Ну и ладно.| Зато выспимся)',
  'Не успели!((| Завтра попробуем.',
  'Вот это улов! )))| Поздравляю.',
  'Жду в гости!:)| Адрес прежний.',
  'Взяли палатку (совсем новую) Она не промокла 😊',
  'Привет😊 Заходи в гости',
  'Я так ❤️ Казань',
  'Наконец сдала экзамен 😅| Осталось два.',
  'Ура!|Мы дома 🎉',
  'Было вкусно.|Придём ещё 👍',
  'Ждали долго...|Но дождались))',
  'Живу в г.Тверь, пишите на site.ru/a?Page 😊',
  'Цена 500 руб.| Доставка бесплатно 🚚',
  'Берите хлеб, соль и т.д.| @olga ты идёшь?',
  'Открылись в мае.| 📍 Адрес прежний.',
  'Что взять...| 1️⃣ Паспорт.| 2️⃣ Билет.',
  'Вышел выпуск 🔥 смотрите все! https://example.com/v',
  'Всем пока.| з.ы. Не забудьте зонт)',
  'Ты придёшь?)) ...| Я жду.',
])('a post: %s', (marked) => expect(resplit(marked, 'ru')).toBe(marked));

describe('an abbreviation that no list has', () => {
  test('is known by always having a stop in this text', () => {
    const marked = 'Ask Bro. Adam.| He knows Bro. Luke.| They wrote to Bro. Mark.';
    expect(resplit(marked, 'und')).toBe(marked);
    expect(resplit('Ask Bro. Adam.', 'und')).toBe('Ask Bro.| Adam.');
  });

  test('is known by a stop inside another sentence', () => {
    const marked = 'The vil. lies north.| We saw the vil. Ashby.';
    expect(resplit(marked, 'und').split('|').at(-1)).toBe(' We saw the vil. Ashby.');
  });

  test('is not suspected of a word that the text also uses with no stop', () => {
    const marked = 'We fed the cat.| Ann held the cat.| Tom drew the cat.| Sam said the cat was fat.';
    expect(resplit(marked, 'und')).toBe(marked);
  });

  test('is known by its absence from the dictionary', () => {
    const isWord = (word: string): boolean => ['ask', 'him', 'knows'].includes(word);
    expect(resplit('Ask Bro. Adam.', 'und', { isWord })).toBe('Ask Bro. Adam.');
    expect(resplit('Ask him. Adam knows.', 'und', { isWord })).toBe('Ask him.| Adam knows.');
  });

  test('is not suspected on the word of a small glossary', () => {
    const marked = 'We all went to see the owl.| Adam came too.';
    expect(resplit(marked, 'und', { isWord: (word) => word === 'see' })).toBe(marked);
  });

  test('is known by being spelt out in the translation', () => {
    const text = 'Ask Bro. Martin soon.';
    expect(resplit(text, 'und', { translation: 'Спроси брата Мартина.' })).toBe(text);
    expect(resplit(text, 'und', { translation: 'Спроси его. Скоро придёт Мартин.' })).toBe(
      'Ask Bro.| Martin soon.',
    );
  });

  test('is known by having no vowel', () => {
    expect(resplit('Tapasin tmn. Virtasen.', 'fi')).toBe('Tapasin tmn. Virtasen.');
  });
});

test('a listed abbreviation ends a sentence where the translation starts one with the next name', () => {
  const marked = 'He left at 5 p.m.| Martin stayed.';
  expect(resplit(marked, 'en', { translation: 'Он уехал в пять вечера. Мартин остался.' })).toBe(marked);
  expect(resplit(marked, 'en')).not.toContain('|');
});
