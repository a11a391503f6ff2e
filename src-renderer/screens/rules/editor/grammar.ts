import type { Statement } from '../../../../src-main/api/contract.ts';
import type { monaco } from './monaco.ts';

type Keyword = Exclude<Statement, 'rule'>;

/** A record, so that the type checker holds it equal to the engine's list. */
const KEYWORDS: Record<Keyword, true> = {
  title: true,
  letters: true,
  class: true,
  dictionary: true,
  sound: true,
  syllables: true,
  prefix: true,
  suffix: true,
  ending: true,
  stress: true,
  exception: true,
  example: true,
};

export const STATEMENTS = Object.keys(KEYWORDS) as Keyword[];

/** A line with an arrow is a rule, whatever word it begins with. */
const NO_ARROW = String.raw`(?=\s)(?![^#]*(?:->|→))`;

export const GRAMMAR: monaco.languages.IMonarchLanguage = {
  unicode: true,
  tokenizer: {
    root: [
      [/^(\s*title)(\s[^#]*)/, ['keyword', 'string']],
      [/^(\s*(?:exception|example))(\s[^#]*?)(->|→)([^#]*)/, ['keyword', '', 'operator', 'string']],
      [new RegExp(String.raw`^(\s*sound${NO_ARROW})(\s+\S+)`), ['keyword', 'type']],
      [new RegExp(String.raw`^\s*(?:${STATEMENTS.join('|')})${NO_ARROW}`), 'keyword'],
      [/#.*/, 'comment'],
      [/"[^"]*"/, 'string'],
      [/->|→|[/_]/, 'operator'],
      [/\[[^\]]*\]|[\p{L}-]+=[\p{L}-]+/u, 'type'],
      [/(?:BEGIN|END|nothing|only|also|except)(?!\p{L})/u, 'keyword'],
      [new RegExp(`(?:as|around|from)${NO_ARROW}`), 'keyword'],
      [/\p{Lu}(?:[\p{L}\d']|-(?!>))*/u, 'type'],
      [/\p{L}+/u, ''],
    ],
  },
};
