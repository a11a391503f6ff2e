import type { Prose } from './prose.ts';

/** The signs of an open pair of brackets or large operator. Word stores only those that are not the usual ones. */
interface Signs {
  begChr: string;
  sepChr: string;
  endChr: string;
  chr: string;
  isBegun: boolean;
}

/** Writes on one line the signs that a Word formula draws and does not hold as text: bars, roots, brackets, sums. */
export class WordFormulas {
  readonly #prose: Prose;
  readonly #open: Signs[] = [];

  constructor(prose: Prose) {
    this.#prose = prose;
  }

  open(name: string, parent: string | undefined, value: string): void {
    const signs = this.#open.at(-1);
    if (name === 'd' || name === 'nary')
      this.#open.push({ begChr: '(', sepChr: '|', endChr: ')', chr: '∫', isBegun: false });
    else if (signs && /^(d|nary)Pr$/.test(parent ?? '') && /^(begC|sepC|endC|c)hr$/.test(name))
      signs[name as 'chr'] = value;
    else if (signs && parent === 'd' && name === 'e') {
      this.#prose.add(signs.isBegun ? signs.sepChr : signs.begChr);
      signs.isBegun = true;
    } else if (signs && parent === 'nary' && name !== 'naryPr' && !signs.isBegun) {
      this.#prose.add(signs.chr);
      signs.isBegun = true;
    } else if (isOperand(name, parent)) {
      this.#prose.add(name === 'den' ? '/' : name === 'e' ? '√' : '');
      this.#prose.beginOperand();
    }
  }

  close(name: string, parent: string | undefined): void {
    if (name === 'd') this.#prose.add(this.#open.pop()?.endChr ?? '');
    else if (name === 'nary') this.#open.pop();
    else if (isOperand(name, parent)) this.#prose.endOperand();
  }
}

function isOperand(name: string, parent: string | undefined): boolean {
  return name === 'num' || name === 'den' || (name === 'e' && parent === 'rad');
}
