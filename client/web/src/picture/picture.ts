// Takes the picture's records to the screen: at once for a near player, and evenly paced for a
// spectator or with a forecast. Every record is applied, but a scene is composed only when the
// display can show it.
import { ForecastPacer } from '../forecast/pacer';
import { View } from '../forecast/view';
import { Type, type WireRecord, leadingNumber } from '../net/records';
import { type Artwork, decodeArtwork } from '../scene/artwork';
import { compose } from '../scene/compositor';
import { Scene } from '../scene/scene';
import { JpegDecoder } from './jpeg';
import { MAX_WAITING, Pacer } from './pacer';
import type { Screen } from './screen';

// The server serves one request a second.
const ASK_AGAIN_MS = 1100;
// For so many ticks after a FORECAST, the forecast counts as running.
const FORECAST_GAP_TICKS = 8;

export class Picture {
  readonly view = new View();
  /** The number of the latest settled frame. `view.frame` is the one on the screen. */
  settledFrame = 0;
  onRefresh: () => void = () => {};
  /** How many times the screen has been brought up to date. */
  updates = 0;
  private readonly scene = new Scene();
  private readonly pacer = new Pacer<Uint8Array>();
  private forecastPacer = new ForecastPacer();
  /** A player's records that wait for their time. */
  private ticks: { record: WireRecord; dueMs: number }[] = [];
  private forecastCredit = 0;
  private readonly jpeg: JpegDecoder;
  private art: Artwork | null = null;
  private paced = true;
  /** The room is, so a DELTA is a loaded state and is shown without waiting. */
  private paused = false;
  private cut = false;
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

  configure(paced: boolean, frameMs: number, paused: boolean): void {
    this.pacer.frameMs = frameMs;
    this.paused = paused;
    if (paced === this.paced) return;
    this.paced = paced;
    this.advance(Infinity);
    this.restart();
    this.view.presses.forget();
  }

  /** Throws InvalidData. */
  receive(record: WireRecord): void {
    const { type, payload } = record;
    if (type === Type.Artwork) {
      this.forget();
      this.view.ahead = false;
      this.art = decodeArtwork(payload);
      this.scene.sheets = this.art.sheets;
    } else if (type === Type.Scene) {
      this.forget();
      this.settledFrame = leadingNumber(payload);
      this.apply(payload.subarray(4));
    } else if (type === Type.Delta && this.paced) {
      this.cut ||= this.paused;
      this.pacer.push(payload, performance.now());
      if (this.pacer.length > MAX_WAITING) this.advance(performance.now());
      this.wake();
    } else if (type === Type.Delta || (type === Type.Forecast && !this.paced)) {
      this.queueTick(record);
    } else if (type === Type.Jpeg) {
      this.view.frame = this.settledFrame = leadingNumber(payload);
      this.jpeg.push(payload.subarray(4));
    }
  }

  private restart(): void {
    this.pacer.clear();
    this.ticks = [];
    this.forecastPacer = new ForecastPacer();
  }

  private forget(): void {
    this.restart();
    this.scene.forget();
    this.view.break();
  }

  private queueTick(record: WireRecord): void {
    let dueMs = -Infinity;
    if (record.type === Type.Forecast) {
      // It goes with the DELTA before it.
      this.forecastCredit = FORECAST_GAP_TICKS;
      dueMs = this.ticks[this.ticks.length - 1]?.dueMs ?? dueMs;
    } else {
      this.cut ||= this.paused;
      const evenMs = this.forecastPacer.schedule(performance.now(), this.pacer.frameMs);
      if (this.forecastCredit) dueMs = evenMs;
      this.forecastCredit = Math.max(this.forecastCredit - 1, 0);
    }
    if (this.ticks.push({ record, dueMs }) > MAX_WAITING || dueMs === -Infinity) this.advance(Infinity);
    this.wake();
  }

  private advance(nowMs: number): void {
    for (const delta of this.pacer.take(nowMs)) this.step(delta);
    while (this.ticks.length && this.ticks[0].dueMs <= nowMs) {
      const [{ record }] = this.ticks.splice(0, 1);
      if (record.type === Type.Delta) {
        this.step(record.payload);
      } else {
        this.view.take(this.scene, this.settledFrame, record.payload);
        this.changed = true;
      }
    }
  }

  private step(delta: Uint8Array): void {
    this.settledFrame = (this.settledFrame + 1) >>> 0;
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
    const waiting = this.pacer.length + this.ticks.length > 0;
    if (this.changed || this.advanced) this.show(this.cut && !waiting);
    this.cut &&= waiting;
    this.changed = this.advanced = this.awake = false;
    if (waiting) this.wake();
  }

  private show(cut: boolean): void {
    const { art, view } = this;
    const { frame, ahead } = view;
    const scene = view.choose(this.scene, this.settledFrame) ?? (cut ? this.scene : null);
    if ((this.changed || ahead) && art && scene?.width) {
      this.screen.paint(scene.pictureWidth, scene.pictureHeight, (to) => compose(scene, art, to));
    }
    if (this.advanced && (view.frame !== frame || !ahead)) this.updates++;
    this.onRefresh();
  }
}
