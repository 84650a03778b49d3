// Assembles MB8841 source in Fujitsu's mnemonics. A line, or a part of one between ` | `, is an
// instruction with at most one operand, and may start with `label:`. `org N` moves on to an address.

const PLAIN = `nop outo outp out tay tath tatl tas icy icm stic x rol l adc and daa das ink in tya ttha ttla tsa
  dcy dcm stdc xx ror st sbc or setr setc rstr rstc tstr tsti tstv tsts tstc tstz sts ls rts neg c eor`.split(/\s+/);

// The first opcode of each instruction whose operand is a part of it, and how many there are.
const RANGES = {
  sbit: [0x30, 4], rbit: [0x34, 4], tbit: [0x38, 4], rti: [0x3c, 1], setd: [0x40, 4], rstd: [0x44, 4],
  tstd: [0x48, 4], tba: [0x4c, 4], xd: [0x50, 4], xyd: [0x54, 4], lxi: [0x58, 8], ai: [0x70, 16],
  lyi: [0x80, 16], li: [0x90, 16], cyi: [0xa0, 16], ci: [0xb0, 16],
};
const WITH_BYTE = { jpa: 0x3d, en: 0x3e, dis: 0x3f };
const WITH_ADDRESS = { call: 0x60, jpl: 0x68 };

export const isLong = (opcode) => (opcode >= 0x3d && opcode <= 0x3f) || opcode >> 4 === 6;

function encode(name, value, address) {
  if (PLAIN.includes(name)) return [PLAIN.indexOf(name)];
  if (name in RANGES && value < RANGES[name][1]) return [RANGES[name][0] + value];
  if (name in WITH_BYTE) return [WITH_BYTE[name], value];
  if (name in WITH_ADDRESS && value >= 0) return [WITH_ADDRESS[name] + (value >> 8), value & 0xff];
  if (name === 'jmp' && value >> 6 === (address + 1) >> 6) return [0xc0 + (value & 0x3f)];
  throw new Error(`Cannot assemble ${name} ${value} at ${address}`);
}

/** Gives the ROM's 2,048 bytes. */
export function assembleMb8841(source) {
  const labels = {};
  const placed = [];
  let address = 0;
  for (const line of source.replace(/;.*/g, '').split(/\n| \| /)) {
    const [, label, name, operand = '0'] = line.match(/^\s*(?:(\w+):)?\s*(\w+)?\s*(\w+)?\s*$/);
    if (label) labels[label] = address;
    if (name === 'org') address = Number(operand);
    if (!name || name === 'org') continue;
    placed.push({ name, operand, address });
    address += name in WITH_BYTE || name in WITH_ADDRESS ? 2 : 1;
  }
  const rom = Buffer.alloc(0x800);
  for (const { name, operand, address: at } of placed) rom.set(encode(name, labels[operand] ?? Number(operand), at), at);
  return rom;
}
