// Holds the TypeScript forecast equal to the C one, on what forecast_streams.c writes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import test from 'node:test';
import { records } from '../../e2e/lib/viewer.mjs';
import { importSource } from './source.mjs';

const { ForecastPacer, Scene, View, decodeArtwork } = await importSource('scene/artwork', 'scene/scene', 'forecast/view', 'forecast/pacer');
const [ARTWORK, DELTA, FORECAST, PRESS, CHOICE] = [1, 3, 10, 100, 101];

const contentOf = ({ width, height, turns, layers, sprites, maps, cells, cellCount, bitmap }) =>
  JSON.stringify([width, height, turns, layers, sprites, maps, cells.subarray(0, cellCount).join(), bitmap?.colours.join()])
  + (bitmap ? Buffer.from(bitmap.pixels).toString('hex') : '');

for (const seed of [1, 2]) {
  test(`stream ${seed} gives the same frames, branches and times as in C`, () => {
    const stream = execFileSync(`${process.env.COINOP_BUILD}/test-bin/forecast_streams`, [String(seed)], { maxBuffer: 1 << 28 });
    const [settled, expected, view, pacer] = [new Scene(), new Scene(), new View(), new ForecastPacer()];
    const seen = { patched: 0, lost: 0, waiting: 0, settled: 0 };
    let frame;
    for (const { type, payload } of records(stream)) {
      if (type === ARTWORK) {
        settled.sheets = decodeArtwork(payload).sheets;
        seen.blitted = 0;
      } else if (type === DELTA) {
        frame = payload.readUInt32LE(0);
        assert.ok(settled.apply(payload.subarray(4)));
      } else if (type === FORECAST) {
        view.take(settled, frame, payload);
      } else if (type === PRESS) {
        assert.equal(view.presses.add(payload.readUInt16LE(0), (view.frame + 1) >>> 0), payload[2]);
      } else if (type === CHOICE) {
        const scene = view.choose(settled, frame);
        assert.deepEqual([view.frame, view.lost, !scene], [payload.readUInt32LE(0), payload[4] === 1, payload.length === 5]);
        if (scene) assert.ok(expected.apply(payload.subarray(5)) && contentOf(scene) === contentOf(expected), `frame ${frame}`);
        seen.patched += scene === view.patched;
        if (scene === view.patched && scene.bitmap && Buffer.compare(scene.bitmap.pixels, view.forecast.line.bitmap.pixels)) seen.blitted++;
        seen.settled += scene === settled;
        seen.waiting += !scene;
        seen.lost += view.lost;
      } else {
        const dueMs = pacer.schedule(payload.readUInt32LE(0) / 1000, 16.5);
        assert.equal(Math.round(dueMs * 1000), payload.readUInt32LE(4));
      }
    }
    assert.ok(Object.values(seen).every((count) => count > 30), JSON.stringify(seen));
  });
}
