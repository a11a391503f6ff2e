import type { OnProgress } from '../progress.ts';
import type { Corpus } from './corpus/corpus.ts';
import type { DraftEntry } from './entries/entries.ts';
import { examplePicker } from './entries/examples.ts';
import { findHeadwords } from './entries/headwords.ts';
import { findPhrases } from './entries/phrase-entries.ts';
import { draftEntries, type Linked } from './entries/word-entries.ts';
import { correctForms } from './forms/corrections.ts';
import { learnForms, mayInflect, withRoughStems } from './forms/learn-forms.ts';
import { tagByTranslation } from './lemmas/tagging.ts';
import { LinkTable } from './linking/link-table.ts';
import { linkNames } from './linking/names.ts';
import { linkWords } from './linking/word-links.ts';
import type { ExtractOptions } from './model.ts';

/** The shares of the work that are done when forms are learned, when the words are linked, and when phrases are found. */
const LEARNED = 0.35;
const LINKED = 0.6;
const PHRASES_FOUND = 0.8;

/** The default method: a headword's translations are the words that the alignment model links it to. */
export function findByAlignment(read: Corpus, options: ExtractOptions, onProgress: OnProgress): DraftEntry[] {
  const { dictionary = [], secondThread, isBrief = false } = options;
  const learned = withLearnedForms(read, options, (done) => onProgress(LEARNED * done));
  const start = learned === read ? 0 : LEARNED;
  const links = linkWords(
    learned,
    dictionary,
    (done) => onProgress(start + (LINKED - start) * done),
    secondThread,
  );
  tagByTranslation(learned, links);
  linkNames(learned, links, options.transcribers);
  const { corpus, corrected } = correctForms(learned, options.corrections);
  const linked: Linked = {
    corpus,
    links,
    table: new LinkTable(corpus, links),

    corrected,
    isBrief,
    pickExamples: examplePicker(corpus, links.strengthAt),
  };
  const { drafts, setPhrases, taken } = findPhrases(linked);
  onProgress(PHRASES_FOUND);
  return [...draftEntries(linked, [...findHeadwords(linked, taken), ...setPhrases]), ...drafts];
}

/** A side with no morphology gets its lemmas from a first, rough linking. */
function withLearnedForms(read: Corpus, options: ExtractOptions, onProgress: OnProgress): Corpus {
  const { dictionary = [], morphologies, lemmas, secondThread } = options;
  const languages = { source: options.from, target: options.to };
  const names = (['source', 'target'] as const).filter(
    (name) => !morphologies?.[name] && mayInflect(languages[name]),
  );
  if (names.length === 0) return read;
  let corpus = read;
  for (const name of names) corpus = { ...corpus, [name]: withRoughStems(corpus[name]) };
  const links = linkWords(corpus, dictionary, onProgress, secondThread);
  for (const name of names) {
    const known = [...(lemmas?.[name] ?? []), ...dictionary.map((term) => term[name])];
    corpus = { ...corpus, [name]: learnForms(corpus, links, name, languages[name], known) };
  }
  return corpus;
}
