import abbreviations from '../../../../resources/abbreviations/pl.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const pl: LanguageProfile = {
  hunspell: 'dictionary-pl',
  analyser: 'polish',
  hasDottedOrdinals: true,
  frequencies: 'polish',
  codePages: { names: ['windows-1250'], letters: 'łęążóśćńź' },
  abbreviations,
  functionWords: [
    // The forms of `ty`, `wy`, `twój` and `wasz` take a capital in letters, so they show no sentence's start.
    {
      words: `Ja mnie mi mną ty ciebie cię tobie ci tobą On Jego go niego jemu mu niemu nim Ona Jej niej ją nią
        Ono je My nas nam nami wy was wam wami Oni One Ich nich im nimi się siebie sobie sobą Mój Moja Moje moi
        mojego mojej moim moją moich twój twoja twoje swój swoja swoje swojego swojej swoim swoją swoich Nasz
        Nasza Nasze naszego naszej naszym naszych wasz wasza wasze Ten Ta To Te Tego tej temu Tym tę tą tych tymi
        Kto kogo komu kim Co czego czym który która które którzy którego której któremu którym którą których
        którymi`,
    },
    {
      words: `W We Z Ze Na Do Od ode Po Za O U Przy Przez Przed Nad Pod Dla Bez ku między wśród Według I A Oraz
        lub albo ani Ale lecz Czy że iż żeby Aby by bo Ponieważ więc Jeśli Jeżeli Gdy Gdyby Kiedy Choć Chociaż Jak
        jako niż Nie no też także Tak`,
    },
    { words: 'być Jest Są jestem jesteś jesteśmy jesteście Był Była Było Byli Były będzie będą będę' },
    {
      isStopWord: false,
      words: `Czasem Dlaczego Dlatego Dziś Gdzie Jednak Jeszcze Już Każdy Może Następnie Natomiast Niestety Nikt
        Obecnie Ponadto Potem Później Tam Teraz Tu Tutaj Tylko Wszyscy Wszystko Wtedy`,
    },
  ],
};
