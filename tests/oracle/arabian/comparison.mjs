import assert from 'node:assert/strict';
import { assertSameShots } from '../lib/compare.mjs';
import { CONTROLS, runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { LOG, exerciser } from './exerciser.mjs';
import { RAM_RANGES } from './sets.mjs';

const LOGGED = 8; // bytes a frame

/** Presses each control in turn, in both, over a picture. Gives the controls that MAME has. */
export function compareInputs(set, settings = {}) {
  const { files, frames } = exerciser(set, ['opening', 'inputs']);
  const inputs = [...CONTROLS.map((control) => [control]), []].map((held, i) => [frames.inputs[1 + 2 * i], held]);
  const job = { set, roms: writeSet(set, files), ram: RAM_RANGES, frames: [frames.inputs.at(-1)], inputs, ...settings };
  const theirs = runMame(job);
  const logged = frames.inputs.slice(1).map((_, i) => theirs.shots[0].ram.toString('hex', LOG + LOGGED * i, LOG + LOGGED * (i + 1)));
  assert.equal(new Set(logged).size, theirs.controls.length + 1, 'the program saw each control');
  assertSameShots(runCoinop(job), theirs);
  return theirs.controls;
}
