// Records what the present build stores, as a set that every later build must open:
//   node tests/e2e/formats/add_set.mjs NAME
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { arcade, playTurn } from '../rooms/kit.mjs';

const name = process.argv[2] ?? '';
if (!/^v[\w.-]+$/.test(name)) {
  console.error('Give the new set a name such as v2.');
  process.exit(2);
}
const folder = fileURLToPath(new URL(name, import.meta.url));
mkdirSync(folder); // fails if it exists, as a set never changes

/** @type {(file: string, contents: string | Buffer) => void} */
const keep = (file, contents) => writeFileSync(join(folder, file), contents);

const studio = await arcade();
const games = (await studio.ok('GET', '/api/games')).games.map((game) => game.id);
await Promise.all(
  games.map(async (game) => {
    await studio.create({ game, name: game });
    const id = await playTurn(studio, game, { name: 'Zoë' }, 50);
    keep(`${game}.replay`, await studio.ok('GET', `/api/replays/${id}/file`));
    keep(`${game}.state`, await studio.state(game));
    keep(`${game}.png`, await studio.picture(game));
  }),
);
await studio.stop();

const server = await arcade();
const room = await server.create({ name: 'Früher', listed: false, switches: { lives: '5', coinage: '2/1' } });
const keys = { host: room.host_key, player: room.play_key, watcher: room.watch_key };
await server.ok('PUT', `/api/rooms/${room.name}/state`, readFileSync(join(folder, 'glowworm.state')));
await server.act(room.name, 'save', { slot: 2 });
// Zoë's two presses only pay. Had she left a game, Ada would get a fresh machine and another picture.
await server.act(room.name, 'reset');
await playTurn(server, room.name, { name: 'Zoë', key: keys.player });
keep('room.png', await server.picture(room.name));
const player = await server.join(room.name, { name: 'Ada', key: keys.player });
player.send({ type: 'chat', text: 'こんにちは' });
await player.sit(1);
const { title, switches, saves, replays, frame, listed, open, paused } = await server.room(room.name);
const fields = { name: room.name, title, switches, saves, replays, frame, listed, open, paused };
await server.stop();
keep('coinop.db', readFileSync(join(server.data, 'coinop.db')));
keep('set.json', `${JSON.stringify({ games, keys, token: player.last.welcome.token, fields }, null, 2)}\n`);
