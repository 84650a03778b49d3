// Patches: small differences between scenes. The counterpart of proto/patch.c and patch_codec.c.
import { type Blit, MAX_BLIT_PIXELS, NO_BLIT } from '../scene/bitmap';
import { InvalidData } from '../scene/bits';
import { LAYER_FIELDS, type Layer, type Scene, addToLayer, signed16, unsigned16 } from '../scene/scene';
import { type RangeReader, numberOdds } from './range';

/** Each is `slot << 16 | addend`, by rising slot. */
export type Patch = readonly number[];

const MAX_CHANGES = 128;
const LAYER_SLOTS = 12;
const SPRITE_FIELDS = ['x', 'y', 'image', 'palette', 'flags'] as const;
const FIRST_SPRITE_SLOT = 192;
const FIRST_CELL_SLOT = 1472;
const BLIT_FIELDS = ['x', 'y', 'width', 'height', 'source', 'row', 'mask', 'transparent'] as const;
const FIRST_BLIT_SLOT = 9664;
const SLOTS = 9760;
const GUESSES = 5;
const SLOT_KINDS = 16;

function changeLayer(layer: Layer, index: number, addend: number): void {
  if (index < LAYER_SLOTS - 2) addToLayer(layer, LAYER_FIELDS[index], addend);
  else if (index === LAYER_SLOTS - 2) layer.rgb = (layer.rgb & 0xff0000) | unsigned16(layer.rgb + addend);
  else layer.rgb = (layer.rgb + (addend << 16)) & 0xffffff;
}

const isOfBlit = (change: number): boolean => change >> 16 >= FIRST_BLIT_SLOT;

function drawBlits(changes: Patch, { bitmap, sheets }: Scene): void {
  const blits = new Map<number, Blit>();
  for (const change of changes) {
    const slot = (change >> 16) - FIRST_BLIT_SLOT;
    blits.set(slot >> 3, { ...(blits.get(slot >> 3) ?? NO_BLIT), [BLIT_FIELDS[slot & 7]]: unsigned16(change) });
  }
  let budget = MAX_BLIT_PIXELS;
  for (const blit of blits.values()) {
    if (bitmap?.fits(blit, sheets) && (budget -= blit.width * blit.height) >= 0) bitmap.draw(blit, sheets);
  }
}

/** Slots that the scene's shape does not have are passed over. */
export function applyPatch(patch: Patch, scene: Scene): void {
  for (const change of patch) {
    if (isOfBlit(change)) return drawBlits(patch.filter(isOfBlit), scene);
    const slot = change >> 16;
    const addend = unsigned16(change);
    if (slot >= FIRST_CELL_SLOT) {
      const i = (slot - FIRST_CELL_SLOT) >> 1;
      const cell = scene.cells[i];
      if (i >= scene.cellCount) continue;
      scene.cells[i] = slot & 1 ? cell + (addend << 16) : (cell & ~0xffff) | unsigned16(cell + addend);
    } else if (slot >= FIRST_SPRITE_SLOT) {
      const i = Math.floor((slot - FIRST_SPRITE_SLOT) / SPRITE_FIELDS.length);
      const index = (slot - FIRST_SPRITE_SLOT) % SPRITE_FIELDS.length;
      if (i >= scene.sprites.length) continue;
      const sum = scene.sprites[i][SPRITE_FIELDS[index]] + addend;
      scene.sprites[i][SPRITE_FIELDS[index]] = index < 2 ? signed16(sum) : index < 4 ? unsigned16(sum) : sum & 7;
    } else if (slot < scene.layers.length * LAYER_SLOTS) {
      changeLayer(scene.layers[Math.floor(slot / LAYER_SLOTS)], slot % LAYER_SLOTS, addend);
    }
  }
}

/**
 * Adds to `first` the slots that only `second` changes, as far as they fit. Blits cannot be mixed, so
 * those of `second` count only if `first` has none and all fit.
 */
export function combinePatches(first: Patch, second: Patch): Patch {
  const blits = !first.some(isOfBlit) && first.length + second.length <= MAX_CHANGES;
  const added = second.filter((change) => (isOfBlit(change) ? blits : !first.some((other) => other >> 16 === change >> 16)));
  return [...first, ...added.slice(0, MAX_CHANGES - first.length)].sort((a, b) => a - b);
}

