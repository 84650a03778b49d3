// WebSocket framing as real peers produce it, and as broken ones do.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { startServer, until } from '../lib/server.mjs';
import { BareSocket, OPCODE, PATIENT, UPGRADE, allClosed, assertNoSpin, frame, head, text } from './kit.mjs';

const { MORE, TEXT, BINARY, CLOSE, PING, PONG } = OPCODE;
const HELLO = Buffer.from(JSON.stringify({ type: 'hello', name: 'Zoë', video: 'none', sound: false }));
const MID_LETTER = HELLO.indexOf('ë') + 1;

describe('framing', { concurrency: true }, () => {
  let server;
  const sockets = [];
  before(async () => (server = await startServer(['--threads', '1', '--dead-peer-seconds', '120', ...PATIENT])));
  after(async () => {
    for (const { socket } of sockets) socket.destroy();
    await allClosed(server).then(() => assertNoSpin(server)).finally(() => server.stop());
  });

  async function open() {
    const socket = await BareSocket.open(server, 'glowworm');
    sockets.push(socket);
    return socket;
  }
  async function join() {
    const socket = (await open()).write(frame(TEXT, HELLO));
    await socket.told('you');
    return socket;
  }
  const assertWelcomed = async (socket) => assert.equal((await socket.told('welcome')).name, 'Zoë');
  const ponged = (socket, value) =>
    until(() => socket.frames(BINARY).some((message) => message.includes(Buffer.of(8, 4, ...value))), 'a PONG');

  test('the handshake is the one of RFC 6455, and a hello may come in the same packet', async () => {
    const socket = new BareSocket(server);
    sockets.push(socket);
    const offers = { 'Sec-WebSocket-Protocol': 'coinop.v2, coinop.v1', Connection: 'keep-alive, Upgrade', 'Sec-WebSocket-Extensions': 'permessage-deflate' };
    socket.write(Buffer.concat([Buffer.from(head('GET /r/glowworm/ws', { ...UPGRADE, ...offers })), frame(TEXT, HELLO)]));
    await until(() => socket.data.includes('\r\n\r\n'));
    await assertWelcomed(socket);
    assert.match(socket.data.toString('latin1'), /Accept: s3pPLMBiTxaQ9kYGzzhZRbK\+xOo=\r\n/i);
    assert.match(socket.data.toString('latin1'), /Protocol: coinop\.v1\r\n/i);
    assert.doesNotMatch(socket.data.toString('latin1'), /deflate/);
  });

  test('everything a byte at a time', async () => {
    const socket = new BareSocket(server);
    sockets.push(socket);
    await socket.trickle(head('GET /r/glowworm/ws', UPGRADE));
    await socket.trickle(frame(TEXT, HELLO));
    await assertWelcomed(socket);
    await socket.trickle(frame(BINARY, [67, 4, 1, 2, 3, 4]));
    await ponged(socket, [1, 2, 3, 4]);
  });

  test('fragments that are empty, split a letter, and have a ping and a pong between them', async () => {
    const parts = [
      frame(TEXT, '', false),
      frame(MORE, HELLO.subarray(0, MID_LETTER), false),
      frame(PING, Buffer.of(0xff, 0xfe)),
      frame(PONG, 'unasked'),
      frame(MORE, HELLO.subarray(MID_LETTER), false),
      frame(MORE, ''),
      frame(BINARY, [67, 4, 5], false),
      frame(PONG, ''),
      frame(MORE, [6, 7, 8]),
    ];
    for (const socket of [(await open()).write(Buffer.concat(parts)), await (await open()).trickle(Buffer.concat(parts))]) {
      await assertWelcomed(socket);
      await ponged(socket, [5, 6, 7, 8]);
      assert.deepEqual(await until(() => socket.frames(PONG)[0]), Buffer.of(0xff, 0xfe));
    }
  });

  test('empty messages, unknown types, spare bytes and a message of the full size are accepted', async () => {
    const socket = await join();
    socket.write(Buffer.concat([frame(TEXT), frame(BINARY), text({ type: 'dance' }), frame(TEXT, '{}'.padEnd(4096))]));
    socket.write(frame(BINARY, [200, 2, 0, 0, 67, 5, 9, 9, 9, 9, 0]));
    await ponged(socket, [9, 9, 9, 9]);
  });

  for (const [name, bytes, closeCode, reason] of [
    ['bad UTF-8', frame(TEXT, Buffer.from('{"type":"\xC3\x28"}', 'latin1')), 1007, /UTF-8/],
    ['a letter cut short', frame(TEXT, HELLO.subarray(0, MID_LETTER)), 1007, /UTF-8/],
    ['bad JSON', frame(TEXT, '{"type"'), 1008, /not valid JSON/],
    ['a record cut short', frame(BINARY, [64, 2, 0]), 1008, /cut short/],
    ['a record too short for its type', frame(BINARY, [67, 1, 0]), 1008, /cut short/],
    ['a long message', frame(TEXT, '{}'.padEnd(4097)), 1009, /max-message-bytes/],
    ['a long run of fragments', Buffer.concat([frame(TEXT, '{', false), ...Array(9).fill(frame(MORE, ' '.repeat(500), false))]), 1009, /max-message-bytes/],
    ['the promise of a gigabyte', Buffer.from('82ff00000000400000000000000001', 'hex'), 1009, /max-message-bytes/],
  ])
    test(`${name} is refused with its reason`, async () => {
      const socket = (await join()).write(bytes);
      assert.match((await socket.told('bye')).reason, reason);
      assert.equal(await socket.closeCode(), closeCode);
      await until(() => socket.ended, 'the server to hang up on a peer that does not');
    });

  test('anything before the hello is refused', async () => {
    for (const first of [frame(BINARY, [66, 0]), text({ type: 'sit' })])
      assert.match((await (await open()).write(first).told('bye')).reason, /first message/);
  });

  test('a broken frame ends the connection', async () => {
    const broken = [frame(3, 'x'), frame(MORE, 'x'), frame(PING, 'x'.repeat(126)), Buffer.from('82ffffffffffffffffff0000000001', 'hex')];
    await Promise.all(broken.map(async (bytes, i) => {
      const socket = (await join()).write(bytes);
      await until(() => socket.ended, `the end after broken frame ${i}`, 15000);
      if (i === 1) assert.ok(socket.data.toString('latin1').endsWith('bad cont'), 'nothing follows the close');
    }));
  });

  test('a close is answered, even in the middle of a message, and nothing follows', async () => {
    const socket = (await join()).write(Buffer.concat([frame(TEXT, '{', false), frame(CLOSE, [3, 232])]));
    await until(() => socket.ended);
    assert.deepEqual(socket.data.subarray(-4), Buffer.of(128 | CLOSE, 2, 3, 232));
  });

  test('an abrupt close at any byte leaves the server serving', async () => {
    const message = text({ type: 'sit' });
    await Promise.all([...message.keys()].map(async (length) => {
      const { socket } = await join();
      socket.write(message.subarray(0, length), () => (length % 2 ? socket.resetAndDestroy() : socket.end()));
    }));
    await assertWelcomed(await join());
  });
});
