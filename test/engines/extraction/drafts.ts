import { join } from 'node:path';
import { extract } from '../../../src-main/engines/extraction/index.ts';
import { loadMorphology } from '../../../src-main/resources/morphology.ts';
import { loadTranscribers } from '../../../src-main/resources/transcribers.ts';

const RESOURCES = join(import.meta.dirname, '../../../resources');

/** Reads lines of `source = target`. */
export function pairsOf(lines) {
  return lines
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split(' = '))
    .map(([source, target]) => ({ source, target }));
}

/** Extracts with all that is built in. The languages are English and Russian unless the options name others. */
export function run(pairs, options = {}) {
  const { from = 'en', to = 'ru' } = options;
  const morphologies = { source: loadMorphology(from), target: loadMorphology(to) };
  const transcribers = loadTranscribers(RESOURCES, { from, to });
  return extract(pairs, { from, to, morphologies, transcribers, ...options });
}

export function best(entries) {
  return Object.fromEntries(entries.map((entry) => [entry.headword, entry.candidates[0].translation]));
}

export function entry(entries, headword) {
  return entries.find((other) => other.headword === headword);
}
