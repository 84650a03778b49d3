// For each board, a game that shows the stick at once: the picture is black, with a white square in
// its middle while the stick is held to the left.
import fs from 'node:fs';
import { join } from 'node:path';
import { succeed } from './programs.mjs';
import { SERVER, scratch } from './server.mjs';

const WHITE = 0xff;
const filled = (size, valueAt) => Uint8Array.from({ length: size }, (_, i) => valueAt(i));
/** Tile 0 and every sprite are blank, and tiles 1 to 7 solid. */
const tiles = (size, tileBytes) => filled(size, (i) => (i >= tileBytes && i < 8 * tileBytes ? 0xff : 0));
const colours = filled(32, (i) => (i ? WHITE : 0));
const pens = (size) => filled(size, (i) => i % 4);

/** At each frame's interrupt it copies the stick's bit, which is low while held, to 4 x 4 cells. */
function program({ port, left, map, stack, enable, watchdog }) {
  const word = (address) => [address & 255, address >> 8];
  const store = (address) => (address ? [0x32, ...word(address)] : []);
  const cells = Array.from({ length: 16 }, (_, i) => map + 0x1ce + 32 * (i >> 2) + (i & 3));
  const start = Buffer.concat([Uint8Array.of(0xed, 0x56)], 0x38); // IM 1; NOPs up to the handler
  const handler = [
    [0x31, ...word(stack)], //                             LD SP,stack
    [0x3a, ...word(port), 0x2f, 0xe6, left], //            LD A,(port); CPL; AND left
    [...cells, watchdog].flatMap(store),
    [0xaf, ...store(enable), 0x3c, ...store(enable)], //   the interrupt off, and on again
    [0xfb, 0x76], //                                       EI; HALT
  ];
  return Buffer.concat([start, Buffer.from(handler.flat())], 4096);
}

/** By the built-in game whose other files fill the set. */
const SETS = {
  glowworm: {
    'pacman.6e': program({ port: 0x5000, left: 2, map: 0x4000, stack: 0x4f00, enable: 0x5000, watchdog: 0x50c0 }),
    'pacman.5e': tiles(4096, 16),
    'pacman.5f': Buffer.alloc(4096),
    '82s123.7f': colours,
    '82s126.4a': pens(256),
  },
  'glowworm-pengo': {
    'epr-5128.ic8': program({ port: 0x90c0, left: 4, map: 0x8000, stack: 0x8f00, enable: 0x9040 }),
    'epr-1640.ic92': tiles(8192, 16),
    'pr1633.ic78': colours,
    'pr1634.ic88': pens(1024),
  },
  dunerun: {
    'mpa-1.3m': program({ port: 0xd001, left: 2, map: 0x8000, stack: 0xe700 }),
    'mpe-5.3e': tiles(4096, 8),
    'mpe-4.3f': tiles(4096, 8),
    'mpc-4.2a': filled(512, (i) => (i % 4 ? WHITE : 0)),
    'mpc-3.1m': Buffer.alloc(32),
    'mpc-1.1f': Buffer.alloc(32),
  },
  shortfuse: {
    '1b': program({ port: 0xa000, left: 4, map: 0x8400, stack: 0xa000, enable: 0xa181 }),
    '8e': tiles(4096, 16),
    'rx1-1.11n': colours,
    'rx1-7.8p': pens(256),
  },
};

/** The name of the game for a built-in game's board. */
export const stickGame = (game) => `stick-${game}`;

/** A folder for `--roms`. */
export async function stickRoms(games = Object.keys(SETS)) {
  const roms = scratch();
  for (const game of games) {
    const [exported, set] = [scratch(), join(roms, stickGame(game))];
    await succeed(SERVER, ['export', game, exported]);
    fs.renameSync(join(exported, fs.readdirSync(exported)[0]), set);
    for (const [name, bytes] of Object.entries(SETS[game])) fs.writeFileSync(join(set, name), bytes);
  }
  return roms;
}
