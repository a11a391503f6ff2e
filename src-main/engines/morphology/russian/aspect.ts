/** How the end of a Russian perfective infinitive changes in its imperfective partner. */
const SUFFIX_CHANGES: readonly (readonly [string, string])[] = `
  ить:ать ить:ять ить:ивать ить:лять ить:ливать ить:евать тить:щать тить:чать тить:чивать стить:щать стить:скать
  дить:ждать дить:жать дить:живать зить:жать сить:шать сить:шивать ложить:лагать ать:ывать ать:ивать ать:авать
  ать:инать ять:ивать еть:евать еть:ивать еть:ать ыть:ывать нуть:ать нуть:ивать нять:нимать брать:бирать
  звать:зывать рвать:рывать слать:сылать ехать:езжать йти:ходить вести:водить нести:носить везти:возить
  мереть:мирать переть:пирать стать:становить ежать:егать ложить:кладывать честь:читать сечь:секать влечь:влекать`
  .trim()
  .split(/\s+/)
  .map((change) => change.split(':') as [string, string]);

/** Prefixes that often add nothing but the perfective aspect: `потерять`, `сделать`. */
const EMPTY_PREFIXES = ['по', 'с', 'у', 'за', 'на', 'про', 'вы', 'о', 'при', 'ис', 'раз'];

const IRREGULAR: ReadonlyMap<string, string> = new Map([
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
  ['вернуть', 'возвращать'],
  ['вернуться', 'возвращаться'],
]);

/**
 * Spellings that the imperfective partner of a Russian infinitive may have. Most are not words, or mean something
 * else: one counts only if it translates the same headword.
 */
export function imperfectiveSpellings(verb: string): string[] {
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
