// The canvas: its backing store has the game's own size, and CSS enlarges it to fill its parent.

export class Screen {
  private readonly context: CanvasRenderingContext2D;
  private image: ImageData | null = null;
  private pixels = new Int32Array(0);
  private wholePixels = false;
  private space = { width: 0, height: 0 };

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = canvas.getContext('2d', { alpha: false })!;
    new ResizeObserver(([entry]) => {
      this.space = entry.contentRect;
      this.fit();
    }).observe(canvas.parentElement!);
  }

  /** Whether to enlarge only by whole numbers, which keeps all pixels the same size. */
  setWholePixels(wholePixels: boolean): void {
    this.wholePixels = wholePixels;
    this.fit();
  }

  paint(width: number, height: number, draw: (pixels: Int32Array) => void): void {
    this.resize(width, height);
    if (this.image?.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      this.pixels = new Int32Array(this.image.data.buffer);
    }
    draw(this.pixels);
    this.context.putImageData(this.image, 0, 0);
  }

  show(picture: ImageBitmap): void {
    this.resize(picture.width, picture.height);
    this.context.drawImage(picture, 0, 0);
  }

  private resize(width: number, height: number): void {
    if (this.canvas.width === width && this.canvas.height === height) return;
    this.canvas.width = width;
    this.canvas.height = height;
    this.fit();
  }

  private fit(): void {
    const { width, height, style } = this.canvas;
    let scale = Math.min(this.space.width / width, this.space.height / height) * devicePixelRatio;
    if (this.wholePixels && scale > 1) scale = Math.floor(scale);
    style.width = `${Math.floor(width * scale) / devicePixelRatio}px`;
    style.height = `${Math.floor(height * scale) / devicePixelRatio}px`;
  }
}
