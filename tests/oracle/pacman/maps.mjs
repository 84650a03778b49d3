// Where exerciser.s finds things on each kind of board, and which random accesses it makes there.

export const word = (value) => [value & 0xff, value >> 8];
const read = (mask, base) => [...word(mask), ...word(base), 0];
const write = (mask, base) => [...word(mask), ...word(base), 1];
const times = (count, probe) => Array(count).fill(probe);

// No write reaches the program's own variables, the interrupt enable, the sound or the watchdog.
const everywhere = times(3, read(0xffff, 0));
const pacmanReads = [...everywhere, read(0xafff, 0x5000), read(0x001f, 0x5080), read(0x000f, 0x50c0), read(0x003f, 0x50c0)];
const pacmanMemory = [write(0xa7ff, 0x4000), write(0xa3ff, 0x4800), write(0xbfff, 0), write(0xaf0f, 0x5070)];
const sprites = (attributes, positions, mirrors = [0, 0]) => [
  ...times(4, write(mirrors[0] | 0xf, attributes)),
  ...times(4, write(mirrors[1] | 0xf, positions)),
];
const MIRRORS = [0xa000, 0xaf00];
// An access in or beside each trap, and then a read that shows which way the switch stands.
const traps = [0x0030, 0x03b0, 0x1600, 0x2120, 0x3ff0, 0x8000, 0x97f0].flatMap((trap) => [
  [...word(0x000f), ...word(trap), trap & 0x10 ? 0 : 1],
  read(0x07ff, 0x3000),
  read(0x8007, 0x3ff8),
]);

const latchAt = (at, mirror) => ({ LATCH: at, LATCH_MIRROR: mirror, IRQ_ON: at, SOUND_ON: at + 1, FLIP: at + 3 + mirror });
const soundAt = (at) => ({ SOUND: at, SOUND_HIGH: at + 0x10 });

// A map has the program's constants in capitals, and:
//   probes   the random accesses of each frame
//   taken    the interrupt vectors that reach the CPU, of the two that are written
//   ram      the addresses that `run --ram` writes
//   timed    the watchdog waits three seconds
//   banks    the picture depends on more of the latches than the flip
const pacman = {
  VIDEO_SIZE: 0x800,
  ...{ VIDEO: 0x4000, WORK: 0x4c00, PORTS: 0x5000, KICK: 0x50c0, ...latchAt(0x5000, 0xa938), ...soundAt(0x5040) },
  // Odd, to show that all eight bits count.
  ...{ VECTOR_1: 0xfb, VECTOR_2: 0xfb, VECTOR_PORT: 0, EPOS: 0, taken: [0xfb] },
  probes: [...pacmanMemory, write(0xaf3f, 0x5080), ...sprites(0x4ff0, 0x5060, MIRRORS), ...pacmanReads],
  ram: [[0x4000, 0x4fff]],
};
const pengo = {
  ...pacman,
  ...{ VIDEO: 0x8000, WORK: 0x8c00, PORTS: 0x9000, KICK: 0x9070, ...latchAt(0x9040, 0), ...soundAt(0x9000) },
  ...{ taken: [0xff], timed: true, banks: true, ram: [[0x8000, 0x8fff]] },
  probes: [
    ...[write(0x07ff, 0x8000), write(0x03ff, 0x8800), write(0x7fff, 0), write(0x0f0f, 0x9130)],
    ...[write(0x5fff, 0xa000), write(0x000f, 0x9030), write(0x0007, 0x9048), write(0x007f, 0x9080)],
    ...sprites(0x8ff0, 0x9020),
    ...[...everywhere, read(0x00ff, 0x9000), read(0x01ff, 0x9000)],
  ],
};
const more = (map, ...probes) => ({ ...map, probes: [...map.probes, ...probes] });
const unmirrored = { ...more(pacman, write(0x07ff, 0x4000), ...sprites(0x4ff0, 0x5060)), ...latchAt(0x5000, 0) };
const epos = { ...pacman, EPOS: 1 };
const club = more(pacman, write(0, 0x5005), read(0xaf7f, 0x5000));
const pengojpm = {
  ...pacman,
  ...{ VIDEO: 0x8000, WORK: 0x8c00, PORTS: 0x9000, KICK: 0x90c0, ...latchAt(0x9000, 0), ...soundAt(0x9040) },
  ram: [[0x8000, 0x8fff], [0xf000, 0xffff]],
  probes: [
    ...[write(0x07ff, 0x8000), write(0x03ff, 0x8800), write(0x7fff, 0), write(0x0fff, 0xf000), write(0x6eff, 0x9100)],
    ...[write(0x0037, 0x9008), write(0x003f, 0x9080), ...sprites(0x8ff0, 0x9060), ...everywhere, read(0x01ff, 0x9000)],
  ],
};
// Latch 0 is left alone, since MAME has no explosion to compare with. The sound latch does nothing.
const rallyx = {
  ...pacman,
  ...{ VIDEO: 0x8000, VIDEO_SIZE: 0x1000, WORK: 0x9c00, PORTS: 0xa000, KICK: 0xa080, ...soundAt(0xa100) },
  ...{ ...latchAt(0xa180, 0), IRQ_ON: 0xa181, SOUND_ON: 0xa182, timed: true, alwaysSounds: true },
  ram: [[0x8000, 0x8fff], [0x9800, 0x9fff]],
  probes: [
    ...[write(0x0fff, 0x8000), write(0x0bff, 0x9000), write(0x7fff, 0), write(0x3fff, 0xc000), write(0x0fff, 0xb000)],
    ...[write(0x007f, 0xa000), write(0x003f, 0xa0c0), write(0x003f, 0xa140), write(0x001f, 0xa120), write(0x0077, 0xa188)],
    ...[write(0x0dff, 0xa200), write(0, 0xa130), write(0, 0xa140), ...times(2, write(0x000f, 0xa000))],
    ...[...times(6, write(0x082f, 0x8010)), ...everywhere, read(0x01ff, 0xa000), read(0, 0xa100)],
  ],
};

