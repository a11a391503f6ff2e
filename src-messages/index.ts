import { IntlMessageFormat } from 'intl-messageformat';
import alignmentScreen from './en/alignment-screen.json' with { type: 'json' };
import app from './en/app.json' with { type: 'json' };
import dictionaryScreen from './en/dictionary-screen.json' with { type: 'json' };
import editing from './en/editing.json' with { type: 'json' };
import files from './en/files.json' with { type: 'json' };
import learning from './en/learning.json' with { type: 'json' };
import lexiconFiles from './en/lexicon-files.json' with { type: 'json' };
import lexiconXml from './en/lexicon-xml.json' with { type: 'json' };
import morphology from './en/morphology.json' with { type: 'json' };
import rules from './en/rules.json' with { type: 'json' };
import rulesScreen from './en/rules-screen.json' with { type: 'json' };
import shell from './en/shell.json' with { type: 'json' };

/** Every text that a user reads, in ICU MessageFormat. */
export const catalogue = {
  ...app,
  ...editing,
  ...files,
  ...learning,
  ...lexiconFiles,
  ...lexiconXml,
  ...morphology,
  ...rules,
  ...shell,
  ...rulesScreen,
  ...alignmentScreen,
  ...dictionaryScreen,
};

export type MessageId = keyof typeof catalogue;
export type MessageValues = Readonly<Record<string, string | number>>;

/** A text not yet put into words: it crosses threads as data and is worded where it is shown. */
export interface Message {
  readonly id: MessageId;
  readonly values?: MessageValues;
}

const compiled = new Map<MessageId, IntlMessageFormat>();

export function t(id: MessageId, values?: MessageValues): string {
  let format = compiled.get(id);
  if (!format) {
    format = new IntlMessageFormat(catalogue[id], 'en', undefined, { ignoreTag: true });
    compiled.set(id, format);
  }
  return String(format.format(values));
}

export function say(message: Message): string {
  return t(message.id, message.values);
}
