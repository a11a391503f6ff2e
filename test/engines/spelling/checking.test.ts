import { describe, expect, test } from 'vitest';
import { wordsToCheck } from '../../../src-main/engines/spelling/index.ts';
import { readSpeller } from '../../../src-main/resources/speller.ts';
import { corrections, dictionaryFiles, spellerOf } from './spellers.ts';

/** The words, with a star on each that is rejected. */
function judged(aff: string, stems: string, words: string): string {
  const speller = spellerOf(aff, stems);
  return words.replace(/\*?(\S+)/g, (_, word) => (speller.accepts(word) ? word : `*${word}`));
}

const PLURAL = 'SFX S Y 1; SFX S 0 s .';

describe('a word is judged as Hunspell judges it', () => {
  test.each([
    ['a common word may take capitals', '', 'cat', 'cat Cat CAT *cAt *CAt'],
    ['a name keeps its capital', '', 'Paris', 'Paris PARIS *paris'],
    ['inner capitals stay, or all are capitals', PLURAL, 'McCoy/S NATO', 'McCoys MCCOYS *Mccoy NATO *Nato'],
    ['KEEPCASE forbids other capitals', 'KEEPCASE K', 'km/K', 'km *Km *KM'],
    ['SS stands for ß in capitals only', 'CHECKSHARPS', 'Straße', 'Straße STRASSE *Strasse'],
    ['a name after an elision has its capital', "PFX L Y 1; PFX L 0 l' .", 'Inde/L', "l'Inde L'INDE *l'inde"],
    ['LANG pairs i with İ', 'LANG tr_TR', 'iki ılık İzmir', 'İki İKİ *Iki *IKI Ilık ILIK *İlık İZMİR *IZMIR'],
    [
      'a compound of few syllables may have more parts, and a stem may count as two',
      'COMPOUNDFLAG X; COMPOUNDROOT R; COMPOUNDWORDMAX 2; COMPOUNDSYLLABLE 4 aeo',
      'sea/X man/X potato/X tomcat/XR',
      'potatoman manmanman *potatomanman tomcatman *tomcatpotato',
    ],
    ['a hyphen breaks a word', '', 'well known', 'well-known well- -known *well-knon'],
    ['BREAK names other breaks', 'BREAK 1; BREAK ·', 'well known', 'well·known *well-known'],
    [
      'a forbidden word is not saved by its parts',
      'FORBIDDENWORD F',
      'to day to-day/F',
      'day-to *to-day *To-day',
    ],
    ['an abbreviation needs its full stop', '', 'etc. cat', 'etc. *etc cat.'],
    ['numbers are right', '', 'cat', '12 3.14 12-cat *12cat'],
    [
      'parts join by COMPOUNDFLAG',
      `COMPOUNDFLAG X; ${PLURAL}`,
      'sun/XS set/XS up/X rise',
      'sunset setsuns *sunsset *sunup *sunrise',
    ],
    [
      'COMPOUNDMIN and COMPOUNDWORDMAX bound them',
      'COMPOUNDFLAG X; COMPOUNDMIN 2; COMPOUNDWORDMAX 2',
      'sun/X up/X',
      'sunup *sunupsun',
    ],
    [
      'parts keep to their places',
      'COMPOUNDBEGIN B; COMPOUNDMIDDLE M; COMPOUNDEND E',
      'one/B two/M end/E',
      'oneend onetwotwoend *twoend *onetwo *endone',
    ],
    [
      'a joining element stands only inside',
      'COMPOUNDBEGIN B; COMPOUNDEND E; COMPOUNDPERMITFLAG P; ONLYINCOMPOUND O; SFX J Y 1; SFX J 0 s/BPO .',
      'Arbeit/J zimmer/EO',
      'Arbeitszimmer *Arbeitzimmer *Arbeits *zimmer',
    ],
    [
      'an affix may be kept out of compounds',
      'COMPOUNDFLAG X; COMPOUNDFORBIDFLAG N; SFX S Y 1; SFX S 0 s/N .',
      'sun/X set/XS',
      'sets sunset *sunsets',
    ],
    ['a part may not be repeated', 'COMPOUNDFLAG X; CHECKCOMPOUNDDUP', 'sun/X set/X', 'sunset *sunsun'],
    [
      'three like letters are written as two',
      'COMPOUNDFLAG X; CHECKCOMPOUNDTRIPLE; SIMPLIFIEDTRIPLE',
      'topp/X punkt/X',
      'toppunkt *topppunkt',
    ],
    ['no capital stands at a seam', 'COMPOUNDFLAG X; CHECKCOMPOUNDCASE', 'sun/X Set/X', 'Setsun *sunSet'],
    [
      'a seam may be banned',
      'COMPOUNDFLAG X; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN a e',
      'sea/X eel/X',
      'eelsea *seaeel',
    ],
    [
      'a likely typo is no compound',
      'COMPOUNDFLAG X; CHECKCOMPOUNDREP; REP 1; REP pit pet',
      'car/X pit/X carpet',
      'pitcar *carpit',
    ],
    [
      'a last part may make a name',
      'COMPOUNDFLAG X; FORCEUCASE U',
      'mill/X street/XU',
      'Millstreet *millstreet',
    ],
    [
      'COMPOUNDRULE lists sequences',
      'COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE AB*C?',
      'a/A b/B c/C',
      'ab abbb ac abc *acc *ba *bc',
    ],
    [
      'its long flags stand in brackets',
      'FLAG long; COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE (aa)*(bb)',
      'a/aa b/bb',
      'aab *aba',
    ],
    [
      'stress marks, soft hyphens and composition do not count',
      '',
      'йод café',
      'йо\u0301д и\u0306од ca\u00adfe\u0301 *cafe',
    ],
  ])('%s', (_, aff, stems, words) => expect(judged(aff, stems, words)).toBe(words));

  test('a word that splits in very many ways is still judged', () => {
    const speller = spellerOf('COMPOUNDFLAG X; COMPOUNDMIN 1', 'a/X aa/X aaa/X');
    expect([speller.accepts('a'.repeat(60)), speller.accepts(`${'a'.repeat(60)}b`)]).toEqual([true, false]);
  });
});

