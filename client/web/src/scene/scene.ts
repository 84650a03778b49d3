// One frame's description, and the deltas that change it. The counterpart of proto/scene_decode.c.
import { MAX_SHEETS, MAX_SIDE, type Sheet } from './artwork';
import type { Bitmap } from './bitmap';
import { readBitmap, readBitmapChanges } from './bitmap_reader';
import { BitReader, InvalidData } from './bits';

const MAX_LAYERS = 16;
const MAX_MAPS = 4;
const MAX_CELLS = 4096;
const MAX_SPRITES = 256;
const RECENT_CELLS = 32;
export const LAYER_FIELDS = [
  'scrollX', 'scrollY', 'x', 'y', 'width', 'height', 'kind', 'source', 'first', 'count', 'rgb',
] as const;

export type Layer = Record<(typeof LAYER_FIELDS)[number], number>;

export interface Sprite {
  x: number;
  y: number;
  image: number;
  palette: number;
  flags: number;
}

export interface TileMap {
  sheet: number;
  columns: number;
  rows: number;
  /** Where its cells start in `Scene.cells`. */
  first: number;
}

export const signed16 = (value: number): number => (value << 16) >> 16;
export const unsigned16 = (value: number): number => value & 0xffff;

export function addToLayer(layer: Layer, field: keyof Layer, addend: number): void {
  const wrap = field === 'scrollX' || field === 'scrollY' ? signed16 : unsigned16;
  layer[field] = wrap(layer[field] + addend);
}

function readLayer(reader: BitReader, layer: Layer): void {
  reader.changes(LAYER_FIELDS.length, (index) => {
    const field = LAYER_FIELDS[index];
    if (field === 'rgb') layer.rgb = reader.bits(24);
    else addToLayer(layer, field, reader.signed());
  });
}

function readSprite(reader: BitReader, sprite: Sprite): void {
  sprite.x = signed16(sprite.x + reader.signed());
  sprite.y = signed16(sprite.y + reader.signed());
  if (!reader.bit()) return;
  sprite.image = unsigned16(sprite.image + reader.signed());
  if (!reader.bit()) return;
  sprite.palette = unsigned16(sprite.palette + reader.signed());
  sprite.flags = reader.bits(3);
}

export class Scene {
  /** Of the raster, before turning. 0 while the scene is empty. */
  width = 0;
  height = 0;
  turns = 0;
  layers: Layer[] = [];
  sprites: Sprite[] = [];
  maps: TileMap[] = [];
  /** `palette << 16 | image` */
  readonly cells = new Int32Array(MAX_CELLS);
  cellCount = 0;
  bitmap: Bitmap | null = null;
  /** What the bitmap's blits draw from. */
  sheets: Sheet[] = [];

  get pictureWidth(): number {
    return this.turns & 1 ? this.height : this.width;
  }

  get pictureHeight(): number {
    return this.turns & 1 ? this.width : this.height;
  }

  /** Empties the scene: only a delta that clears will apply. */
  forget(): void {
    this.width = this.height = 0;
  }

  copy(from: Scene): void {
    ({ width: this.width, height: this.height, turns: this.turns, maps: this.maps, cellCount: this.cellCount } = from);
    this.layers = from.layers.map((layer) => ({ ...layer }));
    this.sprites = from.sprites.map((sprite) => ({ ...sprite }));
    this.cells.set(from.cells.subarray(0, from.cellCount));
    this.bitmap = from.bitmap?.copyInto(this.bitmap) ?? null;
    this.sheets = from.sheets;
  }

  /** Applies an untrusted delta. On failure the scene is left empty. */
  apply(delta: Uint8Array): boolean {
    if (!delta.length) return this.width !== 0;
    const reader = new BitReader(delta);
    try {
      const clears = reader.bit();
      if (clears) this.readShape(reader);
      else if (!this.width) return false;
      reader.changes(this.layers.length, (i) => readLayer(reader, this.layers[i]));
      reader.changes(this.sprites.length, (i) => readSprite(reader, this.sprites[i]));
      this.readCells(reader);
      if (clears) this.bitmap = readBitmap(reader);
      if (this.bitmap) readBitmapChanges(reader, this.bitmap, this.sheets);
      return true;
    } catch (error) {
      if (!(error instanceof InvalidData)) throw error;
      this.forget();
      return false;
    }
  }

  private readShape(reader: BitReader): void {
    this.width = reader.between(1, MAX_SIDE);
    this.height = reader.between(1, MAX_SIDE);
    this.turns = reader.bits(2);
    this.layers = Array.from(
      { length: reader.between(0, MAX_LAYERS) },
      () => Object.fromEntries(LAYER_FIELDS.map((field) => [field, 0])) as Layer,
    );
    this.sprites = Array.from({ length: reader.between(0, MAX_SPRITES) }, () => ({
      x: 0, y: 0, image: 0, palette: 0, flags: 0,
    }));
    this.maps = [];
    this.cellCount = 0;
    for (let left = reader.between(0, MAX_MAPS); left > 0; left--) {
      const sheet = reader.between(0, MAX_SHEETS - 1);
      const columns = reader.between(1, MAX_CELLS);
      const rows = reader.between(1, MAX_CELLS);
      this.maps.push({ sheet, columns, rows, first: this.cellCount });
      this.cellCount += columns * rows;
      if (this.cellCount > MAX_CELLS) throw new InvalidData('too many cells');
    }
    this.cells.fill(0, 0, this.cellCount);
  }

  private readCells(reader: BitReader): void {
    const recent: number[] = [];
    reader.changes(this.cellCount, (i) => {
      let cell = this.cells[i];
      if (recent.length && reader.bit()) {
        [cell] = recent.splice(reader.between(0, recent.length - 1), 1);
      } else {
        const image = unsigned16(cell + reader.signed());
        cell = (((cell >>> 16) + reader.signed()) << 16) | image;
      }
      this.cells[i] = cell;
      if (recent.unshift(cell) > RECENT_CELLS) recent.pop();
    });
  }
}
