// Decodes JPEG frames one at a time. While one is being decoded, only the newest other is kept.
import { MAX_SIDE } from '../scene/artwork';

/** Whether the file declares a picture no larger than a scene, so that it is safe to decode. */
export function isSmallJpeg(file: Uint8Array): boolean {
  const word = (at: number): number => (file[at] << 8) | file[at + 1];
  if (word(0) !== 0xffd8) return false;
  for (let at = 2; at + 9 <= file.length && file[at] === 0xff; at += 2 + word(at + 2)) {
    const marker = file[at + 1];
    if (marker === 0xc0) return word(at + 5) <= MAX_SIDE && word(at + 7) <= MAX_SIDE;
    // Only tables, application data and comments may come before the baseline frame header.
    const isApplication = marker >> 4 === 0xe;
    if (!isApplication && ![0xc4, 0xdb, 0xdd, 0xfe].includes(marker)) break;
  }
  return false;
}

export class JpegDecoder {
  private busy = false;
  private next: Uint8Array<ArrayBuffer> | null = null;

  constructor(private readonly show: (picture: ImageBitmap) => void) {}

  push(file: Uint8Array<ArrayBuffer>): void {
    if (!isSmallJpeg(file)) return;
    this.next = file;
    if (!this.busy) void this.drain();
  }

  private async drain(): Promise<void> {
    this.busy = true;
    while (this.next) {
      const blob = new Blob([this.next], { type: 'image/jpeg' });
      this.next = null;
      const picture = await createImageBitmap(blob).catch(() => null);
      if (picture) this.show(picture);
      picture?.close();
    }
    this.busy = false;
  }
}
