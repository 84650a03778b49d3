// Writes the catalogue's two C files from MAME's listing, table.mjs and cabinets.mjs:
//
//   node server/roms/listing/make.mjs [FOLDER]
//
// The folder is server/roms by default, and $MAME names the program.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CABINETS } from './cabinets.mjs';
import { readListing } from './listing.mjs';
import { switchesOf } from './switches.mjs';
import { LATER_NAMES, PATTERNS, PIECES, PLAYED, RAM_MAPS, REFUSED, REGIONS, REPAIRS, TITLES } from './table.mjs';

const VERSION = '0.251';
const TITLE_LENGTH = 60;
const ROM_LEAST_SIZE = 0x800;
const MAX_REFUSED_ROMS = 24;
const WIDTH = 200;

const words = (text) => text.match(/\S+/g) ?? [];
const hex = (number) => `0x${number.toString(16)}`;
const quote = (text) => JSON.stringify(text);

// Items joined by commas, on as few lines as fit.
function wrap(items) {
  const lines = [];
  for (const item of items) {
    if (lines.length && lines.at(-1).length + item.length < WIDTH) lines.push(`${lines.pop()} ${item},`);
    else lines.push(`    ${item},`);
  }
  return lines.join('\n');
}

// One C file's definitions. A value that is asked for again gets the name that it has.
class Definitions {
  names = new Map();
  lines = [];

  name(stem, value, define) {
    if (!this.names.has(value)) {
      const count = [...this.names.values()].filter((name) => name.replace(/_\d+$/, '') === stem).length;
      this.names.set(value, `${stem}_${count + 1}`);
      this.lines.push(define(this.names.get(value), value));
    }
    return this.names.get(value);
  }

  constant(stem, type, value, brackets = '') {
    return this.name(stem, value, (name) => `static const ${type} ${name}${brackets} = ${value};`);
  }

  text(purpose, ending) {
    return [
      `// ${purpose} Do not edit: listing/make.mjs writes it,\n// from the listing of MAME ${VERSION}.`,
      '#include "catalogue.h"\n\n// clang-format off',
      ...this.lines,
      ending,
      '// clang-format on\n',
    ].join('\n');
  }
}

const cabinets = new Definitions();
const cabinetRows = [];

// Its index in catalogue_cabinets.
function cabinetOf(machine, cabinet) {
  const wire = (word) => (word === '-' ? '{0, 0}' : `{PORT_${word.split('.')[0]}, ${hex(1 << word.at(-1))}}`);
  const panels = [cabinet.first, cabinet.second].map((panel) => `    {${words(panel).map(wire).join(', ')}}`);
  const wiring = cabinets.constant('wiring', 'struct wiring', `{{\n${panels.join(',\n')}}}`);
  const { idle, switches } = switchesOf(machine, cabinet);
  const rows = switches.map(({ name, label, port, mask, choices }) => {
    const list = choices.map((choice) => `{${quote(choice.name)}, ${hex(choice.bits)}}, `).join('');
    const values = cabinets.constant('values', 'struct switch_choice', `{${list}{0}}`, '[]');
    return `{${quote(name)}, ${quote(label)}, PORT_${port}, ${hex(mask)}, ${values}}`;
  });
  const list = cabinets.constant('switches', 'struct game_switch', `{\n${wrap([...rows, '{0}'])}\n}`, '[]');
  const buttons = cabinet.buttons.map(quote).join(', ') || '0';
  const row = `    {&${wiring}, ${list}, {{${idle.map(hex).join(', ')}}}, {${buttons}}, ${machine.ways}, ${cabinet.coinFrames}},`;
  if (!cabinetRows.includes(row)) cabinetRows.push(row);
  return cabinetRows.indexOf(row);
}

const sets = new Definitions();
const usedPieces = new Set();

// Undefined for a file that is loaded whole. Neighbours are joined.
function piecesOf(machine, rom) {
  const rule = PIECES.find(([names, what]) => words(names).includes(machine.name) && [rom.region, rom.name].includes(what));
  if (!rule) return undefined;
  usedPieces.add(rule);
  const size = parseInt(rule[2], 16);
  const pieces = [];
  words(rule[3]).forEach((places, i) => {
    for (const place of places.split('+')) {
      const at = place[0] === '~' ? rom.offset + parseInt(place.slice(1), 16) : parseInt(place, 16);
      const before = pieces.find((piece) => piece.from + piece.size === i * size && piece.at + piece.size === at);
      if (before) before.size += size;
      else pieces.push({ from: i * size, size, at });
    }
  });
  return pieces;
}

