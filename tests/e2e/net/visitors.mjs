// Visitors of every kind, well and badly behaved, for the churn test and the soak. Each gets the
// server, a room's name, a generator, and `stay`, which waits for as long as the visit lasts.
import { ADMIN_KEY } from '../lib/server.mjs';
import { CONTROL, Viewer } from '../lib/viewer.mjs';
import { OPCODE, UPGRADE, Wire, frame, head, newRoom, text } from './kit.mjs';

function withViewer(hello, act = () => {}) {
  return async ({ server, room, random, stay }) => {
    const viewer = new Viewer(server.url, room, hello);
    viewer.socket.on('open', () => act(viewer, random));
    await stay();
    if (random.below(2)) viewer.socket.close();
    else viewer.socket.terminate();
  };
}

function withWire(sent, { reads = true, halfCloses = false } = {}) {
  return async ({ server, room, random, stay }) => {
    const { socket } = new Wire(server).write(Buffer.concat([sent(room, random)].flat().map((part) => Buffer.from(part))));
    socket.removeAllListeners('data');
    if (!reads) socket.pause();
    if (halfCloses) socket.end();
    await stay();
    if (random.below(2) && socket.readyState === 'open') socket.resetAndDestroy();
    else socket.destroy();
  };
}

const upgrade = (room) => head(`GET /r/${room}/ws`, UPGRADE);
const hello = (fields) => text({ type: 'hello', ...fields });
const picture = (random) => random.pick(['frame.png', 'frame.jpg', 'thumbnail.png']);

export const VISITORS = {
  spectator: withViewer({}),
  jpegViewer: withViewer({ video: 'jpeg', fps: 10 }),
  player: withViewer({ name: 'Player' }, (viewer, random) => {
    viewer.send({ type: 'sit' });
    for (const bits of [CONTROL.COIN, 0, CONTROL.START1, random.below(64)]) viewer.controls(bits, 1);
    viewer.send({ type: 'chat', text: 'Hello' });
  }),
  twin: withViewer({ token: 'one-token-for-all-twins' }, (viewer) => viewer.send({ type: 'go' })),
  zapper: withViewer({}, (viewer) => ['jpeg', 'none', 'scene'].forEach((video) => viewer.send({ type: 'stream', video }))),
  host: withViewer({ key: ADMIN_KEY }, (viewer, random) => {
    for (const type of ['pause', 'save', 'load', 'people', 'revoke']) viewer.send({ type });
    viewer.send({ type: 'configure', mode: random.pick(['crowd', 'turns']) });
    viewer.send({ type: 'pause', paused: false });
  }),
  guesser: withViewer({ key: 'not-the-right-key' }),
  mjpegReader: withWire((room) => head(`GET /r/${room}/stream.mjpg?fps=10`)),
  oggReader: withWire((room) => head(`GET /r/${room}/audio.ogg`), { halfCloses: true }),
  browser: withWire((room, random) => head(`GET ${random.pick(['/', '/api/rooms', '/metrics', `/r/${room}/${picture(random)}`])}`)),
  piper: withWire((room) => [head(`GET /api/rooms/${room}`), head('GET /')], { halfCloses: true }),
  deafViewer: withWire((room) => [upgrade(room), hello({ acks: true })], { reads: false }),
  deafJpegViewer: withWire((room) => [upgrade(room), hello({ video: 'jpeg' })], { reads: false }),
  deafMjpegReader: withWire((room) => head(`GET /r/${room}/stream.mjpg`), { reads: false }),
  mute: withWire(upgrade),
  flooder: withWire((room) => [upgrade(room), hello({}), frame(OPCODE.BINARY, Buffer.alloc(4000, Buffer.of(66, 0)))]),
  babbler: withWire((room, random) => [upgrade(room), hello({}), frame(random.below(16), random.bytes(40)), random.bytes(9)]),
  dawdler: withWire((room, random) => upgrade(room).slice(0, random.below(100))),
  uploader: withWire((room, random) => [head('POST /api/rooms', { 'Content-Length': random.pick([99, 1e9]) }), '{']),
};

// A machine that freezes for seconds makes a request miss its deadline.
const persist = (attempt) => attempt().catch(attempt);

/**
 * Keeps `crowd` visits going in a few rooms, which are closed and replaced under them, for as long
 * as `goOn()`. Gives the number of visits and rooms.
 */
export async function churn(server, { random, crowd, rooms: roomCount, stay, roomStay, goOn }) {
  const counts = { visits: 0, rooms: 0 };
  const open = async () => {
    counts.rooms++;
    const fields = { game: random.pick(['glowworm', 'dunerun']), listed: random.below(2) === 0, open: true };
    return (await persist(() => newRoom(server, fields))).name;
  };
  const rooms = await Promise.all(Array.from({ length: roomCount }, open));
  const keepers = rooms.map(async (_, i) => {
    while (rooms[i]) {
      await roomStay();
      await persist(() => server.api('DELETE', `/api/rooms/${rooms[i]}`, undefined, ADMIN_KEY));
      rooms[i] = goOn() && (await open());
    }
  });
  const kinds = Object.values(VISITORS);
  const visits = Array.from({ length: crowd }, async () => {
    while (goOn()) await kinds[counts.visits++ % kinds.length]({ server, room: random.pick(rooms), random, stay });
  });
  await Promise.all([...keepers, ...visits]);
  return counts;
}