function slotKind(slot: number): number {
  if (slot < FIRST_SPRITE_SLOT) return 0;
  if (slot >= FIRST_BLIT_SLOT) return 8 + (slot & 7);
  return slot < FIRST_CELL_SLOT ? 1 + ((slot - FIRST_SPRITE_SLOT) % SPRITE_FIELDS.length) : 6 + (slot & 1);
}

function readAddend(reader: RangeReader, odds: Int16Array): number {
  const number = reader.number(odds);
  return unsigned16(number & 1 ? -(number + 1) / 2 : number / 2 + 1);
}

function add(patch: number[], slot: number, addend: number): void {
  if (patch.length === MAX_CHANGES || slot >= SLOTS || !addend) throw new InvalidData('bad patch');
  patch.push((slot << 16) | addend);
}

/** Walks through a patch by rising slots. */
class Cursor {
  private at = 0;

  constructor(private readonly patch: Patch) {}

  get slot(): number {
    return this.at < this.patch.length ? this.patch[this.at] >> 16 : SLOTS;
  }

  take(slot: number): number {
    return this.slot === slot ? unsigned16(this.patch[this.at++]) : 0;
  }
}

/** Reads patches of one kind, and learns their odds. */
export class PatchReader {
  private readonly asBefore = new Int16Array(4);
  private readonly guess = new Int16Array(32 * (GUESSES + 1) * GUESSES);
  private readonly sameAddend = new Int16Array(SLOT_KINDS);
  private readonly others = numberOdds();
  private readonly gap = [numberOdds(), numberOdds()];
  private readonly addend = Array.from({ length: SLOT_KINDS }, numberOdds);
  private readonly miss = Array.from({ length: SLOT_KINDS }, numberOdds);

  /** Throws InvalidData. */
  read(reader: RangeReader, before: Patch, above: Patch, corner: Patch): Patch {
    const steady = above.length === corner.length && above.every((change, i) => change === corner[i]);
    if (reader.bit(this.asBefore, Number(steady) | (before.length ? 0 : 2))) return before;
    const expected = new Cursor(this.readExpected(reader, new Cursor(before), new Cursor(above), new Cursor(corner)));
    const others = new Cursor(this.readOthers(reader));
    const patch: number[] = [];
    for (let slot; (slot = Math.min(expected.slot, others.slot)) < SLOTS; ) {
      add(patch, slot, unsigned16(expected.take(slot) + others.take(slot)));
    }
    return patch;
  }

  private readExpected(reader: RangeReader, before: Cursor, above: Cursor, corner: Cursor): Patch {
    const patch: number[] = [];
    let outcome = 0;
    for (let slot; (slot = Math.min(before.slot, above.slot, corner.slot)) < SLOTS; ) {
      const b = before.take(slot);
      const a = above.take(slot);
      const c = corner.take(slot);
      const guesses = [unsigned16(a + b - c), a, b, c, 0];
      const pattern = (b === c ? 1 : 0) | (a === c ? 2 : 0) | (b === a ? 4 : 0) | (b ? 0 : 8) | (a ? 0 : 16);
      const row = (pattern * (GUESSES + 1) + outcome) * GUESSES;
      for (outcome = 0; outcome < GUESSES; outcome++) {
        if (guesses.indexOf(guesses[outcome]) === outcome && reader.bit(this.guess, row + outcome)) break;
      }
      const addend = outcome < GUESSES ? guesses[outcome] : unsigned16(a + readAddend(reader, this.miss[slotKind(slot)]));
      if (addend) add(patch, slot, addend);
    }
    return patch;
  }

  private readOthers(reader: RangeReader): Patch {
    const patch: number[] = [];
    const latest = new Uint16Array(SLOT_KINDS);
    for (let left = reader.number(this.others), slot = -1; left > 0; left--) {
      slot += 1 + reader.number(this.gap[patch.length ? 1 : 0]);
      const kind = slotKind(slot);
      if (!latest[kind] || !reader.bit(this.sameAddend, kind)) latest[kind] = readAddend(reader, this.addend[kind]);
      add(patch, slot, latest[kind]);
    }
    return patch;
  }
}
