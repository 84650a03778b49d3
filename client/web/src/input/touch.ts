// The on-screen stick and buttons. A finger that lands in the stick's area steers until it lifts,
// wherever it goes; any other presses whichever button it is over, and may slide between them.
import { byId } from '../ui/dom';
import { type Action, type Controls, bitOf, onLosingFocus } from './controls';
import { stickDirection } from './stick';

interface Finger {
  steers: boolean;
  bits: number;
}

const BUZZ_MS = 8;
/** How far the knob moves, in percent of its own size. */
const KNOB_TRAVEL = 55;

const actionBit = (node: HTMLElement): number => bitOf(node.dataset.action as Action);

export class TouchControls {
  stickWays = 4;
  private readonly fingers = new Map<number, Finger>();
  private readonly stick = byId('stick');
  private readonly lamps = document.querySelectorAll<HTMLElement>('.touch [data-action]');

  constructor(private readonly controls: Controls) {
    for (const area of document.querySelectorAll<HTMLElement>('.touch')) {
      area.onpointerdown = (event) => {
        area.setPointerCapture(event.pointerId);
        this.fingers.set(event.pointerId, { steers: area.contains(this.stick), bits: 0 });
        this.move(event);
      };
      area.onpointermove = (event) => this.move(event);
      // iOS zooms on a double tap and shows its magnifier on a long one, whatever the styles say.
      for (const gesture of ['touchstart', 'contextmenu']) {
        area.addEventListener(gesture, (event) => event.preventDefault(), { passive: false });
      }
    }
    for (const end of ['pointerup', 'pointercancel'] as const) {
      addEventListener(end, ({ pointerId }) => this.fingers.delete(pointerId) && this.report());
    }
    onLosingFocus(() => this.release());
  }

  release(): void {
    this.fingers.clear();
    this.report();
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const finger = this.fingers.get(pointerId);
    if (!finger) return;
    const before = finger.bits;
    if (finger.steers) {
      const { left, top, width } = this.stick.getBoundingClientRect();
      const radius = width / 2;
      const [x, y] = [(clientX - left) / radius - 1, (clientY - top) / radius - 1];
      finger.bits = stickDirection(x, y, this.stickWays, before);
    } else {
      const under = document.elementFromPoint(clientX, clientY);
      const pressed = under?.closest<HTMLElement>('button[data-action]');
      finger.bits = pressed ? actionBit(pressed) : 0;
    }
    if (finger.bits === before) return;
    if (finger.bits && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(BUZZ_MS);
    this.report();
  }

  private report(): void {
    let bits = 0;
    for (const finger of this.fingers.values()) bits |= finger.bits;
    this.controls.set('touch', bits);
    for (const lamp of this.lamps) lamp.classList.toggle('held', !!(bits & actionBit(lamp)));
    const travel = (action: Action): number => (bits & bitOf(action) ? KNOB_TRAVEL : 0);
    const [x, y] = [travel('right') - travel('left'), travel('down') - travel('up')];
    byId('knob').style.transform = `translate(${x}%, ${y}%)`;
  }
}
