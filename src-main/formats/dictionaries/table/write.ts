import { lookupForms } from '../../../engines/dictionary/articles.ts';
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import type { Article, Dictionary, Grammar, Sense } from '../../../engines/dictionary/model.ts';
import { published } from '../../../engines/dictionary/published.ts';
import { UNKNOWN } from '../../file-languages.ts';
import { tsvLine, type Cell } from '../../tables/tsv.ts';
import { entryFinder, withCurrentLinks } from '../links.ts';
import { examplesCell, FIELDS, HEADINGS, listCell, namedCell, type Field } from './columns.ts';

type Line = Partial<Record<Field, Cell | undefined>> & { headword: string; translation?: string };
type LinksCell = (references: Article['references']) => string;

/** A header, then a row for each translation. Columns that would be empty throughout are left out. */
export function dictionaryRows({ from, to, articles }: Dictionary): Cell[][] {
  const seen = new Map<string, number>();
  const find = entryFinder(articles);
  // A reference needs its target's id only where the headword would lead elsewhere.
  const linksCell: LinksCell = (references = []) =>
    namedCell(
      references.map(({ type, headword, targetId }) =>
        targetId && find(headword)?.id !== targetId ? [type, headword, targetId] : [type, headword],
      ),
    );
  const linesOf = (entry: Article): Line[] => {
    const repeat = (seen.get(entry.headword) ?? 0) + 1;
    seen.set(entry.headword, repeat);
    return articleLines(entry, repeat, linksCell);
  };
  const lines = withCurrentLinks(articles).flatMap((article) => [
    ...linesOf(article),
    ...(article.subentries ?? []).flatMap((entry) =>
      linesOf(entry).map((line) => ({
        ...line,
        mainEntry: article.headword,
        mainEntryId: article.id,
        kind: entry.kind,
      })),
    ),
  ]);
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
function articleLines(article: Article, repeat: number, linksCell: LinksCell): Line[] {
  const lines = article.senses.flatMap((sense, index) =>
    senseLines(article.headword, sense, index + 1, linksCell),
  );
  if (lines.length === 0) lines.push({ headword: article.headword });
  for (const line of lines) {
    line.partOfSpeech = article.partOfSpeech;
    line.homograph = repeat > 1 && !article.homograph ? repeat : undefined;
    line.homographNumber = article.homograph;
    line.entryId = article.id;
  }
  const first = lines[0]!;
  first.variants = listCell(article.variants);
  first.pronunciation = article.pronunciation;
  first.entryLabels = listCell(article.labels);
  first.entryNotes = listCell(article.notes);
  first.lexeme = article.lexeme;
  first.grammar = grammarCell(article.grammar);
  first.entryReferences = linksCell(article.references);
  first.doNotPublish = article.doNotPublish ? 'yes' : '';
  return lines;
}

function grammarCell(grammar: Grammar | undefined): string {
  return grammar ? namedCell(Object.entries(grammar)) : '';
}

function senseLines(headword: string, sense: Sense, number: number, linksCell: LinksCell): Line[] {
  const translations = sense.translations.length > 0 ? sense.translations : [{ text: '' }];
  const lines = translations.map(({ text, labels, partOfSpeech, grammar }): Line => ({
    headword,
    translation: text,
    translationLabels: listCell(labels),
    translationPartOfSpeech: partOfSpeech,
    translationGrammar: grammarCell(grammar),
    sense: number,
    senseId: sense.id,
  }));
  const first = lines[0]!;
  first.labels = listCell(sense.labels);
  first.definition = sense.definition;
  first.notes = listCell(sense.notes);
  first.examples = examplesCell(sense.examples);
  first.synset = sense.synset;
  first.sensePartOfSpeech = sense.partOfSpeech;
  first.senseGrammar = grammarCell(sense.grammar);
  if (sense.examples.some(({ quotedFrom }) => quotedFrom))
    first.exampleSources = listCell(sense.examples.map(({ quotedFrom = '' }) => quotedFrom)).trim();
  first.references = linksCell(sense.references);
  first.senseDoNotPublish = sense.doNotPublish ? 'yes' : '';
  return lines;
}

/** A glossary for OmegaT, which guesses the encoding unless the first line names it. */
export function writeOmegaT({ articles }: Dictionary): string {
  const lines = published(articles)
    .flatMap(withSubentries<Article>)
    .flatMap((article) =>
      lookupForms(article).flatMap((source) =>
        article.senses.flatMap(({ translations, labels, definition, notes }) =>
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
