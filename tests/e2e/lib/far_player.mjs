// A player made of the page's own modules for the picture and the forecast, without a browser. It
// notes which scene it would have shown for each frame, and where each of its presses landed.
import { seeded } from '../../oracle/lib/random.mjs';
import { importSource } from '../../unit/web/source.mjs';
import { until } from './server.mjs';
import { CONTROL, RECORD, Viewer } from './viewer.mjs';

const { Distance, Picture, Scene, decodeArtwork, littleEndian, shortRecord } = await importSource(
  'scene/artwork', 'room/distance', 'picture/picture', 'scene/scene', 'net/records',
);

const REFRESH_MS = 1000 / 60;
const REPEAT_MS = 500;
const CONTROLS = 64;
const STICK = CONTROL.UP | CONTROL.DOWN | CONTROL.LEFT | CONTROL.RIGHT;

globalThis.requestAnimationFrame = (callback) => {
  const atMs = (Math.floor(performance.now() / REFRESH_MS) + 1) * REFRESH_MS;
  // Node's timers may ring a little early. A browser never calls back before this returns, even if the time has come.
  const wait = () => setTimeout(() => (performance.now() < atMs ? wait() : callback(atMs)), Math.max(1, atMs - performance.now())).unref();
  wait();
};

function digest({ turns, layers, sprites, cells, cellCount, bitmap }) {
  let sum = turns;
  const add = (value) => (sum = Math.imul((sum << 5) ^ (sum >>> 27) ^ value, 0x9e3779b1));
  for (const list of [layers, sprites]) for (const item of list) for (const field in item) add(item[field]);
  for (let i = 0; i < cellCount; i++) add(cells[i]);
  if (bitmap) for (const words of [bitmap.colours, new Int32Array(bitmap.pixels.buffer)]) words.forEach(add);
  return sum;
}

/** A page never stops its timers, so this gives those that `start` sets. */
function timersOf(start) {
  const { setInterval } = globalThis;
  const timers = [];
  globalThis.setInterval = (...args) => timers.push(setInterval(...args));
  start();
  globalThis.setInterval = setInterval;
  return timers;
}

/** What may be held after one move of the stick or a button, in a room's game. */
export function movesFrom(held, { stick_ways: ways, buttons }) {
  const directions = [0, CONTROL.LEFT, CONTROL.RIGHT, ...(ways > 2 ? [CONTROL.UP, CONTROL.DOWN] : [])];
  const ofStick = directions.map((direction) => (held & ~STICK) | direction);
  return [...ofStick, ...buttons.map((_, i) => held ^ (CONTROL.BUTTON1 << i))].filter((next) => next !== held);
}

/** The time to the next of four moves a second, each as likely at any moment. */
export const pauseBeforeMove = (random) => -250 * Math.log((1 + random.below(10000)) / 10000);

export class FarPlayer extends Viewer {
  /** For each new frame on the screen: `{frame, lead, digest}`. */
  shown = [];
  /** The digest of each settled frame, by its number. */
  settled = new Map();
  /** For each stamped change that has been applied: `{stamp, frame}`. */
  landed = [];
  /** For each FORECAST, once its time has come: `{settled, branches, matters}`. It matters if a branch shows anything. */
  forecasts = [];
  held = 0;
  #scene = new Scene();
  #stamps = new Map();
  #serial = 0;
  #watchers = [];
  #welcomed = [];
  #timers;
  #moveTimer;

  /** Connects and takes a seat. */
  static async sitIn(url, room, hello) {
    const player = new FarPlayer(url, room, { bitmaps: 1, ...hello });
    await until(() => player.last.you, 'a welcome');
    await player.sit();
    return player;
  }

