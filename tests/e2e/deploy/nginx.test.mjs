// deploy/nginx.conf in the real nginx: TLS, under a sub-path.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import test from 'node:test';
import { daemonEnv, freePort } from '../lib/cluster.mjs';
import { certificate } from '../lib/programs.mjs';
import { ADMIN_KEY, ROOT, launch, startServer, until } from '../lib/server.mjs';
import { Viewer } from '../lib/viewer.mjs';
import { HOST, launch as launchBrowser, shows, visit } from '../web/browser.mjs';
import { isHeard, listenToSpeaker, showsServerPicture } from '../web/game.mjs';
import { play } from './kit.mjs';

const { folder, cert } = await certificate(`DNS:${HOST}`);
const server = await startServer(['--allow-host', HOST, '--trusted-proxy', '127.0.0.1', '--max-new-rooms-per-hour', '1']);
const port = await freePort();
const site = `https://${HOST}:${port}`;
const direct = `https://127.0.0.1:${port}/arcade`;

/** Options for a client that finds HOST on loopback, and trusts its certificate. */
const client = (headers = {}) => ({
  ca: cert,
  servername: HOST,
  agent: false,
  headers: { host: `${HOST}:${port}`, ...headers },
});

async function open(path, { body, headers, ...options } = {}) {
  const method = body ? 'POST' : 'GET';
  const sent = request(direct + path, { method, ...client(headers), ...options }).end(body);
  return (await once(sent, 'response'))[0];
}

const statusOf = async (...args) => (await open(...args)).resume().statusCode;

/** Runs the shipped recipe, with only its name, addresses and certificate changed. */
async function startNginx() {
  const recipe = readFileSync(join(ROOT, 'deploy/nginx.conf'), 'utf8')
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace(/listen \[::\].*/, '')
    .replace('127.0.0.1:8080', `127.0.0.1:${server.port}`)
    .replaceAll('arcade.example.org', HOST)
    .replaceAll('/etc/ssl/arcade', folder);
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${spools.join(' ')}\n${recipe}}`);
  const nginx = launch('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { env: daemonEnv });
  await until(() => {
    assert(!nginx.ended, nginx.log);
    return statusOf('/healthz').then((status) => status === 200, () => false);
  }, 'nginx');
  return nginx;
}

const nginx = await startNginx();

await test('a WebSocket plays from the site itself, and is refused from another', async () => {
  await play(direct, client({ origin: site }));
  for (const origin of ['https://elsewhere.test', `https://${HOST}:1`])
    await assert.rejects(Viewer.join(direct, 'glowworm', {}, client({ origin })), /403/);
});

await test('limits go by the visitor, whatever address they claim', async () => {
  const create = (localAddress, claimed) =>
    statusOf('/api/rooms', { body: '{"game": "glowworm"}', localAddress, headers: { origin: site, 'x-forwarded-for': claimed } });
  assert.equal(await create('127.0.0.2', '192.0.2.1'), 201);
  assert.equal(await create('127.0.0.2', '192.0.2.2'), 429);
  assert.equal(await create('127.0.0.3', '192.0.2.1'), 201);
});

await test('live picture and sound flow', async () => {
  for (const [name, mark] of [['stream.mjpg', 'image/jpeg'], ['audio.ogg', 'OggS']]) {
    const response = await open(`/r/glowworm/${name}`);
    let text = '';
    response.setEncoding('latin1').on('data', (data) => (text += data));
    await until(() => text.split(mark).length > 5, `five parts of ${name}`);
    response.destroy();
  }
});

await test('a saved state goes out and comes back, and the metrics stay private', async () => {
  const headers = { authorization: `Bearer ${ADMIN_KEY}` };
  const parts = [];
  for await (const part of await open('/api/rooms/dunerun/state', { headers })) parts.push(part);
  assert.equal(await statusOf('/api/rooms/dunerun/state', { method: 'PUT', headers, body: Buffer.concat(parts) }), 200);
  assert.equal(await statusOf('/metrics'), 403);
});

const browser = await launchBrowser();
await test('Chromium plays, from a link without the final slash, and never leaves the sub-path', async (t) => {
  const page = await visit(t, browser, 'about:blank', { ignoreHTTPSErrors: true, prepare: listenToSpeaker });
  const strays = [];
  page.on('request', (sent) => /^http/.test(sent.url()) && !sent.url().startsWith(`${site}/arcade`) && strays.push(sent.url()));
  await page.goto(`${site}/arcade`);
  await page.click('a[href$="/r/glowworm-pengo"]');
  await shows(page, '#status', 'Watching');
  await until(async () => (await server.api('GET', '/api/rooms/glowworm-pengo')).json.frame > 90, 'the title screen');
  for (const step of ['Take a seat', 'Insert coin', 'Start']) {
    await shows(page, '#go', step);
    await page.keyboard.press('Enter');
  }
  await shows(page, '#status', 'Playing');
  await isHeard(page);
  await server.api('POST', '/api/rooms/glowworm-pengo/pause', { paused: true }, ADMIN_KEY);
  await showsServerPicture(page, 'glowworm-pengo');
  assert.deepEqual(strays, []);
});
await browser.close();
await nginx.kill();
await server.stop();
