import type { TypoModel } from '../typo-model.ts';

/** The weights were fitted on the even lines of the English sets of the `spelling` benchmark. The confusions follow the spelling rules. */
export const ENGLISH_TYPOS: TypoModel = {
  weights: {
    replaced: 9.5,
    replacedByNeighbour: 6.6,
    replacedVowel: 6.7,
    accent: 3,
    added: 7.4,
    addedVowel: 6.5,
    addedNeighbour: 6.9,
    doubled: 3,
    stretched: 2,
    repeated: 6.3,
    missing: 4.1,
    missingVowel: 4,
    undoubled: 2.7,
    swapped: 4.5,
    swappedAcross: 7.6,
    echo: 0.9,
    atStart: 2.4,
    nearStart: 0,
    atEnd: 1,
    nearEnd: 0.1,
    later: 0.5,
    listed: 5.7,
    missingSpace: 6.5,
    capital: 3.1,
    otherSound: 0.9,
    rarity: 0.6,
    unlisted: -2.8,
    family: -4.3,
    inflected: 0.6,
    rareAffix: 0.29,
    rareLetters: 0.47,
    invariable: 0.8,
    length: -0.14,
    short: 0.5,
    relatives: 0,
    noun: 0,
    possessive: 3,
  },
  reach: 1.4,
  // A missing letter is cheap in English, so the same budget would buy a far larger search.
  firstRound: { atFirst: 2, perLetter: 2, most: 16 },
  rounds: [
    { isOfCommonWords: true, atFirst: 6, perLetter: 2.5, least: 16, most: 19, rarity: 3 },
    { isOfCommonWords: false, atFirst: 10, perLetter: 1.5, least: 17, most: 24, rarity: 5 },
  ],
  shortWords: 'ai',
  regularBases(word) {
    const [, base] = /^(.{2,}?)e?[ds]$/.exec(word) ?? [];
    return base ? [base, `${base}e`, base.replace(/(.)\1$/, '$1'), base.replace(/i$/, 'y')] : [];
  },
  sound: 'double-metaphone',
  confusions: [
    // Unstressed vowels all sound alike.
    { cost: 5.2, pairs: 'a~e e~i' },
    { cost: 6.3, pairs: 'a~i a~o e~o o~u e~u' },
    { cost: 4.1, pairs: 'i~y (y)$>ie|ey|ee (ie)$>y (ey)$>y (ys)$>ies' },
    { cost: 2.9, pairs: 'ie~ei' },
    // One vowel sound, several spellings.
    {
      cost: 5.6,
      pairs: 'ee~ea~ie~ei ee>e|i|y e>ea|ie|ei i>ee|ea ai~ay~ei~ey a>ai|ay oa~ow~ou oo~ou~ew~ue~u',
    },
    {
      cost: 6.4,
      pairs: 'au~aw~ou o>au|aw|eau|ough u>eau|ew|eu|ough i>igh (ite)>ight (ate)>eight|aight ur>eur',
    },
    // Silent letters.
    {
      cost: 4.7,
      pairs: '[^aeiou]()(?:$|ly|ment|ness|ful|less|s$|abl|ous)>e [^aeiou](e)(?:$|ing|ly|ment|abl|ous|ful)>',
    },
    {
      cost: 4,
      pairs:
        '[cgprtwx]()>h ^()n>k|g|p ^()r>w ^()[st]>p m()$>b|n [aeiou]()t>gh [aeiou]()[nm]>g s()[eiy]>c x()[eiy]>c ()[kq]>c ()[gj]>d',
    },
    // One consonant sound, several spellings.
    {
      cost: 4.4,
      pairs:
        '(s)[eiy]>c|sc (c)[eiy]>s|sc|ss (ss)[eiy]>c|sc s~z (t)i[aeou]>c|s|ss (c)i[aou]>t (s)i[aou]>t (ss)i[aou]>t',
    },
    {
      cost: 5.7,
      pairs:
        'f~ph f>gh ff>gh|ph c~k~ck k>ch|qu|que|cc c>qu|que q>c|k kw>qu j~g j>dg|ge x~ks~cs~cks x>cc|ct|xc|xh sh>ti|ci|si|ssi|ch|s ch>t|tch|ti shun>tion|sion',
    },
    // Like sounds.
    { cost: 5.8, pairs: 'm~n t~d b~p f~v c~g c~s b~v v~w l~r (t)$>ed' },
    // Endings that sound alike.
    { cost: 4.9, pairs: '(el)s?$>le (le)s?$>el|al (al)s?$>le ic()ly>al (er)s?$>re (re)s?$>er o(u)r>' },
    // One affix for another of like meaning.
    {
      cost: 6.6,
      pairs:
        'ic(al)$> (ally)$>ly ^(un)>in|im|non|dis ^(in)>un ^(im)>un (able)$>ible (ible)$>able (ness)$>ity',
    },
    { cost: 2.5, pairs: "n()t$>' ()(?:s|d|m|ll|re|ve)$>' '>" },
  ],
};
