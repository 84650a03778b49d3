// The table in which keys and gamepad inputs are bound by pressing them, and the short legend
// beside the picture.
import { ACTIONS, type Action } from '../input/controls';
import { type Gamepads, padInputName } from '../input/gamepad';
import { type Keyboard, keyName } from '../input/keyboard';
import { button, byId, element, fill, setText } from '../ui/dom';
import type { Session } from './session';
import { report } from './toast';

type Device = 'key' | 'pad';

const LABELS: Readonly<Record<Action, string>> = {
  up: 'Up', down: 'Down', left: 'Left', right: 'Right', button1: 'Button 1', button2: 'Button 2',
  coin: 'Coin', start1: '1P start', start2: '2P start', go: 'Sit, coin, start',
};

export class Remapper {
  private readonly cells: { action: Action; device: Device; node: HTMLButtonElement }[] = [];
  private waiting: { action: Action; device: Device } | null = null;

  constructor(
    private readonly session: Session,
    private readonly keyboard: Keyboard,
    private readonly gamepads: Gamepads,
  ) {
    for (const action of ACTIONS) {
      const cells = (['key', 'pad'] as const).map((device) => {
        const node = button('', () => this.listen(device, [action]));
        this.cells.push({ action, device, node });
        return element('td', {}, node);
      });
      const heading = element('th', { scope: 'row' }, LABELS[action]);
      byId('bindings').append(element('tr', {}, heading, ...cells));
    }
    byId('bind-pad').onclick = () => this.listen('pad', [...ACTIONS]);
    byId('restore-bindings').onclick = () => {
      keyboard.bindings.restore();
      gamepads.current?.bindings.restore();
      this.listen('key', []);
    };
    byId('settings').addEventListener('close', () => this.listen('key', []));
    session.watch(() => this.render());
  }

  /** Binds the next presses to `actions`, one after another. With none, stops listening. */
  private listen(device: Device, actions: Action[]): void {
    const { keyboard, gamepads } = this;
    const [action, ...rest] = actions;
    keyboard.capture = gamepads.capture = this.waiting = null;
    if (action) {
      this.waiting = { action, device };
      keyboard.capture = (code) => {
        if (device === 'key' && code !== 'Escape' && code !== 'Tab') keyboard.bindings.bind(action, code);
        this.listen(device, []);
      };
      gamepads.capture = (input) => {
        if (device !== 'pad') return;
        gamepads.current?.bindings.bind(action, input);
        this.listen(device, rest);
      };
    }
    if (byId<HTMLDialogElement>('settings').open) {
      report(action ? `Press the ${device === 'key' ? 'key' : 'gamepad'} for “${LABELS[action]}”.` : '');
    }
    this.render();
  }

  private render(): void {
    const pad = this.gamepads.current;
    for (const { action, device, node } of this.cells) {
      const names =
        device === 'key'
          ? this.keyboard.bindings.inputsOf(action).map(keyName)
          : (pad?.bindings.inputsOf(action).map(padInputName) ?? []);
      const waiting = this.waiting?.action === action && this.waiting.device === device;
      setText(node, waiting ? 'Press…' : names.join(', ') || '–');
      node.setAttribute('aria-label', `${LABELS[action]} ${device}: ${node.textContent}`);
      node.classList.toggle('primary', waiting);
      node.disabled = device === 'pad' && !pad;
    }
    byId('bind-pad').hidden = !pad;
    setText(byId('pad-name'), pad?.id ?? 'To use a gamepad, connect it and press one of its buttons.');
    this.renderLegend();
  }

  private renderLegend(): void {
    const { buttons, stickWays } = this.session.room;
    const keys = (...actions: Action[]): string[] =>
      actions.flatMap((action) => this.keyboard.bindings.inputsOf(action).slice(0, 1).map(keyName));
    const rows: [string, string[]][] = [
      ['Move', stickWays === 2 ? keys('left', 'right') : keys('left', 'up', 'down', 'right')],
      ...buttons.map((name, i): [string, string[]] => [name, keys(i ? 'button2' : 'button1')]),
      ['Coin', keys('coin')],
      ['Start', keys('start1', 'start2')],
    ];
    fill(byId('legend'), rows, () =>
      rows.flatMap(([name, names]) => [
        element('dt', {}, name),
        element('dd', {}, ...names.map((key) => element('kbd', {}, key))),
      ]),
    );
    setText(byId('go-key'), keys('go').join());
  }
}
