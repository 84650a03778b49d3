// Takes the picture's records to the screen: at once for a player, evenly paced for a spectator.
// Every delta is applied, but a scene is composed only when the display can show it.
import { Type, type WireRecord, leadingNumber } from '../net/records';
import { type Artwork, decodeArtwork } from '../scene/artwork';
import { compose } from '../scene/compositor';
import { Scene } from '../scene/scene';
import { JpegDecoder } from './jpeg';
import { MAX_WAITING, Pacer } from './pacer';
import type { Screen } from './screen';

// The server serves one request a second.
const ASK_AGAIN_MS = 1100;

export class Picture {
  /** The number of the frame on the screen. */
  frame = 0;
  /** How many times the screen has been brought up to date. */
  updates = 0;
  private readonly scene = new Scene();
  private readonly pacer = new Pacer<Uint8Array>();
  private readonly jpeg: JpegDecoder;
  private art: Artwork | null = null;
  private paced = true;
  private changed = false;
  private advanced = false;
  private awake = false;
  private askTimer = 0;

  constructor(private readonly screen: Screen, private readonly wantScene: () => void) {
    this.jpeg = new JpegDecoder((picture) => {
      screen.show(picture);
      this.updates++;
    });
  }

  configure(paced: boolean, frameMs: number): void {
    this.pacer.frameMs = frameMs;
    this.paced = paced;
    if (paced) return;
    this.advance(Infinity);
    this.pacer.clear();
  }

  /** Throws InvalidData. */
  receive({ type, payload }: WireRecord): void {
    if (type === Type.Artwork) {
      this.pacer.clear();
      this.scene.forget();
      this.art = decodeArtwork(payload);
    } else if (type === Type.Scene) {
      this.pacer.clear();
      this.scene.forget();
      this.frame = leadingNumber(payload);
      this.apply(payload.subarray(4));
    } else if (type === Type.Delta && this.paced) {
      this.pacer.push(payload, performance.now());
      if (this.pacer.length > MAX_WAITING) this.advance(performance.now());
      this.wake();
    } else if (type === Type.Delta) {
      this.step(payload);
    } else if (type === Type.Jpeg) {
      this.frame = leadingNumber(payload);
      this.jpeg.push(payload.subarray(4));
    }
  }

  private advance(nowMs: number): void {
    for (const delta of this.pacer.take(nowMs)) this.step(delta);
  }

  private step(delta: Uint8Array): void {
    this.frame = (this.frame + 1) >>> 0;
    this.apply(delta);
  }

  private apply(delta: Uint8Array): void {
    if (this.scene.apply(delta)) {
      this.changed ||= delta.length > 0;
      this.advanced = true;
      this.wake();
    } else if (!this.askTimer) {
      this.askForScene();
    }
  }

  private askForScene(): void {
    this.askTimer = 0;
    if (this.scene.width) return;
    this.wantScene();
    this.askTimer = setTimeout(() => this.askForScene(), ASK_AGAIN_MS);
  }

  private wake(): void {
    if (!this.awake) requestAnimationFrame((nowMs) => this.refresh(nowMs));
    this.awake = true;
  }

  private refresh(nowMs: number): void {
    this.advance(nowMs);
    const { scene, art } = this;
    if (this.changed && art && scene.width) {
      this.screen.paint(scene.pictureWidth, scene.pictureHeight, (to) => compose(scene, art, to));
    }
    if (this.advanced) this.updates++;
    this.changed = this.advanced = this.awake = false;
    if (this.pacer.length) this.wake();
  }
}
