// Runs the shipped proxy recipes on loopback, with only their names, addresses and certificates
// changed, and asks them for things as a visitor would.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { daemonEnv, freePort, startHaproxy } from '../lib/cluster.mjs';
import { certificate } from '../lib/programs.mjs';
import { ROOT, launch, until } from '../lib/server.mjs';
import { HOST } from '../web/browser.mjs';

const recipeOf = (name, server) =>
  readFileSync(join(ROOT, 'deploy', name), 'utf8').replace('127.0.0.1:8080', `127.0.0.1:${server.port}`);

/** Adds to a running proxy the ways to reach it, and waits until it answers. */
async function reachable(proxy, port, { cert, prefix = '' } = {}) {
  const scheme = cert ? 'https' : 'http';
  proxy.site = `${scheme}://${HOST}:${port}`;
  proxy.direct = `${scheme}://127.0.0.1:${port}${prefix}`;
  proxy.prefix = prefix;
  /** Options for a client that finds HOST on loopback, and trusts its certificate. */
  proxy.client = (headers = {}) => ({ ca: cert, servername: HOST, agent: false, headers: { host: `${HOST}:${port}`, ...headers } });
  /** The path is sent as it is spelt. */
  proxy.open = async (path, { body, headers, ...options } = {}) => {
    const all = { method: body ? 'POST' : 'GET', path: prefix + path, ...proxy.client(headers), ...options };
    return (await once((cert ? https : http).request(proxy.direct, all).end(body), 'response'))[0];
  };
  /** For many requests: it spares them most of TLS's handshakes. */
  proxy.quickAgent = () => (cert ? new https.Agent({ keepAlive: true, secureContext: createSecureContext({ ca: cert }) }) : new http.Agent());
  proxy.statusOf = async (...args) => (await proxy.open(...args)).resume().statusCode;
  await until(() => {
    assert(!proxy.ended, proxy.log);
    return proxy.statusOf('/healthz').then((status) => status === 200, () => false);
  }, 'the proxy');
  return proxy;
}

async function nginx(server) {
  const [{ folder, cert }, port] = [await certificate(`DNS:${HOST}`), await freePort()];
  const recipe = recipeOf('nginx.conf', server)
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replace(/listen \[::\].*/, '')
    .replaceAll('arcade.example.org', HOST)
    .replaceAll('/etc/ssl/arcade', folder);
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(join(folder, 'nginx.conf'), `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${spools.join(' ')}\n${recipe}}`);
  const running = launch('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], { env: daemonEnv });
  return reachable(running, port, { cert, prefix: '/arcade' });
}

/** It is given a certificate, and so asks nobody for one. */
async function caddy(server) {
  const [{ folder, cert, certFile, keyFile }, port] = [await certificate(`DNS:${HOST}`), await freePort()];
  const site = `https://${HOST}:${port} {\nbind 127.0.0.1\ntls ${certFile} ${keyFile}`;
  const recipe = recipeOf('Caddyfile', server).replace(/^arcade\.example\.org \{/m, site);
  writeFileSync(join(folder, 'Caddyfile'), `{\nadmin off\nauto_https off\n}\n${recipe}`);
  const running = launch('caddy', ['run'], { cwd: folder, env: { PATH: daemonEnv.PATH, HOME: folder } });
  return reachable(running, port, { cert });
}

async function haproxy(server) {
  const running = await startHaproxy([server, server, server]);
  return reachable(running, new URL(running.url).port);
}

export const PROXIES = { nginx, caddy, haproxy };
