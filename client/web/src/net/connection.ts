// A room's WebSocket: opens it, notices when it has died, finds out why it would not open, and
// opens it again. After a break it knocks over plain HTTP until the server answers, because Firefox
// holds each socket back for longer after one that failed, up to a minute.
import { InvalidData } from '../scene/bits';
import { ApiError, request } from './api';
import { type Fields, parseFields, text } from './json';
import { BITMAP_VERSION, MAX_MESSAGE_BYTES, Type, type WireRecord, littleEndian, shortRecord, splitRecords } from './records';

export interface Outage {
  /** A `bye` code, or: `lost`, `no_upgrade`, `refused`, `bad_data`. */
  code: string;
  reason: string;
  /** Whether the connection is trying again by itself. */
  retry: boolean;
}

export interface ConnectionEvents {
  /** The fields of `hello`, asked for at each attempt. */
  hello(): object;
  message(message: Fields): void;
  /** May throw InvalidData. */
  records(records: WireRecord[]): void;
  /** The server has been silent for longer than it should be, or speaks again. */
  stalled(stalled: boolean): void;
  down(outage: Outage): void;
}

// The server speaks at least every 2 s. Seconds are counted by a timer, not read from the clock,
// so that a page that was itself frozen does not blame the link.
const STALLED_SECONDS = 3;
const DEAD_SECONDS = 7;
const FIRST_PAUSE_MS = 250;
// A slow device needs the rest of 3 s to knock and then to open its socket.
const LONGEST_PAUSE_MS = 1400;
// Knocks overlap, so that one that is lost delays none. A browser allows six at once.
const KNOCK_MS = 4000;
const MAX_UNSENT_BYTES = 1 << 16;

const LOST: Outage = { code: 'lost', reason: 'The server does not answer.', retry: true };
const TIMED_OUT: Outage = { ...LOST, reason: 'The connection took too long to open.' };
const NO_UPGRADE: Outage = {
  code: 'no_upgrade',
  reason:
    'The server answers, but a proxy on the way drops the Upgrade header that WebSockets need. ' +
    'Have the proxy pass on the Upgrade and Connection headers, or try another network.',
  retry: true,
};

const isPassing = ({ status }: ApiError): boolean => !status || status === 429 || status >= 500;

function outageOf(refusal: ApiError): Outage {
  if (refusal.status < 400) return LOST;
  return { code: refusal.status === 404 ? 'no_room' : 'refused', reason: refusal.message, retry: isPassing(refusal) };
}

export class Connection {
  bytesReceived = 0;
  private socket: WebSocket | null = null;
  private opened = false;
  private silentSeconds = 0;
  private failures = 0;
  private upgradesDropped = 0;
  private retryTimer = 0;
  private unanswered = 0;
  private scout: WebSocket | null = null;
  /** Goes up whenever an attempt ends, so that its late results are ignored. */
  private attempt = 0;

  /** `url` is the socket's address with http or https. */
  constructor(private readonly url: string, private readonly events: ConnectionEvents) {
    setInterval(() => this.countSilence(), 1000);
    addEventListener('online', () => this.hurry());
    document.addEventListener('visibilitychange', () => document.hidden || this.hurry());
  }

  /** Connects, dropping any earlier socket. */
  open(): void {
    this.drop();
    const socket = this.newSocket();
    this.socket = socket;
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => {
      this.opened = true;
      this.upgradesDropped = 0;
      this.send({ type: 'hello', acks: true, bitmaps: BITMAP_VERSION, ...this.events.hello() });
    };
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => this.receive(data);
    socket.onclose = () => this.lose(false);
  }

  /** Hangs up, until the next `open`. */
  close(): void {
    this.drop();
  }

  send(message: { type: string } & Fields): void {
    this.write(JSON.stringify(message));
  }

  sendNumber(type: Type, value: number, size: number): void {
    this.sendRecord(type, littleEndian(value, size));
  }

  sendRecord(type: Type, payload: readonly number[]): void {
    this.write(shortRecord(type, payload));
  }

  private newSocket(): WebSocket {
    return new WebSocket(this.url.replace(/^http/, 'ws'), 'coinop.v1');
  }

  private write(data: string | Uint8Array): void {
    const { socket } = this;
    if (socket?.readyState === WebSocket.OPEN && socket.bufferedAmount < MAX_UNSENT_BYTES) {
      socket.send(data);
    }
  }

