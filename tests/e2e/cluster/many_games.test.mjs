// A collection of games costs little while nobody plays them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { startNats, startNode } from '../lib/cluster.mjs';
import { PARCEL, manyGames, overhear } from '../lib/many_games.mjs';
import { ADMIN_KEY, killAll, startServer, until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';

const RELEASED = process.env.COINOP_RELEASED;
const GAMES = 40;
const ALL = GAMES + 4;
const roms = ['--roms', await manyGames(GAMES)];
const list = async (server, what) => (await server.api('GET', `/api/${what}`)).json[what];
const knowsAll = (server) =>
  until(async () => (await list(server, 'rooms')).length === ALL && (await list(server, 'games')).length === ALL, 'every game and room');
const beats = (ear) => ear.parcels.filter(({ kind }) => kind === PARCEL.NODE).length;
async function moreBeats(ear, count) {
  const end = beats(ear) + count;
  await until(() => beats(ear) >= end, `${count} more notices of nodes`);
}

describe('many games', { concurrency: true }, () => {
  after(killAll);

  it('start past their self-test once booted, and have each artwork decoded once', async () => {
    const server = await startServer(roms);
    const names = (await list(server, 'rooms')).map(({ name }) => name);
    // g9 is the last to be booted. Until then it has no poster to show for its blank picture.
    const picture = async (file) => (await server.api('GET', `/r/g9/${file}`)).bytes;
    const blank = await picture('frame.png');
    // They are booted one by one at low priority, so all of them together have no deadline.
    for (const { id } of await list(server, 'games'))
      await until(async () => (await server.api('GET', `/api/games/${id}/poster.png`)).status === 200, `the poster of ${id}`);
    assert.ok(!blank.equals(await picture('thumbnail.png')));
    for (let round = 0; round < 2; round++)
      for (const name of names) for (const file of ['thumbnail.png', 'frame.jpg']) await server.api('GET', `/r/${name}/${file}`);
    assert.equal(await server.metric('artworks_decoded_total'), ALL);
    const { frame } = (await server.api('GET', '/api/rooms/g0')).json;
    const viewer = await Viewer.join(server.url, 'g9');
    await viewer.frames(1);
    assert.ok(frame > 0 && viewer.of(RECORD.SCENE)[0].frame >= frame);
    await server.stop();
  });

  it('are not repeated to other nodes, which ask again for what they have wrong', async () => {
    const nats = await startNats();
    const ear = await overhear(nats);
    const owner = await startNode(nats, roms);
    const relay = await startNode(nats);
    await knowsAll(relay);
    await until(() => ear.parcels.length > 8 && ear.parcels.slice(-8).every(({ bytes }) => bytes.length < 32), 'quiet');
    assert.equal(await relay.metric('takeovers_total'), 0);

    await owner.api('POST', '/api/rooms/g7/configure', { title: 'Seventh' }, ADMIN_KEY);
    const titled = async (title) => (await list(relay, 'rooms')).some((room) => room.title === title);
    await until(() => titled('Seventh'));
    // As if the relay had missed that: it hears the room's earlier word again.
    const { bytes } = await until(() => ear.parcels.find((parcel) => parcel.bytes.includes('Seventh')));
    const before = ear.parcels.length;
    ear.publish(Buffer.from(bytes.toString('latin1').replace('Seventh', 'Earlier'), 'latin1'));
    await until(() => ear.parcels.slice(before).some((parcel) => parcel.kind === PARCEL.ROOMS && parcel.bytes.includes('"g39"')));
    await until(() => titled('Seventh'));
    ear.close();
    for (const server of [relay, owner]) await server.stop();
    await nats.kill();
  });

  it('stay known to a released node', { skip: !RELEASED }, async () => {
    const nats = await startNats();
    const ear = await overhear(nats);
    const owner = await startNode(nats, roms);
    const released = await startNode(nats, [], { program: join(RELEASED, 'coinop-server') });
    await knowsAll(released);
    await moreBeats(ear, 2 * 17); // past the time after which it would unlist a room
    assert.equal((await list(released, 'rooms')).length, ALL);
    assert.equal((await released.api('POST', '/api/rooms', { game: 'g3' })).status, 201);
    await released.stop();
    await until(() => ear.parcels.slice(-3).every(({ bytes }) => bytes.length < 32), 'quiet');
    ear.close();
    await owner.stop();
    await nats.kill();
  });
});
