import type { Span } from '../text/span.ts';
import type { Link, ScoredLink, Side } from './model.ts';

/**
 * A pinned link was shaped by a person, and a confirmed one approved. One that is left out stays in its text, but is no
 * part of the corpus. Aligning moves none of the three.
 */
export type LinkStatus = 'computed' | 'pinned' | 'confirmed' | 'leftOut';

export interface WorkingLink extends ScoredLink {
  readonly status: LinkStatus;
}

export type LinkEdit =
  /** `last` makes it an edit of all the links from `index` to that one, or with `onlyDoubtful` of the doubtful ones. */
  | {
      type: 'confirm' | 'release' | 'unlink' | 'leaveOut';
      index: number;
      last?: number;
      onlyDoubtful?: boolean;
    }
  | { type: 'confirmAbove' | 'merge' | 'split'; index: number }
  | { type: 'confirmSure'; index: number; confidence: number }
  | { type: 'pull' | 'push'; index: number; side: Side }
  | { type: 'pin'; link: Link };

/** The alignment after an edit, and the link that the edit was about. */
export interface Edited {
  readonly links: readonly WorkingLink[];
  readonly index: number;
}

/** A computed link with less confidence than this is put before the editor as doubtful. */
export const DOUBTFUL_BELOW = 0.9;

export const isDoubtful = (link: WorkingLink): boolean =>
  link.status === 'computed' && link.confidence < DOUBTFUL_BELOW;

/** Whether confirming by confidence takes this link. A sentence without a counterpart is for a person to judge. */
export const isSure = (link: WorkingLink, confidence: number): boolean =>
  link.status === 'computed' && link.confidence >= confidence && isTwoSided(link);

const size = (span: Span): number => span.end - span.start;
const isEmpty = (link: Link): boolean => size(link.source) + size(link.target) === 0;

export const isTwoSided = (link: Link): boolean => size(link.source) > 0 && size(link.target) > 0;

export function sameLink(a: Link, b: Link): boolean {
  return (
    a.source.start === b.source.start &&
    a.source.end === b.source.end &&
    a.target.start === b.target.start &&
    a.target.end === b.target.end
  );
}

export function linkKey({ source, target }: Link): string {
  return `${source.start} ${source.end} ${target.start} ${target.end}`;
}

/** A link that no engine has scored has confidence 0, which puts it among the doubtful ones. */
function unscored({ source, target }: Link, status: LinkStatus): WorkingLink {
  return { source, target, confidence: 0, status };
}

function singles({ source, target }: Link, status: LinkStatus): WorkingLink[] {
  const links: WorkingLink[] = [];
  for (let start = source.start; start < source.end; start++) {
    links.push(
      unscored({ source: { start, end: start + 1 }, target: { ...target, end: target.start } }, status),
    );
  }
  for (let start = target.start; start < target.end; start++) {
    links.push(
      unscored({ source: { ...source, start: source.end }, target: { start, end: start + 1 } }, status),
    );
  }
  return links;
}

/** What is left of a link on one side of a boundary: `Math.min` keeps what is before it, `Math.max` what is after. */
function remnant(link: WorkingLink, clamp: typeof Math.min, row: number, column: number): WorkingLink[] {
  const source = { start: clamp(link.source.start, row), end: clamp(link.source.end, row) };
  const target = { start: clamp(link.target.start, column), end: clamp(link.target.end, column) };
  if (size(source) === size(link.source) && size(target) === size(link.target)) {
    return [{ ...link, source, target }];
  }
  const rest = { source, target };
  const status = displaced(link);
  return isTwoSided(rest) ? [unscored(rest, status)] : singles(rest, status);
}

/** Puts a link into an alignment. Links that overlap or cross it give way, so the result still tiles both texts. */
function impose(links: readonly WorkingLink[], link: WorkingLink): Edited {
  const { source, target } = link;
  const first = links.findIndex((old) => old.source.end > source.start || old.target.end > target.start);
  const last = links.findLastIndex((old) => old.source.start < source.end || old.target.start < target.end);
  const touched = links.slice(first, last + 1);
  const before = touched.flatMap((old) => remnant(old, Math.min, source.start, target.start));
  const after = touched.flatMap((old) => remnant(old, Math.max, source.end, target.end));
  return {
    links: links.slice(0, first).concat(before, [link], after, links.slice(last + 1)),
    index: first + before.length,
  };
}

function withEnd(link: Link, side: Side, change: number): Link {
  return { ...link, [side]: { ...link[side], end: link[side].end + change } };
}

/** The status of a link that a person has reshaped, or of its pieces. What was left out stays out. */
const reshaped = ({ status }: WorkingLink): LinkStatus => (status === 'leftOut' ? status : 'pinned');

