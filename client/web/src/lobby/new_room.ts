// The form that makes a room.
import { api, explain, roomRoute } from '../net/api';
import { count, identifier, list, text } from '../net/json';
import { type Game, readGame } from '../net/model';
import { byId, dismissable, element, onSubmit, setText, spanWords } from '../ui/dom';
import { hostKeys } from '../ui/storage';
import { chosenSwitches, showSwitches } from '../ui/switches';

function expiryWords(seconds: number, unvisitedSeconds: number): string {
  if (!seconds) return '';
  const early = unvisitedSeconds && unvisitedSeconds < seconds;
  const rest = early ? `, or after ${spanWords(unvisitedSeconds)} if nobody ever comes` : '';
  return `A room is deleted after ${spanWords(seconds)} without a visitor${rest}.`;
}

export class NewRoom {
  /** Whether the server has said what may be made. */
  loaded = false;
  private games: Game[] = [];
  private readonly game = byId<HTMLSelectElement>('game');
  private readonly adminKey = byId<HTMLInputElement>('admin-key');

  constructor() {
    const dialog = dismissable(byId<HTMLDialogElement>('new-room'));
    byId('open-new-room').onclick = () => dialog.showModal();
    this.game.onchange = () => this.showGame();
    onSubmit(byId('new-room-form'), () => void this.create());
  }

  /** Throws ApiError. */
  async load(): Promise<void> {
    const answer = await api('games');
    this.games = list(answer.games, 2000, readGame);
    this.game.replaceChildren(...this.games.map(({ id, title }) => element('option', { value: id }, title)));
    this.showGame();
    this.adminKey.required = answer.create_rooms === 'admin';
    byId('admin-key-field').hidden = !this.adminKey.required;
    byId('open-new-room').hidden = answer.create_rooms === 'nobody' || !this.games.length;
    setText(byId('expiry'), expiryWords(count(answer.room_expiry_seconds), count(answer.unvisited_room_seconds)));
    this.loaded = true;
  }

  private showGame(): void {
    const switches = this.games[this.game.selectedIndex]?.switches ?? [];
    showSwitches(byId('switches'), switches);
    byId('switches-box').hidden = !switches.length;
  }

  private async create(): Promise<void> {
    const submit = byId<HTMLButtonElement>('create');
    const form = new FormData(byId<HTMLFormElement>('new-room-form'));
    const body = {
      game: this.game.value,
      name: byId<HTMLInputElement>('room-name').value.trim() || undefined,
      listed: form.get('room-listing') === 'listed',
      open: form.has('room-open'),
      mode: form.get('room-mode'),
      switches: chosenSwitches(byId('switches')),
    };
    submit.disabled = true;
    try {
      const room = await api('rooms', { method: 'POST', key: this.adminKey.value.trim(), body });
      const [name, key] = [identifier(room.name), text(room.host_key)];
      byId<HTMLDialogElement>('new-room').close();
      location.assign(roomRoute(name, hostKeys.set(name, key) ? '' : `#key=${encodeURIComponent(key)}`));
    } catch (error) {
      setText(byId('new-room-result'), explain(error));
    }
    submit.disabled = false;
  }
}