describe('an affix file steers corrections', () => {
  test('NOSUGGEST and forbidden words are never offered', () => {
    const speller = spellerOf(`NOSUGGEST N; FORBIDDENWORD F; ${PLURAL}`, 'damn/N dam/S dams/F damp');
    expect(speller.accepts('damn')).toBe(true);
    expect(corrections(speller, 'damq').sort()).toEqual(['dam', 'damp']);
  });

  test.each([
    ['REP', 'REP 1; REP ^f ph', 'fase', 'base phase', 'phase'],
    ['REP with a space', 'REP 1; REP ^alot$ a_lot', 'alot', 'allot a lot', 'a lot'],
    ['MAP', 'MAP 1; MAP þ(th)', 'thing', 'thin þing', 'þing'],
    ['KEY', 'KEY pb|xy', 'pat', 'cat bat mat', 'bat'],
    ['OCONV', "OCONV 1; OCONV ' ’", 'lhomme', "l'homme", 'l’homme'],
    ['nothing, for an accent', '', 'etre', 'entre être', 'être'],
  ])('by %s', (_, aff, typo, stems, best) => expect(corrections(spellerOf(aff, stems), typo)[0]).toBe(best));

  test.each(['hasutürschloss', 'haustrüschloss', 'haustürschlos'])(
    'a slip in any part of %s is mended',
    (typo) => {
      expect(corrections(spellerOf('COMPOUNDFLAG X', 'haus/X tür/X schloss/X'), typo)[0]).toBe(
        'haustürschloss',
      );
    },
  );

  test('a word that keeps its case is offered in it', () => {
    expect(corrections(spellerOf('KEEPCASE K', 'km/K'), 'KM')).toEqual(['km']);
  });

  test('what is not followed is named', () => {
    const aff =
      'LANG hu_HU; COMPOUNDFLAG X; BREAK 0; COMPLEXPREFIXES; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN o b z';
    expect(readSpeller('tr', dictionaryFiles(aff, 'a')).unsupported).toEqual([
      'CHECKCOMPOUNDPATTERN',
      'COMPLEXPREFIXES',
      'LANG',
    ]);
  });
});

test.each([
  ['Don’t—say “well-known”, it’s 3rd-rate.', 'Don’t say well-known it’s'],
  ['Кто-то сказал: «за\u0301мок», т.е. 5 раз.', 'Кто-то сказал за\u0301мок т е раз'],
  ['See https://example.org/a-b, www.example.org or ann@example.org today', 'See or today'],
  ['Open notes.txt, my_var and B2B 中文 files', 'Open and files'],
])('the words to check in %s', (text, words) => {
  expect(wordsToCheck(text).map(({ start, end }) => text.slice(start, end))).toEqual(words.split(' '));
});

test.each([
  ['tr', 'iki ışık İzmir', 'Iki İki, İkki İki, IŞIKK IŞIK, izmir İzmir, İZMİRR İZMİR'],
  ['az', 'iki', 'İkki İki'],
  ['crh', 'iki', 'İKKİ İKİ'],
  ['nl', 'ijzer', 'Ijzer IJzer, IJzerr IJzer, IJZERR IJZER'],
  ['de', 'Straße', 'STRAßEE STRASSE'],
  ['el', 'οδός', 'οδόσ οδός, Οδδός Οδός, ΟΔΔΟΣ ΟΔΟΣ'],
  ['en', 'Izmir', 'İzmir Izmir'],
])('corrections take the capitals of the language: %s', (language, stems, pairs) => {
  const speller = spellerOf('CHECKSHARPS', stems, language);
  for (const [typo, meant] of pairs.split(', ').map((pair) => pair.split(' '))) {
    expect(corrections(speller, typo)[0]).toBe(meant);
    expect(speller.accepts(meant)).toBe(true);
  }
});
