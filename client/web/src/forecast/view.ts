// Chooses the scene for the screen: the settled one, or a forecast's line with the player's own
// presses on it. The counterpart of client/core/view.c.
import { Scene } from '../scene/scene';
import { Forecast, MAX_LEAD } from './forecast';
import { applyPatch } from './patch';
import { Presses } from './presses';

export class View {
  /** The number of the frame on the screen. */
  frame = 0;
  /** Of the settled timeline, which it waits for if the forecast ends. */
  ahead = false;
  /** A record could not be used, and the server has yet to be told. */
  lost = false;
  readonly presses = new Presses();
  private forecast: Forecast | null = null;
  private hasLine = false;
  private lineFrame = 0;
  private readonly patched = new Scene();

  /** In frames; 0 without a forecast. */
  get lead(): number {
    return this.hasLine && this.forecast ? this.forecast.lead : 0;
  }

  /** Takes a FORECAST's payload, which follows this settled frame. */
  take(settled: Scene, settledFrame: number, payload: Uint8Array): void {
    this.forecast = Forecast.after(this.forecast, settled, payload);
    this.lost = !this.forecast;
    this.hasLine = !this.lost;
    if (!this.forecast) return;
    this.lineFrame = (settledFrame + this.forecast.lead) >>> 0;
    this.presses.hear(this.forecast.heard, this.lineFrame);
  }

  /** Records have been missed. */
  break(): void {
    this.forecast = null;
  }

  /** The scene to show now, or null to leave the screen as it is. */
  choose(settled: Scene, settledFrame: number): Scene | null {
    // A number far behind is of another timeline, as after a crash, and is not waited for.
    const behind = (this.frame - settledFrame) >>> 0;
    this.ahead &&= behind > 0 && behind <= MAX_LEAD;
    this.hasLine &&= ((this.lineFrame - settledFrame) | 0) > 0;
    if (this.hasLine && this.forecast && (!this.ahead || ((this.lineFrame - this.frame) | 0) >= 0)) {
      this.frame = this.lineFrame;
      this.ahead = true;
      const patch = this.presses.branch(this.forecast, this.frame);
      if (!patch.length) return this.forecast.line;
      this.patched.copy(this.forecast.line);
      applyPatch(patch, this.patched);
      return this.patched;
    }
    if (this.ahead) return null;
    this.frame = settledFrame;
    return settled;
  }
}
