/** A small story of our own. The fourth and fifth English sentences are one in Russian. */
export const ENGLISH = [
  'In 1921 Marina came to Odessa with her dog.',
  'The dog was old, and the house was cold.',
  'Marina bought a lamp for 15 roubles.',
  'The lamp stood on the table.',
  'It burned all night.',
  'In the morning Boris knocked at the door of the house.',
  'Who is there?',
  'Boris brought a letter from Berlin, and the letter was very long indeed.',
  'Marina read the letter 3 times.',
  'The dog slept under the table.',
  'In 1924 Marina sold the house and the lamp, and left for Paris with Boris.',
  'The dog went with them.',
];

export const RUSSIAN = [
  'В 1921 году Марина приехала в Одессу с собакой.',
  'Собака была старая, а дом был холодный.',
  'Марина купила лампу за 15 рублей.',
  'Лампа стояла на столе и горела всю ночь напролёт.',
  'Утром Борис постучал в дверь дома.',
  'Кто там?',
  'Борис принёс письмо из Берлина, и письмо было очень длинное.',
  'Марина прочла письмо 3 раза.',
  'Собака спала под столом.',
  'В 1924 году Марина продала дом и лампу и уехала в Париж с Борисом.',
  'Собака поехала с ними.',
];

export const STORY = { en: `${ENGLISH.join(' ')}\n`, ru: `${RUSSIAN.join(' ')}\n` };

/** Numbered sentences, as many as asked for, that pair one to one. */
export function numbered(count) {
  const lines = (words) =>
    Array.from({ length: count }, (_, index) => `${words} ${index + 1000}.`).join('\n');
  return { en: lines('The train left platform'), ru: lines('Поезд ушёл с платформы') };
}
