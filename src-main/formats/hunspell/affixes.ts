import type { Affix, AffixRules, Flags } from '../../engines/morphology/index.ts';
import { Problem } from '../../engines/problem.ts';

const FLAG_NOTATIONS: Readonly<Record<string, RegExp>> = {
  long: /^(..)+$/,
  num: /^\d+(,\d+)*$/,
  'UTF-8': /^/,
};

/** Added to a byte that is no part of a UTF-8 character, it gives the lone surrogate that stands for that byte. */
export const STRAY_BYTE = 0xdc00;

/** A line of the affix file, cut at spaces. */
interface Line {
  readonly number: number;
  readonly fields: readonly string[];
}

export class AffixFile {
  readonly #name: string;
  readonly #lines: Map<string, Line[]>;
  readonly #notation: string | undefined;
  /** The UTF-16 unit that stands for each long or numeric flag. */
  readonly #units = new Map<string, string>();
  readonly #aliases: Flags[];
  readonly #fieldAliases: string[];
  /** Whether a flag beyond ASCII must be turned back into bytes. Only `FLAG UTF-8` makes flags characters. */
  readonly #hasByteFlags: boolean;
  /** Thousands of rules share a few conditions. */
  readonly #conditions = new Map<string, RegExp>();
  readonly ignored: string[];

