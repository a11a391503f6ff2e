const LETTERS = { noun: 'n', verb: 'v', adjective: 'a', adverb: 'r', conjunction: 'c', preposition: 'p' };

const LETTER_OF = new Map([...Object.entries(LETTERS), ['name', 'n'], ['phrase', 't']]);
const PART_OF = new Map([
  ...Object.entries(LETTERS).map(([part, letter]) => [letter, part] as const),
  ['s', 'adjective'],
  ['t', 'phrase'],
]);

/** `x` is any other part of speech, and `u` an unknown one. */
export function letterOf(partOfSpeech: string | undefined): string {
  return partOfSpeech ? (LETTER_OF.get(partOfSpeech) ?? 'x') : 'u';
}

export function partOfSpeechOfLetter(letter: string): string | undefined {
  return PART_OF.get(letter);
}

export function validLetter(letter: string): string {
  return /^[nvarstcpxu]$/.test(letter) ? letter : 'u';
}

/** The relations between synsets that WN-LMF 1.4 names. Any other is written as `other`, with its own name beside. */
export const RELATIONS = new Set(
  `agent also antonym anto_converse anto_gradable anto_simple attribute augmentative be_in_state causes
  classified_by classifies co_agent_instrument co_agent_patient co_agent_result co_instrument_agent
  co_instrument_patient co_instrument_result co_patient_agent co_patient_instrument co_result_agent
  co_result_instrument co_role diminutive direction domain_region domain_topic entails eq_synonym exemplifies
  feminine has_augmentative has_diminutive has_domain_region has_domain_topic has_feminine has_masculine
  has_young holo_location holo_member holo_part holo_portion holo_substance holonym hypernym hyponym in_manner
  instance_hypernym instance_hyponym instrument involved involved_agent involved_direction involved_instrument
  involved_location involved_patient involved_result involved_source_direction involved_target_direction
  ir_synonym is_caused_by is_entailed_by is_exemplified_by is_subevent_of location manner_of masculine
  mero_location mero_member mero_part mero_portion mero_substance meronym other patient restricted_by restricts
  result role similar source_direction state_of subevent target_direction young`.split(/\s+/),
);

/** A sense's `status` holds its labels. */
export const LABEL_SEPARATOR = '; ';
