// The bitmap's part of a delta. The counterpart of proto/bitmap_decode.c. All throw InvalidData.
import { BITMAP_VERSION } from '../net/records';
import { MAX_SHEETS, MAX_SIDE, type Sheet, canvasPixel } from './artwork';
import { Bitmap, type Blit, MAX_BLIT_PIXELS, NO_BLIT } from './bitmap';
import { type BitReader, InvalidData } from './bits';

const MAX_DEPTH = 8;
const MAX_BLITS = 256;
const MAX_BOXES = 256;
const PLACE_BITS = 9;
const RECENT_ORIGINS = 8;

/** Where a run is copied from: so many pixels away, counted along the rows. */
interface Origin {
  from: Uint8Array;
  offset: number;
}

/** Reads the shape. Null if there is none, or it is of a later version. */
export function readBitmap(reader: BitReader): Bitmap | null {
  if (reader.ended || !reader.bit() || reader.unsigned() !== BITMAP_VERSION) return null;
  return new Bitmap(reader.between(1, MAX_SIDE), reader.between(1, MAX_SIDE), reader.between(1, MAX_DEPTH));
}

function readColours(reader: BitReader, { colours }: Bitmap): void {
  reader.changes(colours.length, (i) => {
    if (!reader.bit()) {
      colours[i] = i ? colours[i - 1] : canvasPixel(0);
      return;
    }
    const colour = reader.bits(25);
    colours[i] = colour >> 24 ? 0 : canvasPixel(colour);
  });
}

function readBlit(reader: BitReader, last: Blit, beforeLast: Blit): Blit {
  const blit = { ...(reader.bit() ? beforeLast : last) };
  const far = reader.bit();
  blit.x = far ? reader.bits(PLACE_BITS) : (last.x + reader.signed()) & 0xffff;
  blit.y = far ? reader.bits(PLACE_BITS) : (last.y + reader.signed()) & 0xffff;
  if (reader.bit()) blit.row = reader.bits(16);
  if (reader.bit()) {
    blit.width = reader.between(1, MAX_SIDE);
    blit.height = reader.between(1, MAX_SIDE);
  }
  if (reader.bit()) {
    blit.source = reader.between(0, MAX_SHEETS);
    blit.mask = reader.bits(8);
    blit.transparent = reader.bits(16);
  }
  return blit;
}

function readBlits(reader: BitReader, bitmap: Bitmap, sheets: Sheet[]): void {
  let [last, beforeLast, budget] = [NO_BLIT, NO_BLIT, MAX_BLIT_PIXELS];
  for (let left = reader.between(0, MAX_BLITS); left > 0; left--) {
    [last, beforeLast] = [readBlit(reader, last, beforeLast), last];
    budget -= last.width * last.height;
    if (budget < 0 || !bitmap.fits(last, sheets)) throw new InvalidData('bad blit');
    bitmap.draw(last, sheets);
  }
}

class BoxReader {
  private readonly old: Uint8Array;
  private readonly recent: Origin[];
  private budget: number;

  constructor(private readonly reader: BitReader, private readonly bitmap: Bitmap) {
    const { pixels, width, depth } = bitmap;
    this.old = pixels.slice();
    this.recent = [{ from: this.old, offset: 0 }, { from: pixels, offset: -1 }, { from: pixels, offset: -width }];
    this.budget = pixels.length * (depth > 4 ? 2 : 1);
  }

  read(): void {
    const { reader, bitmap } = this;
    const { pixels } = bitmap;
    const shift = 4 * reader.bit();
    const bits = Math.min(bitmap.depth - shift, 4);
    const mask = ((1 << bits) - 1) << shift;
    const x = reader.bits(PLACE_BITS);
    const y = reader.bits(PLACE_BITS);
    const width = reader.between(1, bitmap.width - x);
    let left = width * reader.between(1, bitmap.height - y);
    if (bits < 1 || (this.budget -= left) < 0) throw new InvalidData('bad box');
    for (let at = y * bitmap.width + x, inRow = width; left > 0; ) {
      const origin = this.readOrigin();
      for (let run = reader.between(0, left) || left; run > 0; run--, left--) {
        // Beyond the bitmap's ends there is nothing, which the operators take for 0.
        const value = origin ? origin.from[at + origin.offset] : reader.bits(bits) << shift;
        pixels[at] ^= (pixels[at] ^ value) & mask;
        at++;
        if (--inRow === 0) at += bitmap.width - (inRow = width);
      }
    }
  }

  /** Null for a run that is spelled out. */
  private readOrigin(): Origin | null {
    const { reader, recent, bitmap } = this;
    const kind = reader.between(0, recent.length + 1);
    if (!kind) return null;
    const origin = kind <= recent.length ? recent.splice(kind - 1, 1)[0] : {
      from: reader.bit() ? this.old : bitmap.pixels,
      offset: this.readStep() * bitmap.width + this.readStep(),
    };
    if (recent.unshift(origin) > RECENT_ORIGINS) recent.pop();
    return origin;
  }

  private readStep(): number {
    const step = this.reader.signed();
    if (Math.abs(step) > MAX_SIDE) throw new InvalidData('bad run');
    return step;
  }
}

export function readBitmapChanges(reader: BitReader, bitmap: Bitmap, sheets: Sheet[]): void {
  readColours(reader, bitmap);
  readBlits(reader, bitmap, sheets);
  let boxes: BoxReader | undefined;
  for (let left = reader.between(0, MAX_BOXES); left > 0; left--) (boxes ??= new BoxReader(reader, bitmap)).read();
}
