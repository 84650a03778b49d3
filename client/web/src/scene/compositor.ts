// Turns a scene into pixels, exactly as proto/compositor.c does. Whatever the artwork lacks draws
// nothing, so any decoded scene is safe with any decoded artwork.
import { type Artwork, type Sheet, canvasPixel } from './artwork';
import type { Layer, Scene } from './scene';

const enum Kind { Fill, Tiles, MaskedTiles, Sprites, Bitmap }
const enum Flag { MirrorX = 1, MirrorY = 2, Visible = 4 }
const SPRITE_PIXEL_BUDGET = 1 << 22;

const wrap = (value: number, period: number): number => ((value % period) + period) % period;

/** Paints one frame. Drawing happens in raster coordinates; the steps do the turning. */
class Painter {
  private readonly origin: number;
  private readonly stepX: number;
  private readonly stepY: number;
  private budget = SPRITE_PIXEL_BUDGET;
  // The current layer's clip rectangle.
  private left = 0;
  private top = 0;
  private right = 0;
  private bottom = 0;

  constructor(
    private readonly scene: Scene,
    private readonly art: Artwork,
    private readonly pixels: Int32Array,
  ) {
    const { width: w, height: h, turns } = scene;
    this.origin = [0, h - 1, w * h - 1, (w - 1) * h][turns];
    this.stepX = [1, h, -1, -h][turns];
    this.stepY = [w, -1, -w, 1][turns];
  }

  layer(layer: Layer): void {
    this.left = layer.x;
    this.top = layer.y;
    this.right = Math.min(layer.x + layer.width, this.scene.width);
    this.bottom = Math.min(layer.y + layer.height, this.scene.height);
    if (this.left >= this.right || this.top >= this.bottom) return;
    const kind: Kind = layer.kind;
    if (kind === Kind.Fill) this.fill(canvasPixel(layer.rgb));
    else if (kind === Kind.Tiles) this.tiles(layer, false);
    else if (kind === Kind.MaskedTiles) this.tiles(layer, true);
    else if (kind === Kind.Sprites) this.sprites(layer);
    else if (kind === Kind.Bitmap) this.bitmap(layer);
  }

  private fill(colour: number): void {
    // Two opposite corners give the rectangle in the turned picture, which is filled by its rows.
    const stride = this.scene.pictureWidth;
    const a = this.origin + this.left * this.stepX + this.top * this.stepY;
    const b = this.origin + (this.right - 1) * this.stepX + (this.bottom - 1) * this.stepY;
    const from = Math.min(a % stride, b % stride);
    const to = Math.max(a % stride, b % stride) + 1;
    const start = Math.min(a, b);
    for (let row = start - (start % stride); row <= Math.max(a, b); row += stride) {
      this.pixels.fill(colour, row + from, row + to);
    }
  }

  private tiles(layer: Layer, masked: boolean): void {
    const { maps, cells } = this.scene;
    if (layer.source >= maps.length) return;
    const map = maps[layer.source];
    if (map.sheet >= this.art.sheets.length) return;
    const sheet = this.art.sheets[map.sheet];
    const { width, height } = sheet;
    const u = wrap(this.left + layer.scrollX, map.columns * width);
    const v = wrap(this.top + layer.scrollY, map.rows * height);
    let row = (v / height) | 0;
    for (let y = this.top - (v % height); y < this.bottom; y += height) {
      let column = (u / width) | 0;
      for (let x = this.left - (u % width); x < this.right; x += width) {
        const cell = cells[map.first + row * map.columns + column];
        this.image(sheet, cell & 0xffff, cell >>> 16, x, y, 0, masked);
        if (++column === map.columns) column = 0;
      }
      if (++row === map.rows) row = 0;
    }
  }

  private sprites(layer: Layer): void {
    if (layer.source >= this.art.sheets.length) return;
    const sheet = this.art.sheets[layer.source];
    const end = Math.min(layer.first + layer.count, this.scene.sprites.length);
    for (let i = layer.first; i < end; i++) {
      const { x, y, image, palette, flags } = this.scene.sprites[i];
      const width = Math.min(x + sheet.width, this.right) - Math.max(x, this.left);
      const height = Math.min(y + sheet.height, this.bottom) - Math.max(y, this.top);
      if (!(flags & Flag.Visible) || width <= 0 || height <= 0) continue;
      this.budget -= width * height;
      if (this.budget < 0) return;
      this.image(sheet, image, palette, x, y, flags, true);
    }
  }

  private bitmap(layer: Layer): void {
    if (!this.scene.bitmap) return;
    const { pixels: values, colours, width, height } = this.scene.bitmap;
    const { pixels, stepX, left, right } = this;
    const mask = layer.source;
    const first = wrap(left + layer.scrollX, width);
    for (let y = this.top; y < this.bottom; y++) {
      const row = wrap(y + layer.scrollY, height) * width;
      let to = this.origin + left * stepX + y * this.stepY;
      for (let n = right - left, u = first; n > 0; n--, to += stepX) {
        const colour = colours[values[row + u] & mask];
        if (colour) pixels[to] = colour;
        if (++u === width) u = 0;
      }
    }
  }

  private image(
    sheet: Sheet, image: number, palette: number, x: number, y: number, flags: number,
    masked: boolean,
  ): void {
    const { colours, transparent, depth } = this.art;
    if (image >= sheet.count || palette >= transparent.length) return;
    const used = sheet.used[image];
    const skipped = masked ? transparent[palette] & used : 0;
    if (skipped === used) return;
    const { pixels, stepX, stepY } = this;
    const { pens, width, height } = sheet;
    const left = Math.max(x, this.left);
    const top = Math.max(y, this.top);
    const length = Math.min(x + width, this.right) - left;
    const rows = Math.min(y + height, this.bottom) - top;
    const firstColour = palette << depth;
    const stepU = flags & Flag.MirrorX ? -1 : 1;
    const stepV = flags & Flag.MirrorY ? -width : width;
    const u = stepU < 0 ? width - 1 - (left - x) : left - x;
    const v = stepV < 0 ? height - 1 - (top - y) : top - y;
    let fromRow = (image * height + v) * width + u;
    let toRow = this.origin + left * stepX + top * stepY;
    // Most tiles are of one pen.
    const flat = used & (used - 1) ? 0 : colours[firstColour + pens[fromRow]];
    for (let row = 0; row < rows; row++, fromRow += stepV, toRow += stepY) {
      if (flat) {
        for (let n = length, to = toRow; n > 0; n--, to += stepX) pixels[to] = flat;
        continue;
      }
      for (let n = length, from = fromRow, to = toRow; n > 0; n--, from += stepU, to += stepX) {
        const pen = pens[from];
        if (!((skipped >> pen) & 1)) pixels[to] = colours[firstColour + pen];
      }
    }
  }
}

/** Paints the turned picture into `pictureWidth` x `pictureHeight` canvas pixels. */
export function compose(scene: Scene, art: Artwork, pixels: Int32Array): void {
  pixels.fill(canvasPixel(0));
  const painter = new Painter(scene, art, pixels);
  for (const layer of scene.layers) painter.layer(layer);
}
