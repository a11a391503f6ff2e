import type { Message, MessageId } from '../../../src-messages/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import { itemsOf } from '../../jobs/batches.ts';
import type { Db } from '../../store/database.ts';
import { addGlossary, listGlossaries, removeGlossary } from '../../store/dictionary/glossaries.ts';
import { findMorphology, removeMorphology, setMorphology } from '../../store/dictionary/morphologies.ts';
import { findWordnet, removeWordnet, setWordnet } from '../../store/dictionary/wordnets.ts';
import type { Project } from '../../store/project.ts';
import type { EditRecord } from '../../store/records.ts';
import { finish } from '../../store/slices.ts';
import type { Context, Handlers } from '../context.ts';
import type { Upload } from '../contract.ts';
import { saveLarge } from '../saving.ts';
import { readingLabel, receive } from '../transfer.ts';
import { actualLanguages, importEntries } from './import.ts';

const REMOVERS = {
  glossary: removeGlossary,
  morphology: removeMorphology,
  wordnet: (db: Db, id: number): void => finish(removeWordnet(db, id)),
};

/** Its own, and about two members. */
const ROWS_OF_SYNSET = 3;

function naming(id: MessageId, features: readonly string[]): Message[] {
  return features.length > 0 ? [{ id, values: { features: features.join(', ') } }] : [];
}

/** Names the files that were picked beside those that a resource is made of. */
function unread(files: readonly Upload[], ...read: Upload[]): Message[] {
  const names = files.filter((file) => !read.includes(file)).map(({ name }) => name);
  return names.length > 0 ? [{ id: 'import.unread', values: { files: names.join(', ') } }] : [];
}

function record(label: MessageId, title: string, languages: Languages): EditRecord {
  return { label: { id: label, values: { title } }, place: { screen: 'dictionary', languages } };
}

function edit(
  { history }: Project,
  label: MessageId,
  title: string,
  languages: Languages,
  change: () => void,
): void {
  history.edit(change, () => record(label, title, languages));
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
      const { glossary, summary, skipped, ...found } = await jobs.run(readingLabel(file), 'readReference', {
        files: files.map(receive),
        options: asked,
        reading,
      });
      const languages = actualLanguages(found, asked);
      if (glossary.size === 0) throw new Problem('entry.noTranslations', { file });
      edit(project, 'edit.addResource', file, languages, () => addGlossary(project.db, languages, glossary));
      return { languages, summary, skipped };
    },
    'resources.addWordnet': async ({ languages, files }) => {
      const { project, jobs } = context;
      const file = receive(files[0]!);
      const { header, synsets, skipped } = await jobs.run(readingLabel(file.name), 'readWordnet', {
        file,
        language: languages.from,
      });
      await saveLarge(
        { project, jobs },
        {
          steps: setWordnet(project.db, languages.from, header, itemsOf(synsets)),
          rows: synsets.length * ROWS_OF_SYNSET,
          holds: ['wordnets', 'synsets', 'synset_members'],
          describe: () => record('edit.addResource', file.name, languages),
        },
      );
      return {
        languages,
        summary: { id: 'import.wordnet', values: { title: header.title, synsets: synsets.length } },
        skipped: [...skipped, ...unread(files, files[0]!)],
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
          unread(files, aff, dic),
        ].flat(),
      };
    },
    'resources.remove': ({ languages, kind, id }) =>
      edit(context.project, 'edit.removeResource', '', languages, () =>
        REMOVERS[kind](context.project.db, id),
      ),
  };
}
