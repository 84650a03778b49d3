// The built-in game in MAME and in Coinop: a recorded game with a challenge, to the fall of a fort.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { assertNear, assertSameShots } from '../lib/compare.mjs';
import { dumpOffset, exportGame, runCoinop, runMame } from '../lib/run.mjs';
import { level } from '../lib/sound.mjs';
import { mapOf } from '../pacman/maps.mjs';
import { soundOfFrames } from '../pacman/sets.mjs';

const END = 5641; // of the match
const FRAMES = [55, 200, 450, 900, 1300, 1560, 2100, 2900, 3700, END - 150, END - 90, END - 60, END + 50];
// From the coin to the first explosion, which MAME takes from a recording that it lacks.
const TUNEFUL = { first: 60, last: 420, window: 30 };

const inputs = readFileSync(new URL('../../e2e/games/shortfuse.input', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => /^\d/.test(line))
  .map((line) => line.trim().split(' '))
  .map(([frame, ...controls]) => [Number(frame), controls.filter((control) => control !== 'none')]);

test("shortfuse: pictures, RAM and loudness equal MAME's", () => {
  const { ram } = mapOf('RALLYX');
  const job = { set: 'rallyx', game: 'shortfuse', roms: exportGame('shortfuse'), frames: FRAMES, ram, inputs };
  const [ours, theirs] = [runCoinop(job), runMame(job)];
  const modes = new Set(theirs.shots.map((shot) => shot.ram[dumpOffset(ram, 0x9800)]));
  assert.deepEqual([...modes], [0, 2, 3, 4], 'the title, a game for one, a duel and its end');
  assertSameShots(ours, theirs);

  for (let frame = TUNEFUL.first; frame < TUNEFUL.last; frame += TUNEFUL.window) {
    const [found, expected] = [ours, theirs].map(({ sound }) => level(soundOfFrames(sound, frame, TUNEFUL.window)));
    assertNear(found + 100, expected + 100, 0.05, `level from frame ${frame}`);
  }
});
