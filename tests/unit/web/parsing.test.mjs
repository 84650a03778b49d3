// The web client's small readers: records, JSON, JPEG headers and the touch stick.
import assert from 'node:assert/strict';
import test from 'node:test';
import { importSource, seededRandom } from './source.mjs';

const web = await importSource('scene/bits', 'net/records', 'net/model', 'picture/jpeg', 'input/stick');

test('records are split as the protocol lays them out', () => {
  const message = Uint8Array.of(3, 0, 200, 0x82, 0x01, ...Array(130).fill(9), 7, 1, 42);
  const records = web.splitRecords(message).map(({ type, payload }) => [type, payload.length, payload[0]]);
  assert.deepEqual(records, [[3, 0, undefined], [200, 130, 9], [7, 1, 42]]);
  assert.deepEqual([...web.shortRecord(64, web.littleEndian(0x0141, 2))], [64, 2, 0x41, 0x01]);
  assert.equal(web.leadingNumber(Uint8Array.of(1, 0, 0, 0x80, 5)), 0x80000001);
});

test('broken or endless records are refused', () => {
  const sizes = [[3], [3, 2, 0], [3, 0x80], [3, 255, 255, 255, 255, 15], [3, 128, 128, 128, 128, 128, 0]];
  for (const bytes of [...sizes, new Uint8Array(100_000), new Uint8Array((2 << 20) + 1)]) {
    assert.throws(() => web.splitRecords(Uint8Array.from(bytes)), web.InvalidData);
  }
});

test('a room of any shape is read into a usable one', () => {
  const random = seededRandom(1);
  const junk = [null, -1, 1e308, 'x'.repeat(10_000), true, [], [null, [], 7, {}], { id: {}, name: [] }];
  const names = ['name', 'seats', 'queue', 'saves', 'replays', 'frame_ns', 'buttons', 'playback', 'players'];
  for (let i = 0; i < 500; i++) {
    const room = web.readRoom(Object.fromEntries(names.map((n) => [n, junk[Math.floor(random() * junk.length)]])));
    assert.equal(room.seats.length, 2);
    assert(room.frameMs >= 4 && room.frameMs <= 100 && room.players >= 0);
    assert(room.queue.every(({ id, name }) => Number.isFinite(id) && typeof name === 'string'));
    assert(JSON.stringify(room).length < 3000);
  }
});

test('only a JPEG of at most 512 by 512 is decoded', () => {
  const header = (marker, width, height) => [255, marker, 0, 11, 8, height >> 8, height, width >> 8, width, 1, 1, 17, 0];
  const file = (...segments) => Uint8Array.of(255, 0xd8, 255, 0xe0, 0, 4, 0, 0, ...segments.flat());
  assert(web.isSmallJpeg(file(header(0xc0, 512, 288))));
  assert(!web.isSmallJpeg(file(header(0xc0, 513, 288))));
  assert(!web.isSmallJpeg(file(header(0xc0, 224, 65535))));
  assert(!web.isSmallJpeg(file(header(0xc2, 60_000, 60_000), header(0xc0, 8, 8))));
  assert(!web.isSmallJpeg(file()));
  assert(!web.isSmallJpeg(Uint8Array.of(0x89, 0x50, 0x4e, 0x47)));
});

test('the touch stick has as many ways as the game, a dead zone and sticky borders', () => {
  const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];
  assert.equal(web.stickDirection(0.1, -0.1, 4, UP), 0);
  assert.equal(web.stickDirection(0.5, -0.55, 4, 0), UP);
  assert.equal(web.stickDirection(0.5, -0.55, 4, RIGHT), RIGHT);
  assert.equal(web.stickDirection(0.5, -0.8, 4, RIGHT), UP);
  assert.equal(web.stickDirection(-3, 3, 8, 0), DOWN | LEFT);
  assert.equal(web.stickDirection(-0.3, 0.9, 2, 0), LEFT);
  assert.equal(web.stickDirection(0, 0.9, 2, 0), 0);
});