  private receive(data: string | ArrayBuffer): void {
    if (this.silentSeconds >= STALLED_SECONDS) this.events.stalled(false);
    this.silentSeconds = 0;
    try {
      if (typeof data === 'string') this.receiveText(data);
      else this.receiveRecords(new Uint8Array(data));
    } catch (error) {
      if (!(error instanceof InvalidData)) throw error;
      const reason = `The server sent something that makes no sense (${error.message}).`;
      this.fail({ code: 'bad_data', reason, retry: true });
    }
  }

  private receiveText(data: string): void {
    this.bytesReceived += data.length;
    if (data.length > MAX_MESSAGE_BYTES) throw new InvalidData('message too large');
    const message = parseFields(data);
    if (message.type !== 'bye') return this.events.message(message);
    const reason = text(message.reason) || 'The server ended the connection.';
    this.fail({ code: text(message.code), reason, retry: message.retry === true });
  }

  private receiveRecords(data: Uint8Array<ArrayBuffer>): void {
    this.bytesReceived += data.length;
    const records = splitRecords(data);
    for (const { type, payload } of records) {
      if (type === Type.Probe && payload.length) this.sendNumber(Type.Ack, payload[0], 1);
    }
    this.events.records(records);
  }

  private countSilence(): void {
    if (!this.socket) return;
    // Only a connection that lasts earns short pauses again.
    if (this.opened && !this.silentSeconds) this.failures >>= 1;
    if (++this.silentSeconds >= DEAD_SECONDS) this.lose(true);
    else if (this.opened && this.silentSeconds === STALLED_SECONDS) this.events.stalled(true);
  }

  private lose(timedOut: boolean): void {
    if (this.opened) return this.fail({ ...LOST, reason: 'The connection was lost.' });
    this.drop();
    // A proxy that drops the header answers at once. Silence says nothing about one.
    if (timedOut) {
      this.upgradesDropped = 0;
      return this.fail(TIMED_OUT);
    }
    // Browsers hide why a socket did not open.
    this.knock((refusal) => {
      if (refusal.status !== 426) return this.fail(outageOf(refusal));
      // One 426 proves nothing: the server may have come up between the two requests.
      this.fail(++this.upgradesDropped > 1 ? NO_UPGRADE : LOST);
    });
  }

  /** Asks the socket's address over plain HTTP. 426 means that the server would let a socket in. */
  private knock(answered: (refusal: ApiError) => void): void {
    const { attempt } = this;
    this.unanswered++;
    void request(this.url, { method: 'POST', timeoutMs: KNOCK_MS })
      .catch((error: unknown) => error)
      .then((error) => {
        this.unanswered--;
        if (attempt !== this.attempt) return;
        const refusal = error instanceof ApiError ? error : new ApiError(LOST.reason, 200);
        if (refusal.status !== 426) this.upgradesDropped = 0;
        answered(refusal);
      });
  }

  private fail(outage: Outage): void {
    this.drop();
    if (outage.retry) this.retryLater();
    this.events.down(outage);
  }

  private retryLater(): void {
    const pauseMs = Math.min(FIRST_PAUSE_MS * 3 ** this.failures, LONGEST_PAUSE_MS);
    if (pauseMs < LONGEST_PAUSE_MS) this.failures++;
    clearTimeout(this.retryTimer);
    // The random part keeps a crowd from coming back in one instant.
    this.retryTimer = setTimeout(() => this.retry(), pauseMs * (0.5 + Math.random() / 2));
  }

  private retry(): void {
    this.retryLater();
    // Where packets are dropped, Chromium lets new requests wait on old connections, which try ever
    // more seldom. A socket always gets a new one. Firefox needs no such scout, and would hold it against us.
    this.scout?.close();
    const stuck = this.unanswered && navigator.vendor === 'Google Inc.';
    this.scout = stuck ? Object.assign(this.newSocket(), { onopen: () => this.open() }) : null;
    // Even a refusal is tried by socket, for it may come from a proxy that only dislikes POST.
    this.knock((refusal) => (isPassing(refusal) ? this.events.down(outageOf(refusal)) : this.open()));
  }

  private hurry(): void {
    if (this.retryTimer) this.retry();
  }

  private drop(): void {
    clearTimeout(this.retryTimer);
    this.retryTimer = this.silentSeconds = 0;
    this.opened = false;
    this.attempt++;
    this.scout?.close();
    this.scout = null;
    if (!this.socket) return;
    this.socket.onopen = this.socket.onmessage = this.socket.onclose = null;
    this.socket.close();
    this.socket = null;
  }
}
