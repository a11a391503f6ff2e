/** As much of a page's style sheets as tells which text is hidden, raised, numbered or set in a symbol font. */
import type { Attributes } from '../bytes/xml.ts';

export type Declarations = Readonly<Record<string, string>>;

/** An element as selectors name it: its tag, `#id` and each `.class`. */
export type Names = readonly string[];

interface Rule {
  /** The names that the element must have, after those that its ancestors must. A `>` between them is taken as a space. */
  readonly steps: readonly Names[];
  readonly weight: number;
  readonly declarations: Declarations;
}

const DECLARATION =
  /(?:^|;)\s*(display|visibility|vertical-align|font-family|list-style(?:-type)?|mso-list|mso-hide)\s*:([^;!]*)/gi;
const SIMPLE_SELECTOR = /^[\p{L}\d_\s.#>-]+$/u;

function declarationsOf(text: string): Declarations {
  return Object.fromEntries(
    Array.from(text.matchAll(DECLARATION), ([, name, value]) => [
      name!.toLowerCase(),
      value!.trim().toLowerCase(),
    ]),
  );
}

export function namesOf(tag: string, { id, class: classes }: Attributes): Names {
  return [tag, ...(id ? [`#${id}`] : []), ...(classes?.match(/\S+/g) ?? []).map((name) => `.${name}`)];
}

export class StyleSheet {
  /** By the last name in their selector. */
  readonly #rules = new Map<string, Rule[]>();
  #count = 0;

  /** Rules for print or for some sizes of screen are passed over, and so are selectors of states and attributes. */
  add(css: string): void {
    const open: string[] = [];
    for (const [, written = '', brace] of css
      .replace(/\/\*.*?(\*\/|$)|<!--|-->/gs, '')
      .matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{') open.push(written.slice(written.lastIndexOf(';') + 1).trim());
      else {
        const selectors = open.pop();
        if (selectors && open.every((outer) => /^@media\s+(all|screen)$/i.test(outer)))
          this.#addRule(selectors, declarationsOf(written));
      }
    }
  }

  /** The declarations for an element. `ancestors` is asked only where a rule needs them. */
  styleOf(names: Names, inline: string | undefined, ancestors: () => readonly Names[]): Declarations {
    const matches = ({ steps }: Rule): boolean => {
      const fits = (step: Names, own: Names): boolean => step.every((name) => own.includes(name));
      if (!fits(steps.at(-1)!, names)) return false;
      let step = 0;
      for (const own of steps.length > 1 ? ancestors() : [])
        if (step < steps.length - 1 && fits(steps[step]!, own)) step++;
      return step === steps.length - 1;
    };
    const rules = names.flatMap((name) => this.#rules.get(name) ?? []).filter(matches);
    const declared = rules.sort((a, b) => a.weight - b.weight).map(({ declarations }) => declarations);
    return Object.assign({}, ...declared, inline && declarationsOf(inline));
  }

  #addRule(selectors: string, declarations: Declarations): void {
    if (Object.keys(declarations).length === 0) return;
    for (const selector of selectors.split(',').filter((one) => SIMPLE_SELECTOR.test(one))) {
      const steps = (selector.match(/[^\s>]+/g) ?? []).map((step) =>
        step.split(/(?=[.#])/).map((name) => (/^[.#]/.test(name) ? name : name.toLowerCase())),
      );
      const key = steps.at(-1)?.at(-1);
      if (!key) continue;
      const specificity = steps
        .flat()
        .reduce((sum, name) => sum + (name[0] === '#' ? 400 : name[0] === '.' ? 20 : 1), 0);
      if (!this.#rules.has(key)) this.#rules.set(key, []);
      this.#rules.get(key)!.push({ steps, declarations, weight: specificity * 1e6 + this.#count++ });
    }
  }
}
