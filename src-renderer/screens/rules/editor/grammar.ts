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
  include: true,
  remove: true,
  capitals: true,
  numerals: true,
  decompose: true,
  particle: true,
};

export const STATEMENTS = Object.keys(KEYWORDS) as Keyword[];

export const SEPARATORS = ['SPACE', 'HYPHEN', 'BREAK', 'DOT', 'APOSTROPHE'] as const;
export const EDGES = ['BEGIN', 'END', 'NAME-BEGIN', 'NAME-END'] as const;
export const KINDS = ['people', 'places'] as const;
export const OUTPUT_WORDS = ['nothing', 'only', 'also', 'cost'] as const;
export const CAPITALS = ['kept', 'initial', 'none', 'upper'] as const;

/** The start of a line, with the `people:` or `places:` that may open it. */
export const LINE_START = String.raw`^\s*(?:(?:people|places)\s*:\s*)?`;

/** A line with an arrow is a rule, whatever word it begins with. */
const NO_ARROW = String.raw`(?=\s|$)(?![^#]*(?:->|→))`;

export const GRAMMAR: monaco.languages.IMonarchLanguage = {
  unicode: true,
  tokenizer: {
    root: [
      [/^(\s*title)(\s[^#]*)/, ['keyword', 'string']],
      [
        new RegExp(
          String.raw`^(${LINE_START.slice(1)}(?:exception|example|particle))(\s[^#]*?)(->|→)([^#]*)`,
        ),
        ['keyword', '', 'operator', 'string'],
      ],
      [new RegExp(String.raw`^(\s*(?:include|capitals|numerals)${NO_ARROW})([^#]*)`), ['keyword', 'string']],
      [new RegExp(String.raw`^(\s*sound${NO_ARROW})(\s+\S+)`), ['keyword', 'type']],
      [new RegExp(String.raw`${LINE_START}(?:${STATEMENTS.join('|')})${NO_ARROW}`), 'keyword'],
      [/^\s*(?:people|places)\s*:/, 'keyword'],
      [/#.*/, 'comment'],
      [/"[^"]*"/, 'string'],
      [/->|→|[/_*+]/, 'operator'],
      [/\[[^\]]*\]|[\p{L}-]+=[\p{L}-]+/u, 'type'],
      [
        new RegExp(
          String.raw`(?:${[...EDGES, ...SEPARATORS].join('|')}|SAME|nothing|only|also|except)(?!\p{L})`,
          'u',
        ),
        'keyword',
      ],
      [/cost\s+[\d.]+/, 'keyword'],
      [new RegExp(`(?:as|around|from)${NO_ARROW}`), 'keyword'],
      [/\p{Lu}(?:[\p{L}\d']|-(?!>))*/u, 'type'],
      [/\p{L}+/u, ''],
    ],
  },
};
