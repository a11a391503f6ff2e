/**
 * What a card's markup says about a stretch of its text. Every format is turned into lines of such runs.
 */
export type Role =
  /** Unmarked: punctuation, numbers and scripts tell what it is. */
  | 'text'
  /** Translations, which commas separate and brackets interrupt. */
  | 'translation'
  /** A part of a translation whose punctuation is its own. */
  | 'literal'
  | 'headword'
  | 'pronunciation'
  | 'partOfSpeech'
  | 'label'
  /** Labels that the markup calls a part of speech, and a grammatical feature written `name: value`. */
  | 'term'
  | 'feature'
  /** A homograph's number, in digits. */
  | 'homograph'
  | 'variant'
  /** The headword of a subentry, whose lines follow until the next one or an `end`. */
  | 'idiom'
  | 'derived'
  | 'end'
  | 'quotedFrom'
  | 'definition'
  | 'note'
  | 'reference'
  /** An example with its translation, and the example alone where the markup tells them apart. */
  | 'example'
  | 'source'
  /** Empty runs: the start of a list item, and things that are left out and counted. */
  | 'item'
  | 'media'
  | 'fontTranscription';

export interface Run {
  readonly role: Role;
  readonly text: string;
  /** Set on a link: the headword that it leads to, or nothing if that is its text. */
  readonly link?: string;
}

export type Line = readonly Run[];

/** Gathers the lines of a card, joining neighbouring text of one role. */
export class LineCollector {
  private readonly lines: Run[][] = [[]];

  add(role: Role, text: string, link?: string): void {
    const line = this.lines.at(-1)!;
    const last = line.at(-1);
    // A label inside a remark, as in “(often pl.)”, is a part of the remark.
    const isInRemark = role === 'label' && last?.role === 'note' && /\([^)]*$/.test(last.text.slice(-200));
    if (text && last && last.link === link && (last.role === role || isInRemark))
      line[line.length - 1] = { ...last, text: last.text + text };
    else line.push(link === undefined ? { role, text } : { role, text, link });
  }

  /** Italics are a label where they are an abbreviation. */
  addItalic(role: Role, text: string): void {
    const isLabel =
      (role === 'text' || role === 'translation') && /^\s*\p{L}[\p{L}-]{0,11}\.\s*$/u.test(text);
    this.add(isLabel ? 'label' : role, text);
  }

  break(): void {
    if (this.lines.at(-1)!.length > 0) this.lines.push([]);
  }

  /** Gives another role to the unmarked text of the line so far, and takes out the runs of a `dropped` role. */
  recast(role: Role, dropped?: Role): void {
    const line = this.lines.pop()!.filter((run) => run.role !== dropped);
    this.lines.push(line.map((run) => (run.role === 'text' && run.text.trim() ? { ...run, role } : run)));
  }

  finish(): Line[] {
    return this.lines
      .map((line) => line.slice(Math.max(0, line.findIndex(hasContent))))
      .filter((line) => line.some(hasContent));
  }
}

function hasContent({ role, text }: Run): boolean {
  return role !== 'text' || text.trim() !== '';
}
