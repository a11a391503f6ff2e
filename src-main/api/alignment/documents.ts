import type { Languages } from '../../engines/languages/codes.ts';
import { isSystemFile, sortIntoSides } from '../../jobs/alignment/document-names.ts';
import type { Settings } from '../../jobs/alignment/documents.ts';
import type { Project } from '../../store/project.ts';
import type { Context, Handlers } from '../context.ts';
import { knownTerms } from '../dictionary/terms.ts';
import { readingLabel, receive } from '../transfer.ts';
import { wordKnowledge } from '../word-discovery/knowledge.ts';
import { keepTexts } from './new-texts.ts';

function settingsOf(project: Project, languages: Languages, presplit: boolean): Settings {
  const options = { dictionary: knownTerms(project, languages) };
  return { languages, presplit, options, known: wordKnowledge(project, languages) };
}

export function documentsHandlers(context: Context): Handlers<'documents'> {
  const { jobs, installation } = context;
  const script = installation.taskScript;
  return {
    'documents.read': ({ files, usual }) =>
      jobs.run(readingLabel(files[0]!.name), 'readDocuments', {
        script,
        files: files
          .filter(({ name }) => !isSystemFile(name))
          .map((file) => ({ file: receive(file), expected: [usual.from, usual.to] })),
      }),
    'documents.sides': ({ documents, usual }) => sortIntoSides(documents, usual),
    'documents.pair': ({ languages, presplit, ...documents }) =>
      jobs.run({ id: 'documents.job.pair' }, 'pairDocuments', {
        documents,
        ...settingsOf(context.project, languages, presplit),
      }),
    'documents.add': async ({ pairs, languages, presplit }) => {
      const { project } = context;
      const values = { count: pairs.length };
      const aligned = await jobs.run({ id: 'documents.job.align', values }, 'alignDocuments', {
        script,
        pairs,
        ...settingsOf(project, languages, presplit),
      });
      return keepTexts(
        { project, jobs },
        aligned.map((texts, k) => ({ ...texts, title: pairs[k]!.title })),
        ([id]) => ({
          label: { id: 'documents.edit.add', values },
          place: { screen: 'alignment', id: id!, inTable: true },
        }),
      );
    },
  };
}
