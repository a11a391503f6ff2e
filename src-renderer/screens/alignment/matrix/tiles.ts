import type { TileRequest } from '../../../../src-main/api/contract.ts';
import { call, isSubjectGone } from '../../../api/call.ts';
import { reportFailure } from '../../../state/notice.ts';

/** Cells along a tile's side. */
export const TILE = 64;
const KEPT = 1500;
const BATCH = 8;

interface Tile {
  /** Coefficients in hundredths, row by row. */
  readonly values: Uint8Array;
  /** A pixel for each cell, as opaque as the cell is strong; it takes its colour when drawn. */
  readonly image: OffscreenCanvas;
}

export type TilePlace = Omit<TileRequest, 'size'>;

const keyOf = ({ form, step, row, column }: TilePlace): string => `${form} ${step} ${row} ${column}`;

/** How opaque a coefficient is drawn. Weak ones fade faster than in proportion, which lets the path stand out. */
export const strength = (hundredths: number): number => Math.min(1, (hundredths / 85) ** 1.4);

const OPACITY = Uint8Array.from({ length: 256 }, (_, value) => 255 * strength(value));

function decode(base64: string): Tile {
  const bytes = atob(base64);
  const values = new Uint8Array(bytes.length);
  const pixels = new ImageData(TILE, TILE);
  for (let cell = 0; cell < values.length; cell++) {
    values[cell] = bytes.charCodeAt(cell);
    pixels.data[cell * 4 + 3] = OPACITY[values[cell]!]!;
  }
  const image = new OffscreenCanvas(TILE, TILE);
  image.getContext('2d')!.putImageData(pixels, 0, 0);
  return { values, image };
}

/** The tiles of one matrix. Only those in view are computed, a few at a time, and the latest used are kept. */
export class Tiles {
  readonly #id: number;
  readonly #onLoad: () => void;
  readonly #kept = new Map<string, Tile>();
  #wanted: readonly TilePlace[] = [];
  #state: 'idle' | 'loading' | 'failed' = 'idle';

  constructor(id: number, onLoad: () => void) {
    this.#id = id;
    this.#onLoad = onLoad;
  }

  get(place: TilePlace): Tile | undefined {
    const key = keyOf(place);
    const tile = this.#kept.get(key);
    if (tile && this.#kept.delete(key)) this.#kept.set(key, tile);
    return tile;
  }

  /** Replaces the list of tiles to fetch, so that those scrolled past are never computed. */
  want(places: readonly TilePlace[]): void {
    this.#wanted = places;
    if (this.#state === 'idle') void this.#load();
  }

  async #load(): Promise<void> {
    const batch = this.#wanted.filter((place) => !this.#kept.has(keyOf(place))).slice(0, BATCH);
    if (batch.length === 0) return;
    this.#state = 'loading';
    try {
      const tiles = await call('matrix.tiles', {
        id: this.#id,
        tiles: batch.map((place) => ({ ...place, size: TILE })),
      });
      tiles.forEach((base64, index) => this.#kept.set(keyOf(batch[index]!), decode(base64)));
      for (const key of [...this.#kept.keys()].slice(0, -KEPT)) this.#kept.delete(key);
      this.#state = 'idle';
      this.#onLoad();
      await this.#load();
    } catch (error) {
      this.#state = isSubjectGone(error) ? 'idle' : 'failed';
      if (this.#state === 'failed') reportFailure(error);
    }
  }
}
