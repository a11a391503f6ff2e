import { VERB_STEMS } from './lists.ts';

// A spelling dictionary lists the forms that its rules cannot make as words of their own, with no link to their
// lemma. These functions propose lemmas for a folded form, likeliest first; the caller keeps those that exist.

const PERSONAL_ENDING = /^(.+?)(у|ю|[еи]шь|[еи]т|[еи]м|[еи]те|[уюая]т|[ийь]|[йь]те|[яа])$/;
const PAST_ENDING = /^(.+?)(л[аои]?|в?ши|в)$/;

/** Prefixes gain or lose an о, by the consonants that follow: `разобрать`, `разберу`. */
const SHORT_PREFIX = /^(ра[зс]|и[зс]|в[зс]|об|от|под|над|с|в)(?!о)/;
const LONG_PREFIX = /^(раз|из|вз|об|от|под|над|с|в)о/;

export function withPrefixChanges(word: string): string[] {
  const short = word.replace(LONG_PREFIX, '$1');
  const long = word.replace(SHORT_PREFIX, (prefix) => `${prefix.replace(/(?<=.)с/, 'з')}о`);
  return [word, short, short.replace(/^(ра|и|в)з(?=[пткхчшщ])/, '$1с'), long];
}

export function possibleInfinitives(form: string): string[] {
  const isReflexive = /...с[яь]$/.test(form);
  const plain = isReflexive ? form.slice(0, -2) : form;
  const stems = [PERSONAL_ENDING.exec(plain)?.[1], PAST_ENDING.exec(plain)?.[1]];
  if (/([^аеиоуыэюя]|шь)$/.test(plain)) stems.push(plain);
  const changes = VERB_STEMS.filter(([from]) => stems.some((stem) => stem?.endsWith(from)));
  return changes.flatMap(([from, to]) =>
    stems.flatMap((stem) => {
      if (!stem?.endsWith(from)) return [];
      const infinitive =
        stem.slice(0, stem.length - from.length) + to + (isReflexive ? (to.endsWith('и') ? 'сь' : 'ся') : '');
      if (!from) return [infinitive];
      return withPrefixChanges(infinitive);
    }),
  );
}

/** A participle's ending, and that of a form of its verb with the same stem. */
const PARTICIPLES: readonly (readonly [RegExp, ...string[]])[] = [
  [/([уюая])щий$/, '$1т'],
  [/шедший$/, 'шел'],
  [/вший$/, 'ть', 'л'],
  [/([^вйчр]|ер)ший$/, '$1', '$1ла'],
  [/([еи])мый$/, '$1м'],
  [/аваемый$/, 'авать'],
  [/([ая])нный$/, '$1ть'],
  [/жденный$/, 'дить'],
  [/(?<!м)енный$/, 'ить', 'у', 'ю', 'еть'],
  [/([аеиоуыя])тый$/, '$1ть'],
  [/ертый$/, 'ереть'],
];

/** Forms that a participle's verb would have. */
export function possibleVerbForms(participle: string): string[] {
  if (!/([щшмт]|нн)[ыи]й(ся)?$/.test(participle)) return [];
  const isReflexive = participle.endsWith('ся');
  const plain = isReflexive ? participle.slice(0, -2) : participle;
  return PARTICIPLES.filter(([ending]) => ending.test(plain))
    .flatMap(([ending, ...replacements]) =>
      replacements.map((replacement) => plain.replace(ending, replacement)),
    )
    .map((form) => (isReflexive ? form + (/[аую]$/.test(form) ? 'сь' : 'ся') : form));
}

const NOUN_ENDING = /^(.{2,}?)(ь?[ая]ми|ь?[ая][мх]|ь?[ое]в|[ое][мй]|ь[яю]|[аяуюеыи])$/;

/** The stem with each vowel that may drop out of it: `отц`, `отец`. */
function withFleetingVowel(stem: string): string[] {
  const [head, last] = [stem.slice(0, -1), stem.slice(-1)];
  return /[ьй]$/.test(head) ? [`${head.slice(0, -1)}е${last}`] : [`${head}е${last}`, `${head}о${last}`];
}

export function possibleNouns(form: string): string[] {
  const [, stem, ending = ''] = NOUN_ENDING.exec(form) ?? [];
  const lemmas: string[] = [];
  if (stem) {
    const ends = /^[яю]|^е[вйм]/.test(ending) ? ['ь', 'й', '', 'я', 'е'] : ['', 'а', 'о', 'ь', 'я', 'е'];
    lemmas.push(
      ...ends.map((end) => stem + end),
      ...withFleetingVowel(stem).flatMap((full) => [full, `${full}ь`]),
    );
    lemmas.push(`${stem}ин`, stem.replace(/ен$/, 'я'), `${stem}ья`, `${stem}ье`, `${stem}ы`, `${stem}и`);
    if (ending.startsWith('ь')) lemmas.push(`${stem}ей`);
  }
  if (/[^аеиоуыэюя]$/.test(form)) {
    // The genitive plural has no ending, and may gain a vowel: `окон`, `писем`.
    const bare = form.replace(/[ьй]$/, '');
    const stems = [bare, ...['', 'ь', 'й'].map((glide) => bare.replace(/[ое](?=.$)/, glide))];
    lemmas.push(
      ...stems.flatMap((base) => ['а', 'о', 'я', 'е', 'ы', 'и'].map((end) => base + end)),
      `${form}ин`,
    );
  }
  return lemmas.filter((lemma) => lemma !== form);
}

/** The adjective of a short form or of an adverb. */
export function possibleAdjectives(form: string): string[] {
  const stems = /[аоыие]$/.test(form)
    ? [form.slice(0, -1)]
    : [
        form,
        form.replace(/[ея]н$/, '$&н'),
        ...['', 'ь', 'й'].map((glide) => form.replace(/[ео](?=[нкл]$)/, glide)),
      ];
  return stems.flatMap((stem) => ['ый', 'ий', 'ой'].map((ending) => stem + ending));
}
