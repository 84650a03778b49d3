// Gamepads. An input is named "b3" (a button), "a0-" or "a0+" (an axis pushed one way), or "h9:2"
// (a hat, which some browsers report as one axis with eight positions, pushed towards position 2).
import { Bindings, type Layout } from './bindings';
import type { Controls } from './controls';

// Twice a frame; the API has no events for buttons.
const POLL_MS = 8;
const PUSHED = 0.5;
const RELEASED = 0.35;
/** A centred hat reads above 1. */
const HAT_CENTRE = 1.1;

const STANDARD: Layout = {
  up: ['b12', 'a1-'],
  down: ['b13', 'a1+'],
  left: ['b14', 'a0-'],
  right: ['b15', 'a0+'],
  button1: ['b0', 'b3'],
  button2: ['b1', 'b2'],
  coin: ['b8'],
  start1: ['b4'],
  start2: ['b5'],
  go: ['b9'],
};

export function padInputName(input: string): string {
  if (input[0] === 'h') return `Hat ${'↑→↓←'[Number(input.slice(-1)) / 2]}`;
  return `${input[0] === 'b' ? 'Button' : 'Axis'} ${input.slice(1)}`;
}

class Pad {
  readonly bindings: Bindings;
  active = new Set<string>();
  private readonly hats = new Set<number>();

  constructor(readonly id: string) {
    this.bindings = new Bindings(`pad ${id}`, STANDARD);
  }

  /** Gives an input that was not active before, if there is one. */
  read({ buttons, axes }: Gamepad): string | undefined {
    const before = this.active;
    const now: string[] = [];
    buttons.forEach(({ pressed }, i) => pressed && now.push(`b${i}`));
    axes.forEach((value, i) => {
      if (value > HAT_CENTRE) {
        this.hats.add(i);
      } else if (this.hats.has(i)) {
        // Clockwise from up at -1. A diagonal is both of its neighbours.
        const position = Math.round((value + 1) * 3.5);
        now.push(`h${i}:${position & 6}`, `h${i}:${(position + 1) & 6}`);
      } else {
        const input = `a${i}${value < 0 ? '-' : '+'}`;
        if (Math.abs(value) > (before.has(input) ? RELEASED : PUSHED)) now.push(input);
      }
    });
    this.active = new Set(now);
    return now.find((input) => !before.has(input));
  }
}

export class Gamepads {
  /** The pad that was used last. */
  current: Pad | null = null;
  /** While set, it takes the next input of any pad instead of the game. */
  capture: ((input: string) => void) | null = null;
  private readonly pads = new Map<number, Pad>();
  private timer = 0;
  private focused = true;

  constructor(private readonly controls: Controls, private readonly changed: () => void) {
    if (!navigator.getGamepads) return;
    for (const event of ['gamepadconnected', 'gamepaddisconnected']) {
      addEventListener(event, () => this.poll());
    }
    addEventListener('blur', () => (this.focused = false));
    addEventListener('focus', () => (this.focused = true));
    document.addEventListener('visibilitychange', () => this.poll());
    this.timer = setTimeout(() => this.poll());
  }

  private poll(): void {
    const connected = [...navigator.getGamepads()].filter((pad): pad is Gamepad => !!pad?.connected);
    let current = null;
    let pressed;
    let bits = 0;
    for (const gamepad of connected) {
      const pad = this.padOf(gamepad);
      const input = pad.read(gamepad);
      if (input || !current || (!pressed && pad === this.current)) current = pad;
      pressed = input ?? pressed;
      bits |= pad.bindings.bitsOf(pad.active);
    }
    if (current !== this.current) {
      this.current = current;
      this.changed();
    }
    if (pressed) this.capture?.(pressed);
    const playing = bits && this.focused && !document.hidden && !document.querySelector('dialog[open]');
    this.controls.set('gamepad', playing ? bits : 0);
    clearTimeout(this.timer);
    if (connected.length && !document.hidden) this.timer = setTimeout(() => this.poll(), POLL_MS);
  }

  private padOf(gamepad: Gamepad): Pad {
    let pad = this.pads.get(gamepad.index);
    if (pad?.id !== gamepad.id) {
      pad = new Pad(gamepad.id);
      this.pads.set(gamepad.index, pad);
    }
    return pad;
  }
}
