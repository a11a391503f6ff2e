import cs from '../../../../resources/morphology/cs.json' with { type: 'json' };
import pl from '../../../../resources/morphology/pl.json' with { type: 'json' };
import uk from '../../../../resources/morphology/uk.json' with { type: 'json' };
import type { PartOfSpeech } from '../../dictionary/model.ts';
import type { StemRules } from './morphology.ts';

const CZECH_ADJECTIVE = '(?:í|ího|ímu|ím|ích|ími)$';

export const CZECH: StemRules = {
  lists: cs,
  numbers: { plural: /[^aěuo](?<![^d]em|ovi)$/, singular: /./ },
  adjectives: 'before',
  declinesNames: true,
  grammaticalPrefixes: /^ne(j|jne)?$/,
  // The flags are those of dictionary-cs: J and A conjugate, N negates, and Y declines an adjective.
  classify({ text, flags }) {
    if (/[ýí]$/.test(text) && flags.includes('Y')) return ['adjective'];
    const classes: PartOfSpeech[] = [];
    if (/[CDHKLMPSUVZ]/.test(flags) && !/(ům|ech|ami|ové|šel)$/.test(text)) classes.push('noun');
    if (/([aáeěiíuyý]t|[sc]t|ci)$/.test(text) && (/[JAT]/.test(flags) || /^[IN]*N[IN]*$/.test(flags)))
      classes.push('verb');
    return classes;
  },
  rewrites: [
    [/(?<=..)ost(i|í|em|ech|mi)?$/, 'ost', 'noun'],
    [new RegExp(`(?<=..)[eě]jš${CZECH_ADJECTIVE}`), 'ý í', 'adjective'],
    [new RegExp(`(?<=..)čtějš${CZECH_ADJECTIVE}`), 'cký', 'adjective'],
    [/(?<=..[nvtdbpm])ěji$/, 'ě o', 'adverb'],
    [/(?<=..l)eji$/, 'e', 'adverb'],
  ],
  alternations: [
    {
      partOfSpeech: 'verb',
      endings: '- u i eš e eme ete ou í íš íme íte ejí ějí l la lo li ly me te ěte ěme a o y',
      stems: cs.verbStems,
    },
    { partOfSpeech: 'adjective', endings: '- a o i y', stems: ['án>aný n>ný t>tý'] },
    {
      partOfSpeech: 'noun',
      endings: '- a u e ě i y o ou em ovi ové é ů ům ech ích ách ám ím ami emi ěmi mi í',
      stems: cs.nounStems,
    },
  ],
  guesses: [
    [/([sc]k|ov|n)(ý|á|é|ého|ému|ém|ým|ou|ých|ými)$/, '$1ý', 'adjective'],
    [/(n|íc)(ího|ímu|ích|ími|ím)$/, '$1í', 'adjective'],
    [/(ova(l|l[aoiy])|uj(e|í|eme))$/, 'ovat', 'verb'],
    [/ost(i|í|em|ech|mi)$/, 'ost', 'noun'],
    [/(ac|i)(i|í|ích|emi)$/, '$1e', 'noun'],
    [/ism(u|em)$/, 'ismus', 'noun'],
    [/(?<=[^aeiouyáéěíý])(em|ovi|ů|ům|ech|ové)$/, '', 'noun'],
    [/(?<=[^aeiouyáéěíý])(u|y)$/, ' a', 'noun'],
    [/(?<=[^aeiouyáéěíý])(ou|ami|ách|ám)$/, 'a', 'noun'],
  ],
  uninflected: (word) => (/.(at|[ií]t|nout)$/.test(word) && word.length > 4 ? 'verb' : undefined),
  weigh(form, { lemma, partOfSpeech }) {
    // Imperatives and transgressives are rare beside the nouns that look like them.
    if (
      partOfSpeech === 'verb' &&
      form !== lemma &&
      !/([lnt][aoy]?|li|[áí]|[áíe](me|te|š)|uj[eiu]|ne|nou)$/.test(form)
    )
      return 0.4;
    return form === lemma ? 1 : 0.9;
  },
  derived(form, stem, partOfSpeech) {
    if (partOfSpeech === 'adjective' && /([eě]|[sc]ky)$/.test(form) && !stem.endsWith(form.slice(-2)))
      return [{ lemma: form, partOfSpeech: 'adverb', weight: 1, isConverted: true }];
    // A passive participle is listed under its long form, as an adjective.
    const [, base, ending] =
      (partOfSpeech === 'verb' && /^(.+(?:[áeě]n|[uiyaě]t))([aoiy]?)$/.exec(form)) || [];
    if (!base || base === stem || (ending === 'i' && base.endsWith('t'))) return undefined;
    return [
      { lemma: `${base.replace(/án$/, 'an')}ý`, partOfSpeech: 'adjective', weight: 1, isConverted: true },
      { lemma: stem, partOfSpeech, weight: 0.7 },
    ];
  },
};

