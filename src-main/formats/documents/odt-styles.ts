import { walkXml, type Attributes } from '../bytes/xml.ts';
import { numeral } from './numerals.ts';
import { attribute, type TextFormat } from './xml-prose.ts';

/** What a style says of the text itself. A property that is absent is inherited. */
interface OdtFormat {
  parent?: string | undefined;
  isHidden?: boolean;
  isUnnumbered?: boolean;
  text?: TextFormat;
}

/** How many styles one may be based on in turn. It ends a circle of them. */
const LONGEST_CHAIN = 20;

export class OdtStyles {
  /** How many headers and footers the pages have. */
  headers = 0;
  readonly #formats = new Map<string, OdtFormat>();
  /** The numbered levels of each list style. The headings' own style has the empty name. */
  readonly #lists = new Map<string, Map<number, Attributes>>();

  /** Adds the styles of a part. Those of a part with text all stand before its body, which starts at `body`. */
  read(part: string, xml: string, body = -1): void {
    const root = /<([\w:-]*document[\w-]*)/.exec(xml)?.[1];
    let format: OdtFormat = {};
    let levels = new Map<number, Attributes>();
    let isInHeader = false;
    walkXml(part, body >= 0 && root ? `${xml.slice(0, body)}</${root}>` : xml, {
      open: (name, attributes) => {
        const value = (key: string): string | undefined => attribute(attributes, key);
        if (name === 'style') {
          format = { parent: value('parent-style-name') };
          if (value('list-style-name') === '') format.isUnnumbered = true;
          this.#formats.set(`${value('family') ?? 'text'} ${value('name')}`, format);
        } else if (name === 'text-properties') setProperties(format, value);
        else if (name === 'list-style') this.#lists.set(value('name') ?? '', (levels = new Map()));
        else if (name === 'outline-style') this.#lists.set('', (levels = new Map()));
        else if (name === 'list-level-style-number' || name === 'outline-level-style')
          levels.set(Number(value('level')) - 1, attributes);
        else if (/^(header|footer)(-left|-first)?$/.test(name)) isInHeader = true;
      },
      text: (text) => {
        if (!isInHeader || !text.trim()) return;
        this.headers++;
        isInHeader = false;
      },
      close(name) {
        if (name === 'style') format = {};
        else if (/^(header|footer)/.test(name)) isInHeader = false;
      },
    });
  }

  format(family: string, name: string | undefined, depth = 0): Readonly<OdtFormat> {
    const own = name && depth < LONGEST_CHAIN && this.#formats.get(`${family} ${name}`);
    if (!own) return {};
    const inherited = this.format(family, own.parent, depth + 1);
    return { ...inherited, ...own, text: { ...inherited.text, ...own.text } };
  }

  start(list: string, depth: number): number {
    return Number(this.#property(list, depth, 'start-value') ?? 1);
  }

  /** The number of an item, from the counters of its level and of those above it. */
  label(list: string, counters: readonly (number | undefined)[]): string | undefined {
    const depth = counters.length - 1;
    const own = (key: string): string => this.#property(list, depth, key) ?? '';
    const numbers = Array.from(counters, (counter, index) => {
      const format = this.#property(list, index, 'num-format');
      return format ? numeral(counter ?? this.start(list, index), format) : '';
    });
    if (!numbers[depth]) return undefined;
    const shown = numbers.slice(-(Number(own('display-levels')) || 1)).filter(Boolean);
    return (
      own('num-list-format').replace(/%(\d+)%/g, (_, place: string) => numbers[Number(place) - 1] ?? '') ||
      own('num-prefix') + shown.join('.') + own('num-suffix')
    );
  }

  #property(list: string, depth: number, key: string): string | undefined {
    return attribute(this.#lists.get(list)?.get(depth) ?? {}, key);
  }
}

function setProperties(format: OdtFormat, value: (key: string) => string | undefined): void {
  const [display, position] = [value('display'), value('text-position')];
  // A font's name gets a digit when the file has two fonts of that name.
  const font = value('font-family') ?? value('font-name')?.replace(/(?<=\p{L})\d$/u, '');
  const text: TextFormat = (format.text = font ? { font } : {});
  if (display) format.isHidden = display === 'none';
  if (position)
    text.position = /^(sub|-)/.test(position)
      ? 'lowered'
      : /^(super|[1-9])/.test(position)
        ? 'raised'
        : undefined;
}
