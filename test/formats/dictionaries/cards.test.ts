import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { writeDsl } from '../../../src-main/formats/dictionaries/dsl/write.ts';
import { readDictionary } from '../../../src-main/formats/dictionaries/read.ts';
import { dictd, named, read, starDict } from './samples.ts';

const HEADER = '#NAME "Pets"\n#INDEX_LANGUAGE\t"English"\n#CONTENTS_LANGUAGE "Russian"\n\n';

describe('Lingvo DSL', () => {
  const dsl = (cards: string) => read([named('pets', HEADER + cards)]);

  test.each([
    ['cat\n [trn]кошка, кот [com]([i]самец[/i])[/com][/trn]', 'cat: кошка / кот (самец)'],
    [
      'cat\n\t\\[[t]kæt[/t]\\] [p]n[/p]\n\t[m1]1) кошка[/m]\n\t[m1]2) [p]мор.[/p] кат',
      'cat [kæt] noun: кошка | <мор.> кат',
    ],
    [
      'cat\n кошка\n [*][ex][lang id=1033]^~ food[/lang] - кошачий корм[/ex][/*]',
      'cat: кошка «Cat food → кошачий корм»',
    ],
    ['cat\n кошка\n [ex]wild ~ дикая кошка', 'cat: кошка «wild cat → дикая кошка»'],
    ["cat\n [b][trn]к[']о[/']шка[/b][/c], [i]разг.[/i] киска", 'cat: ко́шка / киска <разг.>'],
    ['{to }colo(u)r\ntint\n красить', 'colour = color = tint: красить'],
    ['a\\(b\\)\n [trn]\\[b\\] [[в]]\\, г[/trn] {{not\nshown}}', 'a(b): [b] [в], г'],
    ['puss\n [trn]= <<cat>>[/trn]', 'puss see→cat:'],
    ['wash\n [trn]мыть(ся); тот, кто моет[/trn]', 'wash: мыть / мыться / тот, кто моет'],
  ])('%j is %j', async (card, expected) => {
    expect((await dsl(`${card}\n\nox\n длиннорогий вол`)).entries).toEqual([expected, 'ox: длиннорогий вол']);
  });

  test('homographs and parts of speech become entries of their own, and subcards subentries', async () => {
    const card =
      'can\n [b]I[/b]\n [p]v[/p] мочь\n [b]II[/b]\n 1. [p]n[/p] банка\n 2. [p]v[/p] консервировать';
    expect((await dsl(`${card}\n @ ~ opener\n открывалка\n @`)).entries).toEqual([
      'can verb: мочь',
      'can noun: банка',
      'can verb: консервировать ♦ can opener: открывалка',
    ]);
  });

  test('`n` is a noun when it stands alone, and neuter beside a label for nouns', async () => {
    const cards = 'Land\n [p]сущ.[/p] [p]n[/p]\n земля\nland\n [p]n[/p]\n земля';
    const [neuter, noun] = (await readDictionary([named('pets', HEADER + cards)], {})).dictionary.articles;
    expect(neuter).toMatchObject({ partOfSpeech: 'noun', grammar: { gender: 'n' }, labels: [] });
    expect([noun.partOfSpeech, noun.grammar]).toEqual(['noun', undefined]);
  });

  test('media, transcriptions in the old font and a headword with no body are counted as skipped', async () => {
    expect(await dsl('cat\n \\[[t]kЌt[/t]\\] [s]cat.wav[/s] кошка\nlast')).toMatchObject({
      title: 'Pets',
      from: 'en',
      to: 'ru',
      entries: ['cat: кошка'],
      skipped: [/^1 card/, /^1 picture/, /^1 transcription/].map((text) => expect.stringMatching(text)),
    });
  });

  test.each([
    ['Bashkir', 'ba'],
    ['Udmurt', 'udm'],
    ['Pirahã', 'myp'],
    ['gaa', 'gaa'],
  ])('the language %s is read as %s, and written back', async (name, code) => {
    const { dictionary } = await readDictionary(
      [named('x.dsl', `${HEADER.replace('English', name)}a\n b`)],
      {},
    );
    expect(dictionary.from).toBe(code);
    expect(iconv.decode(Buffer.from(writeDsl(dictionary)), 'utf-16le')).toContain(
      `#INDEX_LANGUAGE "${name}"`,
    );
  });

  test('the code page is the one that the file names', async () => {
    const text =
      '#NAME "x"\r\n#INDEX_LANGUAGE "GermanNewSpelling"\r\n#SOURCE_CODE_PAGE "EasternEuropean"\r\nEcke\r\n\tkąt';
    const files = [named('x.dsl', iconv.encode(text, 'windows-1250'))];
    expect(await read(files)).toMatchObject({ from: 'de', entries: ['Ecke: kąt'] });
  });
});

