// The built-in games' released bytes: every build has them, and editing a game replaces only its own.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { finish, succeed } from '../lib/programs.mjs';
import { BUILD, ROOT, SERVER, scratch } from '../lib/server.mjs';

// Of each game's first release's `export GAME .`, by `LC_ALL=C sha256sum */* | sha256sum`.
const RELEASED = {
  glowworm: '24d88f388ad0fb0c714f3fc43bcffffb93fcb29aba14ecc0282f3b5a3eaf8205',
  'glowworm-pengo': 'da3f0d21bdf3a2206bcc8e89a360edef12ddd11c3258ad01964ff01614a24fc8',
  dunerun: '70599622f5ae417ed9bab22844ccdf82b2718c45132d401d30c090116b1a5aec',
  shortfuse: 'e137f2b993dd08295a13f3a0a436c634b9d6bbcb482c41ce015d8d28df19abff',
};
const sha256 = (data) => createHash('sha256').update(data).digest('hex');

for (const [game, expected] of Object.entries(RELEASED))
  await test(`${game} has its released bytes`, async () => {
    const folder = scratch();
    await succeed(SERVER, ['export', game, folder]);
    const [set] = readdirSync(folder);
    const paths = readdirSync(join(folder, set)).sort().map((name) => `${set}/${name}`);
    const sums = paths.map((path) => `${sha256(readFileSync(join(folder, path)))}  ${path}\n`);
    assert.equal(sha256(sums.join('')), expected, 'Stored rooms need the released game. See docs/building.md.');
  });

await test('a damaged image stops the build, with its line', async () => {
  const head = 'version 1\ngame g\nfile f 4\n';
  for (const [text, message] of [
    ['version 2\n', /image:1: expected "version 1"/],
    [`${head}0011\n`, /image:4: f ends after 2 of its 4 bytes/],
    [`${head}0011\nfile next 1\n`, /image:5: f ends after 2 of its 4 bytes/],
    [`${head}00\nfill 0xff 4\n`, /image:5: f has more than its 4 bytes/],
    [`${head}00112233\n44\n`, /image:5: expected "file NAME SIZE"/],
    [`${head}0011223\n`, /image:4: expected pairs/],
    [`${head}0011zz33\n`, /image:4: expected pairs/],
  ]) {
    const cwd = scratch();
    writeFileSync(join(cwd, 'image'), text);
    const { status, log } = await finish(join(BUILD, 'server/games/tools/embed_roms'), ['out.c', 'image'], { cwd });
    assert.equal(status, 1);
    assert.match(log, message);
  }
});

await test('a copy of server/games', async (t) => {
  const cwd = scratch();
  cpSync(join(ROOT, 'server/games'), join(cwd, 'server/games'), { recursive: true });
  writeFileSync(join(cwd, 'CMakeLists.txt'), `cmake_minimum_required(VERSION 3.18)
    project(games C)
    include("${ROOT}/deploy/cmake/toolchain.cmake")
    add_subdirectory(server/games)`);
  const configure = (...options) => finish('cmake', ['-B', 'build', '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=None', ...options], { cwd });
  const build = (target) => succeed('cmake', ['--build', 'build', '--target', target], { cwd });

  /** Gives the lines of the table of ROM files, by game. */
  function tableOf(folder) {
    const games = {};
    for (const [entry, game] of readFileSync(join(folder, 'server/games/built_in.c'), 'utf8').matchAll(/\{"([^"]+)"[^}]*\}/g))
      (games[game] ??= []).push(sha256(entry));
    return games;
  }
  async function embedded(...options) {
    const { status, log } = await configure(...options);
    assert.equal(status, 0, log);
    await build('games');
    return tableOf(join(cwd, 'build'));
  }
  const released = tableOf(BUILD);
  const noCompilers = ['SDCC', 'SDASZ80', 'MAKEBIN', 'DASM'].map((name) => `-D${name}=OFF`);

  await t.test('builds the same games without SDCC and dasm, which only editing asks for', async () => {
    assert.deepEqual(await embedded(...noCompilers), released);
    assert.match((await configure('-DCOINOP_EDIT_GAMES=dunerun')).log, /apt-get\s+install\s+sdcc\s+dasm/);
  });

  await t.test('takes an edit to the game that is named, and can release it', async () => {
    // Hardly optimising makes SDCC quick.
    const sdcc = join(cwd, 'quick-sdcc');
    writeFileSync(sdcc, '#!/bin/sh\nexec sdcc --max-allocs-per-node 100 "$@"\n', { mode: 0o755 });
    const compilers = [`-DSDCC=${sdcc}`, '-USDASZ80', '-UMAKEBIN', '-UDASM'];
    assert.match((await configure(...compilers, '-DCOINOP_EDIT_GAMES=dunrun')).log, /names "dunrun"/);

    const player = join(cwd, 'server/games/dunerun/sound/player.asm');
    const before = await embedded('-DCOINOP_EDIT_GAMES=dunerun');
    writeFileSync(player, readFileSync(player, 'utf8').replace(/^\s+rti\b/im, '\tnop\n$&'));
    const edited = await embedded();
    assert.equal(edited.dunerun.filter((file, i) => file !== before.dunerun[i]).length, 1);
    assert.deepEqual({ ...edited, dunerun: released.dunerun }, released);

    assert.deepEqual(await embedded('-DCOINOP_EDIT_GAMES='), released);
    await build('dunerun-release');
    assert.deepEqual(await embedded(), edited);
  });
});
