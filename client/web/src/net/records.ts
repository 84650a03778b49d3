// Binary messages: runs of records, each a type byte, a varint size and a payload.
import { InvalidData } from '../scene/bits';

export const enum Type {
  Artwork = 1, Scene, Delta, Sound, Quiet, Jpeg, Probe, Pong, Applied, Forecast,
  Controls = 64, Ack, WantScene, Ping, Shown,
}

export interface WireRecord {
  type: Type;
  payload: Uint8Array<ArrayBuffer>;
}

export const BITMAP_VERSION = 1;
export const MAX_MESSAGE_BYTES = 2 << 20;
// A real message holds a few dozen. This bounds the work that a hostile one can ask for.
const MAX_RECORDS = 1024;

/** The block that starts `at` there with its varint size, and where it ends. Throws InvalidData. */
export function splitBlock<Buffer extends ArrayBufferLike>(data: Uint8Array<Buffer>, at: number): [Uint8Array<Buffer>, number] {
  let size = 0;
  for (let shift = 0, more = true; more; shift += 7) {
    if (at >= data.length || shift > 28) throw new InvalidData('bad record size');
    more = data[at] > 127;
    size += (data[at++] & 127) * 2 ** shift;
  }
  if (size > data.length - at) throw new InvalidData('record cut short');
  return [data.subarray(at, at + size), at + size];
}

/** Throws InvalidData. The payloads are views of `message`. */
export function splitRecords(message: Uint8Array<ArrayBuffer>): WireRecord[] {
  if (message.length > MAX_MESSAGE_BYTES) throw new InvalidData('message too large');
  const records: WireRecord[] = [];
  for (let at = 0; at < message.length; ) {
    const [payload, next] = splitBlock(message, at + 1);
    if (records.length === MAX_RECORDS) throw new InvalidData('too many records');
    records.push({ type: message[at], payload });
    at = next;
  }
  return records;
}

/** The u32 that a payload starts with. Throws InvalidData. */
export function leadingNumber(payload: Uint8Array): number {
  if (payload.length < 4) throw new InvalidData('record too short');
  return (payload[0] | (payload[1] << 8) | (payload[2] << 16) | (payload[3] << 24)) >>> 0;
}

export function littleEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, i) => (value >>> (8 * i)) & 255);
}

/** A client's record, whose payload is under 128 bytes. */
export function shortRecord(type: Type, payload: readonly number[]): Uint8Array {
  return Uint8Array.of(type, payload.length, ...payload);
}
