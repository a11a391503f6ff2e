import type { Message, MessageId } from '../../../src-messages/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { addGlossary, listGlossaries, removeGlossary } from '../../store/dictionary/glossaries.ts';
import { findMorphology, removeMorphology, setMorphology } from '../../store/dictionary/morphologies.ts';
import { findWordnet, removeWordnet, setWordnet } from '../../store/dictionary/wordnets.ts';
import type { Project } from '../../store/project.ts';
import type { Context, Handlers } from '../context.ts';
import type { Upload } from '../contract.ts';
import { readingLabel, receive } from '../transfer.ts';
import { actualLanguages, importEntries } from './import.ts';

const REMOVERS = { glossary: removeGlossary, morphology: removeMorphology, wordnet: removeWordnet };

function naming(id: MessageId, features: readonly string[]): Message[] {
  return features.length > 0 ? [{ id, values: { features: features.join(', ') } }] : [];
}

function edit(
  { history }: Project,
  label: MessageId,
  title: string,
  languages: Languages,
  change: () => void,
): void {
  history.edit(change, () => ({
    label: { id: label, values: { title } },
    place: { screen: 'dictionary', languages },
  }));
}

/** Each import is read in full before anything is written, and is then one edit: all of it, or none. */
export function resourcesHandlers(context: Context): Handlers<'resources'> {
  return {
    'resources.list': ({ languages }) => {
      const { db } = context.project;
      const wordnet = findWordnet(db, languages.from);
      return {
        glossaries: listGlossaries(db, languages),
        morphologies: [languages.from, languages.to].map((language) => findMorphology(db, language) ?? null),
        wordnet: wordnet ? { id: wordnet.id, title: wordnet.title, size: wordnet.size } : null,
      };
    },
    'resources.addDictionary': async ({ languages: asked, files, as, reading }) => {
      if (as === 'entries') return importEntries(context, { languages: asked, files, reading });
      const { project, jobs } = context;
      const file = files[0]!.name;
      const { title, terms, summary, skipped, ...found } = await jobs.run(
        readingLabel(file),
        'readReference',
        {
          files: files.map(receive),
          options: asked,
          reading,
        },
      );
      const languages = actualLanguages(found, asked);
      if (terms.length === 0) throw new Problem('entry.noTranslations', { file });
      edit(project, 'edit.addResource', file, languages, () =>
        addGlossary(project.db, languages, title || file, terms),
      );
      return { languages, summary, skipped };
    },
    'resources.addWordnet': async ({ languages, files }) => {
      const { project, jobs } = context;
      const file = receive(files[0]!);
      const { wordnet, skipped } = await jobs.run(readingLabel(file.name), 'readWordnet', {
        file,
        language: languages.from,
      });
      edit(project, 'edit.addResource', file.name, languages, () =>
        setWordnet(project.db, languages.from, wordnet),
      );
      return {
        languages,
        summary: { id: 'import.wordnet', values: { title: wordnet.title, synsets: wordnet.synsets.length } },
        skipped,
      };
    },
    'resources.addMorphology': async ({ languages, language, files }) => {
      const { project, jobs } = context;
      const [aff, dic] = ['.aff', '.dic'].map((ending): Upload | undefined =>
        files.find(({ name }) => name.toLowerCase().endsWith(ending)),
      );
      if (!aff || !dic) throw new Problem('import.hunspellPair');
      const title = dic.name.slice(0, -'.dic'.length);
      const { stems, unsupported, misjudged } = await jobs.run(readingLabel(dic.name), 'describeHunspell', {
        aff: receive(aff),
        dic: receive(dic),
      });
      edit(project, 'edit.addResource', dic.name, languages, () =>
        setMorphology(project.db, language, { title, aff: aff.base64, dic: dic.base64 }, stems),
      );
      return {
        languages,
        summary: { id: 'import.hunspell', values: { title, stems } },
        skipped: [
          naming('import.misjudged', misjudged),
          naming(
            'import.unsupported',
            unsupported.filter((feature) => !misjudged.includes(feature)),
          ),
        ].flat(),
      };
    },
    'resources.remove': ({ languages, kind, id }) =>
      edit(context.project, 'edit.removeResource', '', languages, () =>
        REMOVERS[kind](context.project.db, id),
      ),
  };
}
