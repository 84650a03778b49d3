// What the tests of rooms with a bitmap share.
import assert from 'node:assert/strict';
import { importSource } from '../../unit/web/source.mjs';
import { RECORD } from '../lib/viewer.mjs';

const { Scene, decodeArtwork } = await importSource('scene/artwork', 'scene/scene');

/** The scene and artwork that a viewer's records lead to. */
export function follow(viewer) {
  const scene = new Scene();
  let art;
  for (const { type, payload } of viewer.records) {
    if (type === RECORD.ARTWORK) scene.sheets = (art = decodeArtwork(payload)).sheets;
    if (type === RECORD.SCENE || type === RECORD.DELTA) assert.ok(scene.apply(payload.subarray(type === RECORD.SCENE ? 4 : 0)));
  }
  return { scene, art };
}

/** What a client from before bitmaps shows. */
const ADVICE = ['UPDATE COINOP', 'TO SEE THIS GAME', 'OR OPEN THE ROOM', 'IN A BROWSER'];

/**
 * Reads white letters in cells of 8 x 14 on black, without knowing the font: each must look like all
 * others of its kind and unlike the rest, and an upright T has a full top row and a stem.
 */
export function assertShowsAdvice(isWhite, width, height) {
  const looks = new Map();
  let lit = 0;
  ADVICE.forEach((line, row) =>
    [...line].forEach((letter, column) => {
      const [left, top] = [((width - 8 * line.length) >> 1) + 8 * column, ((height - 56) >> 1) + 14 * row];
      const look = Array.from({ length: 64 }, (_, i) => Number(isWhite(left + (i & 7), top + (i >> 3)))).join('');
      assert.equal(look, looks.get(letter) ?? look, letter);
      looks.set(letter, look);
      lit += look.replaceAll('0', '').length;
    }),
  );
  assert.equal(new Set(looks.values()).size, looks.size);
  assert.equal(looks.get('T'), `11111000${'00100000'.repeat(6)}00000000`);
  let all = 0;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) all += isWhite(x, y);
  assert.equal(all, lit);
}
