// The benchmark's figures mean something only if its load generator plays, and notices wrong frames.
import assert from 'node:assert/strict';
import test from 'node:test';
import { startServer, until } from '../e2e/lib/server.mjs';
import { Generator } from './lib/generator.mjs';

const CONTROLS = 40;

/** Plays `room` with two spectators, and compares all three streams with a run of `game`. */
async function visit(server, room, game) {
  const generator = new Generator(['--patient']);
  try {
    generator.play(server.port, room, game, { sampled: true, pauseMs: 20 });
    await generator.joined();
    generator.watch(server.port, room, game, 2, 2);
    await generator.joined();
    const seen = await until(async () => {
      const tally = await generator.ask('report');
      return tally.control.count >= CONTROLS && tally.late.count > 0 && tally.soundPackets > 0 && tally;
    }, 'controls to be applied, with sound');
    assert.deepEqual([seen.ended, seen.faults], [0, 0]);
    return await generator.ask('compare');
  } finally {
    assert.equal(await generator.stop(), 0);
  }
}

test('as a far player it gets a forecast with branches, and its stamped presses land', async (t) => {
  const server = await startServer(['--threads', '1']);
  const generator = new Generator();
  t.after(() => Promise.all([generator.stop(), server.stop()]));
  generator.play(server.port, 'dunerun', 'dunerun', { sampled: true, tripMs: 100 });
  const { forecasts, faults } = await until(async () => {
    const [stamps, late] = await server.metrics('stamps_total', 'late_stamps_total');
    const tally = await generator.ask('report');
    return stamps - late >= 3 && tally.forecasts.mattering > 10 && tally;
  }, 'presses in time, in a game in play', 180000);
  assert(forecasts.count > forecasts.mattering && forecasts.leads > 4 * forecasts.mattering);
  assert.deepEqual([faults, (await generator.ask('compare')).mismatches], [0, 0]);
});

test('the load generator finds a stream equal to its own game, and unlike another', async (t) => {
  const server = await startServer(['--threads', '1']);
  t.after(() => server.stop());
  const [glowworm, dunerun, mistaken] = await Promise.all([
    visit(server, 'glowworm', 'glowworm'),
    visit(server, 'dunerun', 'dunerun'),
    visit(server, 'glowworm-pengo', 'glowworm'),
  ]);
  for (const { compared, mismatches } of [glowworm, dunerun]) {
    assert(compared > CONTROLS, `only ${compared} frames were compared`);
    assert.equal(mismatches, 0);
  }
  assert(mistaken.mismatches > 0);
});
