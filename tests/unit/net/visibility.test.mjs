// A folder sees only the headers that the libraries it names show. Each case compiles one #include
// with the very command that builds a file of that folder.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import test from 'node:test';

const commands = JSON.parse(readFileSync(`${process.env.COINOP_BUILD}/compile_commands.json`, 'utf8'));

function sees(folder, header) {
  const { command, directory } = commands.find(({ file }) => file.includes(`/server/${folder}/`));
  const check = `${command.replace(/ -o .*/, '')} -fsyntax-only -x c -`;
  const { status, stderr } = spawnSync('sh', ['-c', check], { cwd: directory, input: `#include "${header}"\n`, encoding: 'utf8' });
  if (status) assert.match(stderr, /No such file|not found/);
  return status === 0;
}

test('a folder sees what its libraries show', () => {
  assert.ok(sees('net', 'room.h'));
  assert.ok(sees('boards', 'z80.h'));
});

test('it sees neither their insides nor what they use', () => {
  assert.ok(!sees('net', 'room_private.h'));
  assert.ok(!sees('net', 'z80.h'));
  assert.ok(!sees('room', 'z80.h'));
  assert.ok(!sees('stream', 'store.h'));
  assert.ok(!sees('cluster', 'channel_private.h'));
});
