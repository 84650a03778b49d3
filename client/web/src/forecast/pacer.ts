// When a player with a forecast sees each tick. The schedule is that of client/core/forecast_pacer.h,
// which explains it.

const SPAN_MS = 250;
const SPANS = 16;
const MARGIN_MS = 1;
const SLIDE_MS = 0.25;
const MAX_WAIT_MS = 120;

export class ForecastPacer {
  /** Moves on by one period a tick. An arrival's lateness is measured from it. */
  private beatMs = 0;
  /** From the beat to the showing. */
  private waitMs = 0;
  /** When the present span began. */
  private spanMs = 0;
  /** The lateness in each of the latest spans, the present one first. */
  private readonly worstMs: number[] = [];

  /** When to show a tick that has just come. */
  schedule(nowMs: number, periodMs: number): number {
    const { worstMs } = this;
    this.beatMs = worstMs.length ? this.beatMs + periodMs : nowMs;
    const lateMs = nowMs - this.beatMs;
    if (!worstMs.length || nowMs - this.spanMs >= SPAN_MS) {
      this.spanMs = nowMs;
      if (worstMs.unshift(lateMs) > SPANS) worstMs.pop();
    }
    worstMs[0] = Math.max(worstMs[0], lateMs);
    const [worst, second = worst] = [...worstMs].sort((a, b) => b - a);
    this.waitMs = Math.min(Math.max(second + MARGIN_MS, this.waitMs - SLIDE_MS), lateMs + MAX_WAIT_MS);
    return this.beatMs + this.waitMs;
  }
}
