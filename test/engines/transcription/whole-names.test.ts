import { expect, test } from 'vitest';
import { groupGaps } from '../../../src-main/engines/transcription/editing/index.ts';
import {
  checkExamples,
  compileRules,
  measureCoverage,
  transcribe,
} from '../../../src-main/engines/transcription/index.ts';
import { say } from '../../../src-messages/index.ts';
import { compileSound } from './support.ts';

/** A file with a plain rule for each letter. */
const plain = (from, to) =>
  `letters ${[...from].join(' ')}\n${[...from].map((letter, index) => `${letter} -> ${to.split(' ')[index]}`).join('\n')}`;
const LATIN = `${plain('abcdefghijklmnopqrstuvwxyz', 'а б к д е ф г х и ж к л м н о п к р с т у в в кс и з')}
  class Vowel = a e i o u y`;
const RUSSIAN = plain('ющук', 'iu shch u k');

test.each(
  Object.entries({
    'French liaison and particles': `${LATIN}
      letters é as e
      ain -> ен
      t -> nothing / _ END
      t -> т / BEGIN sain _ BREAK Vowel
      ai -> э / BEGIN _ x
      e -> э / BEGIN _
      x -> кз / BEGIN e _ Vowel
      u -> only ю
      ence -> анс / _ END
      particle en -> ан
      particle d' -> д’
      particle st. -> Сен
      example Saint-Exupéry -> Сент-Экзюпери
      example Saint-Simon -> Сен-Симон
      example Jan d'Ark -> Жан д’Арк
      places: example Aix en Provence -> Экс-ан-Прованс
      places: example Aix-En-Provence -> Экс-ан-Прованс
      places: example AIX EN PROVENCE -> ЭКС-АН-ПРОВАНС
      places: example Mont st. Martin -> Мон-Сен-Мартин
      places: example St.Malo -> Сен-Мало`,
    'Spanish places': `${LATIN}
      io -> ьо
      particle de -> де
      particle la -> ла
      example Madre De Dios -> Мадре Де Дьос
      places: example Madre De  Dios -> Мадре-де-Дьос
      places: example La Plata -> Ла-Плата
      places: example San Pedro (Lima), Peru 5 -> "Сан-Педро (Лима), Перу 5"`,
    'numerals, initials and Mc': `${LATIN}
      numerals kept
      capitals initial
      j -> дж / BEGIN _ DOT
      mc -> мак / BEGIN _
      w -> only у
      lli -> ль / _ a
      a -> я / lli _
      example Luis XIV -> Луис XIV
      example LUIS XIV -> ЛУИС XIV
      example Karl V -> Карл V
      example Karl II. -> Карл II.
      example VIII -> VIII
      example Karl V. Li -> Карл В. Ли
      example TOM MIX DI LI -> ТОМ МИКС ДИ ЛИ
      example XI Vi Ivan -> КСИ Ви Иван
      example J. McWilliams -> Дж. Макуильямс
      example O'Nil -> О'Нил`,
    'pinyin syllables and tones': `${LATIN}
      decompose
      letters \u0304 \u0301 \u030c \u0300 : type=tone
      class Tone = [type=tone]
      class Closing = [type=none] END except Vowel
      Tone -> nothing
      x -> only с
      n -> only нь / _ Closing
      ng -> н
      ng -> only ньг / _ Vowel
      APOSTROPHE -> nothing
      APOSTROPHE -> ъ / ng _
      places: SPACE -> nothing
      example Xī'ān -> Сиань
      example Dang'an -> Данъань
      example Dangan -> Даньгань
      example DANG'AN -> ДАНЪАНЬ
      places: example Nan ping -> Наньпин`,
    'Hangul by jamo': 'letters ᄇ ᅡ ᆫ\nᄇ -> п\nᅡ -> а\nᆫ -> н\nexample 반 -> пан',
    'Hangul with voicing, capitals and whole syllables': `${plain('ᄇᄀ', 'п к')}
      letters ᅡ ᆫ
      capitals initial
      ᅡ -> а
      ᆫ -> н
      ᄀ -> г / {ᅡ, ᆫ} _
      간 -> кан / ᆫ _
      exception 바바 -> баба
      example 반가 반간 바바 -> Панга Панкан Баба`,
    'the shadda':
      'letters م \u064e \u0651\nم -> м\n\u064e -> а\n\u0651 -> nothing\nم\u0651 -> мм\nexample م\u064eم\u064e\u0651 -> мамма',
    'a shadda in a file written for the order of NFC':
      'letters م \u064e \u0651\nم -> м\n\u064e -> а\n\u0651 -> x / \u064e _\nexample م\u0651\u064e -> маx',
    kana: `${plain('かきたっゃー', 'ка ки та nothing я nothing')}
      letters カ as か
      letters \u3099
      decompose
      capitals initial
      が -> га
      きゃ -> кя
      っ -> т / _ た
      example ガーった きゃ -> Гатта Кя`,
    'an accent that a file without `decompose` does not declare':
      'letters e \u0301\ne -> е\n\u0301 -> x\nexample é -> é',
    IPA: `${plain('zag', 'θ a ɡ')}\ncapitals none\nexception Ag -> ak\nexample Zaga GAZA AG -> θaɡa ɡaθa ak`,
    'initials among capitals': `${RUSSIAN}
      example ЩУК Ю. -> SHCHUK IU.
      example Ю.Щ. КУК -> IU.SHCH. KUK
      example Щук Ю. -> Shchuk Iu.
      example ЩУК Юк Ю. -> SHCHUK Iuk Iu.
      example Ю. Щ. -> Iu. Shch.`,
    'a passport': `${RUSSIAN}\ncapitals upper\nplaces: SPACE -> " "\nplaces: example Щук Ю. -> SHCHUK IU.`,
  }),
)('%s', (_, source) => {
  expect(checkExamples(compileSound(source)).map(({ message }) => say(message))).toEqual([]);
});

test('an undeclared letter is a gap, and stays in the result', () => {
  const rules = compileSound(LATIN);
  const names = ['Škodal', 'Dvořik, 2', 'Erdoğul', 'İřř'];
  const { gaps } = measureCoverage(rules, names);
  expect(gaps.map(({ name, start, end }) => names[name].slice(start, end)).join('')).toBe('Šřğİřř');
  expect(transcribe(rules, 'Dvořik')).toEqual(['Двоřик']);
  expect(groupGaps(rules, names, gaps).map(({ declaration, count }) => [declaration, count])).toEqual([
    ['letters ř', 3],
    ['letters š', 1],
    ['letters ğ', 1],
    ['letters i\nletters İ as i', 1],
  ]);
});

test('a quick fix gives an accented letter the features of its plain one', () => {
  const source = 'letters a : type=vowel\nletters k : type=consonant\na -> а\nk -> к';
  const rules = compileSound(source);
  const { gaps } = measureCoverage(rules, ['Käø']);
  expect(groupGaps(rules, ['Käø'], gaps).map(({ declaration }) => declaration)).toEqual([
    'letters ä : type=vowel',
    'letters ø',
  ]);
  expect(compileRules(`${source}\nä -> я`).diagnostics).toMatchObject([
    { fix: { kind: 'addLine', text: 'letters ä : type=vowel' } },
  ]);
});

test('a missing jamo is a gap at its syllable', () => {
  const rules = compileSound(plain('바', 'п а'));
  const { gaps } = measureCoverage(rules, ['바반']);
  expect(gaps).toEqual([{ name: 0, start: 1, end: 2 }]);
  expect(groupGaps(rules, ['바반'], gaps)).toMatchObject([{ letter: 'ᆫ' }]);
});
