// The links that the server prints, in a network namespace that is connected to nothing.
import assert from 'node:assert/strict';
import test from 'node:test';
import { SERVER, launch, scratch, until } from '../lib/server.mjs';
import { succeeds } from './kit.mjs';

const UNSHARE = ['--user', '--map-root-user', '--net', 'sh', '-ec'];
const NETWORK = `PATH=$PATH:/usr/sbin:/sbin
  ip link set lo up
  ip link add lan type veth peer name switch
  ip link add unplugged type veth peer name nothing
  ip address add 192.0.2.7/24 dev lan
  ip address add 2001:db8::7/64 dev lan nodad
  ip address add 198.51.100.9/24 dev unplugged
  for link in lan switch unplugged; do ip link set $link up; done
  until ip link show lan | grep -q 'state UP'; do sleep 0.05; done`;
const skip = !succeeds('unshare', ...UNSHARE, NETWORK) && 'a network namespace with veth and IPv6 cannot be made here';

async function linksFor(listen) {
  const command = [SERVER, '--listen', listen, '--data', scratch()];
  const server = launch('unshare', [...UNSHARE, `${NETWORK}\nexec "$@"`, 'sh', ...command]);
  await until(() => server.ended || server.log.includes('ready'), 'the server to start');
  assert.equal(await server.kill('SIGTERM'), 0, server.log);
  return server.log.match(/http:\S+/g);
}

for (const [listen, links] of [
  ['127.0.0.1:8080', ['http://127.0.0.1:8080/']],
  ['192.0.2.7:8080', ['http://192.0.2.7:8080/']],
  ['0.0.0.0:8080', ['http://127.0.0.1:8080/', 'http://192.0.2.7:8080/']],
  [':8080', ['http://127.0.0.1:8080/', 'http://192.0.2.7:8080/', 'http://[2001:db8::7]:8080/']],
]) {
  await test(`--listen ${listen} prints the links that can be opened`, { skip }, async () => {
    assert.deepEqual(await linksFor(listen), links);
  });
}
