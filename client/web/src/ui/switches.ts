// A game's switches as form fields, for a new room and for the host.
import type { Fields } from '../net/json';
import type { Switch } from '../net/model';
import { element } from './dom';

export function showSwitches(parent: HTMLElement, switches: Switch[], chosen: Fields = {}): void {
  const rows = switches.map(({ name, label, preset, values }) => {
    const options = values.map((value) => element('option', { value }, value));
    const select = element('select', { name }, ...options);
    select.value = values.find((value) => value === chosen[name]) ?? preset;
    return element('label', {}, element('span', {}, label || name), select);
  });
  parent.replaceChildren(...rows);
}

export function chosenSwitches(parent: HTMLElement): Record<string, string> {
  return Object.fromEntries([...parent.querySelectorAll('select')].map((s) => [s.name, s.value]));
}
