// A bad network on loopback: a TCP relay whose connections are narrow, slow and jittery. Like a
// mobile link it buffers without limit, so the sender's socket never fills.
import { once } from 'node:events';
import net from 'node:net';
import { seeded } from '../../oracle/lib/random.mjs';

const SEGMENT_BYTES = 1400;

/** One direction of one connection. */
class Lane {
  waiting = []; // not yet on the line; null is the end of the stream
  flying = [];
  freeAt = 0;

  constructor(relay, from, to) {
    Object.assign(this, { relay, to });
    from.on('data', (data) => {
      for (let at = 0; at < data.length; at += SEGMENT_BYTES) this.push(data.subarray(at, at + SEGMENT_BYTES));
    });
    from.on('error', () => {}).on('close', () => this.push(null));
  }

  push(data) {
    this.waiting.push({ data, at: performance.now() });
    this.advance();
  }

  advance() {
    const { kbitPerSecond, delayMs, jitterMs, headerBytes, stalledUntil, random } = this.relay;
    const now = performance.now();
    clearTimeout(this.timer);
    const nextStart = () => Math.max(this.freeAt, this.waiting[0].at, stalledUntil);
    while (this.waiting.length && nextStart() <= now) {
      const start = nextStart();
      const { data } = this.waiting.shift();
      this.freeAt = start + (8 * ((data?.length ?? 0) + headerBytes)) / kbitPerSecond;
      this.flying.push({ data, at: this.freeAt + delayMs + random.below(2 * jitterMs + 1) - jitterMs });
    }
    while (this.flying.length && this.flying[0].at <= now) {
      const { data } = this.flying.shift();
      if (data) this.to.write(data);
      else this.to.end();
    }
    const wakeAt = Math.min(this.flying[0]?.at ?? Infinity, this.waiting.length ? nextStart() : Infinity);
    if (wakeAt < Infinity) this.timer = setTimeout(() => this.advance(), wakeAt - now).unref();
  }
}

/**
 * Relays to a port on loopback. Each figure holds in each direction, and may be changed on the
 * relay later. `headerBytes` is charged for each write, as TCP and IP would.
 */
export async function startRelay(port, { kbitPerSecond = Infinity, delayMs = 0, jitterMs = 0, headerBytes = 0 } = {}) {
  const relay = { kbitPerSecond, delayMs, jitterMs, headerBytes, stalledUntil: 0, random: seeded('jitter') };
  const sockets = new Set();
  const server = net.createServer((near) => {
    const far = net.connect(port, '127.0.0.1');
    for (const [from, to] of [[near, far], [far, near]]) {
      sockets.add(from.setNoDelay().on('close', () => sockets.delete(from)));
      new Lane(relay, from, to);
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  relay.port = server.address().port;
  relay.url = `http://127.0.0.1:${relay.port}`;
  /** Carries nothing for so long, and loses nothing. Gives the `performance.now()` of the end. */
  relay.stall = (ms) => (relay.stalledUntil = performance.now() + ms);
  /** Breaks every connection. New ones work. */
  relay.cut = () => sockets.forEach((socket) => socket.destroy());
  relay.close = () => (server.close(), relay.cut());
  return relay;
}

/** The figures of a link with this round trip, and 0 to `jitterMs` more in each direction. */
export const distant = (tripMs, jitterMs = 0) => ({ delayMs: (tripMs + jitterMs) / 2, jitterMs: jitterMs / 2 });
