import abbreviations from '../../../../resources/abbreviations/ru.json' with { type: 'json' };
import { JCUKEN } from '../keyboards.ts';
import type { LanguageProfile } from '../profile.ts';
import { RUSSIAN_TYPOS } from './ru-typos.ts';

export const ru: LanguageProfile = {
  plainWord: /^[а-яё]+$/i,
  stemmer: 'russian',
  hunspell: 'dictionary-ru',
  spellings: {
    varieties: [
      { id: 'withYo', dictionary: 'ru' },
      { id: 'withoutYo', dictionary: 'ru', respells: ['ё', 'е'] },
    ],
  },
  rareWords: 'opencorpora',
  analyser: 'russian',
  frequencies: 'russian',
  typos: RUSSIAN_TYPOS,
  keyboard: JCUKEN,
  // The East Asian code pages hold Cyrillic too.
  codePages: {
    names: ['windows-1251', 'koi8-r', 'cp866', 'maccyrillic', 'gb18030', 'shift_jis', 'cp949'],
    letters: 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ',
  },
  detection: { rank: 1 },
  abbreviations,
  functionWords: [
    {
      words: `И А Но или Да Ни Не же ли бы б ж Ведь Вот уж То Что чтобы чтоб Как Если Когда Хотя потому
        Так чем В Во На С Со К ко По За Из От До Для При У О Об обо под над Перед без через про
        между Я меня мне мной Ты тебя тебе тобой Он Его него ему нему им ним нем Она Ее нее ей ней
        ею нею Оно Мы нас нам нами Вы вас вам вами Они Их них ими ними себя себе собой мой моя мое
        мои моего моей моем мою моих твой твоя твое твои наш наша наше наши нашего нашей наших ваш
        ваша ваше ваши свой своя свое свои своего своей своему своим своем свою своих своими Этот
        Эта Это Эти этого этой этому этим этом эту этих тот та те того той тому тем том ту тех Кто
        кого кому чего чему который которая которое которые которого которой которому которым
        котором которую которых быть был была было были будет будут буду`,
    },
    {
      isStopWord: false,
      words: `Все Всё Где Даже Еще Ещё Её Затем Зачем Здесь Кроме Нет Ну Однако После Потом Почему Поэтому
        Также Там Теперь Тогда Только Тут Уже`,
    },
  ],
};
