// Arabian's state, with noise in both planes, is ten times any other. It must fit wherever one goes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deflateSync } from 'node:zlib';
import { MCU_FILE } from '../../oracle/arabian/sets.mjs';
import { writeSet } from '../../oracle/lib/run.mjs';
import { arabianRoms, demoSet } from '../lib/arabian_roms.mjs';
import { freePort, nodeEnv, startNats } from '../lib/cluster.mjs';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { CONTROL } from '../lib/viewer.mjs';
import { arcade, assertSamePicture, fileOf, run } from '../rooms/kit.mjs';
import { result, scoresOf } from '../scores/kit.mjs';

const GAMES = ['noise', 'second', 'third', 'fourth'];
const [folder, files] = [arabianRoms(['noise']), demoSet()];
// They differ in an unused byte.
GAMES.slice(1).forEach((game, i) => writeSet(game, { ...files, [MCU_FILE]: Buffer.from(files[MCU_FILE]).fill(i, 2047) }, folder));
const ROMS = ['--roms', folder];
const NATS_MESSAGE = 1 << 20;
const { state: noise, png: noisePng } = await run('noise', ...ROMS, '--frames', 600);

describe('a state of noise', { concurrency: true }, () => {
  it('is longer than max-body-bytes, and does not compress', () => {
    assert.ok(noise.length > 65536 && deflateSync(noise).length > 64000, `${noise.length} bytes`);
  });

  it('is uploaded, scored, replayed and kept over a restart', async () => {
    let server = await arcade(ROMS);
    const { name } = await server.create({ game: 'noise' });
    const player = await server.join(name, { name: 'Ali' });
    await player.frames(100); // until the last of the bricks is gone
    player.send({ type: 'go', all: true });
    await until(() => player.last.room?.room.in_game, 'the game to begin', 60000);
    player.controls(CONTROL.BUTTON1 | CONTROL.LEFT);
    const { score } = await result(player);
    assert.ok(score > 0);

    const [{ replay }] = await until(async () => (await scoresOf(server, 'noise/scores')).length && scoresOf(server, 'noise/scores'));
    const file = await server.ok('GET', `/api/replays/${replay}/file`);
    assert.ok(file.length > 64000, `${file.length} bytes`);
    const theatre = await server.ok('POST', `/api/replays/${replay}/play`);
    await server.act(theatre.name, 'pause');
    const viewer = await server.join(theatre.name, { key: theatre.host_key });
    for (const position of [100, 40]) {
      await viewer.ask({ type: 'seek', position });
      await until(async () => !(await server.room(theatre.name)).playback.seeking);
      assertSamePicture(await server.picture(theatre.name), (await run('--replay', fileOf(file), ...ROMS, '--frames', position)).png);
    }

    await server.act(name, 'pause');
    await server.ok('PUT', `/api/rooms/${name}/state`, noise);
    const tooLong = await server.api('PUT', `/api/rooms/${name}/state`, Buffer.alloc(80000), ADMIN_KEY);
    assert.deepEqual([tooLong.status, /longest saved state/.test(tooLong.json.error)], [413, true]);
    assert.equal(await server.status('POST', `/api/rooms/${name}/pause`, noise, ADMIN_KEY), 413);
    await server.stop();
    server = await arcade(ROMS, { data: server.data });
    assert.ok((await server.state(name)).equals(noise));
    assertSamePicture(await server.picture(name), noisePng);
    await server.stop();
  });

  it('fills a record beyond a NATS message, which still moves from node to node', async () => {
    const monitor = await freePort();
    const nats = await startNats({ args: ['-js', '-m', String(monitor)] });
    const parts = async () => {
      const { account_details: [account] } = await (await fetch(`http://127.0.0.1:${monitor}/jsz?streams=1`)).json();
      return account.stream_detail.find((stream) => stream.name === 'KV_coinop-parts').state;
    };
    const join = () => arcade([...ROMS, '--nats', nats.url, '--replay-megabytes', '8'], { env: nodeEnv });
    const first = await join();
    const { name } = await first.create({ game: 'noise' });
    const second = await join();
    await until(async () => (await second.status('GET', `/api/rooms/${name}`)) === 200);

    // Through the node that does not run it. Each game is shelved with its four saves.
    await second.act(name, 'pause');
    await second.ok('PUT', `/api/rooms/${name}/state`, noise);
    for (const game of GAMES) {
      await second.act(name, 'game', { game });
      for (const slot of [0, 1, 2, 3]) await second.act(name, 'save', { slot });
    }
    await second.act(name, 'pause');
    const last = await second.state(name);
    await second.act(name, 'configure', { title: 'Full' });
    await until(async () => (await parts()).bytes > NATS_MESSAGE, 'a record in parts');

    const resumesOn = async (node) => {
      await until(async () => (await node.metric('rooms')) === 1, 'the room to move', 60000);
      assert.ok((await node.state(name)).equals(last));
    };
    await first.stop();
    await resumesOn(second);
    const third = await join();
    await second.kill();
    await resumesOn(third);
    await until(async () => (await parts()).messages === 2, 'earlier parts to be erased');

    await third.act(name, 'game', { game: 'noise' });
    await third.act(name, 'pause');
    await third.act(name, 'load', { slot: 3 });
    assert.ok((await third.state(name)).equals(noise));
    await third.ok('DELETE', `/api/rooms/${name}`);
    await until(async () => (await parts()).messages === 0, 'all parts to be erased');
    await third.stop();
    await nats.kill();
  });
});
