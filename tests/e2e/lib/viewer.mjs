// A WebSocket client written from docs/protocol.md, which notes everything that it gets.
import { once } from 'node:events';
import WebSocket from 'ws';
import { until } from './server.mjs';

export const RECORD = { ARTWORK: 1, SCENE: 2, DELTA: 3, SOUND: 4, QUIET: 5, JPEG: 6, PROBE: 7, PONG: 8, APPLIED: 9, FORECAST: 10 };
export const CONTROL = { UP: 1, DOWN: 2, LEFT: 4, RIGHT: 8, BUTTON1: 16, BUTTON2: 32, COIN: 64, START1: 128, START2: 256 };

export function* records(data) {
  for (let at = 0; at < data.length; ) {
    const type = data[at++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = data[at] > 127;
      size |= (data[at++] & 127) << shift;
    }
    yield { type, payload: data.subarray(at, (at += size)) };
  }
}

export class Viewer {
  texts = [];
  /** Every record, with the `frame` that the viewer was at after it and the `time` it came. */
  records = [];
  /** The latest text message of each type. */
  last = {};
  frame = null;
  bytes = 0;
  closed = null;

  /** `hello` of null sends none. `options` go to the `ws` package. */
  constructor(url, room, hello = {}, options = {}) {
    this.socket = new WebSocket(`${url.replace('http', 'ws')}/r/${room}/ws`, 'coinop.v1', options);
    this.socket.on('open', () => hello && this.send({ type: 'hello', acks: true, ...hello }));
    this.socket.on('message', (data, isBinary) => this.receive(data, isBinary));
    this.socket.on('close', (code) => (this.closed = code));
    this.socket.on('error', (error) => (this.error = error));
  }

  /** Connects and waits to be let in. */
  static async join(...args) {
    const viewer = new Viewer(...args);
    await until(() => viewer.last.you ?? viewer.closed, 'a welcome');
    if (!viewer.last.you) throw new Error(`Refused: ${viewer.last.bye?.reason ?? viewer.error}`);
    return viewer;
  }

  receive(data, isBinary) {
    this.bytes += data.length;
    if (!isBinary) {
      const message = JSON.parse(data);
      this.texts.push(message);
      this.last[message.type] = message;
      return;
    }
    for (const { type, payload } of records(data)) {
      if (type === RECORD.SCENE || type === RECORD.JPEG) this.frame = payload.readUInt32LE(0);
      if (type === RECORD.DELTA) this.frame++;
      if (type === RECORD.PROBE) this.socket.send(Uint8Array.of(65, 1, payload[0]));
      this.records.push({ type, payload, frame: this.frame, time: performance.now() });
    }
  }

  send(message) {
    this.socket.send(JSON.stringify(message));
  }

  controls(bits, tag = 0) {
    this.socket.send(Uint8Array.of(64, 3, bits & 255, bits >> 8, tag));
  }

  of(type) {
    return this.records.filter((record) => record.type === type);
  }

  /** Sends an action, or anything that is refused, and gives the `done` or `error`. */
  async ask(message) {
    const from = this.texts.length;
    this.send(message);
    return until(() => this.texts.slice(from).find((text) => text.action === message.type), `an answer to ${message.type}`);
  }

  async sit(seat) {
    this.send({ type: 'sit', seat });
    await until(() => this.last.you.seat !== null || this.last.you.queued, 'a seat or a place');
  }

  /** Waits until so many more frames have come. */
  async frames(count) {
    await until(() => this.frame !== null, 'a picture');
    const end = this.frame + count;
    await until(() => this.frame >= end, `frame ${end}`, 30000 + count * 50);
  }

  async bye() {
    await until(() => this.closed, 'the connection to close');
    return this.last.bye;
  }

  async close() {
    if (this.closed) return;
    this.socket.terminate();
    await once(this.socket, 'close');
  }
}
