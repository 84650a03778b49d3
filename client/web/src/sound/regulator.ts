// Decides when each piece of sound plays.
//
// Sound arrives by the server's clock, with the network's jitter, and is played by the sound
// card's clock. The pieces are scheduled back to back, and the slack (how long before its start
// a piece arrives) is steered to a target by resampling up to 1% faster or slower. The target is a
// margin plus the worst lateness seen lately, so a good link gets a short delay.
//
// Scheduling, rather than filling a buffer on demand, is what works without AudioWorklet, which
// plain HTTP lacks: a ScriptProcessorNode would click whenever the page is busy.
//
// A piece cannot know whether the next will come in time. So each ends with a short ramp down to
// zero, and a piece that follows on has that ramp subtracted from its start. Played together they
// add up to the exact signal; after a gap the sound has faded instead of clicking.
//
// All times are in samples.
import { clamp } from '../net/json';

export const SAMPLE_RATE = 48_000;
const MS = SAMPLE_RATE / 1000;

export interface Profile {
  /** Slack that even the latest piece should have. */
  margin: number;
  /** The most lateness that is absorbed by adding delay. */
  maxJitter: number;
}

export const PLAYER: Profile = { margin: 15 * MS, maxJitter: 100 * MS };
export const SPECTATOR: Profile = { margin: 45 * MS, maxJitter: 250 * MS };

export interface Piece {
  start: number;
  samples: Float32Array<ArrayBuffer>;
}

const RAMP = 2 * MS;
/** With less slack than this, a piece might miss its start. */
const SAFETY = 3 * MS;
/** With this much more slack than wanted, as after a stall, sound is dropped to catch up. */
const MAX_EXCESS = 80 * MS;
const FIRST_JITTER = 15 * MS;
const JITTER_MEMORY = 40_000 * MS;
const SMOOTHING = 500 * MS;
/** The time in which an error would be gone at the first speed chosen for it. */
const STEERING = 2500 * MS;
/** Slower again, so that learning the clocks' drift does not overshoot. */
const LEARNING = 12_000 * MS;
const MAX_BEND = 0.01;
const MAX_DRIFT = 0.007;
const HISTORY = 3;

export class Regulator {
  profile = PLAYER;
  /** How often the sound ran out while more was on its way. */
  gaps = 0;
  /** The smoothed slack. */
  slack = 0;
  private jitter = FIRST_JITTER;
  private drift = 0;
  private playing = false;
  private skipping = false;
  /** Where the scheduled sound ends, not counting its ramp. */
  private end = 0;
  private rampFrom = 0;
  private history = new Float32Array(HISTORY);
  private phase = 0;

  /**
   * Schedules sound that arrived at `now`, or gives null if it is dropped. `lead` is the silence
   * before it in the same message, which counts when a sound begins in the middle of a bunch.
   */
  push(samples: Float32Array, now: number, lead = 0): Piece | null {
    const slack = this.end - now;
    if (this.playing && slack < SAFETY) {
      this.gaps++;
      this.playing = false;
      // A stall far too long to absorb says nothing about the link's usual jitter.
      const lateness = this.slack - slack;
      if (lateness < 2 * this.profile.maxJitter) this.noteLateness(lateness);
    }
    if (slack > this.target + (this.skipping ? 0 : MAX_EXCESS + lead)) {
      this.skipping = true;
      return null;
    }
    const follows = this.playing && !this.skipping;
    if (follows) {
      this.observe(slack, samples.length);
    } else {
      if (!this.playing) this.end = Math.max(this.end, Math.round(now + this.target + lead));
      this.slack = this.target;
      this.history.fill(0);
    }
    this.playing = true;
    this.skipping = false;
    const speed = 1 + clamp(this.drift + (this.slack - this.target) / STEERING, -MAX_BEND, MAX_BEND);
    return this.schedule(this.resample(samples, speed), follows);
  }

  /** The sound has ended on purpose, so the silence to come is no gap. */
  quiet(): void {
    this.playing = false;
  }

  private get target(): number {
    return this.profile.margin + Math.min(this.jitter, this.profile.maxJitter);
  }

  private noteLateness(lateness: number): void {
    this.jitter = clamp(lateness, this.jitter, Math.max(this.jitter, this.profile.maxJitter));
  }

  private observe(slack: number, elapsed: number): void {
    this.jitter *= 1 - elapsed / JITTER_MEMORY;
    this.noteLateness(this.slack - slack);
    this.slack += (slack - this.slack) * Math.min(elapsed / SMOOTHING, 1);
    // A large error is a change of target or of route. Drift shows as a small one that lasts.
    const error = clamp((this.slack - this.target) / STEERING, -MAX_DRIFT / 2, MAX_DRIFT / 2);
    this.drift = clamp(this.drift + (error * elapsed) / LEARNING, -MAX_DRIFT, MAX_DRIFT);
  }

  /** Cubic interpolation, carrying on from the piece before. Leaves room for the ramp. */
  private resample(samples: Float32Array, speed: number): Float32Array<ArrayBuffer> {
    const input = new Float32Array(HISTORY + samples.length);
    input.set(this.history);
    input.set(samples, HISTORY);
    const length = Math.ceil((samples.length - this.phase) / speed);
    const output = new Float32Array(length + RAMP);
    for (let i = 0; i < length; i++) {
      const position = this.phase + i * speed;
      const at = Math.min(position | 0, samples.length - 1);
      const t = position - at;
      const a = input[at], b = input[at + 1], c = input[at + 2], d = input[at + 3];
      output[i] = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
    this.phase += length * speed - samples.length;
    this.history = input.slice(-HISTORY);
    return output;
  }

  private schedule(samples: Float32Array<ArrayBuffer>, follows: boolean): Piece {
    const length = samples.length - RAMP;
    const last = samples[length - 1];
    for (let i = 0; i < RAMP; i++) {
      const falling = 1 - (i + 1) / RAMP;
      samples[i] -= falling * (follows ? this.rampFrom : samples[i]);
      samples[length + i] = falling * last;
    }
    const start = this.end;
    this.end += length;
    this.rampFrom = last;
    return { start, samples };
  }
}
