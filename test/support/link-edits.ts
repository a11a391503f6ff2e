import * as fc from 'fast-check';

/** `1:1 2:1! 0:1*` is three links, the second confirmed and the third pinned. A tilde marks one left out. */
export function parseLinks(notation) {
  const at = { source: 0, target: 0 };
  return notation.split(' ').map((item) => {
    const [, source, target, mark] = /(\d+):(\d+)(.?)/.exec(item);
    return {
      source: { start: at.source, end: (at.source += Number(source)) },
      target: { start: at.target, end: (at.target += Number(target)) },
      confidence: 0.9,
      status: { '!': 'confirmed', '*': 'pinned', '~': 'leftOut' }[mark] ?? 'computed',
    };
  });
}

export function showLinks(links) {
  const marks = { confirmed: '!', pinned: '*', leftOut: '~', computed: '' };
  return links
    .map(
      ({ source, target, status }) =>
        `${source.end - source.start}:${target.end - target.start}${marks[status]}`,
    )
    .join(' ');
}

/** The sentence numbers that the links cover on one side, in the order in which they do. */
export function covered(links, side) {
  return links.flatMap(({ [side]: { start, end } }) =>
    Array.from({ length: end - start }, (_, i) => start + i),
  );
}

/** Random edits, each a function of the links that it is to be applied to. */
export const anyEdit = fc
  .record({
    type: fc.constantFrom(
      'confirm',
      'confirmAbove',
      'release',
      'merge',
      'split',
      'unlink',
      'leaveOut',
      'pull',
      'push',
      'pin',
    ),
    side: fc.constantFrom('source', 'target'),
    picks: fc.array(fc.nat(1000), { minLength: 4, maxLength: 4 }),
  })
  .map(({ type, side, picks }) => (links) => {
    const index = picks[0] % links.length;
    if (type === 'pull' || type === 'push') return { type, index, side };
    if (type !== 'pin') return { type, index };
    const span = (name, place, size) => {
      const total = links.at(-1)[name].end;
      const start = place % total;
      return { start, end: Math.min(total, start + 1 + (size % 2)) };
    };
    return {
      type,
      link: { source: span('source', picks[0], picks[2]), target: span('target', picks[1], picks[3]) },
    };
  });
