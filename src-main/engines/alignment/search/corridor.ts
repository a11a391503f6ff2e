import type { Bead, Box } from '../bead.ts';
import { type Band, bandAround, numberNodes } from './band.ts';

/** A band, and which of its nodes links may start or end at. */
export interface Corridor extends Band {
  readonly open: Uint8Array;
}

export function openBand(band: Band): Corridor {
  return { ...band, open: new Uint8Array(numberNodes(band).count).fill(1) };
}

/** The nodes that a lattice uses. Along a stretch that is beyond doubt this is one node a link. */
export function corridorOf(region: Box, lattice: readonly Bead[]): Corridor {
  const band = bandAround(region, lattice);
  const { bases, count } = numberNodes(band);
  const open = new Uint8Array(count);
  open[count - 1] = 1;
  for (const { row, column } of lattice) open[bases[row - region.row]! + column] = 1;
  return { ...band, open };
}
