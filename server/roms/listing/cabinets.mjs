// What MAME's listing does not say about the cabinets, and the names that Coinop gives to switches.
//
// A cabinet has:
//   first, second  each panel's up, down, left, right, button 1, button 2, coin, start 1 and start 2,
//                  as PORT.BIT or '-'. With one coin slot, both panels' coins go to it
//   idle           IN0, IN1, IN2, DSW1 and DSW2 with nothing pressed; switches replace their bits
//   ports          enum port by MAME's tag, where the names differ
//   buttons        what each does
//   labels         of switches, where those of SWITCH_NAMES would mislead
//   takeTurns      false if two play at once
//   coinFrames     how long a coin is held
//   bootFrames     from power-on until the self-test is surely over
const STICK_0 = 'IN0.0 IN0.3 IN0.1 IN0.2';
const STICK_1 = 'IN1.0 IN1.3 IN1.1 IN1.2';
const STARTS = 'IN1.5 IN1.6';

const pacman = {
  first: `${STICK_0} - - IN0.5 ${STARTS}`,
  second: `${STICK_1} - - IN0.6 ${STARTS}`,
  idle: 'FF FF FF FF 00',
  ports: {},
  buttons: [],
  labels: {},
  takeTurns: true,
  coinFrames: 4, // Pengo takes a coin only if its pulse lasts 2 to 9 frames
  bootFrames: 600, // the games test their memory for several seconds
};
const panels = (first, second, starts = STARTS) => ({
  first: `${STICK_0} ${first} ${starts}`,
  second: `${STICK_1} ${second} ${starts}`,
});
const crush = { ...pacman, idle: 'FF 6F FF 00 00' };
const eyes = { ...pacman, ...panels('IN1.4 - IN0.5', 'IN1.7 - IN0.7'), buttons: ['fire'] };
const pengo = {
  ...pacman,
  first: `IN0.0 IN0.1 IN0.2 IN0.3 IN0.7 - IN0.4 ${STARTS}`,
  second: `IN1.0 IN1.1 IN1.2 IN1.3 IN1.7 - IN0.5 ${STARTS}`,
  ports: { DSW0: 'DSW1', DSW1: 'DSW2' },
  buttons: ['push'],
};
const jrpacman = { ...pacman, ports: { P1: 'IN0', P2: 'IN1', DSW: 'DSW1' } };
const NUMCRASH_PANEL = 'IN0.0 IN0.3 IN0.2 IN0.1 IN1.0 - IN1.5 IN1.6 -';

