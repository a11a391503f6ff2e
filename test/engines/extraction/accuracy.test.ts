import { describe, expect, test } from 'vitest';
import { extract } from '../../../src-main/engines/extraction/index.ts';
import { loadMorphology } from '../../../src-main/resources/morphology.ts';
import { declarationPairs } from '../../support/declaration.ts';

/** Words of the Declaration, each with the start of its Russian translations there (model-labelled). */
const GLOSSARY = new Map(
  `right=прав freedom=свобод free=свобод|бесплатн equal=равн|одинаков dignity=достоинств reason=разум conscience=совест
  spirit=дух brotherhood=братств declaration=деклараци distinction=различи race=рас colour=цвет sex=пол language=язык
  religion=религи political=политическ opinion=убеждени national=национальн social=социальн origin=происхождени
  property=имуществ status=статус|положени international=международн country=стран territory=территори life=жизн
  independent=независим sovereignty=суверенитет slavery=рабств torture=пытк cruel=жесток inhuman=бесчеловечн
  treatment=обращени punishment=наказани recognition=признани law=закон|прав protection=защит discrimination=дискриминац
  incitement=подстрекательств effective=эффективн competent=компетентн tribunal=суд fundamental=основн exile=изгнани
  constitution=конституци arbitrary=произвольн arrest=арест detention=задержани full=полн equality=равенств
  impartial=беспристрастн criminal=уголовн offence=преступлени innocent=невиновн time=врем interference=вмешательств
  family=семь|семейн correspondence=корреспонденци honour=чест reputation=репутаци attack=посягательств state=государств
  leave=покида return=возвраща seek=иска asylum=убежищ persecution=преследовани purpose=цел principle=принцип
  nation=наци|народ nationality=гражданств|национальност arbitrarily=произвольн deprive=лиш change=измен|меня
  woman=женщин marriage=брак consent=согласи natural=естественн society=обществ thought=мысл belief=убеждени
  include=включ private=частн teaching=учени worship=богослужени expression=выражени information=информаци idea=иде
  frontier=границ peaceful=мирн assembly=собрани association=ассоциаци government=правительств|управлени freely=свободн
  representative=представител access=доступ service=служб|обслуживани periodic=периодическ election=выбор secret=тайн
  member=член effort=усили resource=ресурс economic=экономическ cultural=культурн development=развити work=труд|работ
  personality=личност choice=выбор favourable=благоприятн condition=услови unemployment=безработиц pay=оплат
  remuneration=вознаграждени existence=существовани necessary=необходим union=союз interest=интерес rest=отдых
  leisure=досуг reasonable=разумн limitation=ограничени health=здоровь food=пищ clothing=одежд medical=медицинск
  sickness=болезн motherhood=материнств special=особ assistance=помощ child=ребен|ребён|дет education=образовани
  elementary=начальн compulsory=обязательн technical=техническ professional=профессиональн respect=уважени
  tolerance=терпимост friendship=дружб racial=расов religious=религиозн group=групп activity=деятельност peace=мир
  parent=родител participate=участв art=искусств scientific=научн moral=моральн material=материальн author=автор
  literary=литературн order=поряд duty=обязанност possible=возможн exercise=осуществлени requirement=требовани
  morality=морал democratic=демократическ destruction=уничтожени act=деяни|действи other=друг|ин`
    .split(/\s+/)
    .map((line) => line.split('='))
    .map(([word, starts]) => [word, new RegExp(`^(${starts})`, 'i')]),
);

