import { baseLanguage } from '../../../engines/languages/codes.ts';
import { LanguageSurvey, memoise } from '../xml/language-survey.ts';
import { child, children, walkRecords, type Vocabulary } from '../xml/records.ts';
import { formsOf, headwordForms, isPhonetic, isRecording, sensesOf } from './forms.ts';

export const LIFT: Vocabulary = { format: 'LIFT', roots: ['lift'], records: ['header', 'entry'] };

export interface LiftSurvey {
  readonly languages: LanguageSurvey;
  /** A word list has no glosses. It gives each headword in several languages instead. */
  readonly isWordList: boolean;
}

export function surveyLift(file: string, text: string): LiftSurvey {
  const [glossed, listed] = [new LanguageSurvey(), new LanguageSurvey()];
  const base = memoise(baseLanguage);
  let isWordList = true;
  walkRecords(file, text, LIFT, (entry) => {
    if (entry.attributes.dateDeleted) return;
    const written = headwordForms(entry).filter((form) => !isRecording(form));
    const spelt = written.filter((form) => !isPhonetic(form));
    const heads = [...new Set((spelt.length > 0 ? spelt : written).map(({ language }) => language))];
    const senses = sensesOf(entry);
    const glosses = senses.flatMap((sense) => formsOf(sense, 'gloss'));
    const definitions = senses.flatMap((sense) => formsOf(child(sense, 'definition')));
    const examples = senses
      .flatMap((sense) => children(sense, 'example'))
      .flatMap((example) => formsOf(child(example, 'translation')));
    const meanings = [...glosses, ...definitions, ...examples].map(({ language }) => language);
    isWordList &&= glosses.length === 0;
    for (const head of heads) {
      glossed.add(head, meanings);
      if (isWordList) listed.add(head, [...meanings, ...heads.filter((other) => base(other) !== base(head))]);
    }
  });
  return { languages: isWordList ? listed : glossed, isWordList };
}
