import abbreviations from '../../../../resources/abbreviations/de.json' with { type: 'json' };
import { QWERTZ } from '../keyboards.ts';
import type { LanguageProfile } from '../profile.ts';

export const de: LanguageProfile = {
  capitalisesNouns: true,
  hunspell: 'dictionary-de',
  analyser: 'german',
  stemmer: 'german',
  hasDottedOrdinals: true,
  frequencies: 'german',
  keyboard: QWERTZ,
  codePages: { names: ['windows-1252', 'macintosh'], letters: 'üäößé' },
  abbreviations,
  functionWords: [
    {
      words: `Der Die Das Den Dem Des Ein Eine Einer Einen Einem eines Ich mich mir Du dich dir Er ihn ihm
        Sie Ihr ihnen Es Wir uns euch sich Man Mein Meine Sein Seine seiner seinen Ihre ihrer ihren
        Dieser Diese Dieses Und Oder Aber Denn dass daß Wenn Als Wie Ob Weil So Nicht Auch In Im An
        Am Auf Aus Bei Mit Nach Von vom Vor Zu Zum Zur Für Über unter Um durch bin ist sind war
        waren hat haben hatte hatten wird werden wurde wurden`,
    },
    {
      isStopWord: false,
      words: `Alle Allerdings Außerdem Da Dabei Damit Danach Dann Deshalb Dies Doch Dort Hier Jetzt Leider
        Noch Nun Nur Obwohl Seit Unser Warum Was Wer Wo`,
    },
  ],
};
