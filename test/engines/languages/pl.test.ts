import { expect, test } from 'vitest';
import { stopWordTest } from '../../../src-main/engines/languages/function-words.ts';
import { profileOf } from '../../../src-main/engines/languages/index.ts';
import { splitText } from '../../../src-main/engines/sentences/index.ts';

test.each([
  'Mieszka przy ul. Długiej.| Pracuje w szkole im. Kopernika.',
  'Przyszli m.in. inż. Nowak i gen. Wolski.| Nikt nie wyszedł.',
  'Zwiedził tzw. Stare Miasto i kościół św. Anny.',
  'Kupiła jabłka, gruszki itd.| Potem wróciła do domu.',
  'Urodził się w 1950 r. w Krakowie.| Zmarł w 2001 r.| Jego dom stoi do dziś.',
  'Mówi o tym art. 5 ust. 2 ustawy.',
  'Zajął 3. miejsce w biegu.| To był sukces.',
  'Byli tu Piotr I. Nowak i Anna W. Kowalska.',
  'Dziękuję Ci za list.| Czy przyjedziesz?',
])('%s', (marked) => {
  const sentences = splitText(marked.replaceAll('|', ''), 'pl');
  expect(sentences.map(({ text }) => text)).toEqual(marked.split('| '));
});

test('function words are known however rare, and a short frequent noun is not one', () => {
  const isStopWord = stopWordTest(profileOf('pl'));
  expect(['się', 'którego', 'ponieważ', 'w'].filter((word) => !isStopWord(word, 0))).toEqual([]);
  expect(['dom', 'rok', 'potem'].filter((word) => isStopWord(word, 0.02))).toEqual([]);
});
