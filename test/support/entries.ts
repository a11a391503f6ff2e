import { EN_RU, startProject, textOf } from './api.ts';

export const ALL = {
  status: 'all',
  search: '',
  order: 'usefulness',
  partOfSpeech: '',
  kind: 'any',
  score: [0, 1],
  onlyNew: false,
};

export const sense = (...translations) => ({
  translations: translations.map((text) => ({ text })),
  labels: [],
  notes: [],
  examples: [],
});
export const article = (headword, ...senses) => ({ headword, labels: [], notes: [], senses });

/** A project with steps on one of its dictionaries. */
export async function startDictionary(languages = EN_RU) {
  const project = await startProject();
  const ask = (method, args) => project.call(method, { languages, ...args });
  const list = async (filter) =>
    (await ask('dictionary.entries', { filter: { ...ALL, ...filter }, offset: 0, limit: 1000 })).items;
  return {
    ...project,
    ask,
    list,
    headwords: async (filter) => (await list(filter)).map(({ headword }) => headword),
    async find(key) {
      const index = await ask('dictionary.locate', { filter: ALL, key });
      return index === null ? undefined : (await ask('dictionary.at', { filter: ALL, index })).entry;
    },
    decide: (key, status, translations) =>
      ask('dictionary.decide', { filter: ALL, key, status, translations }),
    save: (written, key, splitOff = []) => ask('dictionary.save', { key, article: written, splitOff }),
    exported: async (format, entries = 'accepted') =>
      textOf(await ask('dictionary.export', { format, entries })),
  };
}

/** The same, with the story aligned and its dictionary extracted. */
export async function storyDictionary() {
  const dictionary = await startDictionary();
  const pair = await dictionary.addTexts();
  await dictionary.ask('dictionary.extract');
  return { ...dictionary, pair };
}
