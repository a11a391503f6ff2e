/** Grammar among a card's labels: `ж.` is a gender and `несов.` an aspect, where `разг.` stays a label. */
import type { Grammar } from '../../../engines/dictionary/model.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';

/** A feature, its value, and its labels. The first label is the one that is written. */
const FEATURES: readonly (readonly [name: string, value: string, labels: string])[] = [
  ['gender', 'm', 'm., masc, м, м р, муж, муж р'],
  ['gender', 'f', 'f., fem, ж, ж р, жен, жен р'],
  ['gender', 'n', 'neut., nt, ср р'],
  ['aspect', 'impf', 'impf., ipf, несов, нсв'],
  ['aspect', 'pf', 'pf., сов, св'],
  ['number', 'sg', 'sg., ед, ед ч'],
  ['number', 'pl', 'pl., мн, мн ч'],
];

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
    const usual = FEATURES.find((row) => row[0] === name && row[1] === value)?.[2].split(',')[0];
    return { text: usual ?? `${name}: ${value}`, isUsual: usual !== undefined };
  });
}

export interface Labelled {
  labels?: readonly string[];
  partOfSpeech?: string;
  grammar?: Grammar;
}

/** Moves grammar out of the labels. `marked` has the labels that the markup calls a part of speech or a feature. */
export function takeGrammar(holder: Labelled, marked: ReadonlyMap<string, 'term' | 'feature'>): void {
  holder.labels &&= holder.labels.filter((label) => {
    if (marked.get(label) === 'term' && !holder.partOfSpeech) {
      holder.partOfSpeech = partOfSpeechOf(label);
      return false;
    }
    const [name, value] =
      (marked.get(label) === 'feature' ? /^(.+?): (.+)$/.exec(label)?.slice(1) : featureOf(label)) ?? [];
    if (!name || !value || Object.hasOwn(holder.grammar ?? {}, name)) return true;
    holder.grammar = { ...holder.grammar, [name]: value };
    return false;
  });
}
