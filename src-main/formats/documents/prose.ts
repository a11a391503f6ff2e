import { collapseSpaces } from '../bytes/spaces.ts';

/** Gathers paragraphs. What interrupts them, such as a footnote or a text box, is set aside to follow them all. */
export class Prose {
  readonly #body: string[] = [];
  readonly #notes: string[] = [];
  /** The paragraphs that wait for an aside to end. */
  readonly #interrupted: string[] = [];
  #open = '';

  /** White space in the text, line ends included, only separates words. */
  add(text: string): void {
    this.#open += text.replaceAll('\n', ' ');
  }

  breakLine(): void {
    this.#open += '\n';
  }

  /** Ends the paragraph, and keeps it unless `isWanted` refuses its text. */
  endParagraph(isWanted?: (text: string) => boolean): void {
    if (!this.#open) return;
    const lines = this.#open.split('\n').map(collapseSpaces);
    const text = lines
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim();
    this.#open = '';
    if (text && (isWanted?.(text) ?? true))
      (this.#interrupted.length > 0 ? this.#notes : this.#body).push(text);
  }

  beginAside(): void {
    this.#interrupted.push(this.#open);
    this.#open = '';
  }

  endAside(): void {
    this.endParagraph();
    this.#open = this.#interrupted.pop() ?? '';
  }

  text(): string {
    this.endParagraph();
    return joinParagraphs([...this.#body, ...this.#notes]);
  }
}

export function joinParagraphs(paragraphs: readonly string[]): string {
  return paragraphs.length > 0 ? `${paragraphs.join('\n\n')}\n` : '';
}

/** Whether the text stops where a sentence can. */
export function isFinished(text: string): boolean {
  return /[\p{Sentence_Terminal}…][\s\p{Pe}\p{Pf}\p{Pi}"']*$/u.test(text.slice(-8));
}

const UNSPACED = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\uff01-\uff1f]{2}$/u;

/** The separator between two lines of a paragraph: a space, except in scripts that have none. */
export function spaceBetween(line: string, next: string): string {
  return UNSPACED.test(line.slice(-1) + next.charAt(0)) ? '' : ' ';
}
