// Binary messages: runs of records, each a type byte, a varint size and a payload.
import { InvalidData } from '../scene/bits';

export const enum Type {
  Artwork = 1, Scene, Delta, Sound, Quiet, Jpeg, Probe, Pong,
  Controls = 64, Ack, WantScene, Ping,
}

export interface WireRecord {
  type: Type;
  payload: Uint8Array<ArrayBuffer>;
}

export const MAX_MESSAGE_BYTES = 2 << 20;
// A real message holds a few dozen. This bounds the work that a hostile one can ask for.
const MAX_RECORDS = 1024;

/** Throws InvalidData. The payloads are views of `message`. */
export function splitRecords(message: Uint8Array<ArrayBuffer>): WireRecord[] {
  if (message.length > MAX_MESSAGE_BYTES) throw new InvalidData('message too large');
  const records: WireRecord[] = [];
  for (let at = 0; at < message.length; ) {
    const type = message[at++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      if (at >= message.length || shift > 28) throw new InvalidData('bad record size');
      more = message[at] > 127;
      size += (message[at++] & 127) * 2 ** shift;
    }
    if (size > message.length - at) throw new InvalidData('record cut short');
    if (records.length === MAX_RECORDS) throw new InvalidData('too many records');
    records.push({ type, payload: message.subarray(at, (at += size)) });
  }
  return records;
}

/** The u32 that a payload starts with. Throws InvalidData. */
export function leadingNumber(payload: Uint8Array): number {
  if (payload.length < 4) throw new InvalidData('record too short');
  return (payload[0] | (payload[1] << 8) | (payload[2] << 16) | (payload[3] << 24)) >>> 0;
}

/** A client's record, whose payload is one little-endian number of `size` bytes. */
export function numberRecord(type: Type, value: number, size: number): Uint8Array {
  const payload = Array.from({ length: size }, (_, i) => value >>> (8 * i));
  return Uint8Array.of(type, size, ...payload);
}
