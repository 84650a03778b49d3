import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { startNats, startNode, startReplicatedNats } from '../lib/cluster.mjs';
import { killAll, until } from '../lib/server.mjs';
import { CONTROL, RECORD } from '../lib/viewer.mjs';
import { assertSameTimeline, startTrio } from './trio.mjs';

const TWO_SECONDS = 122; // frames

async function startPlaying(player, seat) {
  await player.sit(seat);
  player.send({ type: 'go' });
  await player.frames(20);
  player.send({ type: 'go' });
  await player.frames(20);
}

/** Controls reach the machine only from a seat, and are then confirmed. */
async function assertPlays(player) {
  const before = player.of(RECORD.APPLIED).length;
  await until(() => {
    player.controls(CONTROL.LEFT, 7);
    return player.of(RECORD.APPLIED).length > before;
  }, 'controls to be applied');
}

const nextScene = (viewer) => {
  const count = viewer.of(RECORD.SCENE).length;
  return () => viewer.of(RECORD.SCENE)[count];
};

/** The first picture from the next owner: a delta, if its checkpoint was of the very last frame. */
const nextOwner = (viewer) => {
  const [scene, { welcome }] = [nextScene(viewer), viewer.last];
  let deltas;
  return () => {
    if (viewer.last.welcome !== welcome) deltas ??= viewer.of(RECORD.DELTA).length;
    return scene() ?? viewer.of(RECORD.DELTA)[deltas];
  };
};

