// What the network tests share: bare connections, a look at the server's process, and test games.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { seeded } from '../../oracle/lib/random.mjs';
import { ADMIN_KEY, scratch, startServer, until } from '../lib/server.mjs';

/** A busy machine can hold a test's own side of a handshake up for a long time. */
export const PATIENT = ['--handshake-seconds', '120'];

/** Runs `body(server)` on a server of its own, which must then stop cleanly. */
export async function withServer(args, body, options) {
  const server = await startServer(['--threads', '1', ...(args.includes(PATIENT[0]) ? [] : PATIENT), ...args].map(String), options);
  try {
    await body(server);
  } finally {
    await server.stop();
  }
}

export async function newRoom(server, fields = {}) {
  const { status, json } = await server.api('POST', '/api/rooms', { game: 'glowworm', ...fields }, ADMIN_KEY);
  assert.equal(status, 201, json.error);
  return json;
}

export const refusals = (server, reason) => server.metric(`refusals_total{reason="${reason}"}`);

/** A TCP connection that keeps all it gets. `options` go to `connect`. */
export class Wire {
  chunks = [];
  ended = false;

  constructor(server, options = {}, connect = net.connect) {
    this.socket = connect({ host: '127.0.0.1', port: server.port, allowHalfOpen: true, ...options });
    this.socket.setNoDelay().on('data', (data) => this.chunks.push(data));
    for (const event of ['end', 'error']) this.socket.on(event, () => (this.ended = true));
    this.socket.unref();
  }

  get data() {
    return (this.chunks = [Buffer.concat(this.chunks)])[0];
  }

  write(data) {
    this.socket.write(data);
    return this;
  }

  async trickle(data) {
    for (const byte of Buffer.from(data)) {
      this.write(Buffer.of(byte));
      await sleep(1);
    }
    return this;
  }

  /** Waits for the server to finish, and hangs up. */
  async response() {
    await until(() => this.ended, 'the end of a response');
    this.socket.destroy();
    return parseResponse(this.data);
  }
}

export function parseResponse(data) {
  const end = data.indexOf('\r\n\r\n');
  const [first, ...lines] = data.toString('latin1', 0, end).split('\r\n');
  const headers = Object.fromEntries(
    lines.map((line) => /(.*?): *(.*)/.exec(line)).map(([, name, value]) => [name.toLowerCase(), value]),
  );
  const body = data.subarray(end + 4);
  const json = headers['content-type'] === 'application/json' && body.length ? JSON.parse(body) : undefined;
  return { status: Number(first.split(' ')[1]), headers, body, json };
}

