// The page at /.
import { ApiError, api, explain } from '../net/api';
import { type Room, readRoom } from '../net/model';
import { byId, setText } from '../ui/dom';
import { hostKeys } from '../ui/storage';
import { Floor } from './floor';
import { fetchListing } from './listing';
import { NewRoom } from './new_room';

const REFRESH_MS = 1500;
/** A long list is fetched less often. */
const EXTRA_MS_PER_ROOM = 5;
const TYPING_MS = 200;
const MAX_UNLISTED = 12;

const floor = new Floor(() => {
  pages = 1;
  refreshIn(TYPING_MS);
});
const newRoom = new NewRoom();
const gone = new Set<string>();
let pages = 1;
let timer = 0;
/** Goes up with each plan to refresh, so that an answer that was overtaken is ignored. */
let round = 0;

/** Rooms that this browser hosts, but are unlisted or further down: the lobby is its way back to them. */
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

function refreshIn(ms: number): void {
  clearTimeout(timer);
  const mine = ++round;
  timer = setTimeout(() => void refresh(mine), ms);
}

async function refresh(mine: number): Promise<void> {
  if (document.hidden) return;
  let shown = 0;
  try {
    const [listing] = await Promise.all([fetchListing(floor.wanted, pages), newRoom.loaded || newRoom.load()]);
    const rooms = [...listing.rooms, ...(await ownRooms(listing.rooms))];
    if (mine !== round) return;
    floor.show(rooms, listing.totals);
    shown = rooms.length;
    byId('more').hidden = !listing.more;
    setText(byId('trouble'), '');
  } catch (error) {
    if (mine !== round) return;
    setText(byId('trouble'), `${explain(error)} Trying again…`);
  }
  refreshIn(REFRESH_MS + EXTRA_MS_PER_ROOM * shown);
}

byId('more').onclick = () => {
  pages++;
  refreshIn(0);
};
document.addEventListener('visibilitychange', () => refreshIn(0));
void refresh(round);
