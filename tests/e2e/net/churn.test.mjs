// Most telling in a build with -DCOINOP_SANITIZE=thread or address, whose findings fail the stop.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { seeded } from '../../oracle/lib/random.mjs';
import { startServer, until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';
import { allClosed, assertNoSpin } from './kit.mjs';
import { VISITORS, churn } from './visitors.mjs';

const VISITS = Number(process.env.CHURN_VISITS ?? 600);

test('rooms and viewers of every kind come and go on four threads', async (t) => {
  const server = await startServer(['--threads', '4', '--max-key-failures-per-minute', '100000']);
  t.after(() => server.stop());
  const random = seeded('churn');
  let visits = 0;
  const stay = () => (visits++, sleep(random.pick([0, 2, 20, 200, 600, 1200])));
  const roomsAtRest = await server.metric('rooms');

  // A room's first 64 viewers share its thread. With these, the visitors go to the others.
  const regulars = await Promise.all(
    Array.from({ length: 64 }, () => Viewer.join(server.url, 'glowworm', { video: 'none', sound: false })),
  );
  const witness = await Viewer.join(server.url, 'glowworm');
  const kinds = Object.values(VISITORS);
  const callers = kinds.map(async (visit) => {
    while (visits < VISITS) await visit({ server, room: 'glowworm', random, stay });
  });
  const counts = await churn(server, {
    random, crowd: 20, rooms: 3, stay, roomStay: () => sleep(random.below(1500)), goOn: () => visits < VISITS,
  });
  await Promise.all(callers);
  t.diagnostic(`${visits} visits, ${counts.rooms} rooms`);

  await witness.frames(10);
  assert.equal(witness.of(RECORD.ARTWORK).length, 1);
  assert.equal([witness, ...regulars].filter((viewer) => viewer.closed).length, 0);
  await Promise.all([witness, ...regulars].map((viewer) => viewer.close()));
  await allClosed(server);
  assert.deepEqual([await server.metric('viewers'), await server.metric('jpeg_viewers')], [0, 0]);
  await until(async () => (await server.metric('rooms')) === roomsAtRest);
  await assertNoSpin(server);

  // And the server stops in the middle of it all.
  for (const visit of kinds) visit({ server, room: 'glowworm', random, stay: () => server.exit });
  await until(async () => (await server.metric('viewers')) > 3);
});
