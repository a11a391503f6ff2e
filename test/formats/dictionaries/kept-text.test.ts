import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test, vi } from 'vitest';
import { contentOf, plainSense } from '../../../src-main/engines/dictionary/articles.ts';
import type { Article, Sense } from '../../../src-main/engines/dictionary/model.ts';
import type { InputFile } from '../../../src-main/formats/bytes/input.ts';
import { readDictionary, writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import { lossesOf } from '../../../src-main/formats/dictionaries/losses.ts';
import { say } from '../../../src-messages/index.ts';
import { entry, named, VERSION } from './samples.ts';

const DSL = `#NAME "Проба"
#INDEX_LANGUAGE "Russian"
#CONTENTS_LANGUAGE "English"
{{ all rights
reserved }}

з{[']}а{[/']}мок
  [m1][c green][p]сущ.[/p][/c] [p]м.[/p][/m]
  [m1][b]1)[/b] [trn][c blue]castle[/c], fort [com]([i]old[/i])[/com][/trn] [s]a.wav[/s][/m]
  [m2][*][ex]ст[']а[/']рый ~ — an old castle[/ex][/*][/m] {{checked}}
  [m1][b]2)[/b] [trn]mansion[/trn][/m]
  [m2]см. <<дом>>[/m]
  @ воздушный ~
  [trn]pipe [u]dream[/u][/trn]
  @

дом
  [m1][trn]house[/trn]
  [m1][trn]home[/trn]

мир
  [b]I[/b]
  [m1][trn]world[/trn][/m]
  [b]II[/b]
  [m1][trn]peace[/trn][/m]

без тела`.replaceAll('\n', '\r\n');

const TOOLBOX = `\\_sh v3.0  400  MDF 4.0
\\_DateStampHasFourDigitYear

\\lx vak
\\lc tovaka
\\ps n
\\sn 1
\\ge oar ; long_paddle
\\gn remo
\\de a pole with
a flat fv:vak blade
\\rf Tale 3
\\xv Tovaka mi.
\\xe My oar.
\\xn Meu remo.
\\zz mine
\\sn 2
\\ge rudder
\\cf sulem2
\\ps vt
\\ge row
\\et *vaka
\\se tovaka sul
\\ge give up
\\dt 03/Feb/2001

\\lx
\\ge no headword

\\lx sulem
\\hm 2
\\ps v
\\ge mend
\\nt
\\st no print
\\dt 04/Feb/2001
`;

const FILES = {
  dsl: named('a.dsl', iconv.encode(DSL, 'windows-1251')),
  toolbox: named('a.txt', TOOLBOX),
};
type Format = keyof typeof FILES;

async function rewrite(format: Format, change: (articles: Article[]) => Article[], onlyChanged = false) {
  const { dictionary, original } = await readDictionary([FILES[format]], {});
  const articles = change([...dictionary.articles]);
  const options = { ...VERSION, original, onlyChanged };
  const [file] = await writeDictionary(format, 'a', { ...dictionary, articles }, options);
  const text = iconv.decode(file!.bytes, format === 'dsl' ? 'windows-1251' : 'utf-8');
  return { file: file as InputFile, text, articles, original: original! };
}

const inSense =
  (place: number, at: number, change: (sense: Sense) => Partial<Sense>) => (articles: Article[]) => {
    const { senses } = articles[place]!;
    return articles.with(place, {
      ...articles[place]!,
      senses: senses.with(at, { ...senses[at]!, ...change(senses[at]!) }),
    });
  };
const glosses =
  (...texts: string[]) =>
  () => ({ translations: texts.map((text) => ({ text })) });
const inEntry = (place: number, change: (article: Article) => Partial<Article>) => (articles: Article[]) =>
  articles.with(place, { ...articles[place]!, ...change(articles[place]!) });

describe('an imported DSL file', () => {
  test('gives stress, grammar, links, idioms and homographs', async () => {
    const { articles } = (await readDictionary([FILES.dsl], {})).dictionary;
    expect(articles.map(({ id }) => id)).toEqual(['за́мок', 'дом', 'мир', 'мир_2']);
    expect(articles[0]).toMatchObject({
      partOfSpeech: 'noun',
      grammar: { gender: 'm' },
      senses: [
        { examples: [{ source: 'ста́рый за́мок' }] },
        { references: [{ type: 'see', targetId: 'дом' }] },
      ],
      subentries: [{ kind: 'idiom', headword: 'воздушный за́мок' }],
    });
  });

  test.each([
    ['nothing', (articles: Article[]) => articles, []],
    ['a gloss', inSense(0, 0, glosses('palace', 'fort')), ['castle[/c]', 'palace[/c]']],
    ['a new gloss', inSense(0, 1, glosses('mansion', 'hall')), ['mansion', 'mansion, hall']],
    ['a gloss taken out', inSense(0, 0, glosses('fort')), ['[c blue]castle[/c], ', '']],
    [
      'a headword',
      inEntry(1, () => ({ headword: 'до́мик' })),
      ['<<дом>>', "<<д[']о[/']мик>>", '\nдом', "\nд{[']}о{[/']}мик"],
    ],
    [
      'a new sense',
      inEntry(1, ({ senses }) => ({ senses: [...senses, plainSense(['family'])] })),
      ['home[/trn]', 'home[/trn]\r\n  [m1][trn]family[/trn][/m]'],
    ],
  ])('differs only in the edit: %s', async (_, change, [a = '', b = '', c = '', d = '']) => {
    expect((await rewrite('dsl', change)).text).toBe(DSL.replace(a, b).replace(c, d));
  });

  test('a letter that the code page lacks makes the file Unicode, and that is told', async () => {
    const { file, articles, original } = await rewrite('dsl', inSense(1, 0, glosses('家')));
    expect(iconv.decode(file.bytes, 'utf-16')).toBe(DSL.replace('house', '家'));
    expect(lossesOf('dsl', { articles }, original).map(say)).toEqual([expect.stringContaining('Unicode')]);
  });
});

describe('an imported Toolbox file', () => {
  test('gives its fields, and shows the others under their markers', async () => {
    const { articles } = (await readDictionary([FILES.toolbox], {})).dictionary;
    expect(articles).toMatchObject([
      {
        headword: 'tovaka',
        lexeme: 'vak',
        partOfSpeech: 'noun',
        otherFields: [{ name: '\\et', text: '*vaka' }],
        senses: [
          {
            translations: [{ text: 'oar' }, { text: 'long paddle' }],
            definition: 'a pole with a flat vak blade',
            examples: [{ source: 'Tovaka mi.', target: 'My oar.', quotedFrom: 'Tale 3' }],
          },
          { references: [{ headword: 'sulem', targetId: 'sulem_2' }] },
          { partOfSpeech: 'verb' },
        ],
        subentries: [{ kind: 'idiom' }],
      },
      { id: 'sulem_2', homograph: 2, doNotPublish: true },
    ]);
    const national = await readDictionary([FILES.toolbox], { from: 'qaa', to: 'pt' });
    expect(national.dictionary.articles[0]!.senses[0]!.translations).toEqual([{ text: 'remo' }]);
  });

  test.each([
    ['a gloss', inSense(0, 0, glosses('scull', 'long paddle')), 'oar ;', 'scull ;'],
    [
      'a wrapped definition',
      inSense(0, 0, () => ({ definition: 'a stick with a flat vak blade' })),
      'pole',
      'stick',
    ],
    ['a note', inSense(0, 1, () => ({ notes: ['rare'] })), 'sulem2\n', 'sulem2\n\\nt rare\n'],
  ])('differs only in the edit and the date: %s', async (_, change, old, changed) => {
    vi.setSystemTime(new Date(2024, 4, 6));
    const { text } = await rewrite('toolbox', change).finally(() => vi.useRealTimers());
    expect(text).toBe(TOOLBOX.replace(old, changed).replace('03/Feb/2001', '06/May/2024'));
  });
});

describe.each(['dsl', 'toolbox'] as const)('%s', (format) => {
  test('comes back byte for byte, or with only what changed', async () => {
    expect(Buffer.from((await rewrite(format, (all) => all)).file.bytes)).toEqual(FILES[format].bytes);
    const { file } = await rewrite(format, (all) => [...all, entry('нов', 'new')], true);
    expect((await readDictionary([file], {})).dictionary.articles.map(({ id }) => id)).toEqual(['нов']);
  });

  const word = fc.constantFrom('cat', 'big dog', 'a, b', '[x]', 'one (two)', 'so; on', 'a_b');
  const edit = fc.tuple(fc.nat(9), fc.nat(9), word, fc.nat(13));
  const apply = (all: Article[], [which, where, text, kind]: [number, number, string, number]): Article[] => {
    const place = which % all.length;
    const { senses, subentries = [] } = all[place]!;
    const at = where % Math.max(1, senses.length);
    const idiom = { ...entry(`в ${text}`, text), kind: 'idiom' as const };
    const ofEntry: Partial<Article>[] = [
      { senses: senses.toSpliced(at, 0, plainSense([text])) },
      { senses: [...senses, plainSense([text])] },
      { senses: senses.length > 1 ? senses.toSpliced(at, 1) : senses },
      { senses: senses.toReversed() },
      { pronunciation: `'${text}` },
      { notes: [text] },
      { subentries: where % 2 ? [] : [...subentries, idiom] },
    ];
    const { translations, examples } = senses[at]!;
    const ofSense: Partial<Sense>[] = [
      { translations: translations.with(0, { text }) },
      { translations: [...translations, { text }] },
      { translations: translations.slice(-1) },
      { definition: text },
      { labels: [text] },
      { notes: where % 2 ? [] : [text] },
      { examples: where % 2 ? [] : [...examples, { source: 'так', target: text, quotedFrom: text }] },
    ];
    return kind < 7
      ? inEntry(place, () => ofEntry[kind]!)(all)
      : inSense(place, at, () => ofSense[kind - 7]!)(all);
  };

  test('after any edits, reads as it was edited, and the other records are as they were', async () => {
    await fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
        let before: Article[] = [];
        const { file, text, articles, original } = await rewrite(format, (all) =>
          edits.reduce(apply, (before = all)),
        );
        const read = (await readDictionary([file], {})).dictionary.articles;
        // An example's translation in another language goes with the example.
        const content = (article: Article) => contentOf(article).replace(/\{name:"..xn".*?\},/, '');
        expect(read.map(content)).toEqual(articles.map(content));
        const edited = articles.filter((article) => !before.includes(article)).map(({ id }) => id);
        for (const record of original.records.filter(({ ids }) => !ids.some((id) => edited.includes(id))))
          expect(text).toContain(record.text);
      }),
      { seed: 5, numRuns: 80 },
    );
  });
});
