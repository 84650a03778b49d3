// Holds a spectator's frames until their evenly spaced times, however they arrive. The schedule is
// that of client/core/pacer.h, which explains it, in the same whole microseconds.
//
// Only the queue's bound differs. The SDL client takes frames on a timer, and empties its fixed
// array if that fills. A hidden page gets no refreshes to take them by, so here a full queue is
// normal: the oldest fall due, and the schedule goes on.

/** How early a frame should be. */
const MARGIN_US = 20000;
/** Past this, as after a stall, everything that waits is due and the schedule restarts. */
const MAX_DELAY_US = 300000;
const ROUND_FRAMES = 64;
/** A frame is shown longer or shorter by at most one part in this many. */
const MAX_STRETCH = 16;
/** Bounds the queue even if nobody takes from it. */
export const MAX_WAITING = 128;

const microseconds = (ms: number): number => Math.round(ms * 1000);

class Schedule {
  /** Of the frame before. */
  private dueUs: number | null = null;
  /** How far the schedule has yet to slide. */
  private shiftUs = 0;
  /** Among the frames counted in this round. */
  private leastSpareUs = 0;
  private counted = 0;

  /** When to show a frame that has just come. */
  next(nowUs: number, periodUs: number): number {
    const dueUs = this.dueUs === null ? nowUs + MARGIN_US : Math.max(this.dueUs + periodUs, nowUs);
    const spareUs = dueUs - nowUs - MARGIN_US;
    this.shiftUs = Math.max(this.shiftUs, -spareUs);
    this.leastSpareUs = this.counted ? Math.min(this.leastSpareUs, spareUs) : spareUs;
    if (++this.counted === ROUND_FRAMES) {
      // Only a part, as the next round may be rougher than this one.
      if (this.leastSpareUs > 0) this.shiftUs = -Math.floor(this.leastSpareUs / 2);
      this.counted = 0;
    }
    const mostUs = Math.floor(periodUs / MAX_STRETCH);
    const stepUs = Math.min(Math.max(this.shiftUs, -mostUs), mostUs);
    this.shiftUs -= stepUs;
    return (this.dueUs = dueUs + stepUs);
  }
}

export class Pacer<Frame> {
  frameMs = 16.5;
  private waiting: { frame: Frame; dueUs: number }[] = [];
  private schedule = new Schedule();

  get length(): number {
    return this.waiting.length;
  }

  push(frame: Frame, nowMs: number): void {
    const nowUs = microseconds(nowMs);
    const dueUs = this.schedule.next(nowUs, microseconds(this.frameMs));
    this.waiting.push({ frame, dueUs });
    if (dueUs - nowUs <= MAX_DELAY_US) return;
    for (const entry of this.waiting) entry.dueUs = nowUs;
    this.schedule = new Schedule();
  }

  /** Takes the frames that are due, oldest first. */
  take(nowMs: number): Frame[] {
    const nowUs = microseconds(nowMs);
    let due = Math.max(0, this.waiting.length - MAX_WAITING);
    while (due < this.waiting.length && this.waiting[due].dueUs <= nowUs) due++;
    return this.waiting.splice(0, due).map(({ frame }) => frame);
  }

  /** Drops the waiting frames and starts a new schedule. */
  clear(): void {
    this.waiting = [];
    this.schedule = new Schedule();
  }
}
