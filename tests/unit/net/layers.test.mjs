// Calls in the network's folders go one way. They are read from the libraries' symbol tables, so a
// function that is passed down as a callback counts for the file that names it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import test from 'node:test';

const FOLDERS = ['http', 'stream', 'net']; // lowest first

/** Every use of one file's symbol by another, as { from, to, symbol }. */
function readUses() {
  const symbols = FOLDERS.flatMap((folder) => {
    const library = `${process.env.COINOP_BUILD}/server/${folder}/lib${folder}.a`;
    const table = execFileSync('nm', ['-A', '-P', '-g', library], { encoding: 'utf8' });
    return [...table.matchAll(/\[([^[\]]+)\.o\]: (\S+) (\S)/g)].map(([, file, symbol, type]) => ({
      file: `${folder}/${file}`,
      symbol,
      type,
    }));
  });
  const homes = new Map(symbols.filter(({ type }) => type !== 'U').map(({ symbol, file }) => [symbol, file]));
  return symbols
    .filter(({ symbol, type }) => type === 'U' && homes.has(symbol))
    .map(({ file, symbol }) => ({ from: file, to: homes.get(symbol), symbol }));
}

/** The uses that make up one cycle, or none. */
function findCycle(uses) {
  const cleared = new Set();
  function follow(file, path) {
    const start = path.findIndex(({ from }) => from === file);
    if (start >= 0) return path.slice(start);
    if (cleared.has(file)) return [];
    for (const use of uses.filter(({ from }) => from === file)) {
      const cycle = follow(use.to, [...path, use]);
      if (cycle.length) return cycle;
    }
    cleared.add(file);
    return [];
  }
  return uses.map(({ from }) => follow(from, [])).find((cycle) => cycle.length) ?? [];
}

const uses = readUses();
const level = (file) => FOLDERS.indexOf(file.split('/')[0]);

test('no folder calls one above it', () => {
  assert.deepEqual(uses.filter(({ from, to }) => level(from) < level(to)), []);
});

test('no files call each other in a cycle', () => {
  assert.deepEqual(findCycle(uses), []);
});

test('a call from the bottom to the top would be noticed', () => {
  const upward = { from: 'http/connection.c', to: 'net/net.c', symbol: 'net_free' };
  assert.ok(findCycle([...uses, upward]).includes(upward));
});
