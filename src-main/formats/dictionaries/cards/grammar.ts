/** Grammar among a card's labels: `ж.` is a gender and `несов.` an aspect, where `разг.` stays a label. */
import { featureOnCard } from '../../../../src-messages/abbreviations.ts';
import type { Grammar } from '../../../engines/dictionary/model.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';

/** A feature, its value, and the labels that are read as it. */
const FEATURES: readonly (readonly [name: string, value: string, labels: string])[] = [
  ['gender', 'm', 'm., masc, м, м р, муж, муж р'],
  ['gender', 'f', 'f., fem, ж, ж р, жен, жен р'],
  ['gender', 'n', 'neut., nt, ср р'],
  ['aspect', 'impf', 'impf., ipf, несов, нсв'],
  ['aspect', 'pf', 'pf., сов, св'],
  ['number', 'sg', 'sg., ед, ед ч'],
  ['number', 'pl', 'pl., мн, мн ч'],
];

/** Alone, `n` says "noun". Beside another label that says so, it is the gender. */
const NEUTER = /^[nс]$/;

const key = (label: string): string => label.replace(/[\s.]/g, '');

const BY_LABEL = new Map(
  FEATURES.flatMap(([name, value, labels]) => labels.split(',').map((label) => [key(label), [name, value]])),
);

export function featureOf(label: string): readonly string[] | undefined {
  return BY_LABEL.get(key(label));
}

/** The label of each feature. One with no usual label is `name: value`, and needs markup to say that it is grammar. */
export function grammarLabels(grammar: Grammar = {}): { text: string; isUsual: boolean }[] {
  return Object.entries(grammar).map(([name, value]) => {
    const isUsual = FEATURES.some((row) => row[0] === name && row[1] === value);
    return { text: isUsual || name === 'plural' ? featureOnCard(name, value) : `${name}: ${value}`, isUsual };
  });
}

export interface Labelled {
  labels?: readonly string[];
  partOfSpeech?: string;
  grammar?: Grammar;
}

function markedFeature(label: string): readonly string[] | undefined {
  const plural = /^мн\. (.+)$/.exec(label)?.[1];
  return plural ? ['plural', plural] : /^(.+?): (.+)$/.exec(label)?.slice(1);
}

/** Moves grammar out of the labels. `marked` has the labels that the markup calls a part of speech or a feature. */
export function takeGrammar(holder: Labelled, marked: ReadonlyMap<string, 'term' | 'feature'>): void {
  holder.labels &&= holder.labels.filter((label) => {
    if (marked.get(label) === 'term' && !holder.partOfSpeech) {
      holder.partOfSpeech = partOfSpeechOf(label);
      return false;
    }
    const usual = holder.partOfSpeech === 'noun' && NEUTER.test(label) ? ['gender', 'n'] : featureOf(label);
    const [name, value] = (marked.get(label) === 'feature' ? markedFeature(label) : usual) ?? [];
    if (!name || !value || Object.hasOwn(holder.grammar ?? {}, name)) return true;
    holder.grammar = { ...holder.grammar, [name]: value };
    return false;
  });
}
