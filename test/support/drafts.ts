import { Project } from '../../src-main/store/project.ts';

const candidate = (translation, fields) => ({ translation, score: 0.8, count: 4, examples: [], ...fields });

/** An entry as the engine returns it. `forms` are counts by form, and a candidate may be just its translation. */
export function extracted(headword, forms, candidates, fields = {}) {
  return {
    headword,
    isPhrase: false,
    frequency: Object.values(forms).reduce((sum, count) => sum + count, 0),
    forms: Object.entries(forms).map(([text, count]) => ({ text, count })),
    candidates: candidates.map((one) => (Array.isArray(one) ? candidate(...one) : candidate(one))),
    ...fields,
  };
}

const noun = (sense, grammar, fields) => ({ partOfSpeech: 'noun', sense, grammar, ...fields });

export const DRAFTS = [
  extracted(
    'fire',
    { fire: 12, fires: 4, fired: 3, firing: 1 },
    [
      ['огонь', noun(1, 'masculine')],
      [
        'стрелять',
        {
          partOfSpeech: 'verb',
          grammar: 'imperfective',
          aspectPartner: { translation: 'выстрелить', count: 2 },
        },
      ],
      ['пожар', noun(2, 'masculine')],
      ['дым', noun(3, 'masculine', { isWeak: true, count: 1, score: 0.1 })],
      ['пламя', noun(1, 'neuter')],
    ],
    { partOfSpeech: 'noun' },
  ),
  extracted('Anna', { Anna: 9 }, ['Анна'], { partOfSpeech: 'name', isName: true }),
  extracted('lamp', { lamp: 5 }, ['лампа']),
  extracted('thus', { thus: 1 }, ['стол'], { isWeak: true }),
];

/** Stores entries in a closed project, as if they had been extracted. */
export function storeExtraction(path, languages, entries) {
  const project = Project.open(path);
  project.replaceExtraction(languages, [], entries);
  project.close();
}
