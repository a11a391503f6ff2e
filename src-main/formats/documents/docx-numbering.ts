import { walkXml } from '../bytes/xml.ts';
import type { Archive } from './archive.ts';
import type { WordFormat, WordStyles } from './docx-styles.ts';
import { numeral } from './numerals.ts';
import { attribute } from './xml-prose.ts';

/** The values of a level's elements, by their names: `start`, `numFmt`, `lvlText` and so on. */
type Level = Map<string, string>;

/** An abstract list defines levels. Paragraphs name a concrete one, which points to it and may override some. */
interface List {
  readonly levels: Map<number, Level>;
  abstract?: string;
  /** The style that holds an abstract list's real definition. */
  styleLink?: string;
}

const LEVELS = 9;

/** Word stores no numbers, only the lists to which paragraphs belong, so they are counted here. */
export class WordNumbering {
  readonly #styles: WordStyles;
  readonly #lists = new Map<string, List>();
  /** Concrete lists of one abstract list count together. */
  readonly #counters = new Map<List, (number | undefined)[]>();
  /** Levels of concrete lists that have been used, since each restarts the count only once. */
  readonly #started = new Set<Level | undefined>();

  constructor(archive: Archive, styles: WordStyles) {
    this.#styles = styles;
    if (!archive.has('word/numbering.xml')) return;
    let list: List | undefined;
    let level: Level | undefined;
    walkXml(...archive.xml('word/numbering.xml'), {
      open: (name, attributes) => {
        const value = (key: string): string => attribute(attributes, key) ?? '';
        if (name === 'abstractNum' || name === 'num') {
          this.#lists.set(name + value(`${name}Id`), (list = { levels: new Map() }));
          level = undefined;
        } else if (!list) return;
        else if (name === 'abstractNumId') list.abstract = value('val');
        else if (name === 'numStyleLink') list.styleLink = value('val');
        else if (name === 'lvl' || name === 'lvlOverride') {
          const index = Number(value('ilvl'));
          list.levels.set(index, (level = list.levels.get(index) ?? new Map()));
        } else if (!level?.has(name)) level?.set(name, value('format') || value('val'));
      },
      text() {},
      close() {},
    });
  }

  /** Counts a paragraph, and returns its number as it is shown. A bullet is no number. */
  next({ list: id, listLevel, style }: WordFormat): string | undefined {
    const list = this.#lists.get(`num${id}`);
    const named = this.#abstractOf(list);
    const abstract =
      this.#abstractOf(this.#lists.get(`num${this.#styles.format(named?.styleLink).list}`)) ?? named;
    if (!list || !abstract) return undefined;
    const property = (index: number, name: string): string | undefined =>
      list.levels.get(index)?.get(name) ?? abstract.levels.get(index)?.get(name);
    const start = (index: number): number =>
      Number(property(index, 'startOverride') ?? property(index, 'start') ?? 0);
    const depth =
      listLevel ?? abstract.levels.keys().find((index) => style && property(index, 'pStyle') === style) ?? 0;
    if (!(depth >= 0 && depth < LEVELS)) return undefined;

    const counters = this.#counters.get(abstract) ?? [];
    this.#counters.set(abstract, counters);
    const own = list.levels.get(depth);
    if (own?.has('startOverride') && !this.#started.has(own)) counters[depth] = undefined;
    this.#started.add(own);
    for (let index = 0; index < LEVELS; index++) {
      if (index < depth) counters[index] ??= start(index);
      else if (index === depth) counters[index] = (counters[index] ?? start(index) - 1) + 1;
      else if (depth < Number(property(index, 'lvlRestart') ?? index)) counters[index] = undefined;
    }
    if (property(depth, 'numFmt') === 'bullet') return undefined;
    const isLegal = /^(|1|true|on)$/.test(property(depth, 'isLgl') ?? 'off');
    return property(depth, 'lvlText')?.replace(/%([1-9])/g, (_, place: string) => {
      const index = Number(place) - 1;
      const format = property(index, 'numFmt') ?? '';
      return format === 'none' ? '' : numeral(counters[index] ?? start(index), isLegal ? '' : format);
    });
  }

  #abstractOf(list: List | undefined): List | undefined {
    return this.#lists.get(`abstractNum${list?.abstract}`);
  }
}