export const CABINETS = {
  pacman,
  crush,
  eyes,
  pengo,
  jrpacman,
  pacmanpe: { ...pacman, ...panels('- - IN0.6', '- - IN0.5') },
  ponpoko: { ...pacman, ...panels('IN0.4 - IN0.5', 'IN1.4 - IN0.6'), idle: 'E0 00 FF 00 30', buttons: ['jump'] },
  korosuke: { ...crush, ...panels('IN0.7 - IN0.6', 'IN0.5 - IN0.6'), buttons: ['action'] },
  crush5: { ...crush, idle: 'FF 6F 01 00 00' },
  lizwiz: { ...eyes, takeTurns: false },
  woodpecker: { ...pacman, ...panels('IN1.4 - IN0.5', 'IN1.7 - IN0.6'), buttons: ['action'] },
  alibaba: { ...pacman, ...panels('IN0.6 - IN0.5', 'IN1.4 - IN0.7'), buttons: ['action'] },
  // In these three, buttons are also the starts.
  glob: { ...pacman, ...panels('IN1.5 IN1.6 IN0.5', 'IN1.4 IN0.7 IN0.5'), buttons: ['action', 'second action'] },
  eeekk: { ...pacman, ...panels('IN1.6 - IN0.5', 'IN0.7 - IN0.5'), buttons: ['attack'] },
  jumpshot: { ...pacman, ...panels('IN1.5 - IN0.5', 'IN1.6 - IN0.6'), buttons: ['shoot'], takeTurns: false },
  numcrash: { ...pacman, first: NUMCRASH_PANEL, second: NUMCRASH_PANEL, idle: 'BF FF FF FF 00', buttons: ['action'] },
  pengojpm: { ...pacman, ...panels('IN0.7 - IN0.5', 'IN1.7 - IN0.6'), idle: 'FF FF FF FF FF', buttons: ['push'] },
  jrpacmbl: {
    ...jrpacman,
    first: `IN0.0 IN0.1 IN0.2 IN0.3 - - IN0.4 ${STARTS}`,
    second: `IN1.0 IN1.1 IN1.2 IN1.3 - - IN0.5 ${STARTS}`,
  },
  mschamp: { ...pacman, idle: 'FF FF 00 FF 00', ports: { GAME: 'IN2' } },
  clubpacm: {
    ...pacman,
    first: `IN2.0 IN2.3 IN2.1 IN2.2 - - IN0.5 ${STARTS}`,
    second: `DSW2.0 DSW2.3 DSW2.1 DSW2.2 - - IN0.6 ${STARTS}`,
    idle: 'FF FF 0F FF 0F',
    takeTurns: false,
  },
  clubpacma: { ...pacman, idle: 'FF FF FF FF FF' },
  mpatrol: {
    ...pacman,
    first: '- - IN1.1 IN1.0 IN1.7 IN1.5 IN0.3 IN0.0 IN0.1',
    second: '- - IN2.1 IN2.0 IN2.7 IN2.5 IN2.4 IN0.0 IN0.1',
    buttons: ['fire', 'jump'],
    coinFrames: 6,
  },
  rallyx: {
    ...jrpacman,
    first: 'IN0.5 IN0.4 IN0.2 IN0.3 IN0.1 - IN0.7 IN0.6 IN1.6',
    second: 'IN1.5 IN1.4 IN1.2 IN1.3 IN1.1 - IN1.7 IN0.6 IN1.6',
    buttons: ['smoke'],
    bootFrames: 900, // its self-test takes 760, and a coin would be lost in it
    labels: { bonus: 'Extra life at (with 3 cars)', difficulty: 'Cars and difficulty' },
  },
  // arabian_mcu.h says where the rows that the MB8841 reads are.
  arabian: {
    ...pacman,
    first: 'IN1.2 IN1.3 IN1.1 IN1.0 IN1.4 - IN0.0 IN0.5 IN0.6',
    second: 'IN2.2 IN2.3 IN2.1 IN2.0 IN2.4 - IN0.1 IN0.5 IN0.6',
    idle: '10 00 00 00 00',
    ports: { COM5: 'DSW2' },
    buttons: ['kick'],
  },
};

// [MAME's name, ours, our label], in the order in which they are shown. Any other switch follows,
// with MAME's name as its label.
export const SWITCH_NAMES = [
  ['Lives', 'lives', 'Lives'],
  ['Bonus Life', 'bonus', 'Extra life at'],
  ['Coinage', 'coinage', 'Coins/credits'],
  ['Coin A', 'coinage', 'Coins/credits'],
  ['Coin B', 'coinage-2', 'Coins/credits, second slot'],
  ['Difficulty', 'difficulty', 'Difficulty'],
  ['First Pattern', 'first-pattern', 'First pattern'],
  ['Teleport Holes', 'teleport-holes', 'Teleport holes'],
  ['Demo Sounds', 'demo-sounds', 'Demo sounds'],
  ['Cabinet', 'cabinet', 'Cabinet'],
  ['Flip Screen', 'flip', 'Flip the screen'],
  ['Rack Test (Cheat)', 'rack-test', 'Rack test (skips levels)'],
  ['Stop Mode (Cheat)', 'stop-mode', 'Stop mode'],
  ['Sector Selection (Cheat)', 'sector-select', 'Sector selection'],
  ['Invulnerability (Cheat)', 'invulnerable', 'Invulnerable'],
  ['Service Mode', 'service', 'Service mode'],
  ['Ghost Names', 'ghost-names', 'Ghost names'],
];

// These stay at their defaults. The second coin mode would give the coinage bits another meaning.
export const HIDDEN_SWITCHES = ['Unknown', 'Unused', 'Coin Mode', 'Coin Counters'];
