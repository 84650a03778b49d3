// deploy/quickstart and deploy/packages.sh on pretend systems, whose PATH holds only stand-ins and
// a few basic tools. clone.test.mjs has the real build.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { ROOT, scratch } from '../lib/server.mjs';
import { run } from './kit.mjs';

const BASICS = run('bash', ['-c', 'type -P bash cat dirname grep readlink nproc']).trim().split('\n');
const TOOLS = ['cc', 'make', 'ninja', 'cmake', 'pkg-config', 'node', 'npm'];

/** A checkout whose server is a stand-in too. `tools` replace the usual ones, or with null remove them. */
function pretend(tools = {}) {
  // Part of the checkout's name reads like an option, as a random name may.
  const [root, bin, cwd] = [join(scratch(), 'my-Games'), scratch(), scratch()];
  const log = join(bin, 'calls');
  const standIn = (path, body) =>
    writeFileSync(path, `#!/bin/sh\necho "\${0##*/} $*" >>${log}\n${body}\n`, { mode: 0o755 });
  for (const path of BASICS) symlinkSync(path, join(bin, path.split('/').at(-1)));
  for (const [name, body] of Object.entries({ ...Object.fromEntries(TOOLS.map((name) => [name, ''])), ...tools }))
    if (body !== null) standIn(join(bin, name), body);
  cpSync(join(ROOT, 'deploy'), join(root, 'deploy'), { recursive: true });
  mkdirSync(join(root, 'build/bin'), { recursive: true });
  standIn(join(root, 'build/bin/coinop-server'), 'printf "%s\\n" "$PWD" "$@"; exit 7');

  const start = (command, ...args) => ({
    ...spawnSync(command, args, { cwd, env: { PATH: bin }, encoding: 'utf8' }),
    calls: existsSync(log) ? readFileSync(log, 'utf8').replaceAll(root, 'ROOT') : '',
  });
  return { root, cwd, start, quickstart: (...args) => start(join(root, 'deploy/quickstart'), ...args) };
}

/** Gives the packages that would be installed on a Debian that has all but `absent`. */
function wantedOnDebian(absent, tools) {
  const { root, start } = pretend({ 'dpkg-query': `case $3 in ${absent.join('|')}) exit 1;; esac; echo installed`, ...tools });
  const script = '. "$0"; system_is_debian() { true; }; install_packages() { echo "$*"; }; need_packages server client';
  const { status, stderr } = start('bash', '--norc', '-euc', script, join(root, 'deploy/packages.sh'));
  assert.equal(status, 0, stderr);
  return stderr.trim();
}

await test('without apt, it names what is missing and builds nothing', () => {
  const { status, stderr, calls } = pretend({ ninja: null, 'pkg-config': '[ "$2" != opus ]' }).quickstart();
  assert.equal(status, 1);
  assert.match(stderr, /try again: ninja-build libopus-dev\n/);
  assert.doesNotMatch(calls, /^cmake/m);
});

await test("without apt but with the tools, it becomes the server, in the caller's folder", () => {
  const { cwd, quickstart } = pretend();
  const { status, stdout, stderr, calls } = quickstart('--roms', 'my roms');
  assert.match(stderr, /Not checked.*libwebsockets-evlib-ev/);
  assert.match(calls, /^cmake .*-G Ninja -DCOINOP_CLIENT=OFF\ncmake --build .* --target coinop-server /m);
  assert.deepEqual([status, stdout], [7, `${cwd}\n--roms\nmy roms\n`]);
});

await test('a build folder that is there keeps its generator and options', () => {
  const { root, quickstart } = pretend();
  writeFileSync(join(root, 'build/CMakeCache.txt'), '');
  const { status, calls } = quickstart();
  assert.equal(status, 7);
  assert.doesNotMatch(calls, /-G|COINOP_CLIENT|COINOP_TESTS/);
});

await test('a failed build does not start an older server', () => {
  const { status, stderr, calls } = pretend({ cmake: '[ "$1" != --build ]' }).quickstart();
  assert.equal(status, 1);
  assert.match(stderr, /the build stopped/);
  assert.doesNotMatch(calls, /^coinop-server/m);
});

await test('--help installs and builds nothing', () => {
  const { status, stdout, calls } = pretend().quickstart('--help');
  assert.deepEqual([status, calls], [0, '']);
  assert.match(stdout, /^Usage/);
});

await test('on Debian only what is missing is installed, once, and a Node from elsewhere counts', () => {
  assert.equal(wantedOnDebian(['nodejs', 'npm'], {}), '');
  const absent = ['cmake', 'libwebsockets-evlib-ev', 'npm'];
  assert.equal(wantedOnDebian(absent, { cmake: null, npm: null }), absent.join(' '));
});

await test("Debian's derivatives get their packages, and other systems do not, even with apt-get", () => {
  for (const [release, installs] of [
    ['ID=debian', true],
    ['ID=raspbian\nID_LIKE=debian', true],
    ['ID=ubuntu\nID_LIKE=debian', true],
    ['ID=linuxmint\nID_LIKE="ubuntu debian"', true],
    ['ID=elementary\nID_LIKE=ubuntu', true],
    ['NAME="Not debian"\nID=fedora', false],
  ]) {
    const { root, cwd, start } = pretend({ 'apt-get': '', 'dpkg-query': 'echo unknown', cmake: null });
    writeFileSync(join(cwd, 'os-release'), `${release}\n`);
    const script = 'OS_RELEASE=os-release; . "$0"; install_packages() { echo "installs $*"; }; need_packages server';
    const { stderr } = start('bash', '--norc', '-euc', script, join(root, 'deploy/packages.sh'));
    assert.match(stderr, installs ? /^installs cmake / : /try again: cmake\n/, release);
  }
});

await test("no package's name belongs to one release, and the server needs no compiler of games", () => {
  const packagesOf = (group) => run('bash', ['-c', '. "$0"; packages_of $1', join(ROOT, 'deploy/packages.sh'), group]);
  for (const group of ['server', 'client', 'test']) assert.doesNotMatch(packagesOf(group), /-\d+\b|jpeg\d/);
  assert.doesNotMatch(packagesOf('server'), /sdcc|dasm/);
});
