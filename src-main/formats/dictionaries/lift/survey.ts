import { baseLanguage } from '../../../engines/languages/codes.ts';
import type { XmlDocument } from '../../bytes/xml-records.ts';
import { LanguageSurvey, memoise } from '../xml/language-survey.ts';
import { child, children, collect } from '../xml/records.ts';
import { formsOf, headwordForms, isPhonetic, isRecording, sensesOf } from './forms.ts';

export interface LiftSurvey {
  readonly languages: LanguageSurvey;
  /** A word list has few glosses or none. It gives each headword in several languages instead. */
  readonly isWordList: boolean;
}

export function surveyLift(document: XmlDocument): LiftSurvey {
  const [glossed, listed] = [new LanguageSurvey(), new LanguageSurvey()];
  const base = memoise(baseLanguage);
  let lead = 0;
  for (const record of document.records) {
    const entry = document.treeOf(record);
    if (entry.attributes.dateDeleted) continue;
    const written = headwordForms(entry).filter((form) => !isRecording(form));
    const spelt = written.filter((form) => !isPhonetic(form));
    const heads = [...new Set((spelt.length > 0 ? spelt : written).map(({ language }) => language))];
    const senses = sensesOf(entry);
    const glosses = collect(senses, (sense) => formsOf(sense, 'gloss'));
    const definitions = collect(senses, (sense) => formsOf(child(sense, 'definition')));
    const examples = collect(
      collect(senses, (sense) => children(sense, 'example')),
      (example) => formsOf(child(example, 'translation')),
    );
    const meanings = [...glosses, ...definitions, ...examples].map(({ language }) => language);
    lead += glosses.length > 0 ? -1 : Number(new Set(heads.map(base)).size > 1);
    for (const head of heads) {
      glossed.add(head, meanings);
      listed.add(head, [...meanings, ...heads.filter((other) => base(other) !== base(head))]);
    }
  }
  const isWordList = lead > 0;
  return { languages: isWordList ? listed : glossed, isWordList };
}
