import {
  Corpus,
  createSegmenter,
  discover,
  underscored,
} from '../../../src-main/engines/word-discovery/index.ts';

export function discovered(text, options = {}, language = undefined) {
  const corpus = new Corpus({ language });
  corpus.add(text);
  return discover(corpus, options);
}

export const plain = (marked) => marked.replaceAll('_', ' ');

export function segmented(model, text, steering = {}) {
  return underscored(text, createSegmenter(model, steering).segment(text));
}

/**
 * Sentences of a made-up language in Cyrillic letters, with `_` inside words. Its words share syllables, some are far
 * commoner than others, and particles stand before them.
 */
export function madeUpLanguage(count) {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const any = (items) => items[Math.floor(random() * items.length)];
  const common = (items) => items[Math.floor(random() ** 2 * items.length)];
  const syllables = [...'бвгдзклмнпрст'].flatMap((a) =>
    [...'аоуие'].flatMap((b) => [...'нмрлк'].map((c) => a + b + c)),
  );
  const word = () => (random() < 0.3 ? any(syllables) : `${any(syllables)}_${any(syllables)}`);
  const [nouns, verbs] = [160, 60].map((length) => Array.from({ length }, word));
  const noun = () => (random() < 0.5 ? `${any(['ха', 'хо', 'ху'])} ${common(nouns)}` : common(nouns));
  const verb = () => (random() < 0.5 ? `${any(['ша', 'шо'])} ${common(verbs)}` : common(verbs));
  const clause = () => `${noun()} ${verb()} ${noun()}`;
  return Array.from({ length: count }, () => `${clause()} ${any(['и', 'а', ','])} ${clause()} .`);
}
