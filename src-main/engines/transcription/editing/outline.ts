import { splitLines } from '../language/tokens.ts';

export interface OutlineItem {
  readonly kind: 'section' | 'class';
  readonly title: string;
  readonly line: number;
}

/** A comment ruled with dashes or equals signs, or one that starts with `##`, heads a section. */
const HEADING = /^\s*#(?:#+|\s*[-=]{2,})\s*([^-=\s#].*)/;
const CLASS = /^\s*class\s+([^\s=]+)\s*=/;

/** The sections and classes of a file, for the editor's Outline menu. */
export function outline(source: string): OutlineItem[] {
  return splitLines(source).flatMap((text, index): OutlineItem[] => {
    const heading = HEADING.exec(text)?.[1]?.split(/\s[-=]{2}/)[0];
    if (heading) return [{ kind: 'section', title: heading.trim(), line: index + 1 }];
    const name = CLASS.exec(text)?.[1];
    return name ? [{ kind: 'class', title: name, line: index + 1 }] : [];
  });
}
