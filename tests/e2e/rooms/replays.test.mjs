// Replay links and files, and `run --replay`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { succeed } from '../lib/programs.mjs';
import { scratch, until } from '../lib/server.mjs';
import { arcade, assertSamePicture, command, fileOf, play, playTurn, run } from './kit.mjs';

describe('a replay', { concurrency: true }, () => {
  it('has a link that plays, pauses and seeks, and a file that run reproduces', async () => {
    const server = await arcade();
    const { name } = await server.create();
    const start = fileOf(await server.state(name));
    const id = await playTurn(server, name, { name: 'Zoë' }, 25);
    const info = await server.ok('GET', `/api/replays/${id}`);
    assert.deepEqual([info.game, info.player], ['glowworm', 'Zoë']);
    assert.equal((await server.room(name)).replays[0].id, id);
    const download = await server.api('GET', `/api/replays/${id}/file`);
    assert.match(download.headers.get('content-disposition'), /attachment.*\.replay"/);
    const file = fileOf(download.bytes);

    const whole = await run('--replay', file);
    assert.ok(whole.state.equals(await server.state(name)));
    assertSamePicture(whole.png, await server.picture(name));
    assert.equal(whole.wav.length, 44 + 2 * 792 * info.frames);
    assert.ok(whole.wav.subarray(44).some((byte) => byte));

    const room = await server.ok('POST', `/api/replays/${id}/play`);
    assert.deepEqual(await server.listed(), [name]);
    const viewer = await server.join(room.name, { key: room.host_key });
    await until(() => viewer.last.room.room.paused, 'the end');
    assertSamePicture(await server.picture(room.name), whole.png);
    const seek = async (position) => {
      assert.equal((await viewer.ask({ type: 'seek', position })).type, 'done');
      await until(async () => !(await server.room(room.name)).playback.seeking);
    };
    await seek(70);
    assertSamePicture(await server.picture(room.name), (await run('--replay', file, '--frames', 70)).png);
    await viewer.ask({ type: 'pause', paused: false });
    await viewer.frames(5);
    await viewer.ask({ type: 'pause' });
    const { position } = (await server.room(room.name)).playback;
    assert.ok(position > 70);
    assertSamePicture(await server.picture(room.name), (await run('--replay', file, '--frames', position)).png);
    assert.match((await viewer.ask({ type: 'seek', position: info.frames + 1 })).error, /from 0 to/);
    assert.match((await viewer.ask({ type: 'reset' })).error, /not work in a replay/);
    assert.equal(await server.status('GET', `/api/replays/${'a'.repeat(26)}`), 404);
    await server.stop();

    for (const [args, status, sentence] of [
      [['dunerun'], 1, /other ROMs: glowworm with checksum/],
      [['--frames', info.frames + 1], 1, /has only \d+ frames/],
      [['--input', start], 2, /leave out --input/],
      [['--load-state', start], 2, /leave out --load-state/],
      [['--dip', 'lives=5'], 2, /leave out --dip/],
      [['--png', file], 2, /given twice/],
      [['--replay', start], 1, /not a Coinop replay/],
      [['--replay', fileOf(download.bytes.subarray(0, -1))], 1, /cut short/],
      [['--replay', `${file}-missing`], 1, /file-missing/],
    ]) {
      const result = await command(['run', '--replay', file, ...args]);
      assert.equal(result.status, status, result.log);
      assert.match(result.log, sentence);
    }
    assert.ok(readFileSync(file).equals(download.bytes));
  });

  it("shows the second player's turn upright, as the room did", async () => {
    const script = fileOf('20 coin\n24 none\n30 coin\n34 none\n60 start2\n64 none\n');
    const flipped = await run('dunerun', '--dip', 'cabinet=cocktail', '--input', script, '--frames', 460);
    const server = await arcade();
    const { name } = await server.create({ game: 'dunerun' });
    await server.act(name, 'pause');
    await server.ok('PUT', `/api/rooms/${name}/state`, flipped.state);
    const upright = await run('dunerun', '--input', script, '--frames', 460);
    assert.ok(!upright.png.equals(flipped.png));
    assertSamePicture(await server.picture(name), upright.png);

    await server.act(name, 'pause', { paused: false });
    const id = await playTurn(server, name, {}, 11);
    const file = fileOf(await server.ok('GET', `/api/replays/${id}/file`));
    assertSamePicture((await run('--replay', file)).png, await server.picture(name));
    await server.stop();
  });

  it('pushes out the oldest once the budget is used up', async () => {
    const data = scratch();
    await (await arcade([], { data })).stop();
    const sql = async (query) => (await succeed('sqlite3', [join(data, 'coinop.db'), query])).trim();
    await sql("INSERT INTO replays (id, file) VALUES ('oldest', zeroblob(524288)), ('older', zeroblob(524288))");
    const server = await arcade(['--replay-megabytes', '1'], { data });
    const id = await playTurn(server, (await server.create()).name);
    await server.stop();
    assert.equal(await sql('SELECT group_concat(id) FROM (SELECT id FROM replays ORDER BY number)'), `older,${id}`);
  });

  it('is refused past max-replay-rooms, which leaves other rooms alone', async () => {
    const server = await arcade(['--max-replay-rooms', '1', '--max-rooms', '2']);
    const path = `/api/replays/${await playTurn(server, (await server.create()).name)}/play`;
    const first = (await server.api('POST', path)).json;
    const refused = await server.api('POST', path);
    assert.equal(refused.status, 503);
    assert.match(refused.json.error, /max-replay-rooms/);
    await server.create();
    await server.act(first.name, 'close', {}, first.host_key);
    await until(async () => (await server.status('POST', path)) === 201, 'the place to be free');
    await server.stop();
  });

  it('is not recorded with a budget of 0', async () => {
    const server = await arcade(['--replay-megabytes', '0']);
    const { name } = await server.create();
    await play(await server.join(name));
    await server.act(name, 'reset');
    assert.deepEqual((await server.room(name)).replays, []);
    await server.stop();
  });
});
