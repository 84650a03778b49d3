// Dune Run's rules, seen as a player sees them: through the text and sprites on the screen.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';

const server = join(process.env.COINOP_BUILD ?? 'build', 'bin', 'coinop-server');
const folder = mkdtempSync(join(tmpdir(), 'dunerun-'));
after(() => rmSync(folder, { recursive: true }));

const FIRST_STAGE = readFileSync(new URL('dunerun.input', import.meta.url), 'utf8');
const SIGN_FRAME = 4200;
const SPRITE_RAM = 0x800;
const SLOT = { boss: 0, shot: 32, bike: 50 };

const tap = (frame, control) => `${frame} ${control}\n${frame + 2} none\n`;
const ONE_PLAYER = tap(30, 'coin') + tap(60, 'start1');
const TWO_PLAYERS = tap(20, 'coin') + tap(30, 'coin') + tap(60, 'start2');

/** A cabinet that plays `script` and can be looked at, at later and later frames. */
function cabinet(script = '', dips = {}) {
  const own = mkdtempSync(join(folder, 'run-'));
  const [state, wav, png] = ['state', 'wav', 'png'].map((name) => join(own, name));
  let now = 0;
  return (frame, { media = false } = {}) => {
    const options = ['--frames', `${frame - now}`, '--ram', '-', '--save-state', state];
    if (script) options.push('--input', '-');
    if (now) options.push('--load-state', state);
    if (media) options.push('--wav', wav, '--png', png);
    for (const [name, value] of Object.entries(dips)) options.push('--dip', `${name}=${value}`);
    const ram = execFileSync(server, ['run', 'dunerun', ...options], {
      input: script,
      stdio: 'pipe',
    });
    now = frame;
    const [vblanks, framesDone] = ram.subarray(-0x800);
    assert.equal(framesDone, vblanks, `a frame before ${frame} ran late`);

    const row = (number) => ram.toString('latin1', 32 * number, 32 * number + 32);
    return {
      text: Array.from({ length: 24 }, (_, number) => row(number)).join('\n'),
      scores: [2, 24].map((column) => Number(row(2).slice(column, column + 6))),
      highScore: Number(row(2).slice(13, 19)),
      spares: row(3).split('&').length - 1,
      sprite(slot) {
        const [height, , , x] = ram.subarray(SPRITE_RAM + 4 * slot);
        return height === 255 ? null : { x, height };
      },
      png: media && readFileSync(png),
      sound: media && samplesOf(readFileSync(wav)),
    };
  };
}

function samplesOf(wav) {
  return new Int16Array(Uint8Array.from(wav.subarray(wav.indexOf('data') + 8)).buffer);
}