export const POLISH: StemRules = {
  lists: pl,
  numbers: { plural: /([^auąęo])(?<!em|owi|[cz]ie)$/, singular: /./ },
  adjectives: 'before',
  declinesNames: true,
  classify({ text, flags, takes }) {
    if (/[yi]$/.test(text) && takes(/ego$/)) return ['adjective'];
    if (/[ćc]$/.test(text) && takes(/(łem|łam|[aeiyś]my)$/)) return ['verb'];
    return flags && takes(/(ami|ach|owi|em|ą|om)$/) ? ['noun'] : [];
  },
  rewrites: [
    [/(?<=..[aeę])([nc])i(e|a|u|em|om|ami|ach)$/, '$1ie', 'noun'],
    [/(?<=..)iejs(zy|za|ze|zego|zej|zemu|zym|zą|zych|zymi|i)$/, 'y i', 'adjective'],
  ],
  alternations: [
    {
      partOfSpeech: 'verb',
      endings: '- ę esz e emy ecie ą isz i imy icie ł ła ło li ły łem łam liśmy łeś łaś łby łaby liby',
      stems: pl.verbStems,
    },
    {
      partOfSpeech: 'noun',
      endings: '- a u e ie i y ę ą o em iem owi owie ów om ami mi ach',
      stems: pl.nounStems,
    },
  ],
  guesses: [
    [/(ow|n)(y|a|e|ego|ej|emu|ym|ą|ych|ymi)$/, '$1y', 'adjective'],
    [/([sc]k)(a|ie|iego|iej|iemu|im|ą|ich|imi)$/, '$1i', 'adjective'],
    [/ości(ą|ach|ami|om)?$/, 'ość', 'noun'],
    [/(?<=[^aeiouyąę])(em|owi|ów|om|ami|ach|u)$/, '', 'noun'],
  ],
  derived: (form, stem, partOfSpeech) =>
    partOfSpeech === 'adjective' &&
    /([^kg]ie|o|le)$/.test(form) &&
    !form.endsWith('ego') &&
    form !== `${stem.slice(0, -1)}e` &&
    form !== `${stem}e`
      ? [{ lemma: form, partOfSpeech: 'adverb', weight: 1, isConverted: true }]
      : undefined,
  uninflected: (word) => (/(nie|[dtw]no|owo|[sc]ko)$/.test(word) ? 'adverb' : undefined),
  weigh: (form, { lemma }) => (form === lemma ? 1 : 0.9),
};

export const UKRAINIAN: StemRules = {
  lists: uk,
  numbers: { plural: /[^аяуюе](?<![ое]м|ові)$/, singular: /./ },
  adjectives: 'before',
  declinesNames: true,
  classify({ text, flags, takes }) {
    if (/[иії]й$/.test(text) && takes(/ого$/)) return ['adjective'];
    if (/ти(ся)?$/.test(text) && flags && !takes(/[ая]ми$/)) return ['verb'];
    return takes(/([ая]ми|[оеє]м|[оеє]ю|ю)$/) ? ['noun'] : [];
  },
  rewrites: [[/(?<=..)іш(ий|а|е|і|ого|ому|им|ої|ій|у|ою|их|ими)$/, 'ий ій', 'adjective']],
  alternations: [
    {
      partOfSpeech: 'verb',
      endings: '- у ю еш е емо ете уть ють иш ить имо ите ать ять в ла ло ли',
      stems: uk.verbStems,
    },
    {
      partOfSpeech: 'noun',
      endings: '- а я у ю і и е ом ем ою ею ові ів ей ам ям ами ями ах ях',
      stems: uk.nounStems,
    },
  ],
  guesses: [
    [/(ськ|цьк|ов|н)(а|е|і|ого|ому|им|ої|ій|у|ою|их|ими)$/, '$1ий', 'adjective'],
    [/(ост(і|ей|ям|ями|ях)|істю)$/, 'ість', 'noun'],
    [/(?<=[^аеиіоуяюї])(ом|ові|ів|ами|ах|ам)$/, '', 'noun'],
  ],
  uninflected: (word) => (/([нвк]о|[^а]то|ськи)$/.test(word) ? 'adverb' : undefined),
  weigh: (form, { lemma }) => (form === lemma ? 1 : 0.9),
};