const MAPS = {
  MSPACMAN: { ...more(pacman, ...traps), aux: true },
  PENGO: pengo,
  PENGO_PLAIN: pengo,
  PENGO_5007: pengo,
  RALLYX: rallyx,
  GLOB: epos,
  EEEKK: epos,
  PIRANHA: { ...pacman, VECTOR_1: 0xfa, VECTOR_2: 0xfc, taken: [0x78, 0xfc] },
  NMOUSE: { ...pacman, VECTOR_1: 0xbf, VECTOR_2: 0xc6, taken: [0x3c, 0x40] },
  MSPACII: { ...more(pacman, read(0x003f, 0x5040)), VECTOR_2: 0xfc, VECTOR_PORT: 0x5a, taken: [0xfe, 0xfc] },
  CLUBPACM: club,
  CLUBPACMA: club,
  NUMCRASH: unmirrored,
  PENGOJPM: pengojpm,
  PENGOMC1: pengojpm,
  JRPACMAN: { ...more(unmirrored, ...times(8, write(0x0007, 0x5070)), write(0, 0x5080)), timed: true, banks: true },
  JRPACMBL: more(pengo, write(0, 0x9030), write(0, 0x9045)),
  BIRDIY: {
    ...pacman,
    ...{ IRQ_ON: 0x5001, SOUND_ON: 0x5000, ...soundAt(0x5080), taken: [0xff], alwaysSounds: true },
    probes: [...pacmanMemory, write(0xaf3f, 0x5040), ...sprites(0x4ff0, 0x50a0, MIRRORS), ...pacmanReads],
  },
  ALIBABA: {
    ...pacman,
    ...{ KICK: 0x5000, IRQ_ON: 0x50c2, SOUND_ON: 0x50c0, FLIP: 0x50c1 + 0xa900, SOUND_HIGH: 0x5060 },
    ram: [[0x4000, 0x4fff], [0x9000, 0x93ff]],
    probes: [
      ...[...pacmanMemory, write(0xaf3f, 0x5080), write(0x0fff, 0x9000), ...sprites(0x4ef0, 0x5050, MIRRORS)],
      ...[...pacmanReads, read(0xaf00, 0x50c0), ...times(8, read(0xaf00, 0x50c1))],
    ],
  },
};

/** By the name of an `enum board_kind`. */
export const mapOf = (kind) => MAPS[kind] ?? pacman;
