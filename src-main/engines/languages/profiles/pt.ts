import abbreviations from '../../../../resources/abbreviations/pt.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const pt: LanguageProfile = {
  hunspell: 'dictionary-pt',
  analyser: 'portuguese',
  regionalHunspell: { 'dictionary-pt-pt': 'PT AO MZ CV GW ST TL' },
  spellings: {
    varieties: [
      { id: 'brazilian', dictionary: 'pt-BR' },
      { id: 'european', dictionary: 'pt-PT' },
    ],
    differences: 'ó~ô é~ê ct~t cç~ç pt~t pç~ç ámos~amos nn~n ist~istr',
  },
  stemmer: 'portuguese',
  frequencies: 'portuguese',
  codePages: { names: ['windows-1252'], letters: 'ãçéáíóêõúàâô' },
  abbreviations,
  functionWords: [
    {
      words: `O A Os As Um Uma uns umas Eu me Tu te Ele Ela Eles Elas Nós Você Se lhe lhes Seu Sua seus
        suas Meu Minha Este Esta Esse Essa Isto Isso Que Quem E Ou Mas Nem Como Quando Porque Não de
        do da dos das Em No Na Nos Nas num numa Ao aos à às Por Pelo Pela pelos pelas Para Com Sem
        sobre entre É são Era Foi ser Está estão Tem têm Há`,
    },
    {
      isStopWord: false,
      words: `Agora Ainda Além Assim Contudo Depois Então Hoje Já Porém Também Todos`,
    },
  ],
};
