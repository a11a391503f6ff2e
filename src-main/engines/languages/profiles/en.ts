import abbreviations from '../../../../resources/abbreviations/en.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';
import { ENGLISH_TYPOS } from './en-typos.ts';

export const en: LanguageProfile = {
  plainWord: /^[a-z]+$/i,
  clitics: /^()(.+)['’]s$/i,
  stemmer: 'english',
  hunspell: 'dictionary-en',
  regionalHunspell: { 'dictionary-en-gb': 'GB UK IE AU NZ ZA IN' },
  spellings: {
    varieties: [
      { id: 'american', dictionary: 'en-US' },
      { id: 'british', dictionary: 'en-GB' },
      { id: 'oxford', dictionary: 'en-GB', respells: ['is', 'iz'], like: 'en-US' },
    ],
    differences: 'ou~o re~er is~iz ys~yz ll~l ence~ense ey~ay ogue~og ae~e oe~e mme~m ou~u sc~sk',
  },
  rareWords: 'wordnet',
  analyser: 'english',
  irregularForms: 'wordnet',
  frequencies: 'subtlex',
  typos: ENGLISH_TYPOS,
  detection: { rank: 2 },
  abbreviations,
  functionWords: [
    {
      partOfSpeech: 'determiner',
      words: 'A An The This That These Those Some any No Each Every such My Your His Her Its Our Their',
    },
    {
      partOfSpeech: 'determiner',
      isStopWord: false,
      words: 'another either neither Both All Many much few several other',
    },
    {
      partOfSpeech: 'pronoun',
      words: `I me mine You yours He him She hers It We us ours They them theirs myself yourself himself
        herself itself ourselves themselves Who whom whose Which What`,
    },
    {
      partOfSpeech: 'pronoun',
      isStopWord: false,
      words: `yourselves oneself whoever whatever whichever someone somebody something anyone anybody
        anything everyone everybody everything nobody nothing none`,
    },
    {
      partOfSpeech: 'preposition',
      words: `of To In On At By For From With without into onto upon about over under After Before between
        through against`,
    },
    {
      partOfSpeech: 'preposition',
      isStopWord: false,
      words: `within among amongst amid throughout during despite toward towards across along around
        behind below beneath beside beyond above per via until till Since including regarding
        concerning according`,
    },
    {
      partOfSpeech: 'conjunction',
      words: 'And Or But nor If As Because Though Although While whether than When',
    },
    { partOfSpeech: 'conjunction', isStopWord: false, words: 'whilst unless whereas' },
    { partOfSpeech: 'particle', words: 'Not up down out off' },
    { partOfSpeech: 'adverb', isStopWord: false, words: 'more Most less' },
    {
      partOfSpeech: 'numeral',
      isStopWord: false,
      words: `One two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
        sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety`,
    },
    { partOfSpeech: 'interjection', isStopWord: false, words: 'oh ah alas hello hey hi Yes' },
    { partOfSpeech: 'verb', words: 'Can Could may might must shall Should will Would' },
    { partOfSpeech: 'verb', isStopWord: false, words: 'ought cannot' },
    {
      words: `Where Why How There Here Then So too am Is Are Was Were be been being Have Has Had having Do
        Does Did don't doesn't didn't isn't aren't wasn't weren't won't can't couldn't wouldn't
        shouldn't haven't hasn't hadn't i'm i've i'll i'd you're you've you'll we're we've we'll
        they're he'd he'll she'd she'll`,
    },
    { isStopWord: false, words: 'Also However Let Meanwhile Now Please Still Thank Thanks Thus Well Yet' },
  ],
};
