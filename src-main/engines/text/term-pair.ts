/** One line of a bilingual dictionary. Either side may be a phrase. */
export interface TermPair {
  readonly source: string;
  readonly target: string;
}
