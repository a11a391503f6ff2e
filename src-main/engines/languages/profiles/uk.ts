import abbreviations from '../../../../resources/abbreviations/uk.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const uk: LanguageProfile = {
  hunspell: 'dictionary-uk',
  analyser: 'ukrainian',
  frequencies: 'ukrainian',
  keyboard: ['йцукенгшщзхї', 'фівапролджє', 'ячсмитьбю.'],
  codePages: { names: ['windows-1251', 'koi8-u'], letters: 'оаниівтерсклудмпязьбгчхцїйжюшєщфґў' },
  detection: { lacks: 'ы' },
  abbreviations,
  functionWords: [
    {
      words: `Я мене мені Ти тебе тобі Він його йому Вона її їй воно Ми нас нам Ви вас вам Вони їх їм них
        себе Це цей ця ці цього той те свій своє свої який яка яке які хто Що І Й Та А Але або чи
        щоб бо Якщо Коли Як ніж Не ні б би ж же В У На З із зі До від по За при через над під Для
        без між про бути є був була було були буде`,
    },
    {
      isStopWord: false,
      words: `Потім Проте`,
    },
  ],
};
