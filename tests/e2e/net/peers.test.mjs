// Peers that stop reading, stop answering or vanish.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRelay } from '../lib/relay.mjs';
import { until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';
import { BareSocket, OPCODE, Wire, assertNoSpin, frame, head, refusals, testGames, text, withServer } from './kit.mjs';

const GAMES = testGames();
const viewers = (server, count) => until(async () => (await server.metric('viewers')) === count, `${count} viewers`);

/** Waits until the server has sent next to nothing for a while, and gives its total. */
function stoppedSending(server) {
  return until(async () => {
    const before = await server.metric('sent_messages_total');
    await sleep(500);
    return (await server.metric('sent_messages_total')) === before && server.metric('sent_bytes_total');
  }, 'the server to stop sending');
}

describe('peers', { concurrency: true }, () => {
  test('a silent viewer stays while it answers pings, and a vanished one is dropped', () =>
    withServer(['--dead-peer-seconds', 4], async (server) => {
      const simple = await Viewer.join(server.url, 'glowworm', { acks: false });
      let pings = 0;
      simple.socket.on('ping', () => pings++);
      const relay = await startRelay(server.port);
      for (const acks of [true, false]) await Viewer.join(relay.url, 'glowworm', { acks });
      relay.stall(1e6);
      await viewers(server, 1);
      await until(() => pings >= 4 || simple.closed, 'pings');
      assert.deepEqual([simple.closed, await refusals(server, 'timeout')], [null, 2]);
      relay.close();
    }));

  test('a viewer that talks but never acknowledges is sent little, then dropped, and nobody else notices', () =>
    withServer([...GAMES, '--dead-peer-seconds', 6], async (server) => {
      const other = await Viewer.join(server.url, 'busy');
      const deaf = (await BareSocket.open(server, 'busy')).write(text({ type: 'hello', acks: true }));
      await until(async () => (deaf.write(frame(OPCODE.BINARY, [67, 4, 0, 0, 0, 0])), await sleep(200), deaf.ended));
      assert.ok(deaf.frames(OPCODE.BINARY).length < 270, 'It was sent frames to the end.');
      await other.frames(5);
      assert.ok(other.of(RECORD.DELTA).length > deaf.frames(OPCODE.BINARY).length);
    }));

  const DEAF = {
    'a JPEG socket': async (server) => (await BareSocket.open(server, 'busy')).write(text({ type: 'hello', video: 'jpeg', fps: 60 })),
    'a Motion JPEG reader': (server) => new Wire(server).write(head('GET /r/busy/stream.mjpg?fps=60')),
  };
  for (const [name, connect] of Object.entries(DEAF)) {
    test(`${name} that stops reading is dropped, with a bounded amount sent`, () =>
      withServer([...GAMES, '--dead-peer-seconds', 4], async (server) => {
        const wire = await connect(server);
        wire.socket.pause();
        await until(async () => (await server.metric('jpeg_frames_total')) > 0);
        await viewers(server, 0);
        // Most of this lies in the reader's own buffers. Four seconds of frames would be 12 MB.
        assert.ok((await server.metric('jpeg_frames_total')) < 60);
      }));

    test(`${name} that stops reading and half-closes causes no spin`, () =>
      withServer(GAMES, async (server) => {
        const wire = await connect(server);
        wire.socket.pause();
        await until(async () => (await server.metric('jpeg_frames_total')) > 0);
        await stoppedSending(server);
        wire.socket.end();
        await assertNoSpin(server);
        wire.socket.destroy();
        await viewers(server, 0);
      }));
  }
});
