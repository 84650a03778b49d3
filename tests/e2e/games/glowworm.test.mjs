// Glowworm's rules on both boards, seen through `coinop-server run`.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, test } from 'node:test';

const build = resolve(process.env.COINOP_BUILD ?? 'build');
const folder = mkdtempSync(join(tmpdir(), 'glowworm-'));
after(() => rmSync(folder, { recursive: true }));

const WORK_RAM = { glowworm: 0xc00, 'glowworm-pengo': 0x800 };
const MODES = ['title', 'demo', 'ready', 'play', 'cleared', 'over'];
const WORM_STATES = ['out', 'waiting', 'crawling', 'caught'];
const WORM_BYTES = 18;
const PLOTS = 42;
const SPEED = 152 / 128; // pixels a frame; crossings are 32 pixels apart
const HOME = { x: 80, y: 160 };

const LIVELY_PLAY = readFileSync(new URL('glowworm.input', import.meta.url), 'utf8');
const tap = (frame, control) => `${frame} ${control}\n${frame + 1} none\n`;
const START = tap(30, 'coin') + tap(60, 'start1');
const GO = 185; // about two seconds after START

function output(game, kind, frames, script, dips) {
  const switches = Object.entries(dips).flatMap(([name, value]) => ['--dip', `${name}=${value}`]);
  const words = ['run', game, '--frames', frames, '--input', '-', `--${kind}`, '-', ...switches];
  return execFileSync(join(build, 'bin/coinop-server'), words, { input: script });
}

/** `struct game` of game.h, after that many frames. No frame may have overrun on the way. */
function play(frames, script = '', { game = 'glowworm', ...dips } = {}) {
  const ram = output(game, 'ram', frames, script, dips).subarray(WORK_RAM[game]);
  const [mode, credits, garden, darkPlots, lateFrames, pace] = ram;
  assert.equal(lateFrames, 0, 'a frame overran');
  const [one, two] = [0, 1].map((player) => {
    const worm = ram.subarray(8 + WORM_BYTES * player);
    const [x, y, , state, , , lives, dew] = worm;
    return { x, y, state: WORM_STATES[state], score: 10 * worm.readUInt16LE(4), lives, dew };
  });
  const highScore = 10 * ram.readUInt16LE(6);
  return { mode: MODES[mode], credits, garden, darkPlots, pace, highScore, one, two };
}

/** Steers from HOME along legs such as ['right', 2], turning a little before each crossing. */
function route(...legs) {
  let [script, pixels] = [START, 0];
  for (const [direction, stretches] of legs) {
    script += `${GO + Math.max(0, Math.round((pixels - 10) / SPEED))} ${direction}\n`;
    pixels += 32 * stretches - 4; // a cut corner saves 4
  }
  return [GO + Math.round(pixels / SPEED) + 20, script];
}

const ring = (width, height) =>
  route(['right', width], ['down', height], ['left', width], ['up', height]);

for (const game of Object.keys(WORK_RAM)) {
  test(`${game}: the title gives way to a demonstration that plays well`, () => {
    assert.equal(play(60, '', { game }).mode, 'title');
    assert.equal(play(300, '', { game }).mode, 'demo');
    const demo = play(2600, '', { game });
    assert.equal(demo.mode, 'demo');
    assert.ok(demo.darkPlots < PLOTS / 2, `${demo.darkPlots} plots are still dark`);
    assert.equal(demo.one.score, 0);
  });

  test(`${game}: the recorded game reaches the second garden, where the bugs are faster`, () => {
    const { mode, garden, pace, one, highScore } = play(4000, LIVELY_PLAY, { game });
    assert.deepEqual([mode, garden], ['play', 1]);
    assert.ok(pace > play(GO, START, { game }).pace);
    assert.ok(one.score > PLOTS * 50 + 500);
    assert.equal(highScore, one.score);
  });

  test(`${game}: each direction shows in the very next picture`, () => {
    const still = output(game, 'png', GO + 1, START, {});
    const steps = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
    for (const [direction, [dx, dy]] of Object.entries(steps)) {
      const script = `${START}${GO} ${direction}\n`;
      const { one } = play(GO + 1, script, { game });
      assert.deepEqual([one.x, one.y], [HOME.x + dx, HOME.y + dy], direction);
      assert.ok(!output(game, 'png', GO + 1, script, {}).equals(still), direction);
    }
  });
}

