import abbreviations from '../../../../resources/abbreviations/uk.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const uk: LanguageProfile = {
  name: 'Ukrainian',
  frequencies: 'ukrainian',
  keyboard: ['йцукенгшщзхї', 'фівапролджє', 'ячсмитьбю.'],
  codePages: { names: ['windows-1251', 'koi8-u'], letters: 'оаниівтерсклудмпязьбгчхцїйжюшєщфґў' },
  detection: { lacks: 'ы' },
  abbreviations,
  functionWords: [
    {
      isStopWord: false,
      words: 'А Але В Ви Вона Вони Він Для До З За Й Коли Ми На Не Потім Проте Та Ти У Це Що Я Як Якщо І',
    },
  ],
};
