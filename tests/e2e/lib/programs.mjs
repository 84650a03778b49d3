// Runs programs to their end without blocking, since other tests in the process have sockets to serve.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, scratch, until } from './server.mjs';

/** Gives the program's `status` and `log`. A sanitizer's finding fails the test. */
export async function finish(command, args, options) {
  const running = launch(command, args.map(String), options);
  await until(() => running.ended, `${command} ${args.join(' ')} to end`, 90000).finally(() => running.kill());
  assert.doesNotMatch(running.log, /Sanitizer|runtime error/);
  return { status: await running.exit, log: running.log };
}

/** Gives the log of a program that must succeed. */
export async function succeed(command, args, options) {
  const { status, log } = await finish(command, args, options);
  assert.equal(status, 0, log);
  return log;
}

const KEY_KINDS = { rsa: ['rsa:2048'], ec: ['ec', '-pkeyopt', 'ec_paramgen_curve:P-256'] };

/** A self-signed certificate for names such as 'DNS:localhost,IP:127.0.0.1', in a folder of its own. */
export async function certificate(names, { subject = 'test', kind = 'ec' } = {}) {
  const folder = scratch();
  const [certFile, keyFile] = ['fullchain.pem', 'privkey.pem'].map((name) => join(folder, name));
  await succeed('openssl', [
    ...['req', '-x509', '-newkey', ...KEY_KINDS[kind], '-nodes', '-days', 2, '-subj', `/CN=${subject}`],
    ...['-addext', `subjectAltName=${names}`, '-out', certFile, '-keyout', keyFile],
  ]);
  return { folder, certFile, keyFile, cert: readFileSync(certFile), key: readFileSync(keyFile) };
}