test('a ring blooms the beds inside it, for 50 a plot times the number of beds', () => {
  for (const [height, plots, points] of [[1, 2, 100], [2, 4, 400]]) {
    const { darkPlots, one } = play(...ring(2, height));
    assert.equal(darkPlots, PLOTS - plots);
    assert.equal(one.score - 50 * one.dew, points);
  }
});

test('nothing blooms if the ring is open, or so long that its start has faded', () => {
  assert.equal(play(...route(['right', 2], ['down', 1], ['left', 4])).darkPlots, PLOTS);
  const { darkPlots, one } = play(...ring(4, 2));
  assert.ok(one.dew < 2);
  assert.equal(darkPlots, PLOTS);
});

test('a brief push is taken at the crossing, whether it comes early or late', () => {
  const crossing = GO + Math.round(64 / SPEED);
  for (const frame of [crossing - 25, crossing + 5]) {
    const { one } = play(crossing + 20, START + tap(GO, 'left') + tap(GO + 1, 'right') + tap(frame, 'up'));
    assert.equal(one.x, HOME.x + 64);
    assert.ok(one.y < HOME.y - 8);
  }
});

test('of two directions held, the newer one steers', () => {
  const { one } = play(GO + 80, `${START}${GO} right\n${GO + 40} right up\n`);
  assert.equal(one.x, HOME.x + 64);
  assert.ok(one.y < HOME.y - 16);
});

test('start needs a credit, and then works at once from any attract screen', () => {
  assert.equal(play(GO, tap(60, 'start1')).mode, 'title');
  for (const frame of [5, 200, 275, 290, 900]) {
    const script = tap(frame, 'coin') + tap(frame + 2, 'start1');
    assert.equal(play(frame + 10, script).mode, 'ready', `at frame ${frame}`);
    const { mode, credits } = play(frame + 125, script);
    assert.deepEqual([mode, credits], ['play', 0]);
  }
});

test('the second player drops in with a credit and has a stick of their own', () => {
  const joining = tap(200, 'start2') + tap(220, 'coin') + tap(240, 'start2') + '260 p2-up\n';
  assert.equal(play(230, START + joining).two.state, 'out');
  const { one, two, credits } = play(280, START + joining);
  assert.deepEqual([one.y, two.lives, credits], [HOME.y, 3, 0]);
  assert.ok(two.y < HOME.y - 16);
});

test('start 2 with two credits begins a game for two', () => {
  const { one, two, credits } = play(GO, tap(20, 'coin') + tap(30, 'coin') + tap(60, 'start2'));
  assert.deepEqual([one.state, two.state, credits], ['waiting', 'waiting', 0]);
});

test('two players who close rings at the same moment share the points', () => {
  const [frames, alone] = route(['left', 2], ['down', 2], ['right', 2], ['up', 2]);
  const mirror = { left: 'right', right: 'left', up: 'up', down: 'down' };
  const moves = alone.replace(START, '').replace(/[a-z]+/g, (way) => `${way} p2-${mirror[way]}`);
  const start = tap(20, 'coin') + tap(30, 'coin') + tap(60, 'start2');
  const { one, two, darkPlots } = play(frames, start + moves);
  assert.equal(darkPlots, PLOTS - 8); // two beds: 8 x 50 x 2 points
  assert.deepEqual([one.score - 50 * one.dew, two.score - 50 * two.dew], [400, 400]);
});

test('an abandoned game ends, and its high score outlasts the attract mode', () => {
  const { one, highScore } = play(4000, LIVELY_PLAY);
  const later = play(20000, LIVELY_PLAY + tap(19800, 'coin') + tap(19810, 'start1'));
  assert.deepEqual([later.mode, later.garden, later.one.score, later.one.lives], ['play', 0, 0, 3]);
  // A watchdog reset would have cleared it.
  assert.ok(later.highScore >= highScore && highScore === one.score);
});

