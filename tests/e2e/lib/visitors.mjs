// Visitors who come from different addresses, all of them loopback.
import assert from 'node:assert/strict';
import { request } from '../net/kit.mjs';
import { until } from './server.mjs';
import { CONTROL, Viewer } from './viewer.mjs';

export const QUIET = { video: 'none', sound: false };
export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, i) => make(i)));

/** Whoever is at 127.0.0.`host`. */
export function visitor(server, host) {
  const from = { localAddress: `127.0.0.${host}` };
  const api = (line, body, key) =>
    request(server, line, key ? { Authorization: `Bearer ${key}` } : {}, body ? JSON.stringify(body) : '', from);
  const join = (room, hello) => Viewer.join(server.url, room, { ...QUIET, ...hello }, from);
  return {
    from,
    api,
    join,
    knock: (room, hello) => new Viewer(server.url, room, { ...QUIET, ...hello }, from),
    async create(fields, key) {
      const { status, json } = await api('POST /api/rooms', { game: 'glowworm', ...fields }, key);
      assert.equal(status, 201, json.error);
      return json;
    },
    /** Plays the shortest turn that is kept, and gives its replay's id. */
    async playTurn(room, hello) {
      const player = await join(room, { video: 'scene', ...hello });
      await player.sit();
      player.controls(CONTROL.LEFT);
      await player.frames(70);
      player.send({ type: 'leave' });
      const { id } = await until(() => player.last.replay, 'a replay');
      await player.close();
      return id;
    },
  };
}

/** Gives the error that a chat line met, or null once it has come back. */
export async function say(viewer, text) {
  const start = viewer.texts.length;
  viewer.send({ type: 'chat', text });
  const isAnswer = (message) => message.action === 'chat' || (message.type === 'chat' && message.id === viewer.last.welcome.id);
  return (await until(() => viewer.texts.slice(start).find(isAnswer), 'a chat line')).error ?? null;
}

/** The viewer's place in the queue, from 1, once the room shows it. */
export const placeOf = (viewer) =>
  until(() => viewer.last.room.room.queue.findIndex(({ id }) => id === viewer.last.welcome.id) + 1, 'a place');