  constructor(name: string, text: string, isUnicode: boolean) {
    this.#name = name;
    const lines = text.split('\n').map((line, index) => ({
      number: index + 1,
      fields: line.replace(/^[ \t]+|[ \t]+$/g, '').split(/[ \t]+/),
    }));
    if (/^\d+$/.test(lines[0]!.fields[0]!)) throw new Problem('hunspell.notAffixes', { file: name, line: 1 });
    this.#lines = Map.groupBy(lines, (line) => line.fields[0]!);
    this.#notation = this.value('FLAG');
    if (this.#notation !== undefined && !Object.hasOwn(FLAG_NOTATIONS, this.#notation)) {
      const line = this.all('FLAG')[0]!.number;
      throw new Problem('hunspell.flagNotation', { file: name, line, text: this.#notation });
    }
    this.#hasByteFlags = isUnicode && this.#notation !== 'UTF-8';
    this.#aliases = this.table('AF').map(({ number, fields }) =>
      this.#spelledFlags(fields[1] ?? '', name, number),
    );
    this.#fieldAliases = this.table('AM').map(({ fields }) => fields.slice(1).join(' '));
    this.ignored = Array.from(this.value('IGNORE') ?? '');
  }

  get hasAliases(): boolean {
    return this.#aliases.length > 0;
  }

  directives(): string[] {
    return [...this.#lines.keys()].filter((name) => /^[A-Z][A-Z_]+$/.test(name)).sort();
  }

  rules(): AffixRules {
    const special = (name: string): string | undefined =>
      this.all(name).map(
        ({ number, fields }) => this.#spelledFlags(fields[1] ?? '', this.#name, number)[0],
      )[0];
    return {
      prefixes: this.#affixes('PFX'),
      suffixes: this.#affixes('SFX'),
      needsAffix: special('NEEDAFFIX') ?? special('PSEUDOROOT'),
      forbidden: special('FORBIDDENWORD'),
      onlyInCompound: special('ONLYINCOMPOUND'),
      circumfix: special('CIRCUMFIX'),
      fullStrip: this.#lines.has('FULLSTRIP'),
      conversions: new Map([
        ...this.table('ICONV').flatMap(({ fields }) => (fields[2] ? [[fields[1]!, fields[2]] as const] : [])),
        ...this.ignored.map((letter) => [letter, ''] as const),
      ]),
    };
  }

  /** The flags after a slash: spelled out, or the number of an AF line. */
  flags(text: string, file: string, line: number): Flags {
    if (this.#aliases.length === 0 || !text) return this.#spelledFlags(text, file, line);
    const flags = this.#aliases[Number(text) - 1];
    if (flags === undefined)
      throw new Problem('hunspell.alias', { file, line, text, count: this.#aliases.length });
    return flags;
  }

  /** The flag that a directive names for spelling. A faulty one is skipped, as Hunspell does. */
  flag(text: string | undefined): string | undefined {
    return this.#spelledFlags(text ?? '', '', 0)[0];
  }

  /** Morphological fields: spelled out, or the number of an AM line. */
  fields(text: string): string {
    return this.#fieldAliases[Number(text) - 1] ?? text;
  }

  withoutIgnored(text: string): string {
    return this.ignored.reduce((rest, letter) => rest.replaceAll(letter, ''), text);
  }

  #spelledFlags(written: string, file: string, line: number): Flags {
    const text = this.#hasByteFlags ? written.replace(/[^ -~]/gu, bytesOf) : written;
    if (!text || this.#notation === undefined || this.#notation === 'UTF-8') return text;
    // Published word lists have a stray flag here and there, which Hunspell ignores.
    if (file === this.#name && !FLAG_NOTATIONS[this.#notation]!.test(text)) {
      throw new Problem('hunspell.flags', { file, line, text: written, notation: this.#notation });
    }
    const names =
      this.#notation === 'num' ? text.split(',').map((name) => String(Number(name))) : text.match(/../g);
    return (names ?? []).map((name) => this.#unit(name)).join('');
  }

  #unit(name: string): string {
    if (!this.#units.has(name)) this.#units.set(name, String.fromCharCode(this.#units.size + 1));
    return this.#units.get(name)!;
  }

  #affixes(kind: 'PFX' | 'SFX'): Affix[] {
    const [file, lines] = [this.#name, this.all(kind)];
    const affixes: Affix[] = [];
    for (let at = 0; at < lines.length;) {
      const { number: line, fields } = lines[at++]!;
      const [, name = '', crosses = '', count = ''] = fields;
      if (!/^[YN]$/.test(crosses) || !/^\d+$/.test(count))
        throw new Problem('hunspell.header', { file, line, kind });
      const flag = this.#spelledFlags(name, file, line)[0]!;
      for (let found = 0; found < Number(count); found++, at++) {
        if (lines[at]?.fields[1] !== name)
          throw new Problem('hunspell.fewRules', { file, line, name, count, found });
        affixes.push(this.#affix(lines[at]!, flag, crosses === 'Y'));
      }
    }
    return affixes;
  }

  #affix({ number: line, fields }: Line, flag: string, crosses: boolean): Affix {
    const [kind, , strip, added, condition = '.'] = fields;
    if (!strip || !added) throw new Problem('hunspell.rule', { file: this.#name, line, kind: kind! });
    const [append = '', continuation = ''] = added.split('/');
    if (!/^(\[[^\]]*\]|[^[\]])+$/.test(condition)) {
      throw new Problem('hunspell.condition', { file: this.#name, line, text: condition });
    }
    // Only brackets, a caret just inside them and the dot are special: a hyphen makes no range.
    const pattern = condition.replace(
      /(?<!\[)\^|[$()*+?\\{|}-]/g,
      (sign) => `\\u{${sign.charCodeAt(0).toString(16)}}`,
    );
    return {
      flag,
      crosses,
      strip: strip === '0' ? '' : strip,
      append: append === '0' ? '' : this.withoutIgnored(append),
      condition:
        condition === '.' ? undefined : this.#condition(kind === 'SFX' ? `${pattern}$` : `^${pattern}`),
      pattern: condition,
      continuation: this.flags(continuation, this.#name, line),
    };
  }

  #condition(source: string): RegExp {
    if (!this.#conditions.has(source)) this.#conditions.set(source, new RegExp(source, 'u'));
    return this.#conditions.get(source)!;
  }

  all(name: string): Line[] {
    return this.#lines.get(name) ?? [];
  }

  value(name: string): string | undefined {
    return this.all(name)[0]?.fields[1];
  }

  /** The first line of a table gives its length. */
  table(name: string): Line[] {
    return this.all(name).slice(1);
  }
}

/** A character's bytes in UTF-8, one UTF-16 unit for each. */
function bytesOf(character: string): string {
  return character.isWellFormed()
    ? Buffer.from(character).toString('latin1')
    : String.fromCharCode(character.charCodeAt(0) - STRAY_BYTE);
}
