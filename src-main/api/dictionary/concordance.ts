import { randomUUID } from 'node:crypto';
import { t } from '../../../src-messages/index.ts';
import type { Line, Question } from '../../engines/concordance/index.ts';
import { withExample } from '../../engines/dictionary/editing.ts';
import type { Article, UsageExample } from '../../engines/dictionary/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { TextLink } from '../../jobs/dictionary/concordance.ts';
import { fileName, offerFiles } from '../../jobs/download.ts';
import type { Handlers } from '../context.ts';
import type { ConcordanceLine } from '../contract.ts';
import type { Workspace } from '../workspace.ts';
import { ConcordanceThreads } from './concordance-threads.ts';
import { textsOf } from './corpus.ts';
import { DictionaryEditor } from './editor.ts';
import { wordSearch } from './word-search.ts';

function lineOf({
  pair: { text, title, sentence, source, target },
  ...line
}: Line<TextLink>): ConcordanceLine {
  return { pair: text, title, sentence, source, target, ...line };
}

/** Gives an article a phrase as a subentry. One that it already has gains the translation and the example. */
function withPhrase(
  article: Article,
  headword: string,
  translation: string | undefined,
  example: UsageExample,
): Article {
  const subentries = article.subentries ?? [];
  const found = subentries.findIndex((own) => own.headword === headword);
  const old = subentries[found] ?? {
    id: randomUUID(),
    kind: 'idiom',
    headword,
    labels: [],
    notes: [],
    senses: [],
  };
  const next = { ...old, senses: withExample(old, translation ?? 0, example).senses };
  return { ...article, subentries: found < 0 ? [...subentries, next] : subentries.with(found, next) };
}

export function concordanceHandlers(workspace: Workspace): Handlers<'concordance'> {
  const threads = new ConcordanceThreads(workspace);
  const withForms = <Asked extends Question>(languages: Languages, asked: Asked): Asked => {
    if (!asked.isHeadword) return asked;
    const list = workspace.project.entries(languages);
    const listed = list.extractedAs(asked.query) ?? list.get(asked.query);
    return { ...asked, forms: listed && list.evidence(listed).forms.map(({ text }) => text) };
  };

  return {
    'concordance.search': wordSearch(workspace),
    'concordance.pairs': async ({ languages, ...asked }) => {
      const page = await (await threads.get(languages)).call('concordancePairs', withForms(languages, asked));
      return { ...page, items: page.items.map(lineOf) };
    },
    'concordance.lines': async ({ languages, ...asked }) => {
      const { total, items } = await (
        await threads.get(languages)
      ).call('concordanceLines', withForms(languages, asked));
      return { total, items: items.map(lineOf) };
    },
    'concordance.summary': async ({ languages, ...question }) => {
      const summary = await (
        await threads.get(languages)
      ).call('concordanceSummary', withForms(languages, question));
      const { project } = workspace;
      const counts = new Map(summary.texts.map(({ text, count }) => [text, count]));
      const list = project.entries(languages);
      const listed =
        summary.side === 'source'
          ? (list.extractedAs(summary.headword) ?? list.get(summary.headword))
          : undefined;
      const entry = listed && (listed.hasArticle ? listed : (list.knownAs(listed)[0] ?? listed));
      return {
        ...summary,
        texts: textsOf(project, languages).map(({ id, title }) => ({
          id,
          title,
          count: counts.get(id) ?? 0,
        })),
        collocations: summary.collocations.map((one) => ({ ...one, example: lineOf(one.example) })),
        entry: entry ? { key: entry.key, headword: entry.headword } : null,
      };
    },
    'concordance.export': async ({ languages, table, format, ...question }) => {
      const name = fileName(t(`concordance.file.${table}`, { query: question.query }));
      const thread = await threads.get(languages, true);
      return offerFiles(name, [
        await thread.call('writeConcordance', {
          question: withForms(languages, question),
          table,
          name,
          format,
        }),
      ]);
    },
    'concordance.addSubentry': ({ languages, key, headword, translation, example }) => {
      const dictionary = new DictionaryEditor(workspace.project, languages);
      const article = withPhrase(dictionary.article(key), headword, translation, example);
      dictionary.edit('edit.entry.subentry', article.headword, () => dictionary.write(key, article));
    },
  };
}
