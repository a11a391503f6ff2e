import type { Article, Dictionary, Sense } from '../../../engines/dictionary/model.ts';
import { UNKNOWN } from '../../file-languages.ts';
import { tsvLine, type Cell } from '../../tables/tsv.ts';
import { examplesCell, FIELDS, HEADINGS, listCell, type Field } from './columns.ts';

type Line = Partial<Record<Field, Cell | undefined>> & { headword: string; translation?: string };

/** A header, then a row for each translation. Columns that would be empty throughout are left out. */
export function dictionaryRows({ from, to, articles }: Dictionary): Cell[][] {
  const seen = new Map<string, number>();
  const lines = articles.flatMap((article) => {
    const homograph = (seen.get(article.headword) ?? 0) + 1;
    seen.set(article.headword, homograph);
    return articleLines(article, homograph);
  });
  const fields = FIELDS.filter((field) => lines.some((line) => line[field]));
  const heading = (role: string, code: string): string => (code === UNKNOWN ? role : `${role} (${code})`);
  return [
    [heading('Headword', from), heading('Translation', to), ...fields.map((field) => HEADINGS[field][0])],
    ...lines.map((line) => [
      line.headword,
      line.translation ?? '',
      ...fields.map((field) => line[field] ?? ''),
    ]),
  ];
}

/** What identifies an entry or a sense is on each of its rows, so that they can be sorted. The rest is on the first. */
function articleLines(article: Article, homograph: number): Line[] {
  const lines = article.senses.flatMap((sense, index) => senseLines(article.headword, sense, index + 1));
  if (lines.length === 0) lines.push({ headword: article.headword });
  for (const line of lines) {
    line.partOfSpeech = article.partOfSpeech;
    line.homograph = homograph > 1 ? homograph : undefined;
    line.entryId = article.id;
  }
  const first = lines[0]!;
  first.variants = listCell(article.variants);
  first.pronunciation = article.pronunciation;
  first.entryLabels = listCell(article.labels);
  first.entryNotes = listCell(article.notes);
  return lines;
}

function senseLines(headword: string, sense: Sense, number: number): Line[] {
  const translations = sense.translations.length > 0 ? sense.translations : [{ text: '' }];
  const lines = translations.map(({ text, labels }): Line => ({
    headword,
    translation: text,
    translationLabels: listCell(labels),
    sense: number,
    senseId: sense.id,
  }));
  const first = lines[0]!;
  first.labels = listCell(sense.labels);
  first.definition = sense.definition;
  first.notes = listCell(sense.notes);
  first.examples = examplesCell(sense.examples);
  first.synset = sense.synset;
  return lines;
}

/** A glossary for OmegaT, which guesses the encoding unless the first line names it. */
export function writeOmegaT({ articles }: Dictionary): string {
  const lines = articles.flatMap(({ headword, variants = [], senses }) =>
    [headword, ...variants].flatMap((source) =>
      senses.flatMap(({ translations, labels, definition, notes }) =>
        translations.map(({ text, labels: own = [] }) => {
          const comment = [...own, ...labels, definition, ...notes].filter(Boolean).join('; ');
          // After a space, a headword that starts with `#` is not taken for a comment.
          const cells = [source.replace(/^#/, ' #'), text];
          return tsvLine(comment ? [...cells, comment] : cells);
        }),
      ),
    ),
  );
  return `# Glossary in tab-separated format -*- coding: utf-8 -*-\n${lines.join('')}`;
}
