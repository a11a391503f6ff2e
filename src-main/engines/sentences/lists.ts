import de from '../../../resources/abbreviations/de.json' with { type: 'json' };
import en from '../../../resources/abbreviations/en.json' with { type: 'json' };
import es from '../../../resources/abbreviations/es.json' with { type: 'json' };
import fr from '../../../resources/abbreviations/fr.json' with { type: 'json' };
import ru from '../../../resources/abbreviations/ru.json' with { type: 'json' };
import uk from '../../../resources/abbreviations/uk.json' with { type: 'json' };
import { baseLanguage } from '../languages/codes.ts';

/** What is known of a language beforehand. Words are in lower case, without their last full stop. */
export interface Lists {
  /** Abbreviations that lead into the next word and so never end a sentence: `Mr.`, `ул.` */
  readonly leading: ReadonlySet<string>;
  /** Abbreviations that may end a sentence: `etc.`, `руб.` */
  readonly trailing: ReadonlySet<string>;
  /** Abbreviations only before a number, and often words otherwise: `No. 5`, `рис. 2` */
  readonly beforeNumber: ReadonlySet<string>;
  /** Function words, which have a capital only at the start of a sentence. */
  readonly openers: ReadonlySet<string>;
  /** Verbs that follow the speaker's name after a quotation: `"Why?" Anna asked.` */
  readonly speechVerbs: ReadonlySet<string>;
  /** Whether the language has a list of its own, beyond the few abbreviations that all share. */
  readonly isOwn: boolean;
  /** Whether ordinal numbers are written with a full stop: `am 3. Mai` */
  readonly hasDottedOrdinals: boolean;
}

type ListFile = Partial<typeof en>;

const FILES = new Map<string, ListFile>(Object.entries({ de, en, es, fr, ru, uk }));

const DOTTED_ORDINALS = new Set('bs cs da de et eu fi fo hr hu is lv nb nn no pl sk sl sr tr'.split(' '));

/** Latin abbreviations and titles that most languages share. */
const ANY_LANGUAGE: ListFile = { leading: 'dr prof mr mrs cf vs', trailing: 'etc', beforeNumber: 'nr pp' };

export function listsFor(language: string): Lists {
  const base = baseLanguage(language);
  const file = FILES.get(base) ?? {};
  const words = (list: keyof ListFile): Set<string> =>
    new Set(`${file[list] ?? ''} ${ANY_LANGUAGE[list] ?? ''}`.match(/\S+/g));
  return {
    leading: words('leading'),
    trailing: words('trailing'),
    beforeNumber: words('beforeNumber'),
    openers: words('openers'),
    speechVerbs: words('speechVerbs'),
    isOwn: FILES.has(base),
    hasDottedOrdinals: DOTTED_ORDINALS.has(base),
  };
}
