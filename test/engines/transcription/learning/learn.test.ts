import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Problem } from '../../../../src-main/engines/problem.ts';
import { checkRules } from '../../../../src-main/engines/transcription/editing/index.ts';
import {
  measureCoverage,
  transcribe,
  type RuleSet,
} from '../../../../src-main/engines/transcription/index.ts';
import {
  learnRules,
  recordedAccuracy,
  type ExamplePair,
} from '../../../../src-main/engines/transcription/learning/index.ts';
import { splitsOf } from '../../../../src-main/engines/transcription/learning/held-out.ts';
import { compileSound } from '../support.ts';
import { inventedPairs, isRight, pairsOf, TWENTY } from './fixtures.ts';

const UNMEASURED = { measure: false };

function learn(pairs: readonly ExamplePair[]): RuleSet {
  return compileSound(learnRules(pairs, UNMEASURED).text);
}

function first(rules: RuleSet, name: string): string {
  return transcribe(rules, name)[0]!;
}

describe('twenty pairs', () => {
  const { text, ruleCount, mismatched } = learnRules(TWENTY);
  const rules = compileSound(text);

  test('give about a rule a letter, and transcribe new names', () => {
    expect(mismatched).toEqual([]);
    expect(ruleCount).toBe(rules.rules.length);
    expect(ruleCount).toBeLessThan(22);
    expect(first(rules, 'Masha Belkina-Ross')).toBe('Маша Белкина-Росс');
  });

  test('give a digraph a rule of its own, with its support and a name that shows it', () => {
    expect(text).toMatch(/^sh -> ш +# 4 of 4: \w+sha$/m);
  });

  test('give comments that fit the editor', () => {
    expect(text).toMatch(/^# At each place/m);
    expect(text).not.toMatch(/^#.{64}/m);
  });

  test('give the same file every time, with progress that only rises and ends at one', () => {
    const progress: number[] = [];
    expect(learnRules(TWENTY, { onProgress: (done) => progress.push(done) }).text).toBe(text);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });
});

describe('a language with contexts', () => {
  const pairs = inventedPairs(400);
  const [training, held] = [pairs.slice(0, 300), pairs.slice(300)];
  const { text, ruleCount } = learnRules(training, UNMEASURED);
  const rules = compileSound(text);

  test('is recovered, in not many more rules than made it', () => {
    expect(held.filter((pair) => !isRight(rules, pair))).toEqual([]);
    expect(ruleCount).toBeLessThan(40);
  });

  test('gets a class of its vowels', () => {
    expect(text).toMatch(/^class \S+ = a e i o u$/m);
  });

  test('has the rules of a letter together, the one without a context first', () => {
    const texts = rules.rules.map((rule) => rule.text);
    const letters = texts.map((rule) => rule[0]!);
    expect(letters).toEqual(letters.toSorted());
    for (const letter of letters) expect(texts[letters.indexOf(letter)]).not.toContain('/');
  });

  test('has its mismatched pairs reported, and they do no harm', () => {
    const wrong = pairsOf('Karl=Петровский Tomas=Щукин Nina=Фёдорова Marta= =Марта Rosa=Rosa');
    const learned = learnRules([...training, ...wrong], UNMEASURED);
    expect(learned.mismatched).toEqual([300, 301, 302, 303, 304, 305]);
    expect(held.filter((pair) => !isRight(compileSound(learned.text), pair))).toEqual([]);
  });

  test('is nearly recovered when a quarter of the pairs have the form of another name', () => {
    const shifted = training.map((pair, index) =>
      index % 4 === 0 ? { ...pair, expected: training[(index + 7) % training.length]!.expected } : pair,
    );
    const learned = learnRules(shifted, UNMEASURED);
    const mended = compileSound(learned.text);
    expect(learned.mismatched.filter((index) => index % 4 !== 0)).toEqual([]);
    expect(learned.mismatched.length).toBeGreaterThan(70);
    expect(held.filter((pair) => isRight(mended, pair)).length).toBeGreaterThanOrEqual(97);
  });

  test('can be learned backwards', () => {
    const backwards = learn(training.map(({ name, expected }) => ({ name: expected, expected: name })));
    expect(first(backwards, 'Эшоль Чизан')).toBe('Eshol Cisan');
  });
});

describe('accuracy on new names', () => {
  test('counts a name as wrong if only its own pair teaches it, however often that is repeated', () => {
    const rare = pairsOf('Zina=Зина Zina=Зина ZINA=ЗИНА Galina=Галина Petra=Петра');
    const { text, heldOut } = learnRules([...TWENTY, ...rare]);
    expect(rare.filter((pair) => !isRight(compileSound(text), pair))).toEqual([]);
    expect(heldOut.names).toBe(25);
    expect(heldOut.right).toBeLessThanOrEqual(20);
    expect(heldOut.right).toBeGreaterThan(14);
    expect(recordedAccuracy(text)).toEqual(heldOut);
    expect(text).toContain(
      `# Tried on 25 names that were not learned from: ${(4 * heldOut.right).toFixed(1)}% right`,
    );
  });

  test('is not given for a handful of names', () => {
    const { text, heldOut } = learnRules(TWENTY.slice(0, 5));
    expect([heldOut, recordedAccuracy(text)]).toEqual([undefined, undefined]);
    expect(text).toContain('was not measured');
  });

  test('takes only as many turns as give enough names', () => {
    const splits = splitsOf(inventedPairs(100), 30);
    expect(splits.map(({ seen, held }) => [seen.length, held.length])).toEqual([
      [80, 20],
      [80, 20],
    ]);
    expect(new Set(splits.flatMap(({ held }) => held)).size).toBe(40);
  });
});

test('a commoner variant costs less, and comes first wherever in the name it stands', () => {
  const pairs = inventedPairs(300).map(({ name, expected }, index) => ({
    name,
    expected: expected
      .toLowerCase()
      .replaceAll('х', index % 3 ? 'х' : 'г')
      .replaceAll('т', index % 10 ? 'т' : 'ф'),
  }));
  const rules = learn(pairs);
  expect(transcribe(rules, 'Hata').slice(0, 3)).toEqual(['Хата', 'Гата', 'Хафа']);
  expect(transcribe(rules, 'Taha').slice(0, 3)).toEqual(['Таха', 'Тага', 'Фаха']);
});

describe('other scripts', () => {
  test('Greek, with a final sigma, accents and capitals', () => {
    const rules = learn(
      pairsOf(`Νίκος=Nikos Κώστας=Kostas Μαρία=Maria Σοφία=Sofia Θάνος=Thanos Άννα=Anna Μάρκος=Markos
        Θωμάς=Thomas Ράνια=Rania Στάθης=Stathis Φάνης=Fanis Μάρθα=Martha Τάσος=Tasos Κατίνα=Katina`),
    );
    expect(first(rules, 'Θανάσης')).toBe('Thanasis');
    expect(first(rules, 'ΜΑΝΟΣ')).toBe('MANOS');
  });

  test('Georgian, which begins no word with a capital', () => {
    const rules = learn(
      pairsOf(`Nino=ნინო Dato=დატო Nana=ნანა Shota=შოტა Lasha=ლაშა Lali=ლალი Mariami=მარიამი
        Manana=მანანა Otari=ოტარი Dali=დალი Nodari=ნოდარი Shorena=შორენა Elene=ელენე`),
    );
    expect(first(rules, 'Mishado')).toBe('მიშადო');
  });

  test('katakana, where a letter is a syllable', () => {
    const rules = learn(
      pairsOf(`タナカ=tanaka ナカタ=nakata ヤマダ=yamada ナカヤマ=nakayama タカヤマ=takayama カマタ=kamata
        シマダ=shimada ナカシマ=nakashima タカシ=takashi マナ=mana カナダ=kanada ヤシマ=yashima`),
    );
    expect(first(rules, 'ヤマナシ')).toBe('yamanashi');
  });

  test('Hebrew, which leaves vowels out and has final forms', () => {
    const rules = learn(
      pairsOf(`Dan=דן Ran=רן Gal=גל Bar=בר Nadab=נדב Gad=גד Ron=רון Dor=דור Nir=ניר Lin=לין Gil=גיל
        Noam=נום Ram=רם Mor=מור Magal=מגל Golan=גולן Nimrod=נימרוד Barn=ברן Naor=נור Tom=טום Matan=מטן`),
    );
    expect(first(rules, 'Nidan')).toBe('נידן');
  });
});

describe('the forms of pairs', () => {
  test('names of several words teach each word, whether or not the forms divide alike', () => {
    const rules = learn([
      ...TWENTY,
      ...pairsOf('ZINA_Zotova=ЗИНА_Зотова Van_Gogen=Вангоген Inga-Ola=Инга-Ола'),
    ]);
    expect(first(rules, 'Zigo')).toBe('Зиго');
  });

  test('a second form becomes a variant', () => {
    const rules = learn([...TWENTY, ...pairsOf('Wanda=Ванда|Уанда Wera=Вера|Уера Witold=Витолд|Уитолд')]);
    expect(transcribe(rules, 'Wilma').slice(0, 2)).toEqual(['Вилма', 'Уилма']);
  });

  test('ё is kept where the examples write it', () => {
    const rules = learn([...TWENTY, ...pairsOf('Sören=Сёрен Börk=Бёрк Möller=Мёллер')]);
    expect(first(rules, 'Tönis')).toBe('Тёнис');
  });

  test('a capital that has no small letter of its own, and either apostrophe, are declared', () => {
    const rules = learn([...TWENTY, ...pairsOf("İlmar=Илмар O’Nil=О'Нил D'Ora=Д'Ора")]);
    expect(first(rules, 'D’İra')).toBe("Д'Ира");
  });

  test.each([[[]], [pairsOf('Anna= =Анна 12=34')]])('no usable pair is a problem: %j', (pairs) => {
    expect(() => learnRules(pairs)).toThrow(Problem);
  });
});

test('any pairs give a file with no findings and no gaps in its alphabet, or a problem', async () => {
  const name = fc.string({ unit: fc.constantFrom(..."aaendolyssh éİß'-ς"), minLength: 1, maxLength: 9 });
  const spelling = fc.array(fc.constantFrom('', 'а', 'б', 'вг', 'ё', '"д', 'е#', 'only', 'nothing'), {
    minLength: 7,
    maxLength: 7,
  });
  await fc.assert(
    fc.property(
      fc.array(name, { maxLength: 40, size: 'max' }),
      spelling,
      fc.array(name),
      (names, outputs, probes) => {
        const write = (character: string, at: number): string =>
          outputs[(character.charCodeAt(0) + Number(at === 0)) % outputs.length]!;
        const pairs = names.map((text) => ({ name: text, expected: Array.from(text, write).join('') }));
        let text = '';
        try {
          ({ text } = learnRules(pairs, UNMEASURED));
        } catch (error) {
          if (!(error instanceof Problem)) throw error;
        }
        const rules = compileSound(text);
        // These spellings mix two scripts, which is rightly pointed out.
        expect(checkRules(rules, text).filter(({ message }) => message.id !== 'lint.lookAlike')).toEqual([]);
        // A letter that was never learned is not declared, and is rightly a gap.
        const tried = [...names, ...probes];
        const { literals } = rules.program.alphabet;
        const { gaps } = measureCoverage(rules, tried);
        expect(gaps.filter(({ name, start }) => literals.has(tried[name].codePointAt(start)))).toEqual([]);
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});
