import { PARTS_OF_SPEECH, type PartOfSpeech } from '../../engines/dictionary/model.ts';

/** Names, dictionary abbreviations and Universal Dependencies tags, in English, Russian and a few neighbours. */
const TERMS: Readonly<Record<PartOfSpeech, string>> = {
  noun: `n, nn, common noun, sb, subst, substantive, сущ, существительное, имя существительное, іменник,
    substantiv, nomen, nom, nome, substantif, sustantivo, substantivo, sostantivo`,
  verb: `v, vb, vt, vi, vtr, vintr, transitive verb, intransitive verb, гл, глаг, глагол, дієслово,
    verbe, verbo`,
  adjective: `a, adj, прил, прилаг, прилагательное, имя прилагательное, прикметник,
    adjektiv, adjectif, adjetivo, adjectivo, aggettivo`,
  adverb: 'adv, нар, нареч, наречие, прислівник, adverbe, adverbio, advérbio, avverbio',
  name: `proper noun, proper name, propn, pn, prop n, n prop, собств, имя собственное,
    eigenname, nom propre, nombre propio, nome próprio`,
  pronoun: 'pron, pro, мест, местоим, местоимение, займенник, pronomen, pronom, pronombre, pronome',
  numeral: `num, cardinal number, ordinal number, числ, числит, числительное, имя числительное, числівник,
    numerale, numéral`,
  determiner:
    'det, art, article, артикль, детерм, детерминатив, artikel, déterminant, artículo, artigo, articolo',
  preposition: `prep, adp, adposition, предл, предлог, прийменник,
    präposition, préposition, preposición, preposição, preposizione`,
  conjunction: `conj, cj, cconj, sconj, союз, сполучник,
    konjunktion, conjonction, conjunción, conjunção, congiunzione`,
  particle: 'ptcl, prt, част, частица, частка, partikel, particule, partícula',
  interjection: `int, intj, interj, exclamation, межд, междом, междометие, вигук,
    interjektion, interjección, interjeição, interiezione`,
};

function key(term: string): string {
  return term.toLowerCase().replace(/[\s._-]/g, '');
}

const KNOWN = new Map(
  PARTS_OF_SPEECH.flatMap((part) => [part, ...TERMS[part].split(',')].map((term) => [key(term), part])),
);

/** `n`, `Noun` and `сущ.` all give `noun`. An unknown term is returned as it is. */
export function partOfSpeechOf(term: string): string {
  if (!term) return term;
  // Only the tag in capitals means a particle: in a dictionary `part.` is a participle.
  return term === 'PART' ? 'particle' : (KNOWN.get(key(term)) ?? term);
}

export function isPartOfSpeech(term: string | undefined): term is PartOfSpeech {
  return PARTS_OF_SPEECH.some((part) => part === term);
}