function romRow(rom, region, offset, pieces) {
  const list = pieces?.map(({ from, size, at }) => `{${hex(from)}, ${hex(size)}, ${hex(at)}}, `).join('');
  const name = list ? sets.constant('pieces', 'struct piece', `{${list}{0}}`, '[]') : '0';
  return `{${quote(rom.name)}, ${hex(rom.crc)}, REGION_${region}, ${hex(offset)}, ${hex(rom.size)}, ${name}}`;
}

// The program comes first, and what is not read last. PROMs that many sets have are written once.
function playedRoms(machine, kind) {
  const [chips, proms, unused] = [[], [], []];
  for (const rom of machine.roms) {
    const pieces = piecesOf(machine, rom);
    const [region, shift] = (REGIONS[kind] ?? REGIONS.default)(rom) ?? [];
    if (!region || pieces?.length === 0) unused.push(romRow(rom, 'UNUSED', 0));
    else (rom.size < ROM_LEAST_SIZE ? proms : chips).push(romRow(rom, region, pieces ? 0 : rom.offset + shift, pieces));
  }
  const small = [...proms, ...unused].join(', ');
  return small ? [...chips, sets.name('PROMS', small, (name, value) => `#define ${name} ${value}`)] : chips;
}

// Enough to know it by.
function refusedRoms(machine) {
  const large = machine.roms.filter((rom, i) => rom.size >= ROM_LEAST_SIZE && machine.roms.findIndex(({ crc }) => crc === rom.crc) === i);
  return large.slice(0, MAX_REFUSED_ROMS).map((rom) => romRow(rom, 'PROGRAM', 0));
}

function titleOf({ name, parent, description }) {
  const title = TITLES[name] ?? (parent ? description : description.replace(/ \(.*/, ''));
  return title.length > TITLE_LENGTH ? title.replace("'Made in Greece' ", '') : title;
}

function playedFields(machine, kind, cabinet) {
  const ram = RAM_MAPS[machine.name in RAM_MAPS ? machine.name : machine.parent];
  const repairs = REPAIRS[machine.name] && words(REPAIRS[machine.name]).map((word) => `{0x${word.replace('=', ', 0x')}}, `).join('');
  return {
    kind: `BOARD_${kind}`,
    cabinet: `&catalogue_cabinets[${cabinetOf(machine, cabinet)}]`,
    turns: machine.turns,
    take_turns: cabinet.takeTurns,
    boot_frames: cabinet.bootFrames,
    pattern: words(PATTERNS).includes(machine.name),
    later_name: LATER_NAMES[machine.name] && quote(LATER_NAMES[machine.name]),
    ram: ram && sets.constant('ram', 'char', quote(ram), '[]'),
    repairs: repairs && sets.constant('repairs', 'struct repair', `{${repairs}{0}}`, '[]'),
  };
}

function setRow(machine, { kind, cabinet, needs }) {
  const roms = needs ? refusedRoms(machine) : playedRoms(machine, kind);
  const fields = {
    parent: machine.parent && quote(machine.parent),
    ...(needs ? { needs: quote(needs) } : playedFields(machine, kind, CABINETS[cabinet])),
  };
  const given = Object.entries(fields).filter(([, value]) => value).map(([name, value]) => `.${name} = ${value}`);
  return `{${quote(machine.name)}, ${quote(titleOf(machine))}, ${given.join(', ')}, .roms = (const struct rom[]){\n${wrap([...roms, '{0}}}'])}`;
}

const table = new Map([
  ...PLAYED.flatMap(([kind, cabinet, names]) => words(names).map((name) => [name, { kind, cabinet }])),
  ...REFUSED.flatMap(([needs, names]) => words(names).map((name) => [name, { needs }])),
]);
const names = [...new Set([...words(PATTERNS), ...table.keys()])];
const { version, machines } = readListing(process.env.MAME ?? '/usr/games/mame', names);
if (version !== VERSION) throw new Error(`The table is for MAME ${VERSION}, not ${version}. Name that program in $MAME.`);
const rows = names.map((name) => setRow(machines[name], table.get(name)));
const unused = PIECES.find((rule) => !usedPieces.has(rule));
if (unused) throw new Error(`PIECES names ${unused[1]}, which ${unused[0]} does not have.`);

const folder = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
writeFileSync(
  join(folder, 'catalogue_cabinets.c'),
  cabinets.text("The sets' controls and switches.", `const struct cabinet_spec catalogue_cabinets[] = {\n${cabinetRows.join('\n')}\n};`),
);
writeFileSync(
  join(folder, 'catalogue_sets.c'),
  sets.text(
    'The sets and their files.',
    `const struct rom_set catalogue_sets[] = {\n${rows.join('\n')}\n{0},\n};\nconst size_t catalogue_set_count = ${rows.length};`,
  ),
);
