import type { OpenCorpora } from './opencorpora.ts';

/** How the end of a Russian perfective infinitive changes in its imperfective partner. */
const SUFFIX_CHANGES: readonly (readonly [string, string])[] = `
  ить:ать ить:ять ить:ивать ить:лять ить:ливать ить:евать тить:щать тить:чать тить:чивать стить:щать стить:скать
  дить:ждать дить:жать дить:живать зить:жать сить:шать сить:шивать ложить:лагать ать:ывать ать:ивать ать:авать
  ать:инать ять:ивать еть:евать еть:ивать еть:ать ыть:ывать нуть:ать нуть:ивать нять:нимать брать:бирать
  звать:зывать рвать:рывать слать:сылать ехать:езжать йти:ходить вести:водить нести:носить везти:возить
  мереть:мирать переть:пирать стать:становить ежать:егать ложить:кладывать честь:читать сечь:секать влечь:влекать
  бить:бивать пасть:падать петь:певать жать:жимать ждать:жидать`
  .trim()
  .split(/\s+/)
  .map((change) => change.split(':') as [string, string]);

/** Prefixes that often add nothing but the perfective aspect: `потерять`, `сделать`. */
const EMPTY_PREFIXES = ['по', 'с', 'у', 'за', 'на', 'про', 'вы', 'о', 'при', 'ис', 'раз'];

/** The usual partners of common verbs, which take many other prefixes too. */
const PREFIXED =
  `с-делать на-писать про-читать у-видеть у-слышать по-строить по-просить по-смотреть по-думать по-звонить
  за-платить по-терять по-чувствовать с-играть при-готовить вы-пить на-рисовать по-требовать по-пытаться по-пробовать
  по-нравиться с-мочь за-хотеть по-верить по-благодарить по-дарить с-петь по-целовать раз-будить ис-пугаться у-красть`
    .split(/\s+/)
    .map((verb) => [verb.replace('-', ''), verb.split('-')[1]!] as const);

const IRREGULAR: ReadonlyMap<string, string> = new Map([
  ...PREFIXED,
  ['съесть', 'есть'],
  ['произойти', 'происходить'],
  ['войти', 'входить'],
  ['подойти', 'подходить'],
  ['отойти', 'отходить'],
  ['обойти', 'обходить'],
  ['сойти', 'сходить'],
  ['разойтись', 'расходиться'],
  ['сказать', 'говорить'],
  ['взять', 'брать'],
  ['купить', 'покупать'],
  ['положить', 'класть'],
  ['поймать', 'ловить'],
  ['сесть', 'садиться'],
  ['лечь', 'ложиться'],
  ['стать', 'становиться'],
  ['помочь', 'помогать'],
  ['упасть', 'падать'],
  ['прийти', 'приходить'],
  ['пойти', 'идти'],
  ['спасти', 'спасать'],
  ['достичь', 'достигать'],
  ['вырасти', 'расти'],
  ['вернуть', 'возвращать'],
  ['вернуться', 'возвращаться'],
]);

/**
 * Spellings that the imperfective partner of a Russian infinitive may have. Most are not words, or mean something
 * else: one counts only if it translates the same headword.
 */
function imperfectiveSpellings(verb: string): string[] {
  if (!/[ьия]$/.test(verb)) return [];
  const [, plain, reflexive] = /^(.+(?:ть|ти|чь))(ся|сь|)$/.exec(verb) ?? [];
  if (!plain) return [];
  const suffixed = SUFFIX_CHANGES.filter(([from]) => plain.endsWith(from)).flatMap(([from, to]) => {
    const base = plain.slice(0, -from.length);
    // The root's last о turns to а before -ива-: `устроить`, `устраивать`.
    return to.endsWith('вать') ? [base + to, base.replace(/о(?=[^аеиоуыэюя]*$)/, 'а') + to] : [base + to];
  });
  const bare = EMPTY_PREFIXES.filter((prefix) => verb.startsWith(prefix)).map((prefix) =>
    verb.slice(prefix.length),
  );
  const regular = [...suffixed.map((spelling) => spelling + (reflexive ? 'ся' : '')), ...bare];
  return IRREGULAR.has(verb) ? [IRREGULAR.get(verb)!] : regular;
}

/** `impf`, `pf`, or `impf/pf` for a verb such as `использовать`. */
export function aspectOf(corpora: OpenCorpora, verb: string): string | undefined {
  const tags = corpora.parses(verb).flatMap(({ tag }) => (tag.startsWith('INFN') ? [tag] : []));
  const [isImperfective, isPerfective] = ['impf', 'perf'].map((name) =>
    tags.some((tag) => tag.includes(name)),
  );
  return isImperfective ? (isPerfective ? 'impf/pf' : 'impf') : isPerfective ? 'pf' : undefined;
}

/** Real verbs of the other aspect: irregular partners, then those by a suffix, then those by a prefix. */
export function aspectPartners(corpora: OpenCorpora, verb: string): string[] {
  const aspect = aspectOf(corpora, verb) ?? '';
  const having = (wanted: string, verbs: string[]): string[] => {
    const real = verbs.filter(
      (other) => other !== verb && aspectOf(corpora, other)?.split('/').includes(wanted),
    );
    // `получить` has `получать`, so it is no partner of `лучить`.
    const suffixed = real.filter((other) => !verb.endsWith(other));
    return suffixed.length > 0 ? suffixed : real;
  };
  const own = aspect.split('/');
  return [
    ...new Set([
      ...(own.includes('impf') ? having('pf', perfectiveSpellings(verb)) : []),
      ...(own.includes('pf') ? having('impf', imperfectiveSpellings(verb)) : []),
    ]),
  ];
}

/** The inverse of `imperfectiveSpellings`. */
function perfectiveSpellings(verb: string): string[] {
  const plain = verb.replace(/с[яь]$/, '');
  const suffixed = SUFFIX_CHANGES.filter(([, to]) => plain.endsWith(to)).flatMap(([from, to]) => {
    const base = plain.slice(0, -to.length);
    const reflexive = plain === verb ? '' : from.endsWith('и') ? 'сь' : 'ся';
    return [base, base.replace(/а(?=[^аеиоуыэюя]*$)/, 'о')].map((root) => root + from + reflexive);
  });
  return [...IRREGULAR.keys(), ...suffixed, ...EMPTY_PREFIXES.map((prefix) => prefix + verb)].filter(
    (other) => imperfectiveSpellings(other).includes(verb),
  );
}
