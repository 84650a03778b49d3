// The real client and server, with TLS, proxies and breaks between them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { certificate } from '../lib/programs.mjs';
import { startServer, until } from '../lib/server.mjs';
import { Client, freshClient, freshDesktop } from './desktop.mjs';
import { listen, relay } from './relay.mjs';

async function freshServer(t, ...args) {
  const server = await startServer(...args);
  t.after(() => server.ended || server.stop());
  return server;
}

const room = async (server) => (await server.api('GET', '/api/rooms/glowworm')).json;

async function refusal(...words) {
  const client = new Client(words);
  assert.equal(await client.exit(), 1);
  return client.log;
}

test('behind a sub-path: the seat survives a cut, a hidden window stops the stream', async (t) => {
  const server = await freshServer(t);
  const proxy = relay(server.port, { prefix: '/games/arcade' });
  const desktop = await freshDesktop(t, 512, 608);
  const client = desktop.launch([`ws://127.0.0.1:${await listen(t, proxy)}/games/arcade/r/glowworm/`]);
  await client.says(/Watching/);
  await desktop.press('Return');
  await client.says(/Player 1/);
  const { id } = (await room(server)).seats[0];
  proxy.cut();
  await client.says(/was lost[^]*Player 1/);
  assert.deepEqual(await room(server).then(({ seats: [seat] }) => [seat.id, seat.away]), [id, false]);

  // A stream has a message for every frame, or at the least every sixth.
  const messagesIn30Frames = async () => {
    const [before, end] = [proxy.messages, (await room(server)).frame + 30];
    await until(async () => (await room(server)).frame >= end, '30 frames');
    return proxy.messages - before;
  };
  const window = await desktop.window();
  await desktop.xdotool('windowunmap', window);
  await until(async () => (await messagesIn30Frames()) < 5, 'the stream to stop');
  await desktop.xdotool('windowmap', window);
  await until(async () => (await messagesIn30Frames()) > 15, 'the stream to go on');

  assert.equal(await client.stop(), 0);
  assert.equal((await room(server)).seats[0], null, 'quitting gives the seat up at once');
});

test('it comes back after the server restarts', async (t) => {
  const server = await freshServer(t);
  const client = freshClient(t, [`${server.url}/r/glowworm`]);
  await client.says(/Watching/);
  await server.stop();
  await client.says(/Connection refused/);
  const again = await freshServer(t, [], { port: server.port, data: server.data });
  await client.says(/Watching/);
  assert.equal((await room(again)).spectators, 1);
});

test('a certificate must be trusted, and be for the name in the link', async (t) => {
  const { certFile, keyFile } = await certificate('DNS:localhost');
  const { port } = await freshServer(t, ['--tls-cert', certFile, '--tls-key', keyFile]);
  assert.match(await refusal(`https://localhost:${port}/r/glowworm`), /self.signed.*--ca FILE/);
  const stranger = await certificate('DNS:localhost');
  assert.match(await refusal('--ca', stranger.certFile, `wss://localhost:${port}`), /not trusted/);
  assert.match(await refusal('--ca', certFile, `https://127.0.0.1:${port}`), /mismatch.*another name/);
  await freshClient(t, ['--ca', certFile, `https://localhost:${port}`]).says(/Choose a room/);
  await freshClient(t, ['--ca', certFile, `wss://localhost:${port}/r/glowworm`]).says(/Watching/);
});

test('refusals name their cause', async (t) => {
  const server = await freshServer(t);
  assert.match(await refusal(`${server.url}/r/nowhere`), /no such room/);
  assert.match(await refusal(`${server.url}/r/glowworm#key=wrong`), /key/);
  assert.match(await refusal(`${server.url}/replay/nothing`), /no .*replay/i);
  const port = await listen(t, relay(server.port, { upgrades: false }));
  assert.match(await refusal(`127.0.0.1:${port}/r/glowworm`), /dropping the Upgrade header/);
});