test('one extra life comes at the score that the bonus switch sets', () => {
  for (const [bonus, lives] of [[10000, 4], [15000, 3], ['none', 3]]) {
    const { one } = play(4000, LIVELY_PLAY, { bonus });
    assert.ok(one.score >= 10000 && one.score < 15000);
    assert.equal(one.lives, lives);
  }
});

test('the coinage switches set the price', () => {
  const coins = [10, 30, 50, 70, 90].map((frame) => tap(frame, 'coin')).join('');
  const prices = [
    ['glowworm', '1/2', 10],
    ['glowworm', '2/1', 2],
    ['glowworm-pengo', '4/1', 1],
    ['glowworm-pengo', '1/6', 30],
    ['glowworm-pengo', '1/1+5/6', 6],
  ];
  for (const [game, coinage, credits] of prices)
    assert.equal(play(110, coins, { game, coinage }).credits, credits, `${game} ${coinage}`);
  assert.equal(play(GO, tap(60, 'start1'), { coinage: 'free' }).mode, 'play');
});

test('the lives and difficulty switches are obeyed', () => {
  for (const [game, lives] of [['glowworm', 1], ['glowworm', 5], ['glowworm-pengo', 2]]) {
    const hard = play(GO, START, { game, lives, difficulty: 'hard' });
    assert.equal(hard.one.lives, lives);
    assert.ok(hard.pace > play(GO, START, { game }).pace);
  }
});

/** The amplitude of one frequency, out of 32,768, between two frames of a WAV file. */
function level(wav, hertz, fromFrame, toFrame) {
  const first = wav.indexOf('data') + 8;
  let [real, imaginary] = [0, 0];
  for (let i = fromFrame * 792; i < toFrame * 792; i++) {
    real += wav.readInt16LE(first + 2 * i) * Math.cos((2 * Math.PI * hertz * i) / 48000);
    imaginary += wav.readInt16LE(first + 2 * i) * Math.sin((2 * Math.PI * hertz * i) / 48000);
  }
  return (2 * Math.hypot(real, imaginary)) / ((toFrame - fromFrame) * 792);
}

test('the title tune opens with F3, A4 and C5 on its three voices, in tune', () => {
  const wav = output('glowworm', 'wav', 20, '', {});
  for (const hertz of [174.61, 440, 523.25]) {
    assert.ok(level(wav, hertz, 3, 11) > 2000, `${hertz} Hz`);
    for (const semitone of [2 ** (1 / 12), 2 ** (-1 / 12)])
      assert.ok(level(wav, hertz * semitone, 3, 11) < level(wav, hertz, 3, 11) / 3);
  }
  const quiet = output('glowworm-pengo', 'wav', 20, '', { 'demo-sounds': 'off' });
  assert.equal(level(quiet, 440, 3, 11), 0);
});

test('a slip in the artwork or the tunes is reported with its line', () => {
  const piano = `wave w ${'8'.repeat(32)}\ninstrument i w -99 FFFF\ntune t 4\n`;
  const slips = [
    ['namco_art', 'tiles a\n........\n.......\n', /slip:3: this row is not as wide/],
    ['namco_art', 'colour a 0 0 0\npens p a a a b\n', /slip:2: "b" is not defined/],
    ['wsg_tunes', `${piano}1 @i C6 H6\n`, /slip:4: expected a note/],
    ['wsg_tunes', `${piano}1 @i C2\n`, /slip:4: @i slides C2 out of range/],
  ];
  for (const [tool, text, message] of slips) {
    writeFileSync(join(folder, 'slip'), text);
    const path = join(build, 'server/games/tools', tool);
    const { status, stderr } = spawnSync(path, ['slip'], { cwd: folder, encoding: 'utf8' });
    assert.equal(status, 1);
    assert.match(stderr, message);
  }
});
