// A frame buffer, and the blits that draw into it. The counterpart of proto/bitmap.c and blit.c.
import { type Sheet, canvasPixel } from './artwork';

/** What one delta or one patch may ask for. */
export const MAX_BLIT_PIXELS = 1 << 18;

export const NO_BLIT = { x: 0, y: 0, width: 0, height: 0, source: 0, row: 0, mask: 0, transparent: 0 };
export type Blit = typeof NO_BLIT;

export class Bitmap {
  readonly pixels: Uint8Array;
  /** A canvas pixel for each value, or 0 if it is transparent. */
  readonly colours: Int32Array;

  constructor(readonly width: number, readonly height: number, readonly depth: number) {
    this.pixels = new Uint8Array(width * height);
    this.colours = new Int32Array(1 << depth).fill(canvasPixel(0));
  }

  /** Gives a copy, which is `spare` if that has the same shape. */
  copyInto(spare: Bitmap | null): Bitmap {
    const { width, height, depth } = this;
    const fits = spare?.width === width && spare.height === height && spare.depth === depth;
    const copy = fits ? spare : new Bitmap(width, height, depth);
    copy.pixels.set(this.pixels);
    copy.colours.set(this.colours);
    return copy;
  }

  fits({ width, height, mask, source }: Blit, sheets: Sheet[]): boolean {
    return width > 0 && width <= this.width && height > 0 && height <= this.height
      && mask < this.colours.length && source <= sheets.length;
  }

  /** The blit must fit. */
  draw({ x, y, width, height, source, row, mask, transparent }: Blit, sheets: Sheet[]): void {
    const { pixels } = this;
    const { pens, width: stripWidth } = source ? sheets[source - 1] : { pens: Uint8Array.of(row & 15), width: 1 };
    for (let u = 0; u < width; u++) {
      const column = (x + u) % this.width;
      const firstRow = row + Math.floor(u / stripWidth) * height;
      for (let v = 0; v < height; v++) {
        const pen = pens[((firstRow + v) * stripWidth + (u % stripWidth)) % pens.length];
        const at = ((y + v) % this.height) * this.width + column;
        if (!((transparent >> pen) & 1)) pixels[at] ^= (pixels[at] ^ (pen * 0x11)) & mask;
      }
    }
  }
}
