// The page at /.
import { ApiError, api, explain } from '../net/api';
import { list } from '../net/json';
import { type Room, readRoom } from '../net/model';
import { byId, setText } from '../ui/dom';
import { hostKeys } from '../ui/storage';
import { Floor } from './floor';
import { NewRoom } from './new_room';

const REFRESH_MS = 1500;
/** A long list is fetched less often. */
const EXTRA_MS_PER_ROOM = 5;
const MAX_ROOMS = 10_000;
const MAX_UNLISTED = 12;

const floor = new Floor();
const newRoom = new NewRoom();
const gone = new Set<string>();
/** Whether a refresh is under way or waiting for its time. */
let polling = false;

/** Unlisted rooms that this browser hosts: the lobby is its way back to them. */
async function ownRooms(listed: Room[]): Promise<Room[]> {
  const known = new Set([...gone, ...listed.map(({ name }) => name)]);
  const names = Object.keys(hostKeys.all()).filter((name) => !known.has(name));
  const rooms = names.slice(-MAX_UNLISTED).map(async (name) => {
    try {
      return [readRoom(await api(`rooms/${encodeURIComponent(name)}`))];
    } catch (error) {
      // The key stays, for the room may only be away, but is not asked about again.
      if (error instanceof ApiError && error.status === 404) gone.add(name);
      return [];
    }
  });
  return (await Promise.all(rooms)).flat();
}

async function refresh(): Promise<void> {
  polling = !document.hidden;
  if (!polling) return;
  let listed: Room[] = [];
  try {
    const [answer] = await Promise.all([api('rooms'), newRoom.loaded || newRoom.load()]);
    listed = list(answer.rooms, MAX_ROOMS, readRoom);
    floor.show([...listed, ...(await ownRooms(listed))]);
    setText(byId('trouble'), '');
  } catch (error) {
    setText(byId('trouble'), `${explain(error)} Trying again…`);
  }
  setTimeout(() => void refresh(), REFRESH_MS + EXTRA_MS_PER_ROOM * listed.length);
}

document.addEventListener('visibilitychange', () => void (polling || refresh()));
void refresh();
