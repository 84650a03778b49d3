// Assertions on the results of run.mjs. Ours comes first, then MAME's.
import assert from 'node:assert/strict';
import { level, pitch } from './sound.mjs';

function differences(ours, theirs) {
  return [...ours.keys()].filter((i) => ours[i] !== theirs[i]);
}

export function assertSameShots(ours, theirs) {
  theirs.shots.forEach(({ frame, picture, ram }, i) => {
    const shot = ours.shots[i];
    assert.equal(shot.ram.length, ram.length, 'size of RAM');
    if (!shot.ram.equals(ram)) {
      const wrong = differences(shot.ram, ram);
      const first = wrong.slice(0, 12).map((at) => [at, shot.ram[at], ram[at]].map((n) => n.toString(16)).join(':'));
      assert.fail(`frame ${frame}: ${wrong.length} bytes of RAM differ (offset:ours:MAME's) ${first.join(' ')}`);
    }
    assert.deepEqual([shot.picture.width, shot.picture.height], [picture.width, picture.height]);
    if (!shot.picture.rgb.equals(picture.rgb)) {
      const wrong = differences(shot.picture.rgb, picture.rgb);
      const pixel = Math.floor(wrong[0] / 3);
      const place = `${pixel % picture.width},${Math.floor(pixel / picture.width)}`;
      assert.fail(`frame ${frame}: ${wrong.length} bytes of the picture differ, first at ${place}`);
    }
  });
}

export function assertNear(ours, theirs, tolerance, what) {
  const message = `${what}: ${ours.toFixed(2)} is not within ${100 * tolerance}% of ${theirs.toFixed(2)}`;
  assert(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs), message);
}

/**
 * Two stretches of sound have the same level, and MAME's strongest partial is in ours at the same
 * pitch and strength. (Which of two nearly equal partials is the stronger may differ.)
 * Gives false if both are silent.
 */
export function assertSameTone(ours, theirs, what, { levelTolerance = 0.03, pitchTolerance = 0.002 } = {}) {
  if (level(theirs) < 2) {
    assert(level(ours) < 2, `${what}: MAME is silent, and we are not`);
    return false;
  }
  assertNear(level(ours), level(theirs), levelTolerance, `${what}, level`);
  const expected = pitch(theirs);
  const found = pitch(ours, expected.hz * 0.95, expected.hz * 1.05);
  assertNear(found.hz, expected.hz, pitchTolerance, `${what}, pitch`);
  assertNear(found.amplitude, expected.amplitude, 2 * levelTolerance, `${what}, strongest partial`);
  return true;
}
