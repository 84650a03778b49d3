// The people at the host's desk, and what can be done about each.
import { type Fields, count, list } from '../net/json';
import { type Person, readPerson } from '../net/model';
import { onSecondPress } from '../ui/confirm';
import { button, byId, element, quoted } from '../ui/dom';

type Act = (action: string, fields: Fields) => void;

function deeds({ id, name, role, muted, atAddress }: Person, act: Act): HTMLElement {
  const word = muted ? 'Unmute' : 'Mute';
  const row = element(
    'div',
    { className: 'row' },
    role !== 'host' && button(word, () => act('mute', { id, muted: !muted }), `${word} ${name}`),
    button('Remove', () => act('remove', { id }), `Remove ${name}`),
  );
  if (atAddress) {
    const bar = element('button', { className: 'danger' }, atAddress > 1 ? `Bar all ${atAddress}` : 'Bar');
    onSecondPress(bar, () => act('remove', { id, address: true }));
    row.append(bar);
  }
  return row;
}

export function showPeople(answer: Fields, myId: number, act: Act): void {
  const people = list(answer.people, 200, readPerson);
  const items = people.map((person) => {
    const isMe = person.id === myId;
    const note = isMe ? 'you' : person.muted ? 'muted' : person.role;
    return element('li', {}, quoted(person.name), element('small', {}, note), !isMe && deeds(person, act));
  });
  const more = count(answer.count) - people.length;
  if (more > 0) items.push(element('li', {}, `and ${more} more`));
  byId('people').replaceChildren(...items);
}
