// Gives a spectator's frames evenly spaced times, however they arrive: in bunches, or with jitter.
// A frame that comes late moves the timetable back at once. Delay that a whole window of frames
// did not need is then given up gradually, by playing a little fast.

const MARGIN_MS = 20;
/** Beyond this, as after a stall, the oldest frames are hurried through. */
const MAX_DELAY_MS = 300;
const WINDOW_FRAMES = 180;
const MAX_SPEED_UP = 0.1;
/** Bounds the queue even if nobody takes from it. */
export const MAX_WAITING = 128;

export class Pacer<Frame> {
  frameMs = 16.5;
  private waiting: { frame: Frame; dueMs: number }[] = [];
  private lastDueMs = -Infinity;
  private trimMs = 0;
  private windowFrames = 0;
  private leastSlackMs = Infinity;

  get length(): number {
    return this.waiting.length;
  }

  push(frame: Frame, nowMs: number): void {
    let dueMs = this.lastDueMs + this.frameMs - this.trimMs;
    const excessMs = dueMs - nowMs - MAX_DELAY_MS;
    if (dueMs < nowMs) {
      dueMs = nowMs + MARGIN_MS;
      this.trimMs = 0;
    } else if (excessMs > 0) {
      for (const entry of this.waiting) entry.dueMs -= excessMs;
      dueMs -= excessMs;
    }
    this.waiting.push({ frame, dueMs });
    this.lastDueMs = dueMs;
    this.steer(dueMs - nowMs);
  }

  /** Takes the frames that are due, oldest first. */
  take(nowMs: number): Frame[] {
    let due = Math.max(0, this.waiting.length - MAX_WAITING);
    while (due < this.waiting.length && this.waiting[due].dueMs <= nowMs) due++;
    return this.waiting.splice(0, due).map(({ frame }) => frame);
  }

  /** Drops the waiting frames and starts a new timetable. */
  clear(): void {
    this.waiting = [];
    this.lastDueMs = -Infinity;
  }

  private steer(slackMs: number): void {
    // Judged by what the slack will be once this window's trimming is done.
    const trimsToCome = WINDOW_FRAMES - ++this.windowFrames;
    this.leastSlackMs = Math.min(this.leastSlackMs, slackMs - trimsToCome * this.trimMs);
    if (trimsToCome) return;
    const limitMs = this.frameMs * MAX_SPEED_UP;
    this.trimMs = Math.min((this.leastSlackMs - MARGIN_MS) / WINDOW_FRAMES, limitMs);
    this.windowFrames = 0;
    this.leastSlackMs = Infinity;
  }
}
