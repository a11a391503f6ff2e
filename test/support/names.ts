/** Common given names with their Russian forms. A rule for each letter misses `sh`. */
export const NAME_PAIRS = [
  'Anna Анна',
  'Marina Марина',
  'Roman Роман',
  'Anton Антон',
  'Tamara Тамара',
  'Rita Рита',
  'Nina Нина',
  'Sasha Саша',
  'Masha Маша',
  'Misha Миша',
  'Natasha Наташа',
  'Timosha Тимоша',
  'Simon Симон',
  'Martin Мартин',
  'Raisa Раиса',
  'Taras Тарас',
]
  .map((pair) => pair.replace(' ', '\t'))
  .join('\n');

export const PLAIN_RULES = `letters a i o : type=vowel
letters h m n r s t : type=consonant
class Vowel = [type=vowel]

# ---- Vowels ----
a -> а
i -> и
o -> о

# ---- Consonants ----
h -> х
m -> м
n -> н
r -> р
s -> с
t -> т
t -> only д / Vowel _ END
`;