function peak(samples) {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

function amplitudeAt(samples, hz) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, i) => {
    real += sample * Math.cos((2 * Math.PI * hz * i) / 48000);
    imaginary += sample * Math.sin((2 * Math.PI * hz * i) / 48000);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

test('the title is up within a second, and its tune ends on a true d6', () => {
  const at = cabinet();
  assert.match(at(56).text, /INSERT COIN/);
  at(228);
  const { sound } = at(244, { media: true });
  const [flat, exact, sharp] = [1108.7, 1165.2, 1244.5].map((hz) => amplitudeAt(sound, hz));
  assert.ok(exact > 1000 && exact > 10 * flat && exact > 10 * sharp, `${flat} ${exact} ${sharp}`);
});

test('the attract mode rides every stage to its boss, with sound and without scoring', () => {
  const CYCLE_FRAMES = 3376;
  const at = cabinet();
  at(270);
  assert.ok(peak(at(300, { media: true }).sound) > 2000);
  for (let stage = 0; stage < 5; stage++) {
    const screen = at(stage * CYCLE_FRAMES + 2600);
    assert.ok(screen.sprite(SLOT.boss) && screen.sprite(SLOT.bike), `stage ${stage + 1}`);
    assert.equal(screen.scores[0], 0);
  }
});

test('a coin and an immediate start work from every attract screen', () => {
  for (const [frame, page] of [[100, /BRING THE/], [290, /INSERT/], [2900, /HOW TO/], [3200, /BEST/]]) {
    const at = cabinet(tap(frame, 'coin') + tap(frame + 3, 'start1'));
    assert.match(at(frame).text, page);
    assert.match(at(frame + 25).text, /STAGE {2}1/);
  }
});

test('a cabinet that waits with a credit is silent', () => {
  const at = cabinet(tap(300, 'coin'));
  assert.match(at(500).text, /PUSH 1 TO START/);
  assert.equal(peak(at(560, { media: true }).sound), 0);
});

test('coins buy what the coinage switch says', () => {
  const threeCoins = tap(10, 'coin') + tap(20, 'coin2') + tap(30, 'coin');
  for (const [coinage, credits] of [['1/1', 3], ['2/1', 1], ['4/1', 0], ['1/2', 6], ['1/8', 24]]) {
    const { text } = cabinet(threeCoins, { coinage })(50);
    assert.equal(Number(/CREDITS +(\d+)/.exec(text)[1]), credits, coinage);
  }
});

test('a start needs a credit for each player, unless play is free', () => {
  assert.doesNotMatch(cabinet(tap(60, 'start1'))(100).text, /STAGE/);
  assert.doesNotMatch(cabinet(tap(30, 'coin') + tap(60, 'start2'))(100).text, /STAGE/);
  const at = cabinet(tap(60, 'start2'), { coinage: 'free' });
  assert.match(at(50).text, /FREE PLAY/);
  assert.match(at(100).text, /PLAYER 1/);
});

test('every control shows in the very next picture', () => {
  const [idle, left, right, fire, jump] = ['none', 'left', 'right', 'button1', 'button2'].map(
    (control) => cabinet(`${ONE_PLAYER}100 ${control}\n`)(101),
  );
  const bike = idle.sprite(SLOT.bike);
  assert.ok(left.sprite(SLOT.bike).x < bike.x && right.sprite(SLOT.bike).x > bike.x);
  assert.ok(jump.sprite(SLOT.bike).height > bike.height);
  assert.ok(fire.sprite(SLOT.shot) && !idle.sprite(SLOT.shot));
});

// The first cactus is reached at about frame 305.
test('any tap within a third of a second clears a cactus, and a second jump saves an early one', () => {
  const survives = (...frames) => {
    const script = ONE_PLAYER + frames.map((frame) => tap(frame, 'button2')).join('');
    return cabinet(script)(340).sprite(SLOT.bike) !== null;
  };
  assert.ok(!survives());
  for (const frame of [284, 293, 303]) assert.ok(survives(frame), `a jump at ${frame}`);
  assert.ok(!survives(260));
  assert.ok(survives(260, 290));
});

test('the lives switch sets how many crashes end a game', () => {
  const LIFE_FRAMES = 360;
  for (const lives of [1, 2, 3, 5]) {
    const at = cabinet(ONE_PLAYER, { lives });
    assert.equal(at(100).spares, lives - 1);
    assert.match(at(100 + (lives - 1) * LIFE_FRAMES + 1).text, /STAGE {2}1/);
    const end = at(150 + lives * LIFE_FRAMES);
    assert.match(end.text, /GAME OVER/);
    assert.equal(end.scores[0], 300 * lives, 'three drops lie before the cactus');
    assert.match(at(400 + lives * LIFE_FRAMES).text, /CREDITS +0/);
  }
});

test('two players take turns: player 2 has the second panel only on a cocktail cabinet', () => {
  for (const [kind, own, other] of [['upright', '', 'p2-'], ['cocktail', 'p2-', '']]) {
    const script = `${TWO_PLAYERS}460 ${other}right\n470 ${own}right\n480 none\n`;
    const at = cabinet(script, { cabinet: kind });
    const second = at(460);
    assert.match(second.text, /PLAYER 2/);
    assert.deepEqual(second.scores, [300, 0]);
    assert.equal(at(470).sprite(SLOT.bike).x, second.sprite(SLOT.bike).x);
    assert.ok(at(480).sprite(SLOT.bike).x > second.sprite(SLOT.bike).x);
    assert.match(at(830).text, /PLAYER 1/);
  }
});

test('a cocktail cabinet turns the screen for player 2 alone', () => {
  const picture = (frame, dips) => cabinet(TWO_PLAYERS, dips)(frame, { media: true }).png;
  assert.ok(picture(100, { cabinet: 'cocktail' }).equals(picture(100, {})));
  assert.ok(picture(460, { cabinet: 'cocktail' }).equals(picture(460, { flip: 'on' })));
  assert.ok(!picture(460, { cabinet: 'cocktail' }).equals(picture(460, {})));
});

test('a ridden stage ends with a boss, an oasis and the next stage, and never clips', () => {
  const at = cabinet(FIRST_STAGE);
  assert.match(at(2700).text, /THE WYRM WAKES/);
  const oasis = at(3400, { media: true });
  assert.match(oasis.text, /OASIS REACHED/);
  assert.ok(peak(oasis.sound) > 8000 && peak(oasis.sound) < 30000);
  const next = at(3830);
  assert.match(next.text, /STAGE {2}2/);
  assert.ok(next.scores[0] > 10000 && next.scores[0] < 20000);
  assert.equal(next.spares, 3, 'a bonus life at 10,000');
  assert.equal(cabinet(FIRST_STAGE, { bonus: '20000+40000+60000' })(3830).spares, 2);
});

test('a crash returns to the last flag, and a good score is signed into the table', () => {
  const until = (frame) => FIRST_STAGE.split('\n').filter((line) => parseInt(line) < frame);
  const letters = ['right', 'button1', 'left', 'button1', 'button1'];
  const signing = letters.map((control, i) => tap(SIGN_FRAME + 10 * i, control)).join('');
  const script = `${until(2700).join('\n')}\n2700 none\n${signing}`;
  const at = cabinet(script, { lives: 2, bonus: 'none' });
  const { scores } = at(2700);
  assert.ok(scores[0] > 5000 && scores[0] < 10000);
  assert.match(at(3550).text, /THE WYRM WAKES/, 'the second life starts at the boss');
  assert.match(at(SIGN_FRAME).text, new RegExp(`5 +${scores[0]} +A--`));
  assert.match(at(SIGN_FRAME + 42).text, new RegExp(`5 +${scores[0]} +BZA`));
});
