// The pages against a server that lies, floods or falls silent.
import assert from 'node:assert/strict';
import test from 'node:test';
import { seededRandom } from '../../unit/web/source.mjs';
import { launch, pixelAt, shows, until, visit } from './browser.mjs';
import { NO_ARTWORK, ROOM, filledScene, pack, record, scriptedServer, se, ue } from './scripted_server.mjs';

const MARKUP = '<img src=x onerror="throw 1">';
const browser = await launch();
const random = seededRandom(6);
const noise = (length) => Array.from({ length }, () => Math.floor(random() * 256));

async function watching(t) {
  const server = await scriptedServer(t);
  const page = await visit(t, browser, server.room);
  const peer = await server.nextPeer();
  peer.admit();
  await shows(page, '#status', 'Watching');
  return { server, page, peer };
}

async function assertStillDraws(page, peer) {
  const [r, g, b] = noise(3);
  peer.send(NO_ARTWORK, filledScene((r << 16) | (g << 8) | b));
  await until('a good scene', async () => (await pixelAt(page, 100, 100)) === `${r},${g},${b}`);
}

// Sixteen layers of one-pixel tiles on the largest raster: the most work that a scene can ask for.
function heaviestScene() {
  const art = pack(ue(1), ue(1), '00', '0', '0', ue(1), ue(1), ue(1), ue(1), '0');
  const layer = [ue(0), ue(3), ue(4), se(512), ue(0), se(512), ue(0), se(1)].join('');
  const shape = ['1', ue(512), ue(512), '00', ue(16), ue(0), ue(1), ue(0), ue(1), ue(1)];
  return [record(1, art), record(2, [0, 0, 0, 0], pack(...shape, ue(16), layer.repeat(16), ue(0), ue(0)))];
}

await test('damaged scenes, packets and pictures leave the page working', async (t) => {
  const { page, peer } = await watching(t);
  await page.keyboard.press('Shift');
  await until('a wish for sound', () => peer.texts.some(({ sound }) => sound));

  peer.send(record(3, [0, 0, 0, 0, 0]));
  await until('WANT_SCENE', () => peer.records.some(([type]) => type === 66));
  for (let i = 0; i < 300; i++) {
    const size = Math.floor(random() ** 3 * 2000);
    peer.send(filledScene(0), record([2, 3, 4, 4, 5, 6, 7, 8, 9, 200][i % 10], noise(4 + size)));
  }
  peer.send(record(4, noise(100_000)), record(4), record(7));
  peer.send(...Array(1000).fill(record(4, [0xf0, ...noise(40)])));
  const hugeJpeg = [255, 0xd8, 255, 0xc0, 0, 11, 8, 255, 255, 255, 255, 1, 1, 17, 0];
  peer.send(record(6, [0, 0, 0, 0], hugeJpeg));
  peer.send(...heaviestScene());
  await until('the heaviest scene', async () => (await page.getAttribute('#screen', 'width')) === '512');
  for (let i = 0; i < 50; i++) peer.send(...Array(1000).fill(record(3)));
  await assertStillDraws(page, peer);
  assert(peer.records.filter(([type]) => type === 66).length < 40, 'it asks for a scene for every bad delta');
  await shows(page, '#status', 'Watching');
});

await test('a message that breaks the framing or the limits is named, and the page reconnects', async (t) => {
  const { server, page, peer: first } = await watching(t);
  const endlessArtwork = record(1, pack(ue(1), ue(1), '00', '0', '0', ue(1), ue(512), ue(512), ue(4096)));
  let peer = first;
  for (const message of [endlessArtwork, Buffer.of(3, 255, 255, 255, 255, 15), Buffer.alloc(3 << 20)]) {
    peer.send(message);
    await shows(page, '#curtain', 'makes no sense');
    peer = await server.nextPeer();
    peer.admit();
    await shows(page, '#status', 'Watching');
  }
  await assertStillDraws(page, peer);
});

await test('text stays text and stays bounded, whatever its shape', async (t) => {
  const { page, peer } = await watching(t);
  const names = 'id name role token chat room seat next text time reason seconds action error people key'.split(' ');
  const types = ['welcome', 'room', 'you', 'warning', 'chat', 'notice', 'replay', 'link', 'done', 'error', 'new'];
  for (const junk of [null, -1e308, 'x'.repeat(50_000), [[null]], { toString: 1 }, '__proto__', '\ud800']) {
    for (const type of types) peer.say(type, Object.fromEntries(names.map((name) => [name, junk])));
  }
  for (const text of ['', '[', 'null', '7', '['.repeat(100_000)]) peer.socket.send(text);
  const person = { id: 2, name: MARKUP };
  const replays = [{ id: 'javascript:alert(1)', player: MARKUP }];
  peer.admit({ room: { title: MARKUP, seats: [person], queue: Array(20_000).fill(person), replays, buttons: [MARKUP] } });
  for (let i = 0; i < 2000; i++) peer.say('chat', { name: MARKUP, text: `${MARKUP} ${i}` });
  peer.say('notice', { text: MARKUP });
  await shows(page, '#log', `${MARKUP} 1999`);
  for (const selector of ['#title', '#seats', '#queue', '#replays', '#toasts']) await shows(page, selector, MARKUP);
  assert.equal(await page.locator('img').count(), 0);
  assert((await page.locator('*').count()) < 2000);
  assert.match(await page.getAttribute('#replays a', 'href'), /^http:.*\/some\/path\/replay\//);
  await assertStillDraws(page, peer);
});

await test('a poor link is shown, a silent one is given up, and a refusal says why', async (t) => {
  const { server, page, peer } = await watching(t);
  peer.say('link', { poor: true, sound: false });
  await shows(page, '#poor', 'Poor connection: sound is off');
  peer.say('link', { poor: false, sound: true });
  await page.waitForSelector('#poor', { state: 'hidden' });
  assert.deepEqual(await until('an ACK', () => peer.records.find(([type]) => type === 65)), [65, 1, 1]);

  clearInterval(peer.probes);
  await shows(page, '#poor', 'Poor connection');
  const second = await server.nextPeer();
  assert.equal(second.texts[0].token, 'token-1');
  second.say('bye', { code: 'full', reason: 'There is no space left.', retry: false });
  await shows(page, '#status', 'Refused');
  await shows(page, '#curtain', 'There is no space left.');
});

await test('the lobby shows text as text, and fetches only visible pictures that have changed', async (t) => {
  const rooms = Array.from({ length: 200 }, (_, i) => ({ ...ROOM, name: `room${i}`, listed: true }));
  Object.assign(rooms[0], { title: MARKUP, seats: [{ name: MARKUP }, 7] });
  const server = await scriptedServer(t, { 'api/rooms': { rooms: [...rooms, null] }, 'api/games': { games: [3] } });
  const page = await visit(t, browser, 'about:blank');
  const pictures = [];
  await page.route(/thumbnail/, (route) => {
    pictures.push(route.request().url().replace(server.lobby, ''));
    return route.fulfill({ contentType: 'image/svg+xml', body: '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  });
  await page.goto(server.lobby);
  await shows(page, '.marquee', MARKUP);
  await shows(page, '.seats', MARKUP);
  rooms[1].frame = rooms[199].frame = 60;
  await until('a new picture', () => pictures.includes('r/room1/thumbnail.png?frame=60'));
  assert(pictures.length < 16 && new Set(pictures).size === pictures.length, pictures.join());
  await page.getByLabel('Find a room').fill('onerror');
  assert.equal(await page.locator('.cabinet:visible').count(), 1);
});

await browser.close();