describe('a cluster', { concurrency: true }, () => {
  after(killAll);

  it('resumes a killed node’s game from at most 2 s back, with its seats and queue', async (t) => {
    const trio = await startTrio(t);
    const { room, owner, others } = await trio.openRoom();
    const near = await trio.join(owner, 'hall', { name: 'Near' });
    const far = await trio.join(others[0], 'hall', { name: 'Far' });
    const waiting = await trio.join(others[1], 'hall', { name: 'Next' });
    await startPlaying(near, 0);
    await far.sit(1);
    await waiting.sit();
    await far.frames(200);

    const resumed = nextOwner(far);
    await owner.kill();
    const killedAt = performance.now();
    const lastFrame = far.frame;
    const scene = await until(resumed, 'the room to be resumed');
    t.diagnostic(`resumed after ${Math.round(scene.time - killedAt)} ms, ${lastFrame - scene.frame} frames back`);
    assert.ok(scene.type === RECORD.DELTA || scene.frame <= lastFrame + 6);
    assert.ok(lastFrame - scene.frame <= TWO_SECONDS);

    const back = await trio.rejoin('hall', { token: near.last.welcome.token });
    assert.equal(back.last.you.seat, 0);
    await assertPlays(back);
    await assertPlays(far);
    const { json } = await others[1].api('GET', '/api/rooms/hall');
    assert.deepEqual(json.seats.map((seat) => seat.name), ['Near', 'Far']);
    assert.deepEqual(json.queue.map((person) => person.name), ['Next']);
    assert.equal((await trio.owners(others)).length, 1);
    assert.equal((await trio.api('POST', '/api/rooms/hall/save', {}, room.host_key)).status, 200);
    await assertSameTimeline(far, waiting);
  });

  it('needs no new scene when the killed node’s checkpoint was of its last frame', async (t) => {
    const trio = await startTrio(t);
    const { room, owner, others } = await trio.openRoom();
    const far = await trio.join(others[0], 'hall');
    const pause = (paused) => others[0].api('POST', '/api/rooms/hall/pause', { paused }, room.host_key);
    await far.frames(30);
    await pause(true);
    await until(() => far.last.room.room.paused);
    // Checkpoints come every 1.5 s, so one has been written by the time another room has run for 3 s.
    await trio.api('POST', '/api/rooms', { game: 'glowworm', name: 'clock' });
    await (await trio.join(others[0], 'clock')).frames(180);

    const [resumed, { welcome }] = [nextOwner(far), far.last];
    await owner.kill();
    await until(() => far.last.welcome !== welcome, 'the room to be resumed');
    await pause(false);
    assert.equal((await until(resumed, 'the next frame')).type, RECORD.DELTA);
  });

  it('hands rooms over on SIGTERM with no frame lost', async (t) => {
    const trio = await startTrio(t);
    const { owner, others } = await trio.openRoom();
    const near = await trio.join(owner, 'hall');
    const viewers = await Promise.all(others.map((node) => trio.join(node, 'hall')));
    await startPlaying(near, 0);
    await viewers[0].sit(1);
    await viewers[0].frames(150);

    const welcomes = viewers[0].texts.filter((text) => text.type === 'welcome').length;
    await owner.stop();
    assert.deepEqual([(await near.bye()).code, near.last.bye.retry], ['restarting', true]);
    await until(() => viewers[0].texts.filter((text) => text.type === 'welcome').length > welcomes);
    await viewers[0].frames(60);
    for (const viewer of viewers) {
      assert.equal(viewer.of(RECORD.SCENE).length, 1);
      const times = viewer.of(RECORD.DELTA).map((record) => record.time);
      t.diagnostic(`longest pause ${Math.round(Math.max(...times.slice(1).map((time, i) => time - times[i])))} ms`);
    }
    await assertSameTimeline(...viewers);
    await assertPlays(viewers[0]);
    assert.equal((await trio.rejoin('hall', { token: near.last.welcome.token })).last.you.seat, 0);
  });

  it('lets a frozen owner neither overwrite its successor nor mix two timelines', async (t) => {
    const trio = await startTrio(t);
    const { room, owner, others } = await trio.openRoom();
    const near = await trio.join(owner, 'hall');
    const far = await trio.join(others[0], 'hall');
    await far.frames(30);

    const resumed = nextOwner(far);
    owner.child.kill('SIGSTOP');
    await until(resumed, 'the room to be resumed');
    // The timelines now differ: a game is started, and the title changed, only in the new one.
    await startPlaying(far, 0);
    await far.frames(60);
    const configure = (title) => others[0].api('POST', '/api/rooms/hall/configure', { title }, room.host_key);
    assert.equal((await configure('After')).status, 200);
    await far.frames(30);
    const scenes = far.of(RECORD.SCENE).length;

    const switched = nextScene(near);
    owner.child.kill('SIGCONT');
    await until(async () => (await owner.metric('rooms')) === 0, 'the old owner to give up');
    await until(switched, 'its viewer to get a new scene');
    await until(() => near.last.room.room.title === 'After');
    await assertSameTimeline(near, far);
    assert.equal(far.of(RECORD.SCENE).length, scenes);

    // What the cluster has stored is the successor's: it is what a third owner starts from.
    const [successor] = await trio.owners();
    await successor.kill();
    const survivors = trio.nodes.filter((node) => node !== successor);
    const third = await until(async () => (await trio.owners(survivors))[0], 'a third owner');
    assert.equal((await third.api('GET', '/api/rooms/hall')).json.title, 'After');
  });

  for (const keepsData of [true, false]) {
    it(`plays on without NATS, and heals when it is back ${keepsData ? 'with' : 'without'} its data`, async (t) => {
      const trio = await startTrio(t);
      const { owner, others } = await trio.openRoom();
      const near = await trio.join(owner, 'hall');
      const far = await trio.join(others[0], 'hall');
      await startPlaying(near, 0);
      await far.sit(1);

      await trio.nats.kill();
      await until(async () => (await owner.metric('nats_connected')) === 0);
      await assertPlays(near);
      assert.equal((await owner.api('POST', '/api/rooms', { game: 'glowworm' })).status, 503);
      await near.frames(450); // longer than a lease lasts
      const { port, store } = trio.nats;
      trio.nats = await startNats(keepsData ? { port, store } : { port });

      await until(() => far.frame > near.frame - 30, 'the relay to be live again');
      await assertSameTimeline(near, far);
      await assertPlays(far);
      await near.frames(240); // longer than other nodes wait before taking over
      assert.deepEqual(await trio.owners(), [owner]);
      assert.equal(near.of(RECORD.SCENE).length, 1);

      await owner.stop();
      const frame = near.frame;
      await until(() => far.frame > frame + 30, 'the room to run on another node');
      assert.equal((await trio.api('POST', '/api/rooms', { game: 'dunerun' })).status, 201);
    });
  }

  it('on a replicated NATS, outlives the server that leads its leases, and then the owner', async (t) => {
    const trio = await startTrio(t, () => ['--nats-replicas', '3'], startReplicatedNats);
    const { room, owner, others } = await trio.openRoom();
    const near = await trio.join(owner, 'hall');
    const far = await trio.join(others[0], 'hall');
    await startPlaying(far, 0);

    const leadsLeases = ({ log, ended }) => !ended && /new stream leader for '\$G > KV_coinop-leases'/.test(log);
    await trio.nats.servers.find(leadsLeases).kill();
    const killedAt = performance.now();
    await until(() => trio.nats.servers.some(leadsLeases), 'an election', 60000);
    const electionMs = Math.round(performance.now() - killedAt);
    await near.frames(450); // longer than a lease lasts
    await assertPlays(far);
    await assertSameTimeline(near, far);
    // An election that outlasts the lease may move the room.
    const owners = await trio.owners();
    assert.equal(owners.length, 1);
    t.diagnostic(`a new leader after ${electionMs} ms; the room ${owners[0] === owner ? 'stayed' : 'moved'}`);

    const survivor = trio.nodes.find((node) => node !== owners[0]);
    const viewer = await trio.join(survivor, 'hall');
    await viewer.frames(30);
    const resumed = nextOwner(viewer);
    await owners[0].kill();
    const lastFrame = viewer.frame;
    const scene = await until(resumed, 'the room to be resumed', 60000);
    t.diagnostic(`then resumed ${lastFrame - scene.frame} frames back`);
    assert.ok(lastFrame - scene.frame <= TWO_SECONDS);
    assert.equal((await survivor.api('POST', '/api/rooms/hall/save', {}, room.host_key)).status, 200);
  });

  it('keeps its rooms through a stop of every node, and closed rooms closed', async (t) => {
    const trio = await startTrio(t);
    const { room, owner, others } = await trio.openRoom();
    const brief = (await trio.api('POST', '/api/rooms', { game: 'dunerun', name: 'brief' })).json;
    await (await trio.join(others[0], 'hall')).frames(100);
    await trio.api('POST', '/api/rooms/hall/pause', {}, room.host_key);
    const picture = await owner.api('GET', '/r/hall/frame.png');

    // The nodes stop one by one, so the first two still have `brief` in their own stores.
    const [last, ...earlier] = [others[1], owner, others[0]];
    for (const node of earlier) await node.stop();
    await until(async () => (await last.api('DELETE', '/api/rooms/brief', undefined, brief.host_key)).status === 200);
    await last.stop();

    trio.nodes = await Promise.all(earlier.map(({ data }) => startNode(trio.nats, ['--game-rooms', 'no'], { data })));
    for (const node of trio.nodes) {
      const again = await until(async () => {
        const answer = await node.api('GET', '/r/hall/frame.png');
        return answer.status === 200 && answer;
      });
      assert.deepEqual(again.bytes, picture.bytes);
      await until(async () => (await node.api('GET', '/api/rooms/brief')).status === 404);
    }
  });
});
