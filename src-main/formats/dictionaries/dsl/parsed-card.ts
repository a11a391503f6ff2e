import { withSubentries } from '../../../engines/dictionary/texts.ts';
import type { Article } from '../../../engines/dictionary/model.ts';
import { parseCard } from '../cards/card.ts';
import type { Part } from './facts.ts';
import { dslCard, headLength } from './read.ts';
import { unpairedZone } from './visible.ts';

export interface Dialect {
  /** A letter of the translations' script. */
  readonly target: RegExp | undefined;
  /** The tag that opens an example's text. */
  readonly language: string;
}

/** A card's lines, without their line ends, with what they say and which of them say what. */
export class ParsedCard {
  readonly lines: readonly string[];
  readonly dialect: Dialect;
  readonly articles: readonly Article[];
  readonly bodyStart: number;
  readonly #origins: number[] = [];
  readonly #owned = new Map<object, number[]>();

  constructor(lines: readonly string[], dialect: Dialect) {
    this.lines = lines;
    this.dialect = dialect;
    this.bodyStart = headLength(lines);
    const card = dslCard(lines);
    this.articles =
      card.headwords.length > 0
        ? parseCard(card, card.lines(this.#origins), dialect.target, this.#owned)
        : [];
  }

  with(lines: readonly string[]): ParsedCard {
    return new ParsedCard(lines, this.dialect);
  }

  /** The indexes of the lines of a sense, or of an entry's head. */
  linesOf(part: Part): number[] {
    return [...new Set(this.#owned.get(part)?.map((at) => this.#origins[at]!))];
  }

  /** Those of an entry with its senses and subentries. */
  allLinesOf(entry: Article): number[] {
    const parts = withSubentries(entry).flatMap((each) => [each, ...each.senses]);
    return [...new Set(parts.flatMap((part) => this.linesOf(part)))].sort((a, b) => a - b);
  }

  /** New lines, indented as the card's are. */
  indent(lines: readonly string[]): string[] {
    const indent = /^[\t ]+/.exec(this.lines[this.bodyStart] ?? '')?.[0] ?? '\t';
    return lines.map((line) => indent + line);
  }

  /** The lines with some taken out, and others put in before the line `at`. */
  splice(gone: readonly number[], at: number, added: readonly string[] = []): string[] {
    const dropped = new Set(gone);
    const lines: string[] = [];
    let opening = '';
    const add = (line: string): void => {
      lines.push(opening && !/^\s*@/.test(line) ? line.replace(/^\s*/, `$&${opening}`) : line);
      opening = '';
    };
    for (let index = 0; index <= this.lines.length; index++) {
      if (index === at) added.forEach(add);
      const line = this.lines[index];
      if (line === undefined) break;
      const zone = dropped.has(index) && !added.includes(line) ? unpairedZone(line) : '';
      if (!dropped.has(index)) add(line);
      else if (zone === '[trn]') opening = zone;
      else if (zone && opening) opening = '';
      else if (zone && lines.length > this.bodyStart) lines[lines.length - 1] += zone;
    }
    return lines;
  }
}