describe('dictd', () => {
  test('FreeDict gives real headwords, and keeps definitions and examples out of the translations', async () => {
    const files = dictd('freedict-deu-fra', {
      '00databaseshort': '00-database-short\n   Small FreeDict\n',
      abc: 'ABC /abeˈtseː/ <n, neut>\nalphabet, [[a|abc]]\ndie Buchstaben\n',
      'bank,banke':
        'Bank /baŋk/, Banke\n1. banc 2.\nein Sitz\n 3.\neine Untiefe\n2. [fin.] banque\n  "zur Bank"  - à la banque\n',
    });
    expect(await read(files)).toMatchObject({
      format: 'dictd',
      title: 'Small FreeDict',
      from: 'de',
      to: 'fr',
      entries: [
        'ABC [abeˈtseː] noun n: alphabet / abc {die Buchstaben}',
        'Bank = Banke [baŋk]: banc {ein Sitz; eine Untiefe} | <fin.> banque «zur Bank → à la banque»',
      ],
    });
  });

  const printed = dictd('printed', {
    _n: '_n.\n   noun имя существительное\n',
    paw: `paw
   [pɔ:]
   1. _n.
      1) лапа, лапка (зверя); _шутл. рука; a paw in the door лапа в дверях; верный
      признак гостя; big paw
         а) лапища;
         б) силач
      2) _разг. человек, хватающий всё подряд, хапуга и т.п. {см. тж. claw}
   2. _v. трогать лапой\n`,
    pawed: 'pawed\n   [pɔ:d] _p. от paw 2\n',
  });

  test('a wrapped entry in the style of print comes apart by its numbers, labels and scripts', async () => {
    const { entries, skipped } = await read(printed);
    expect(entries).toEqual([
      'paw [pɔ:] noun: лапа / лапка / рука <шутл.> (зверя) «a paw in the door → лапа в дверях; верный признак гостя»' +
        ' «big paw → лапища; силач» | <разг.> человек, хватающий всё подряд / хапуга (см. тж. claw)',
      'paw [pɔ:] verb: трогать лапой',
      'pawed [pɔ:d] (p. от paw 2):',
    ]);
    expect(skipped).toEqual(['1 entry that explains the dictionary’s own labels']);
  });

  test('a dictionary that names no languages is reversed when its scripts run the other way', async () => {
    expect((await read(printed, { from: 'ru', to: 'en' })).entries[0]).toBe('лапа noun: paw');
  });
});

describe('StarDict', () => {
  test.each([
    ['m', 'is, m. : 1. le chien  2. le dogue, le mâtin', 'canis (is, m.): le chien | le dogue / le mâtin'],
    ['m', 'canis\n/kanis/\nпёс', 'canis [kanis]: пёс'],
    ['tm', 'kanis\0пёс', 'canis [kanis]: пёс'],
    ['g', '<b>пёс</b>\n<i>бран.</i> собака &amp; K', 'canis: пёс | <бран.> собака & K'],
    [
      'x',
      '<k>canis</k>\n<tr>kanis</tr> <abr>n</abr>\n<dtrn>пёс</dtrn> <co>(злой)</co>\n<ex>cave canem берегись пса</ex>',
      'canis [kanis] noun: пёс (злой) «cave canem → берегись пса»',
    ],
    [
      'h',
      '<script>alert(1)</script><ol><li>пёс<li onclick="x()">с&#x43E;бака<br>См: <a href="bword://x">catulus</a></ol>',
      'canis: пёс | собака see→catulus',
    ],
  ])('an entry of type %s is read: %j', async (type, body, expected) => {
    expect((await read(starDict({ canis: body }, `sametypesequence=${type}`))).entries).toEqual([expected]);
  });

  test('with no common sequence each field has its type, and binary ones are skipped', async () => {
    const body = Buffer.concat([Buffer.from('W'), Buffer.of(0, 0, 0, 2, 0, 255), Buffer.from('mпёс\0')]);
    expect(await read(starDict({ canis: body }, 'bookname=Latin-Russian'))).toMatchObject({
      from: 'la',
      to: 'ru',
      entries: ['canis: пёс'],
      skipped: ['1 picture, sound or other attachment'],
    });
  });

  test('the usage notes of FreeDict’s HTML are not translations', async () => {
    const body = '<div><font color="green">noun</font></div><ol><li>slang</li></ol>dated<div>dog</div>';
    const files = starDict({ いぬ: body }, 'sametypesequence=h\nbookname=FreeDict');
    expect((await read(files)).entries).toEqual(['いぬ noun (slang) (dated): dog']);
  });
});
