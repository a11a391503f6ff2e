import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { encodingOf } from '../../../src-main/formats/bytes/decode.ts';
import { readDocument } from '../../../src-main/formats/documents/read.ts';
import { file } from '../files.ts';
import { docxParts, epubParts, openDocumentParts, paragraphs, refusal, run, zip } from './samples.ts';

const SNOW = 'Вечером пошёл снег, и мы остались дома.';
const CUE = '1\n00:00:01,000 --> 00:00:02,000\n';

describe('kinds and encodings', () => {
  test.each([
    ['text', `${SNOW}\n`],
    ['html', `<html><p>${SNOW}`],
    ['srt', CUE + SNOW],
    ['fb2', `<FictionBook><body><p>${SNOW}</p></body></FictionBook>`],
  ])('%s is known by its content, reports its encoding and obeys a named one', async (kind, text) => {
    const expected = { kind, text: `${SNOW}\n` };
    expect(await readDocument(file(text, 'koi8-r'))).toMatchObject({ ...expected, encoding: 'koi8-r' });
    const encoding = 'iso-8859-5';
    expect(await readDocument(file(text, encoding), { encoding })).toMatchObject({ ...expected, encoding });
  });

  test('a page is read in the code page that it declares, unless it is UTF-8', async () => {
    const page = `<html><meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-5"><p>${SNOW}`;
    expect(await paragraphs(file(page, 'iso-8859-5').bytes)).toEqual([SNOW]);
    expect(await paragraphs(page)).toEqual([SNOW]);
  });

  test('a byte-order mark overrules a named encoding', () => {
    expect(encodingOf(file(`\ufeff${SNOW}`, 'utf16le'), { encoding: 'koi8-r' })).toBe('utf-16le');
  });

  test.each([
    '<p>\nOne.\n<p>\nTwo.\n',
    '1\nAt 10:30 we left.\n',
    'It starts with %PDF-1.4 and a line end.\n',
  ])('%j is plain text', async (text) =>
    expect(await readDocument(file(text))).toMatchObject({ kind: 'text', text, encoding: 'utf-8' }),
  );

  test('a gzipped document is unpacked', async () => {
    expect(await paragraphs(gzipSync(zip(docxParts(`<w:p>${run('Snow.')}</w:p>`))))).toEqual(['Snow.']);
  });

  const office = (stream: string): Buffer =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(`${stream}\0`, 'utf16le')]);
  const odt = openDocumentParts('text', '');
  test.each([
    [/old \.doc format.*save it as \.docx/, office('WordDocument')],
    [/old \.xls format/, office('Workbook')],
    [/protected by a password/, office('EncryptedPackage')],
    [/protected by a password/, zip({ ...odt, 'META-INF/manifest.xml': '<m><m:encryption-data/></m>' })],
    [/an RTF document.*save it as \.docx/, Buffer.from('{\\rtf1 Snow}')],
    [/a spreadsheet/, zip(openDocumentParts('spreadsheet', ''))],
    [/a presentation/, zip({ 'ppt/slides/slide1.xml': '<p/>' })],
    [/an archive/, zip({ 'story.txt': 'Snow.' })],
    [/has no text in it/, zip(docxParts('<w:p><w:r><w:drawing/></w:r></w:p>'))],
    [/damaged, cut short/, zip(odt).subarray(0, 200)],
  ])('a file that cannot be read is named for what it is: %s', async (message, bytes) => {
    expect(await refusal(bytes)).toMatch(message);
  });
});

