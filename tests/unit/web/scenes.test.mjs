// Holds the TypeScript decoder and compositor equal to the C ones, on what scene_streams.c writes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import test from 'node:test';
import { records as recordsOf } from '../../e2e/lib/viewer.mjs';
import { importSource } from './source.mjs';

const { InvalidData, Scene, compose, decodeArtwork } = await importSource(
  'scene/bits', 'scene/artwork', 'scene/scene', 'scene/compositor',
);
const [ARTWORK, PICTURE] = [1, 101];

function tryArtwork(data) {
  try {
    return decodeArtwork(data);
  } catch (error) {
    if (error instanceof InvalidData) return null;
    throw error;
  }
}

function assertSamePicture(scene, art, expected, where) {
  const [width, height] = [expected.readUInt16LE(0), expected.readUInt16LE(2)];
  assert.deepEqual([scene.pictureWidth, scene.pictureHeight], [width, height], where);
  const pixels = new Int32Array(width * height);
  compose(scene, art, pixels);
  const wrong = pixels.findIndex((pixel, i) => pixel !== (expected.readUIntLE(4 + 3 * i, 3) | (255 << 24)));
  assert.equal(wrong, -1, `${where}: pixel ${wrong % width}, ${Math.floor(wrong / width)} differs`);
  return new Set(pixels).size;
}

for (const seed of [1, 2, 3, 4]) {
  test(`stream ${seed} gives the same verdicts and pictures as in C`, () => {
    const program = `${process.env.COINOP_BUILD}/test-bin/scene_streams`;
    const records = [...recordsOf(execFileSync(program, [String(seed)], { maxBuffer: 1 << 28 }))];
    const scene = new Scene();
    const seen = { colourful: 0, badDeltas: 0, badArtwork: 0, bitmaps: 0 };
    let art;
    for (let i = 0; i < records.length; i += 2) {
      const [{ type, payload }, verdict] = [records[i], records[i + 1]];
      const [valid, where] = [verdict.type === PICTURE, `record ${i}`];
      if (type === ARTWORK) {
        const decoded = tryArtwork(payload);
        assert.equal(decoded !== null, valid, where);
        art = decoded ?? art;
        scene.sheets = art.sheets;
        if (!valid) seen.badArtwork++;
      } else {
        assert.equal(scene.apply(payload), valid, where);
        seen.bitmaps += valid && scene.bitmap !== null;
        if (!valid) seen.badDeltas++;
        else if (assertSamePicture(scene, art, verdict.payload, where) > 8) seen.colourful++;
      }
    }
    assert(seen.colourful > 300 && seen.badDeltas > 100 && seen.badArtwork > 3 && seen.bitmaps > 300, JSON.stringify(seen));
  });
}
