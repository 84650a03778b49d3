// Rooms on the Rally-X board, with a small program for a cocktail table and Coinop's own graphics.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { decodePng } from '../../oracle/lib/png.mjs';
import { writeSet } from '../../oracle/lib/run.mjs';
import { assembleZ80 } from '../../oracle/lib/z80.mjs';
import { assertNeverWentBack, farPlayer, freshServer, untilPressIsHidden } from '../forecast/kit.mjs';
import { killAll, until } from '../lib/server.mjs';
import { CONTROL } from '../lib/viewer.mjs';
import { newRoom } from '../net/kit.mjs';
import { arcade, assertSamePicture, fileOf, run } from './kit.mjs';

const COIN_SEEN = 0x1000; // 9800, in a dump of RAM

// The first stick scrolls the playfield while it is held left, and its button makes a bang. On a
// cocktail table the second stick flips the screen for good. The first slot's coins leave a mark.
const code = assembleZ80(`
        .org 0
        ld sp,#0xa000
        ld hl,#0x8400
1$:     ld a,l
        and #0x7f
        ld (hl),a
        inc hl
        bit 3,h
        jr z,1$
        im 1
        jr frame
        .org 0x38
        pop af
frame:  ld (0xa080),a
        ld a,(0xa000)
        cpl
        ld b,a
        and #4
        ld (0xa130),a
        ld a,b
        rrca
        ld (0xa180),a
        ld hl,#0x9800
        and #0x40
        or (hl)
        ld (hl),a
        ld a,(0xa080)
        and #5
        sub #1
        sbc a,a
        inc hl
        or (hl)
        ld (hl),a
        ld (0xa183),a
        xor a
        ld (0xa181),a
        inc a
        ld (0xa181),a
        ld (0xa186),a
        ei
        halt`);
const ROMS = ['--roms', writeSet('table', { 'table.bin': Buffer.alloc(256).map((_, address) => code.get(address)) })];
const runFrom = (state) => run('table', ...ROMS, '--load-state', fileOf(state), '--frames', 1);

describe('a room on the Rally-X board', { concurrency: true }, () => {
  after(killAll);

  it("takes a press's coin, saves and loads in mid-explosion, and makes a replay", async () => {
    const server = await arcade(ROMS);
    const { name } = await server.create({ game: 'table' });
    const player = await server.join(name);
    await player.sit();
    player.send({ type: 'go' });
    player.controls(CONTROL.LEFT | CONTROL.BUTTON1);
    await until(async () => (await runFrom(await server.state(name))).ram[COIN_SEEN], 'the coin');
    await player.frames(130);
    await server.act(name, 'pause');
    const [state, picture] = [await server.state(name), await server.picture(name)];
    await server.act(name, 'save');
    player.send({ type: 'leave' });

    const { id } = await until(() => player.last.replay, 'a replay');
    const replayed = await run('--replay', fileOf((await server.api('GET', `/api/replays/${id}/file`)).bytes), ...ROMS);
    assert.ok(replayed.state.equals(state));
    assertSamePicture(replayed.png, picture);
    assert.ok(replayed.wav.subarray(44).some(Boolean), 'the explosion is heard');

    await server.act(name, 'reset');
    assert.ok(!state.equals(await server.state(name)));
    await server.act(name, 'load');
    assert.ok(state.equals(await server.state(name)));
    await server.stop();
  });

  it("shows the second player's flipped screen upright", async () => {
    const server = await arcade(ROMS);
    const { name } = await server.create({ game: 'table' });
    const players = [await server.join(name), await server.join(name)];
    for (const player of players) await player.sit();
    const upright = await server.picture(name);
    const { width, height, rgb } = decodePng(upright);
    assert.deepEqual([width, height], [288, 224]);
    await until(async () => {
      players[1].controls(CONTROL.LEFT);
      return !decodePng((await runFrom(await server.state(name))).png).rgb.equals(rgb);
    }, 'the machine to flip');
    assertSamePicture(await server.picture(name), upright);
    await server.stop();
  });

  it("scrolls at once for a far player's press", async (t) => {
    const server = await freshServer(t, ROMS);
    const player = await farPlayer(t, server, (await newRoom(server, { game: 'table' })).name);
    for (let presses = 0; presses < 2; presses++) await untilPressIsHidden(player);
    assertNeverWentBack(player);
  });
});
