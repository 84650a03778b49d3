// The built-in games of the Pac-Man family against MAME: the attract mode, then two players.
import assert from 'node:assert/strict';
import test from 'node:test';
import { assertNear, assertSameShots } from '../lib/compare.mjs';
import { seeded } from '../lib/random.mjs';
import { exportGame, runCoinop, runMame } from '../lib/run.mjs';
import { level, pitch } from '../lib/sound.mjs';
import { ramRanges, soundOfFrames } from './sets.mjs';

const COIN_FRAME = 900;
const FRAMES = [100, 850, 1000, 1400, 1401, 2000, 2600];
const WINDOW_FRAMES = 30;

function scriptedPlay() {
  const random = seeded('play');
  const direction = () => random.pick(['up', 'down', 'left', 'right']);
  const inputs = ['coin', 'coin', 'start2'].flatMap((control, i) => [
    [COIN_FRAME + 20 * i, [control]],
    [COIN_FRAME + 20 * i + 2, []],
  ]);
  for (let frame = COIN_FRAME + 80; frame < FRAMES.at(-1); frame += 5 + random.below(30)) {
    inputs.push([frame, [direction(), `p2-${direction()}`]]);
  }
  return inputs;
}

for (const [game, set] of [
  ['glowworm', 'pacman'],
  ['glowworm-pengo', 'pengo2u'],
]) {
  test(`${game} plays as it does in MAME`, () => {
    const job = { game, set, roms: exportGame(game), frames: FRAMES, ram: ramRanges(set), inputs: scriptedPlay() };
    const [ours, theirs] = [runCoinop(job), runMame(job)];
    assertSameShots(ours, theirs);
    const idle = runCoinop({ ...job, frames: [FRAMES.at(-1)], inputs: [] });
    assert(!idle.shots[0].picture.rgb.equals(ours.shots.at(-1).picture.rgb), 'the controls made a difference');

    let audible = 0;
    for (let frame = 0; frame + WINDOW_FRAMES <= FRAMES.at(-1); frame += WINDOW_FRAMES) {
      const [a, b] = [ours, theirs].map(({ sound }) => soundOfFrames(sound, frame, WINDOW_FRAMES));
      if (Math.max(level(a), level(b)) < 200) continue;
      audible++;
      const { hz } = pitch(b);
      assertNear(level(a), level(b), 0.05, `level from frame ${frame}`);
      // A gliding note has several peaks of nearly one height, and MAME's highest must be among ours.
      const [there, highest] = [0.003, 0.02].map((span) => pitch(a, hz * (1 - span), hz * (1 + span)));
      assertNear(there.amplitude, highest.amplitude, 0.1, `strength at ${hz} Hz from frame ${frame}`);
    }
    assert(audible > 30, `only ${audible} stretches had sound`);
  });
}
