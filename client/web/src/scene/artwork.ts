// The images and palettes that scenes refer to. The counterpart of proto/artwork.c.
import { BitReader, InvalidData } from './bits';

export const MAX_SHEETS = 8;
export const MAX_SIDE = 512;
const MAX_IMAGES = 4096;
const MAX_PIXELS = 1 << 21;
const MAX_PALETTES = 1024;
const MAX_DEPTH = 4;
const RUN = 8;

/** `count` images of one size: a pen a byte, row by row, one image after another. */
export interface Sheet {
  width: number;
  height: number;
  count: number;
  pens: Uint8Array;
  /** For each image: bit n is set if it has pen n. */
  used: Uint16Array;
}

export interface Artwork {
  depth: number;
  /** A canvas pixel for each pen, at `palette << depth | pen`. */
  colours: Int32Array;
  /** For each palette: bit n is set if pen n is transparent. */
  transparent: Uint16Array;
  sheets: Sheet[];
}

/** 0xRRGGBB as ImageData holds it on a little-endian processor, which all browsers run on. */
export function canvasPixel(rgb: number): number {
  return (0xff << 24) | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}

function readSheet(reader: BitReader, depth: number, pixelsLeft: number): Sheet {
  const width = reader.between(1, MAX_SIDE);
  const height = reader.between(1, MAX_SIDE);
  const count = reader.between(1, MAX_IMAGES);
  if (width * height * count > pixelsLeft) throw new InvalidData('artwork too large');
  const pens = new Uint8Array(width * height * count);
  for (let row = 0; row < pens.length; row += width) {
    for (let at = row; at < row + width; at += RUN) {
      const end = Math.min(at + RUN, row + width);
      if (reader.bit()) for (let i = at; i < end; i++) pens[i] = reader.bits(depth);
      else if (row) for (let i = at; i < end; i++) pens[i] = pens[i - width];
    }
  }
  const used = new Uint16Array(count);
  for (let image = 0, i = 0; image < count; image++) {
    for (const end = i + width * height; i < end; i++) used[image] |= 1 << pens[i];
  }
  return { width, height, count, pens, used };
}

/** Throws InvalidData. */
export function decodeArtwork(data: Uint8Array): Artwork {
  const reader = new BitReader(data);
  const depth = reader.between(1, MAX_DEPTH);
  const penCount = 1 << depth;
  const transparent = new Uint16Array(reader.between(1, MAX_PALETTES));
  const colours = new Int32Array(transparent.length << depth);
  for (let palette = 0, at = 0; palette < transparent.length; palette++) {
    transparent[palette] = reader.bits(penCount);
    for (let pen = 0; pen < penCount; pen++, at++) {
      if (reader.bit()) colours[at] = canvasPixel(reader.bits(24));
      else colours[at] = palette ? colours[at - penCount] : canvasPixel(0);
    }
  }
  const sheets: Sheet[] = [];
  let pixelsLeft = MAX_PIXELS;
  for (let left = reader.between(0, MAX_SHEETS); left > 0; left--) {
    const sheet = readSheet(reader, depth, pixelsLeft);
    pixelsLeft -= sheet.pens.length;
    sheets.push(sheet);
  }
  return { depth, colours, transparent, sheets };
}
