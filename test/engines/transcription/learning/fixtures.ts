import { fold } from '../../../../src-main/engines/text/fold.ts';
import { transcribe, type RuleSet } from '../../../../src-main/engines/transcription/index.ts';
import type { ExamplePair } from '../../../../src-main/engines/transcription/learning/index.ts';
import { makeRandom } from '../../../../src-main/engines/transcription/learning/random.ts';
import { compileSound } from '../support.ts';

/** Pairs written as `name=form`, with spaces or line breaks between them. `_` is a space inside one. */
export function pairsOf(text: string): ExamplePair[] {
  return text
    .trim()
    .split(/\s+/)
    .map((item) => {
      const [name = '', expected = ''] = item.replaceAll('_', ' ').split('=');
      return { name, expected };
    });
}

export const TWENTY = pairsOf(`
  Anna=Анна Boris=Борис Marina=Марина Nikita=Никита Roman=Роман Tamara=Тамара Denis=Денис Vera=Вера
  Anton=Антон Irina=Ирина Misha=Миша Sasha=Саша Dasha=Даша Larisa=Лариса Viktor=Виктор Lida=Лида
  Natasha=Наташа Semen=Семен Veronika=Вероника Vadim=Вадим
`);

/** An invented language with a digraph, a letter that depends on the next, and rules at both edges. */
export const LANGUAGE = `letters a e i o u : type=vowel
letters c h k l m n r s t : type=consonant
class Vowel = [type=vowel]
class Front = e i
a -> а
e -> е
e -> э / BEGIN _
i -> и
o -> о
u -> у
c -> к
c -> only ч / _ Front
h -> х
k -> к
l -> л
l -> ль / _ END
m -> м
n -> н
r -> р
s -> с
s -> only з / Vowel _ Vowel
sh -> ш
t -> т`;

/** Distinct names of that language with their true forms. */
export function inventedPairs(count: number): ExamplePair[] {
  const rules = compileSound(LANGUAGE);
  const random = makeRandom();
  const pick = (items: string): string => items.split(',')[Math.floor(random() * items.split(',').length)]!;
  const syllable = (): string => pick('c,c,h,k,l,m,n,r,s,s,sh,t') + pick('a,e,i,o,u');
  const names = new Set<string>();
  while (names.size < count) {
    const name = pick(',,,a,e') + syllable() + pick(',,,n,r') + syllable() + pick(',,l,n,s');
    names.add(name[0]!.toUpperCase() + name.slice(1));
  }
  return Array.from(names, (name) => ({ name, expected: transcribe(rules, name)[0]! }));
}

export function isRight(rules: RuleSet, { name, expected }: ExamplePair): boolean {
  return expected
    .split('|')
    .map(fold)
    .includes(fold(transcribe(rules, name, { limit: 1 })[0]!));
}
