// A real nats-server, HAProxy and several nodes, all on loopback.
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { ROOT, launch, scratch, startServer, until } from './server.mjs';

/** Debian keeps daemons in sbin, which users' PATH may lack. */
export const daemonEnv = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` };

export const nodeEnv = { LSAN_OPTIONS: `suppressions='${join(ROOT, 'tests/e2e/lib/nats_leaks.txt')}'` };

/** For programs that cannot pick their own. It is below the kernel's range, so nothing takes it meanwhile. */
export function freePort() {
  return until(async () => {
    const port = randomInt(20000, 32768);
    const server = createServer().listen(port, '127.0.0.1');
    const free = await once(server, 'listening').catch(() => false);
    await new Promise((resolve) => server.close(resolve));
    return free && port;
  }, 'a free port');
}

/** Pass an earlier one's `port` and `store` to restart it, or no `store` if a file names it. */
export async function startNats({ port = -1, store = scratch(), args = ['-js'], prefix = [] } = {}) {
  const [command, ...rest] = [...prefix, 'nats-server'];
  const flags = ['-a', '127.0.0.1', '-p', String(port), ...(store ? ['-sd', store] : []), ...args];
  const nats = launch(command, [...rest, ...flags], { env: daemonEnv });
  await until(() => {
    if (nats.ended) throw new Error(`nats-server did not start:\n${nats.log}`);
    return nats.log.includes('Server is ready');
  }, 'nats-server');
  port = Number(/client connections on 127\.0\.0\.1:(\d+)/.exec(nats.log)[1]);
  return Object.assign(nats, { port, store, url: `nats://127.0.0.1:${port}` });
}

/** Three servers that form one NATS, once it can keep three copies. */
export async function startReplicatedNats() {
  const routes = (await Promise.all([freePort(), freePort(), freePort()])).map((port) => `nats://127.0.0.1:${port}`);
  const servers = await Promise.all(
    routes.map(async (route, i) => {
      const args = ['-js', '-n', `n${i}`, '--cluster_name', 'test', '--cluster', route, '--routes', routes.join()];
      const server = await startNats({ args });
      // On a busy machine, a nats-server 2.10 that starts with the others may never hear of their leader.
      if (await until(() => server.log.includes('metadata leader'), 'a leader', 20000).catch(() => false)) return server;
      await server.kill();
      return startNats({ args });
    }),
  );
  const nats = {
    servers,
    url: servers.map(({ url }) => url).join(),
    kill: () => Promise.all(servers.map((server) => server.kill())),
  };
  // The leader may hear of a peer only with its next report, after half a minute.
  let refusal;
  const tryNode = () => startNode(nats, ['--nats-replicas', '3', '--game-rooms', 'no']).catch((error) => void (refusal = error));
  const node = await until(tryNode, 'three NATS servers to know each other', 90000).catch((error) => {
    throw new Error(`${error.message}. ${refusal.message}\n${servers.map(({ log }) => log).join('\n')}`);
  });
  await node.stop();
  return nats;
}

export function startNode(nats, args = [], options = {}) {
  return startServer(['--nats', nats.url, '--threads', '2', '--replay-megabytes', '8', ...args], { env: nodeEnv, ...options });
}

/** Runs the shipped recipe, with only its addresses changed. Only root can become another user. */
export async function startHaproxy(nodes) {
  const port = await freePort();
  const recipe = readFileSync(join(ROOT, 'deploy/haproxy.cfg'), 'utf8')
    .replace('bind :80', `bind 127.0.0.1:${port}`)
    .replace('maxconn 8000', 'maxconn 200')
    .replace(/^ +(user|group|chroot) .*/gm, (line) => (process.getuid() === 0 ? line : ''))
    .replace(/192\.0\.2\.(\d):8080/g, (_, n) => `127.0.0.1:${nodes[n - 1].port}`);
  const file = join(scratch(), 'haproxy.cfg');
  writeFileSync(file, recipe);
  const haproxy = launch('haproxy', ['-db', '-f', file], { env: daemonEnv });
  haproxy.url = `http://127.0.0.1:${port}`;
  await until(() => {
    if (haproxy.ended) throw new Error(`HAProxy did not start:\n${haproxy.log}`);
    return fetch(`${haproxy.url}/healthz`).then((response) => response.ok, () => false);
  }, 'HAProxy');
  return haproxy;
}
