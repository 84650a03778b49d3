import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import tls from 'node:tls';
import { certificate } from '../lib/programs.mjs';
import { SERVER, launch, scratch, startServer, until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';
import { Wire, assertNoSpin, assertRefused, descriptors, head, request, testGames } from './kit.mjs';

async function issue(subject, kind) {
  const { certFile, keyFile, cert } = await certificate('IP:127.0.0.1,DNS:localhost', { subject, kind });
  return { cert: certFile, key: keyFile, ca: cert, flags: ['--tls-cert', certFile, '--tls-key', keyFile] };
}

describe('TLS', { concurrency: true }, () => {
  test('pages, bodies, streams and sockets work, and mistakes get an answer', async (t) => {
    const { flags, ca } = await issue('first', 'ec');
    const server = await startServer(['--threads', '2', '--max-header-bytes', '2048', ...flags, ...testGames()]);
    t.after(() => server.stop());
    const atRest = descriptors(server);
    const send = (data) => new Wire(server, { ca, ALPNProtocols: ['h2', 'http/1.1'] }, tls.connect).write(data);
    assert.match(server.url, /^https:/);

    const wires = [send(head('GET /r/busy/frame.png')), send(head('GET /r/busy/frame.png').repeat(100))];
    wires[0].socket.end();
    for (const wire of wires) {
      const { status, headers, body } = await wire.response();
      assert.deepEqual([status, body.length], [200, Number(headers['content-length'])]);
    }
    const body = '{"game": "still"}'.padEnd(60000);
    assert.equal((await send(head('POST /api/rooms', { 'Content-Length': body.length }) + body).response()).status, 201);
    assertRefused(await send(head('POST /api/rooms', { 'Content-Length': 120000 }) + body + body).response(), 413, /max-body-bytes/);
    assertRefused(await send(head('GET /', { Cookie: 'x'.repeat(3000) })).response(), 431, /max-header-bytes/);
    assertRefused(await request(server, 'GET /'), 400, /https:\/\//);
    const stray = await send(head('GET /r/busy?off=100%&x=%41')).response();
    assert.deepEqual([stray.status, stray.headers.location], [308, '?off=100%25&x=%41']);
    assertRefused(await send(head('GET /100%')).response(), 404, /lobby/);

    // A reader that falls behind has frames split across the kernel's refusals.
    const viewer = await Viewer.join(server.url, 'busy', { video: 'jpeg', fps: 5 }, { ca });
    const reader = send(head('GET /r/busy/stream.mjpg?fps=30'));
    reader.socket.pause();
    await until(() => viewer.of(RECORD.JPEG).length > 10);
    await assertNoSpin(server);
    reader.socket.resume();
    await until(() => reader.data.length > 1500000);
    reader.socket.destroy();
    for (const part of reader.data.toString('latin1').split('\r\n--frame\r\n').slice(1, -1)) {
      const [, length, picture] = /Content-Length: (\d+)[^]*?\r\n\r\n([^]*)/.exec(part);
      assert.deepEqual([picture.length, picture.slice(-2)], [Number(length), '\xFF\xD9']);
    }
    await viewer.close();
    await until(() => descriptors(server) === atRest, 'the descriptors to be closed', 10000);
  });

  test('SIGHUP loads a renewal on every thread, refuses a bad one, and disturbs nobody', async (t) => {
    const [live, second, third] = await Promise.all([issue('first', 'ec'), issue('second', 'rsa'), issue('third', 'ec')]);
    const server = await startServer(['--threads', '3', ...live.flags]);
    t.after(() => server.stop());
    const viewer = await Viewer.join(server.url, 'glowworm', {}, { ca: live.ca });

    async function assertPresents(name) {
      for (let i = 0; i < 6; i++) {
        const options = { ca: [live.ca, second.ca, third.ca], servername: i % 2 ? 'localhost' : undefined };
        const socket = tls.connect(server.port, '127.0.0.1', options);
        await once(socket, 'secureConnect');
        assert.equal(socket.getPeerCertificate().subject.CN, name);
        socket.destroy();
      }
    }
    async function renew(cert, key, logged) {
      fs.writeFileSync(live.cert, cert);
      fs.copyFileSync(key, live.key);
      const from = server.log.length;
      server.child.kill('SIGHUP');
      await until(() => logged.test(server.log.slice(from)), String(logged));
    }

    await assertPresents('first');
    await renew(second.ca, second.key, /Reloaded/);
    await assertPresents('second');
    await renew(third.ca.subarray(0, 200), third.key, /--tls-cert.*stays in use/);
    await renew(third.ca, second.key, /--tls-key.*stays in use/);
    await assertPresents('second');
    await renew(third.ca, third.key, /Reloaded/);
    await assertPresents('third');
    await viewer.frames(10);
  });

  test('a missing key stops the start with a sentence, and SIGHUP without TLS is harmless', async () => {
    const { cert } = await issue('first', 'ec');
    const failed = launch(SERVER, ['--listen', '127.0.0.1:0', '--data', scratch(), '--tls-cert', cert, '--tls-key', `${cert}.absent`]);
    assert.notEqual(await failed.exit, 0);
    assert.match(failed.log, /tls-key.*absent.*No such file/);
    const plain = await startServer(['--threads', '1']);
    plain.child.kill('SIGHUP');
    await until(() => /has none/.test(plain.log));
    await plain.stop();
  });
});