/** The head of a request such as 'GET /'. An array repeats its header. */
export function head(line, headers = {}) {
  const fields = Object.entries({ Host: '127.0.0.1', ...headers });
  const lines = fields.flatMap(([name, values]) => [values].flat().map((value) => `${name}: ${value}\r\n`));
  return `${line} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

export function request(server, line, headers = {}, body = '', options = {}) {
  const length = body ? { 'Content-Length': Buffer.byteLength(body) } : {};
  return new Wire(server, options).write(head(line, { ...length, ...headers }) + body).response();
}

export function assertRefused(response, status, reason) {
  assert.equal(response.status, status, response.json?.error);
  assert.match(response.json.error, reason);
}

export async function assertBye(viewer, code, reason) {
  const bye = await viewer.bye();
  assert.equal(bye?.code, code, bye?.reason);
  assert.match(bye.reason, reason);
}

export const UPGRADE = {
  Upgrade: 'websocket',
  Connection: 'Upgrade',
  'Sec-WebSocket-Version': 13,
  'Sec-WebSocket-Key': 'dGhlIHNhbXBsZSBub25jZQ==',
  'Sec-WebSocket-Protocol': 'coinop.v1',
};
export const OPCODE = { MORE: 0, TEXT: 1, BINARY: 2, CLOSE: 8, PING: 9, PONG: 10 };

/** A client's WebSocket frame of under 64 KiB. */
export function frame(opcode, payload = '', final = true) {
  const mask = [0x37, 0xfa, 0x21, 0x3d];
  const data = Buffer.from(payload).map((byte, i) => byte ^ mask[i % 4]);
  const size = data.length < 126 ? [128 | data.length] : [128 | 126, data.length >> 8, data.length & 255];
  return Buffer.from([(final ? 128 : 0) | opcode, ...size, ...mask, ...data]);
}

export const text = (message) => frame(OPCODE.TEXT, JSON.stringify(message));

/** A WebSocket whose every byte the test chooses. It answers nothing by itself. */
export class BareSocket extends Wire {
  static async open(server, room, options, connect) {
    const socket = new BareSocket(server, options, connect).write(head(`GET /r/${room}/ws`, UPGRADE));
    await until(() => socket.data.includes('\r\n\r\n'), 'an upgrade');
    assert.equal(parseResponse(socket.data).status, 101);
    return socket;
  }

  /** The payloads of the server's whole frames of this kind so far. */
  frames(opcode) {
    const found = [];
    for (let data = parseResponse(this.data).body; data.length >= 2; ) {
      const start = { 126: 4, 127: 10 }[data[1]] ?? 2;
      if (data.length < start) break;
      const size = start === 2 ? data[1] : start === 4 ? data.readUInt16BE(2) : data.readUInt32BE(6);
      if (data.length < start + size) break;
      if (data[0] === (128 | opcode)) found.push(data.subarray(start, start + size));
      data = data.subarray(start + size);
    }
    return found;
  }

  told(type) {
    const messages = () => this.frames(OPCODE.TEXT).map((payload) => JSON.parse(payload));
    return until(() => messages().find((message) => message.type === type), `a ${type} message`);
  }

  async closeCode() {
    return (await until(() => this.frames(OPCODE.CLOSE)[0], 'a close frame')).readUInt16BE(0);
  }
}

const proc = (server, file) => `/proc/${server.child.pid}/${file}`;

export const descriptors = (server) => fs.readdirSync(proc(server, 'fd')).length;

export const residentKib = (server) => Number(/VmRSS:\s*(\d+)/.exec(fs.readFileSync(proc(server, 'status'), 'ascii'))[1]);

function threadState(server, id) {
  const read = (file) => fs.readFileSync(proc(server, `task/${id}/${file}`), 'ascii');
  const [, name, state, ...fields] = read('stat').split(' ');
  const sleeps = Number(/^voluntary_ctxt_switches:\s*(\d+)/m.exec(read('status'))[1]);
  return { name, running: state === 'R', sleeps, cpuMs: 10 * (Number(fields[10]) + Number(fields[11])) };
}

/** Fails if a network thread works for a second without sleeping, however long that takes. */
export async function assertNoSpin(server) {
  await sleep(100);
  for (const id of fs.readdirSync(proc(server, 'task'))) {
    const first = threadState(server, id);
    if (!/rooms|acceptor/.test(first.name)) continue;
    await until(() => {
      const now = threadState(server, id);
      if (!now.running || now.sleeps > first.sleeps) return true;
      assert.ok(now.cpuMs - first.cpuMs < 1000, `The thread ${now.name} spins.`);
    }, 'a thread to sleep', 120000);
  }
}

/** Waits until the only connection left is the one that asks. */
export const allClosed = (server) => until(async () => (await server.metric('connections')) === 1, 'the connections to close');

export async function takePort() {
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** A voice steps through its 32 samples by its frequency / 2^15, 96,000 times a second. */
export const TONE_HZ = (0x2000 * 96000) / 2 ** 20;

const PLAY_TONE = '3e01320150 3e02325350 3e0f325550'; // enable sound; frequency 2000h; full volume
const FILL_SCREEN = '210040 75 23 7cfe48 20f9'; // each tile and colour gets its own address
const PROGRAMS = {
  still: `${FILL_SCREEN} 32c050 18fb`,
  tone: `${FILL_SCREEN} ${PLAY_TONE} 32c050 18fb`,
  // One tile keeps changing.
  busy: `${FILL_SCREEN} ${PLAY_TONE} 210042 34 32c050 18fa`,
};

/** Flags that add the games `still`, `tone` and `busy`, whose random artwork makes large pictures. */
export function testGames() {
  const roms = scratch();
  const sine = Buffer.alloc(256).map((_, i) => Math.round(7.5 + 7.5 * Math.sin((i * Math.PI) / 16)));
  for (const [name, hex] of Object.entries(PROGRAMS)) {
    const random = seeded(1);
    const program = Buffer.alloc(4096);
    program.write(hex.replaceAll(' ', ''), 'hex');
    const files = { 'pacman.6e': program, '82s123.7f': random.bytes(32), '82s126.4a': random.bytes(256), '82s126.1m': sine };
    for (const chip of ['6f', '6h', '6j', '5e', '5f']) files[`pacman.${chip}`] = random.bytes(4096);
    fs.mkdirSync(join(roms, name));
    for (const [file, data] of Object.entries(files)) fs.writeFileSync(join(roms, name, file), data);
  }
  return ['--roms', roms];
}