describe('DOCX', () => {
  const read = (body: string, notes?: string): Promise<string[]> => paragraphs(zip(docxParts(body, notes)));
  const field = (instruction: string, result: string): string => {
    const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
    return `${mark('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${mark('separate')}${result}${mark('end')}`;
  };

  test('runs make words, and cells make paragraphs', async () => {
    const body = `<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${run('Sun')}<w:r><w:softHyphen/><w:t>rise</w:t><w:tab/>
      <w:t>cafe\u0301</w:t><w:noBreakHyphen/><w:t>bar</w:t></w:r></w:p><w:p/>
      <w:tbl><w:tr><w:tc><w:p>${run('One')}</w:p></w:tc><w:tc><w:p>${run('Two')}</w:p></w:tc></w:tr></w:tbl>`;
    expect(await read(body)).toEqual(['Sunrise café-bar', 'One', 'Two']);
  });

  test('tracked changes are taken as accepted, and hidden text is left out', async () => {
    const body = `<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run('We ')}<w:del><w:r><w:delText>ran</w:delText></w:r></w:del>
      <w:ins>${run('walked')}</w:ins><w:moveFrom>${run(' fast')}</w:moveFrom></w:p>
      <w:p><w:r><w:rPr><w:vanish/></w:rPr><w:t>check</w:t></w:r>${run(' home.')}</w:p>`;
    expect(await read(body)).toEqual(['We walked home.']);
  });

  test('text boxes and cited footnotes follow the text', async () => {
    const box = `<w:txbxContent><w:p>${run('A box.')}</w:p></w:txbxContent>`;
    const body = `<w:p>${run('We')}<w:r><w:footnoteReference w:id="2"/></w:r>
      <w:r><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></w:r>${run(' left.')}</w:p>`;
    const note = (id: number, text: string): string =>
      `<w:footnote w:id="${id}"><w:p>${run(text)}</w:p></w:footnote>`;
    expect(await read(body, note(1, 'Not cited.') + note(2, 'All three.'))).toEqual([
      'We left.',
      'All three.',
      'A box.',
    ]);
  });

  test('a field gives its result, and a table of contents nothing', async () => {
    const contents = field(
      'TOC \\o',
      `${run('Snow')}${field('PAGEREF a', run('3'))}</w:p><w:p>${run('Rain')}`,
    );
    const body = `<w:p>${contents}</w:p><w:p>${run('See ')}${field('HYPERLINK "a"', run('the map'))}${run('.')}</w:p>`;
    expect(await read(body)).toEqual(['See the map.']);
  });
});

test('in ODT, notes follow the text, and comments, deletions, hidden text and contents are left out', async () => {
  const body = `<text:tracked-changes><text:deletion><text:p>Gone.</text:p></text:deletion></text:tracked-changes>
    <text:table-of-content><text:p>Snow 1</text:p></text:table-of-content><text:h>Snow</text:h>
    <text:p>We<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>All three.</text:p></text:note-body></text:note><text:s/>left<office:annotation><text:p>Why?</text:p></office:annotation><text:span text:style-name="T"> check</text:span>.</text:p>`;
  const styles = '<style:style style:name="T"><style:text-properties text:display="none"/></style:style>';
  expect(await paragraphs(zip(openDocumentParts('text', body, styles)))).toEqual([
    'Snow',
    'We left.',
    'All three.',
  ]);
});

test('a zipped FictionBook is read without its description and the marks of its notes', async () => {
  const book = `<?xml version="1.0"?><FictionBook><description><p>Blurb.</p></description>
    <body><p>We<a l:href="#n" type="note">[1]</a> left.</p></body>
    <body name="notes"><section><title><p>1</p></title><p>All three.</p></section></body></FictionBook>`;
  expect(await paragraphs(zip({ 'book.fb2': book }))).toEqual(['We left.', 'All three.']);
});

describe('EPUB', () => {
  const parts = epubParts({
    nav: '<p>Contents</p>',
    'chapter 1': `<header><h1>Snow</h1></header><p>We<a epub:type="noteref" href="#n">1</a> le<span epub:type="pagebreak">7</span>ft.</p>
      <aside epub:type="footnote"><p>All three.</p></aside>`,
    two: '<p>It&nbsp;thawed.</p>',
  });
  const encrypting = (path: string): Uint8Array =>
    zip({ ...parts, 'META-INF/encryption.xml': `<encryption><CipherReference URI="${path}"/></encryption>` });

  test('chapters come in reading order, and notes after them all', async () => {
    expect(await paragraphs(zip(parts))).toEqual(['Snow', 'We left.', 'It\u00a0thawed.', 'All three.']);
  });

  test('encrypted chapters are refused, and encrypted fonts do not matter', async () => {
    expect(await refusal(encrypting('book/text/two.xhtml'))).toMatch(/copy protection/);
    expect(await refusal(encrypting('book/font.otf'))).toBe('no complaint');
  });

  test('a missing chapter is named', async () => {
    const { 'book/text/two.xhtml': _, ...rest } = parts;
    expect(await refusal(zip(rest))).toMatch(/“book\/text\/two.xhtml” is missing/);
  });
});

