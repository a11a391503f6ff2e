import { walkXml } from '../bytes/xml.ts';
import type { Archive } from './archive.ts';
import type { Position } from './raised.ts';
import { attribute } from './xml-prose.ts';

/** The properties of a paragraph or a run that bear on its text. One that is absent is inherited. */
export interface WordFormat {
  style?: string;
  isHidden?: boolean;
  position?: Position | undefined;
  font?: string;
  /** Of a heading. */
  level?: number | undefined;
  list?: string;
  listLevel?: number;
}

/** Sets the property that an element of `rPr` or `pPr` stands for, if it is one that matters. */
export function setProperty(format: WordFormat, name: string, value: (key: string) => string): void {
  if (/^(pStyle|rStyle|basedOn)$/.test(name)) format.style = value('val');
  else if (name === 'vanish') format.isHidden = !/^(0|false|off)$/.test(value('val'));
  else if (name === 'vertAlign') format.position = POSITIONS.get(value('val'));
  else if (name === 'rFonts' && (value('ascii') || value('asciiTheme'))) format.font = value('ascii');
  else if (name === 'outlineLvl')
    format.level = Number(value('val')) < 9 ? Number(value('val')) + 1 : undefined;
  else if (name === 'numId') format.list = value('val');
  else if (name === 'ilvl') format.listLevel = Number(value('val')) || 0;
}

const POSITIONS = new Map<string, Position>([
  ['superscript', 'raised'],
  ['subscript', 'lowered'],
]);

/** How many styles one may be based on in turn. It ends a circle of them. */
const LONGEST_CHAIN = 20;

export class WordStyles {
  readonly #own = new Map<string, WordFormat>();
  readonly #resolved = new Map<string, WordFormat>();

  constructor(archive: Archive) {
    const path = archive.paths.find((part) => /^word\/styles\d*\.xml$/.test(part));
    if (!path) return;
    let format: WordFormat | undefined;
    walkXml(...archive.xml(path), {
      open: (name, attributes) => {
        const value = (key: string): string => attribute(attributes, key) ?? '';
        if (name === 'style') this.#own.set(value('styleId'), (format = {}));
        else if (/^(rPrChange|pPrChange|tblStylePr)$/.test(name)) format = undefined;
        // The names of built-in styles are stored in English, whatever their ids.
        else if (format && name === 'name' && /^heading \d$/i.test(value('val')))
          format.level = Number(value('val').at(-1));
        else if (format) setProperty(format, name, value);
      },
      text() {},
      close: (name) => void (name === 'style' && (format = undefined)),
    });
  }

  /** A style's properties, with those that it inherits. */
  format(id: string | undefined, depth = 0): Readonly<WordFormat> {
    if (!id || depth > LONGEST_CHAIN) return {};
    if (!this.#resolved.has(id)) {
      const own = this.#own.get(id) ?? (/^Heading\d$/.test(id) ? { level: Number(id.at(-1)) } : {});
      this.#resolved.set(id, { ...this.format(own.style, depth + 1), ...own });
    }
    return this.#resolved.get(id)!;
  }
}
