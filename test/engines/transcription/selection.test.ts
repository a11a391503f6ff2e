import { describe, expect, test } from 'vitest';
import { compileSound, rulesOf, variants } from './support.ts';

describe('selection of the longest rules', () => {
  test('the longest pattern wins, wherever it stands in the file', () => {
    expect(variants(rulesOf('c -> к', 'ch -> ш', 'h -> х'), 'chch')).toBe('шш');
  });

  test('every rule of the greatest length starts a branch, in the order of the file', () => {
    expect(variants(rulesOf('h -> х', 'h -> г'), 'h')).toBe('х | г');
  });

  test('letters of the context count towards the length and are not consumed', () => {
    expect(variants(rulesOf('c -> к', 'c -> с / _ e', 'e -> е'), 'cec')).toBe('сек');
  });

  test('word edges count towards the length', () => {
    const rules = rulesOf('e -> е', 'e -> э / BEGIN _', 'e -> nothing / _ END');
    expect(variants(rules, 'eee')).toBe('эе');
  });

  test('features and classes do not count', () => {
    expect(variants(rulesOf('s -> с', 's -> з / _ [type=vowel]', 'a -> а'), 'sa')).toBe('са | за');
    expect(variants(rulesOf('s -> с', 's -> з / _ Vowel', 'a -> а'), 'sa')).toBe('са | за');
  });

  test('rules of one length may consume different stretches', () => {
    expect(variants(rulesOf('ch -> ш', 'c -> к / _ h', 'h -> х'), 'ch')).toBe('ш | кх');
  });

  test('the empty rule writes # and moves on one letter', () => {
    expect(variants(rulesOf('a -> а'), 'abba')).toBe('а##а');
  });
});

describe('only and also', () => {
  test('only replaces the other rules of its length', () => {
    expect(variants(rulesOf('s -> с', 's -> only з / _ Vowel', 'a -> а'), 'sas')).toBe('зас');
  });

  test('only gives way to a longer rule', () => {
    expect(variants(rulesOf('s -> only з', 'ss -> с'), 'ss')).toBe('с');
  });

  test('two only rules branch beside each other', () => {
    expect(variants(rulesOf('s -> с', 's -> only з', 's -> only ш'), 's')).toBe('з | ш');
  });

  test('also comes last and displaces nothing, however long it is', () => {
    expect(variants(rulesOf('sh -> also ш', 's -> с', 'h -> х'), 'sh')).toBe('сх | ш');
  });

  test('also gives way to a longer rule, and to an only rule of its length', () => {
    expect(variants(rulesOf('s -> also з', 'sh -> ш'), 'sh')).toBe('ш');
    expect(variants(rulesOf('s -> also з', 's -> only с'), 's')).toBe('с');
    expect(variants(rulesOf('s -> also з / _ END', 's -> only с'), 's')).toBe('с | з');
  });

  test('also alone keeps the empty rule from firing', () => {
    expect(variants(rulesOf('s -> also з'), 's')).toBe('з');
  });
});

describe('patterns', () => {
  test('each member of a set counts as it is written', () => {
    const rules = rulesOf('a -> а', 'a -> я / _ {ch, b, Vowel}', 'Consonant -> nothing', 'o -> о');
    expect(variants(rules, 'ach ab ac')).toBe('я я а');
    expect(variants(rules, 'ao')).toBe('ао | яо');
  });

  test('what stands in round brackets may be absent', () => {
    expect(variants(rulesOf('e (s) -> nothing / _ END', 'b -> б', 'e -> е'), 'be bes beb')).toBe('б б беб');
  });

  test('a rule that fits in two ways prefers to consume more', () => {
    expect(variants(rulesOf('{a, a Consonant} -> а', 'b -> б'), 'ab')).toBe('а | аб');
  });

  test('a rule may have several contexts', () => {
    expect(variants(rulesOf('e -> е', 'e -> э / BEGIN _, a _', 'a -> а'), 'eeae')).toBe('эеаэ');
  });

  test('a class may hold an edge, which is then matched but neither counted nor consumed', () => {
    const coda = 'class Coda = Consonant END except h';
    const rules = rulesOf(coda, 'l -> л', 'l -> ль / _ Coda', 'h -> х');
    expect(variants(rules, 'lh l')).toBe('лх л | лх ль');
    expect(variants(rulesOf(coda, 'a Coda -> я'), 'ab a-')).toBe('я #-');
  });

  test('no context reaches into the next word', () => {
    const rules = rulesOf('class Edge = END BEGIN', 'a -> а', 'a -> only я / _ Edge Vowel, Vowel Edge _');
    expect(variants(rules, 'a-a')).toBe('а-а');
  });

  test('features narrow the letter that they touch, and stand alone after a space', () => {
    expect(variants(rulesOf('ab[case=upper] -> x'), 'aB ab')).toBe('x ##');
    expect(variants(rulesOf('a [type=consonant] -> x'), 'ab aa')).toBe('x ##');
  });

  test('a keyword before an arrow is just letters', () => {
    expect(variants(rulesOf('class -> класс', 'title -> титул'), 'class title')).toBe('класс титул');
  });

  test('quotes let an output hold anything', () => {
    expect(variants(rulesOf('a → "nothing, #1 ""so"""  # a comment'), 'a')).toBe('nothing, #1 "so"');
  });
});

describe('letters', () => {
  const accents = 'letters e : type=vowel\nletters é è as e : accent=yes\n';

  test('letters that share a symbol all match it, and each can still be named', () => {
    expect(variants(compileSound(`${accents}e -> е\né -> only э`), 'eèé')).toBe('ееэ');
  });

  test('a letter takes the features of its symbol, and a missing feature has the value none', () => {
    expect(variants(compileSound(`${accents}[type=vowel accent=yes] -> 1\ne[accent=none] -> 0`), 'eé')).toBe(
      '01',
    );
  });

  test('a letter named again gains features', () => {
    const rules = compileSound('[type=stop, voice=yes] -> б\nletters b p : type=stop\nletters b : voice=yes');
    expect(variants(rules, 'bp')).toBe('б#');
  });

  test('undeclared characters pass through and end the word', () => {
    expect(variants(rulesOf('a -> а', 'a -> я / _ END'), 'aa-aa 𝒜 aжa')).toBe('ая-ая 𝒜 яжя');
  });

  test('a capital may be given its own small letter, as Turkish needs', () => {
    const rules = compileSound('letters i ı\nletters İ as i\nletters I as ı\ni -> и\nı -> ы');
    expect(variants(rules, 'İı Ii')).toBe('Иы Ыи');
  });

  test('any script may be the source, marks and quoted punctuation included', () => {
    const rules = compileSound(`letters क ि 𠮷 "!" '\nकि -> ки\n𠮷 -> ёси\n"!" -> к\n' -> ъ`);
    expect(variants(rules, "कि𠮷!'")).toBe('киёсикъ');
  });
});
