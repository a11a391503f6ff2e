import { addTo, greatest } from './numbering.ts';
import type { Form, Side } from './side.ts';

/** A shorter form is shown for the commonest if it is at least this frequent beside it. */
const BARE_FORM_SHARE = 0.2;

/** The words to show for a stem, or a group of stems, that starts at each of the positions. */
export function shownForms(side: Side, positions: readonly number[], length: number): Form[] {
  if (length === 1) return [shownWord(side, positions)];
  // The words of a group agree with each other, so it is shown as it most often stands.
  const counts = new Map<string, number>();
  for (const position of positions)
    addTo(counts, side.formAt.subarray(position, position + length).join(), 1);
  return greatest(counts)
    .split(',')
    .map((form) => side.forms[Number(form)]!);
}

function shownWord({ forms, formAt, hasParadigms }: Side, positions: readonly number[]): Form {
  const counts = new Map<Form, number>();
  for (const position of positions) addTo(counts, forms[forms[formAt[position]!]!.lemma]!, 1);
  const commonest = greatest(counts);
  if (counts.size === 1 || hasParadigms) return commonest;
  // With no paradigms to go by, a form that lacks an ending is the likelier dictionary form: `dog` for `dogs`.
  let shown = commonest;
  for (const [form, count] of counts) {
    if (shown.folded.startsWith(form.folded) && count >= BARE_FORM_SHARE * counts.get(commonest)!)
      shown = form;
  }
  return shown;
}