/** The same for a link that only gives way to another's change. */
const displaced = ({ status }: WorkingLink): LinkStatus => (status === 'leftOut' ? status : 'computed');

function push(links: readonly WorkingLink[], index: number, side: Side): Edited {
  const link = links[index]!;
  const kept = withEnd(link, side, -1);
  const below = links[index + 1] ?? link;
  const grown = {
    source: { start: kept.source.end, end: below.source.end },
    target: { start: kept.target.end, end: below.target.end },
  };
  if (isEmpty(kept)) return impose(links, unscored(grown, reshaped(below)));
  return impose(impose(links, unscored(grown, displaced(below))).links, unscored(kept, reshaped(link)));
}

const isSingle = (link: Link): boolean => size(link.source) + size(link.target) === 1;

const unlink = (link: WorkingLink): WorkingLink[] =>
  isSingle(link) ? [link] : singles(link, reshaped(link));

/** Confirming many links at once does not bring back those that were left out. */
const confirmUnlessLeftOut = (link: WorkingLink): WorkingLink =>
  link.status === 'leftOut' ? link : { ...link, status: 'confirmed' };

/** Applies an edit. One that has nothing to act on, such as merging the last link, returns the same array. */
export function editLinks(links: readonly WorkingLink[], edit: LinkEdit): Edited {
  if (edit.type === 'pin') return impose(links, unscored(edit.link, 'pinned'));
  const { index } = edit;
  const link = links[index];
  const unchanged = { links, index };
  if (!link) return unchanged;
  const { source, target } = link;
  const last = Math.max(index, ('last' in edit && edit.last) || 0);
  const chosen = links.slice(index, last + 1);
  const skips = (old: WorkingLink): boolean =>
    'onlyDoubtful' in edit && edit.onlyDoubtful === true && !isDoubtful(old);
  const replaced = (change: (old: WorkingLink) => WorkingLink | WorkingLink[]): Edited => ({
    links: links.slice(0, index).concat(
      chosen.flatMap((old) => (skips(old) ? old : change(old))),
      links.slice(last + 1),
    ),
    index,
  });
  const withStatus = (status: LinkStatus): Edited => replaced((old) => ({ ...old, status }));
  const unlinked = (): Edited => (chosen.every(isSingle) ? unchanged : replaced(unlink));

  switch (edit.type) {
    case 'confirm':
      return chosen.length === 1 ? withStatus('confirmed') : replaced(confirmUnlessLeftOut);
    case 'confirmAbove':
      return { links: links.map((old, i) => (i <= index ? confirmUnlessLeftOut(old) : old)), index };
    case 'confirmSure':
      return {
        links: links.map((old) => (isSure(old, edit.confidence) ? confirmUnlessLeftOut(old) : old)),
        index,
      };
    case 'leaveOut':
      return withStatus('leftOut');
    case 'release':
      return withStatus('computed');
    case 'merge': {
      const next = links[index + 1];
      if (!next) return unchanged;
      const both = {
        source: { ...source, end: next.source.end },
        target: { ...target, end: next.target.end },
      };
      return impose(links, unscored(both, next.status === 'leftOut' ? reshaped(link) : 'pinned'));
    }
    case 'split': {
      if (!isTwoSided(link) || size(source) + size(target) === 2) return unlinked();
      const head = {
        source: { ...source, end: source.start + 1 },
        target: { ...target, end: target.start + 1 },
      };
      return impose(links, unscored(head, reshaped(link)));
    }
    case 'unlink':
      return unlinked();
    case 'pull':
      if (link[edit.side].end === links.at(-1)![edit.side].end) return unchanged;
      return impose(links, unscored(withEnd(link, edit.side, 1), reshaped(link)));
    case 'push': {
      const alone = index === links.length - 1 && size(source) + size(target) === 1;
      return size(link[edit.side]) === 0 || alone ? unchanged : push(links, index, edit.side);
    }
  }
}

/** A freshly computed alignment with every link that a person decided on in its place. */
export function keepDecisions(
  computed: readonly ScoredLink[],
  current: readonly WorkingLink[],
): readonly WorkingLink[] {
  const decided = new Map(
    current.filter((link) => link.status !== 'computed').map((link) => [linkKey(link), link]),
  );
  let links: readonly WorkingLink[] = computed.map((link) => {
    const decision = decided.get(linkKey(link));
    decided.delete(linkKey(link));
    return decision ?? { ...link, status: 'computed' };
  });
  // These were decided while the computation ran.
  for (const link of decided.values()) links = impose(links, link).links;
  return links;
}