const morphologies = { source: loadMorphology('en'), target: loadMorphology('ru') };
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test.each([
  ['with morphology', { morphologies }, 0.89, 0.95],
  ['with none', {}, 0.75, 0.95],
])('the Declaration gives a good dictionary %s', (_, options, leastShare, leastAveragePrecision) => {
  const entries = extract(declarationPairs('eng', 'rus'), { from: 'en', to: 'ru', ...options });
  const judged = entries.flatMap(({ headword, candidates }) => {
    const right = GLOSSARY.get(headword.toLowerCase());
    return right
      ? candidates.map(({ translation, score }, place) => ({
          score,
          place,
          isRight: right.test(translation),
        }))
      : [];
  });
  const rightFirst = judged.filter(({ place, isRight }) => place === 0 && isRight);
  expect(
    rightFirst.length / GLOSSARY.size,
    'share of the glossary whose first translation is right',
  ).toBeGreaterThan(leastShare);

  // Right candidates should outscore wrong ones across entries too, or a score would tell an editor nothing.
  const places = judged
    .sort((a, b) => b.score - a.score)
    .flatMap(({ isRight }, k) => (isRight ? [k + 1] : []));
  expect(mean(places.map((place, k) => (k + 1) / place)), 'average precision').toBeGreaterThan(
    leastAveragePrecision,
  );
});

const often = (...lines) => lines.flatMap((line) => Array(4).fill(line));

function entryOf(lines, headword, options = {}) {
  const pairs = lines.map((line) => line.split(' = ')).map(([source, target]) => ({ source, target }));
  return extract(pairs, { from: 'en', to: 'ru', morphologies, ...options }).find(
    (entry) => entry.headword === headword,
  );
}

test('an ambiguous word takes the part of speech of its translation', () => {
  expect(entryOf(often('metal = стали'), 'metal').candidates[0].translation).toBe('сталь');
  expect(entryOf(often('became = стали'), 'become').candidates[0].translation).toBe('стать');
});

test('a form of two lemmas goes to the one whose other forms have the same translation', () => {
  const lines = often(
    'policy = политикой',
    'policy = политики',
    'politician = политиком',
    'politician = политики',
  );
  expect(entryOf(lines, 'policy').candidates).toMatchObject([{ translation: 'политика', count: 8 }]);
  expect(entryOf(lines, 'politician').candidates).toMatchObject([{ translation: 'политик', count: 8 }]);
});

/** Each kind of evidence by itself, in pairs where nothing else tells two translations apart. */
describe('of two translations that are seen equally often, the higher score goes to', () => {
  function lead(lines, headword, better, worse, options = {}) {
    const { candidates } = entryOf(lines, headword, options);
    const scoreOf = (word) => candidates.find(({ translation }) => translation === word)?.score ?? 0;
    const odds = (word) => scoreOf(word) / (1 - scoreOf(word));
    return odds(better) / odds(worse);
  }

  test('the one of the same part of speech', () => {
    expect(lead(often('winter = зима', 'winter = холодный'), 'winter', 'зима', 'холодный')).toBeGreaterThan(
      1.5,
    );
  });

  test('the one that is no function word', () => {
    expect(lead(often('winter = зима', 'winter = при'), 'winter', 'зима', 'при')).toBeGreaterThan(5);
  });

  test('the one that does not mostly translate another word', () => {
    const lines = often('road = путь', 'road = улица', 'street = улица', 'street = улица', 'street = улица');
    expect(lead(lines, 'road', 'путь', 'улица')).toBeGreaterThan(1.15);
  });

  test('the one that a word of the same stem has too', () => {
    const lines = often('protection = охрана', 'protection = защита', 'protectorate = защита');
    expect(lead(lines, 'protection', 'защита', 'охрана', { morphologies: {} })).toBeGreaterThan(1.15);
  });

  test('the one in the same place of the sentence', () => {
    expect(lead(often('dog cat horse = собака кошка лошадь'), 'cat', 'кошка', 'лошадь')).toBeGreaterThan(2);
  });

  test('the one that sounds alike, even in another place', () => {
    expect(lead(['doctor horse = лошадь доктор'], 'doctor', 'доктор', 'лошадь')).toBeGreaterThan(2);
  });

  test('the one in the dictionary, even in another place', () => {
    const dictionary = [{ source: 'dog', target: 'собака' }];
    expect(lead(['dog horse = лошадь собака'], 'dog', 'собака', 'лошадь', { dictionary })).toBeGreaterThan(2);
  });
});
