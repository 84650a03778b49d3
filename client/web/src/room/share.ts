// Links to hand out. Each is in a text field, because plain HTTP has no clipboard API.
import { roomRoute } from '../net/api';
import { text } from '../net/json';
import { button, byId, element, fill } from '../ui/dom';
import type { Session } from './session';
import { report } from './toast';

const INVITATIONS = [
  ['player', 'Link to play'],
  ['watcher', 'Link that only watches'],
] as const;

async function copy(field: HTMLInputElement): Promise<void> {
  field.select();
  try {
    if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
    else if (!document.execCommand('copy')) throw new Error('refused');
    report('Copied.');
  } catch {
    report('The link is selected: copy it from the field.');
  }
}

function linkRow(label: string, value: string): HTMLElement {
  const field = element('input', { value, readOnly: true, onfocus: () => field.select() });
  return element(
    'div',
    { className: 'row' },
    element('label', {}, element('span', {}, label), field),
    button('Copy', () => void copy(field), `Copy: ${label}`),
  );
}

export function setUpSharing(session: Session): void {
  /** By role. The server shows a key only once. */
  const invitations = new Map<string, string>();
  const link = (key = ''): string =>
    roomRoute(session.roomName, key && `#key=${encodeURIComponent(key)}`);

  const hostRows = (): HTMLElement[] => [
    ...INVITATIONS.map(([role, label]) => {
      const key = invitations.get(role);
      if (key) return linkRow(label, link(key));
      return button(`Make a ${label.toLowerCase()}`, () => session.send('invite', { role }));
    }),
    element(
      'details',
      {},
      element('summary', {}, 'Host from another device'),
      linkRow('Host link: keep it to yourself', link(session.key)),
    ),
  ];
  const rows = (): HTMLElement[] => {
    if (session.isReplay) return [linkRow('This replay', location.href)];
    const label = `Room link: anyone with it may ${session.room.open ? 'play' : 'watch'}`;
    return [linkRow(label, link()), ...(session.role === 'host' ? hostRows() : [])];
  };

  session.on('done', ({ action, role, key }) => {
    if (action === 'revoke') invitations.clear();
    if (action === 'invite' && (role === 'player' || role === 'watcher')) {
      invitations.set(role, text(key));
    }
  });
  session.watch(() => {
    fill(byId('links'), [[...invitations], session.role, session.key, session.room.open], rows);
    byId('open-hint').hidden = !session.room.open || !invitations.has('watcher');
  });
}