describe('HTML', () => {
  test('menus, scripts, hidden text and the marks of notes are left out', async () => {
    const page = `<!DOCTYPE html><title>Site</title><script>let a = '<p>b</p>'</script><header>Our site</header>
      <ul><li><a href="/">Home</a><li><a href="/news">News</a></ul>
      <article><header><h1><a href="/snow">Snow</a></h1></header>
      <p>We<sup><a href="#n">1</a></sup> <b>le</b>ft
      for <a href="/tea">tea</a> &amp; cake.<a href="#m">&#91;2&#93;</a><span style="display: none">x</span>
      <p>It was 5 m<sup>2</sup>.</article><footer>Copyright</footer>`;
    expect(await paragraphs(page)).toEqual(['Snow', 'We left for tea & cake.', 'It was 5 m².']);
  });

  test('only the main part is read where a page marks one', async () => {
    expect(await paragraphs('<body><p>Subscribe!</p><main><p>Snow.</p></main>')).toEqual(['Snow.']);
  });

  test('a page that looks like nothing but a menu is read whole', async () => {
    expect(await paragraphs('<body><div class="sidebar"><p>Snow.</p></div>')).toEqual(['Snow.']);
  });

  test('line breaks stay, and two of them end a paragraph', async () => {
    expect(await paragraphs('<body>One<br>Two<br> <br>Three<pre>a\nb</pre>')).toEqual([
      'One\nTwo',
      'Three',
      'a\nb',
    ]);
  });

  test('an old page that never closes its tags is read', async () => {
    expect(await paragraphs(`<html>${'<p><font size=2><b>Snow.'.repeat(6000)}`)).toHaveLength(6000);
  });
});

describe('subtitles', () => {
  const srt = (...cues: [start: number, text: string][]): string => {
    const time = (second: number): string => `00:00:${String(second).padStart(2, '0')},000`;
    return cues
      .map(
        ([start, text], index) => `${index + 1}\r\n${time(start)} --> ${time(start + 1)}\r\n${text}\r\n\r\n`,
      )
      .join('');
  };

  test('a sentence that runs over several cues is whole', async () => {
    const text = srt(
      [1, '<i>We waited for</i>\r\nMr.'],
      [2, '[door opens]'],
      [3, '{\\an8}Hale until...'],
      [9, '...about'],
      [10, '11'],
    );
    expect(await paragraphs(text)).toEqual(['We waited for Mr. Hale until about 11']);
  });

  test('a new speaker or a pause starts a paragraph', async () => {
    const text = srt([1, '- Who is it?\r\n- Me.'], [2, 'Open up.'], [9, 'Nobody came.']);
    expect(await paragraphs(text)).toEqual(['Who is it?', 'Me. Open up.', 'Nobody came.']);
  });

  test('captions with no punctuation stay a cue to a paragraph', async () => {
    const cues = Array.from({ length: 12 }, (_, index): [number, string] => [index, 'and so on']);
    expect(await paragraphs(srt(...cues))).toHaveLength(12);
  });

  test('in WebVTT, notes, names of cues and settings are not speech', async () => {
    const text = `WEBVTT\n\nNOTE by Ann\n\nfirst\n00:01.000 --> 00:02.000 align:start\n<v Ann>Tea &amp;\n\nsecond\n00:02.000 --> 00:03.000\ncake.`;
    expect(await paragraphs(text)).toEqual(['Tea & cake.']);
  });
});
