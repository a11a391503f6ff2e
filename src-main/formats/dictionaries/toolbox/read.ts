import { baseLanguage } from '../../../engines/languages/codes.ts';
import { canonicalCode } from '../../../engines/languages/names.ts';
import { count } from '../../bytes/unicode.ts';
import { UNKNOWN, type GivenLanguages } from '../../file-languages.ts';
import { skippedMessages, type Draft, type DraftArticle } from '../draft.ts';
import { IdPool } from '../ids.ts';
import { splitLines, type SavedText } from '../kept-text.ts';
import { giveIds, linkReferences } from '../links.ts';
import { markerOf, parseFields, plainValue } from './fields.ts';
import { articleOf, parseRecord, type ToolboxFrame } from './record.ts';

/** MDF's `\ge`, `\de` and `\xe` are English by definition. */
export function isEnglish(code: string | undefined): boolean {
  return baseLanguage(code ?? UNKNOWN) === 'en';
}

/** Reads a Toolbox or Shoebox lexicon: a header, then records that each open with `\lx`. */
export function parseToolbox({ text, ...saved }: SavedText, wanted: GivenLanguages): Draft {
  const marker = /^\\lx(?!\S)/m.test(text) ? 'lx' : (/^\\([^\s_]\S*)/m.exec(text)?.[1] ?? 'lx');
  const texts = [''];
  for (const line of splitLines(text)) {
    if (markerOf(line) === marker) texts.push(line);
    else texts[texts.length - 1] += line;
  }
  const header = texts.shift()!;
  const said = (name: string): string =>
    plainValue(parseFields(header).find((each) => each.marker === name)?.body ?? '');
  const [from, to] = said('_languages')
    .split(' ')
    .map((code) => (code === UNKNOWN ? undefined : canonicalCode(code)));
  const series = seriesOf(text, to ? { from, to } : wanted);
  const frame: ToolboxFrame = { ...saved, header, marker, series };

  const pool = new IdPool();
  const articles: DraftArticle[] = [];
  const records = texts.map((record) => {
    const article = articleOf(parseRecord(parseFields(record), frame), frame);
    if (!article.headword) return { text: record, ids: [] };
    giveIds(article, pool);
    articles.push(article);
    return { text: record, ids: [article.id!] };
  });
  linkReferences(articles);
  // People keep glosses of any language in the English fields, and another script gives that away.
  const glosses = (text.slice(0, 100_000).match(/^\\[gd]e .*/gm) ?? []).map((line) => line.slice(4)).join();
  const isLatin = count(glosses, /\p{sc=Latn}/gu) * 2 > count(glosses, /\p{L}/gu);
  return {
    format: 'Toolbox',
    title: said('_title'),
    declared: { from, to },
    suggested: series === 'e' && isLatin ? { to: 'en' } : undefined,
    articles,
    skipped: skippedMessages({ 'skipped.headlessRecords': records.length - articles.length }),
    original: { format: 'toolbox', frame: JSON.stringify(frame), records },
  };
}

function seriesOf(text: string, { from, to = UNKNOWN }: GivenLanguages): ToolboxFrame['series'] {
  const [hasEnglish, hasNational] = [/^\\[gd]e[ \t]+\S/m.test(text), /^\\[gd]n[ \t]+\S/m.test(text)];
  const wantsNational = to !== UNKNOWN && !isEnglish(to);
  if (hasEnglish && hasNational) return wantsNational && !isEnglish(from) ? 'n' : 'e';
  return hasNational || (!hasEnglish && wantsNational) ? 'n' : 'e';
}