  constructor(...args) {
    super(...args);
    const sendRecord = (type, payload) => this.#sendRecord(type, payload);
    this.session = {
      seat: null,
      room: { frameMs: 16.5 },
      connection: { sendRecord, sendNumber: (type, value, size) => sendRecord(type, littleEndian(value, size)) },
      on: (_, listener) => this.#welcomed.push(listener),
      watch: (listener) => this.#watchers.push(listener),
    };
    this.picture = new Picture({ paint() {} }, () => sendRecord(66, []));
    this.#timers = timersOf(() => {
      this.distance = new Distance(this.session, this.picture);
      setInterval(() => this.held && this.hold(this.held), REPEAT_MS);
    });
    this.#watchView(this.picture.view);
    this.socket.on('close', () => [...this.#timers, this.#moveTimer].forEach(clearTimeout));
  }

  #watchView(view) {
    const { choose, take } = view;
    view.take = (...args) => {
      take.apply(view, args);
      const { moves = 0, depth = 0, branches = [] } = view.forecast ?? {};
      const matters = branches.some((row, move) => (moves >> move) & 1 && row.slice(0, depth).some((patch) => patch.length));
      this.forecasts.push({ branches: moves > 0 && depth > 0, matters, settled: this.picture.settledFrame });
    };
    view.choose = (...args) => {
      const scene = choose.apply(view, args);
      const { frame, lead } = view;
      if (scene?.width && frame !== this.shown.at(-1)?.frame) this.shown.push({ frame, lead, digest: digest(scene) });
      return scene;
    };
  }

  /** A change's serial becomes its tag, so that the server says where it landed. */
  #sendRecord(type, payload) {
    if (type === CONTROLS && payload.length > 3 && payload[3] !== this.#serial) {
      payload[2] = this.#serial = payload[3];
      this.#stamps.set(this.#serial, Buffer.from(payload).readUInt32LE(4));
    }
    if (this.socket.readyState === this.socket.OPEN) this.socket.send(shortRecord(type, payload));
  }

  receive(data, isBinary) {
    const [from, { welcome }] = [this.records.length, this.last];
    super.receive(data, isBinary);
    if (isBinary) return this.records.slice(from).forEach((record) => this.#take(record));
    if (this.last.welcome !== welcome) this.#welcomed.forEach((listener) => listener());
    const { room, you } = this.last;
    if (!room || !you) return;
    Object.assign(this.session, { seat: you.seat, room: { frameMs: room.room.frame_ns / 1e6 } });
    this.picture.configure(you.seat === null, this.session.room.frameMs, room.room.paused);
    this.#watchers.forEach((listener) => listener());
  }

  #take(record) {
    const { type, payload, frame } = record;
    if (type === RECORD.ARTWORK) this.#scene.sheets = decodeArtwork(payload).sheets;
    if (type === RECORD.SCENE || type === RECORD.DELTA) {
      this.#scene.apply(type === RECORD.SCENE ? payload.subarray(4) : payload);
      this.settled.set(frame, digest(this.#scene));
    }
    if (type === RECORD.APPLIED && payload[0] === this.session.seat) this.#land(payload[1], frame);
    this.picture.receive(record);
    this.distance.receive(record);
  }

  /** APPLIED names only the last of the changes that landed on its frame. */
  #land(tag, frame) {
    for (const [serial, stamp] of this.#stamps.has(tag) ? this.#stamps : []) {
      this.landed.push({ stamp, frame });
      this.#stamps.delete(serial);
      if (serial === tag) break;
    }
  }

  get lead() {
    return this.picture.view.lead;
  }

  hold(controls) {
    this.distance.sendControls((this.held = controls));
  }

  tap(control) {
    this.hold(this.held | control);
    this.hold(this.held & ~control);
  }

  /** Makes four random moves a second. It pays and starts again when they have long done nothing. */
  playAtRandom(seed) {
    const random = seeded(seed);
    let startedAt = -Infinity;
    const move = () => {
      if (this.frame - startedAt > 240 && !this.forecasts.slice(-120).some(({ matters }) => matters)) {
        startedAt = this.frame;
        this.tap(CONTROL.COIN | CONTROL.START1);
      }
      this.hold(random.pick(movesFrom(this.held, this.last.room.room)));
      this.#moveTimer = setTimeout(move, pauseBeforeMove(random));
    };
    move();
  }
}
