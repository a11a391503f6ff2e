import abbreviations from '../../../../resources/abbreviations/cs.json' with { type: 'json' };
import { QWERTZ } from '../keyboards.ts';
import type { LanguageProfile } from '../profile.ts';

export const cs: LanguageProfile = {
  hunspell: 'dictionary-cs',
  analyser: 'czech',
  stemmer: 'czech',
  hasDottedOrdinals: true,
  frequencies: 'czech',
  keyboard: QWERTZ,
  codePages: { names: ['windows-1250'], letters: 'íáěéřýžčšůúňťďó' },
  abbreviations,
  functionWords: [
    {
      words: `Já mě mi mne Ty tě ti On ho mu jej Ona ji jí Ono My nás nám vy vás vám Oni jim nich se si
        sebe Ten Ta To toho tom tím té tu Tento Tato Toto Jeho Její Jejich svůj své svou Můj Náš
        který která které kteří Kdo Co což A I Ale nebo ani či že Aby Když Pokud Protože Jako než by
        bych bychom Ne V Ve Na S Z Ze Do K Ke O Od Po Pro Při Za U Před nad pod Bez Mezi Podle být
        jsem jsi Je jsme jste Jsou Byl Byla Bylo Byli Byly Bude budou Není`,
    },
    {
      isStopWord: false,
      words: `Dnes Jak Kde Navíc Nyní Pak Potom Proto Proč Přesto Tak Také Tam Teď Už Všichni`,
    },
  ],
};
