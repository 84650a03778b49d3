// Assembles Z80 source with SDCC's tools, and tells opcode bytes from operands.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './run.mjs';

/** Source in sdasz80's syntax, placed by `.org`. Gives a Map from address to byte. */
export function assembleZ80(source) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'program.s'), `.area PROGRAM (ABS)\n${source}\n`);
  execFileSync('sdasz80', ['-o', 'program.rel', 'program.s'], { cwd });
  execFileSync('sdldz80', ['-n', '-i', 'program.ihx', 'program.rel'], { cwd });
  const bytes = new Map();
  for (const line of readFileSync(join(cwd, 'program.ihx'), 'ascii').trim().split('\n')) {
    const record = Buffer.from(line.slice(1), 'hex');
    record.subarray(4, -1).forEach((byte, i) => bytes.set(record.readUInt16BE(1) + i, byte));
  }
  return bytes;
}

/** Bytes as lines of source. */
export function dataLines(bytes) {
  const lines = [];
  for (let i = 0; i < bytes.length; i += 16) lines.push(`.db ${[...bytes.slice(i, i + 16)].join(',')}`);
  return lines.join('\n');
}

function operandCount(opcode) {
  const [x, y, z] = [opcode >> 6, (opcode >> 3) & 7, opcode & 7];
  if (x === 0) return z === 6 || (z === 0 && y >= 2) ? 1 : (z === 1 && y % 2 === 0) || (z === 2 && y >= 4) ? 2 : 0;
  if (x !== 3) return 0;
  if (z === 6 || opcode === 0xd3 || opcode === 0xdb) return 1;
  return z === 2 || z === 4 || opcode === 0xc3 || opcode === 0xcd ? 2 : 0;
}

/** Whether an unprefixed opcode has the operand (HL), which an index prefix makes (IX+d). */
export function usesAtHl(opcode) {
  if (opcode < 0x40) return opcode >= 0x34 && opcode <= 0x36;
  return opcode < 0xc0 && opcode !== 0x76 && ((opcode & 7) === 6 || (opcode & 0xf8) === 0x70);
}

/** How many opcode bytes an instruction starts with, and how many operands follow them. */
export function instructionShape(first, second) {
  if (first === 0xcb) return [2, 0];
  if (first === 0xed) return [2, (second & 0xc7) === 0x43 ? 2 : 0];
  if (first !== 0xdd && first !== 0xfd) return [1, operandCount(first)];
  return [2, second === 0xcb ? 2 : operandCount(second) + Number(usesAtHl(second))];
}
