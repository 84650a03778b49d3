// Generated sets for the Rally-X board, written out without the catalogue.
import { seeded } from '../lib/random.mjs';
import { exerciser } from '../pacman/exerciser.mjs';
import { mapOf } from '../pacman/maps.mjs';
import { withTransparency } from '../pacman/sets.mjs';

const words = (text) => text.split(' ');
const proms = (prefix) => ({ palette: `${prefix}-1.11n`, lookup: `${prefix}-7.8p` });
const rallyx = { program: words('1b rallyxn.1e rallyxn.1h rallyxn.1k'), graphics: ['8e'], ...proms('rx1') };
const lettered = (letters) => words(letters).map((position) => `${position}-2716.bin`);

// The files of a part share it equally, in this order.
export const SETS = {
  rallyx,
  rallyxa: {
    ...rallyx,
    program: words('1b 1c 1d 1e bin bin 1k 1l').map((ending, i) => `rx1_prg_${i + 1}.${ending}`),
    graphics: words('rx1_chg_1.8e rx1_chg_2.8d'),
  },
  rallyxm: { ...rallyx, program: words('1b 1e 1h 1k') },
  rallyxmr: { ...rallyx, program: Array.from({ length: 8 }, (_, i) => `${166 + i}.bin`), graphics: words('175.bin 174.bin') },
  dngrtrck: { ...rallyx, program: lettered('1b 1c 1d 1e 1h 1j 1k 1l'), graphics: lettered('8e 8d') },
  nrallyx: {
    program: words('1.1d 2.1e 1.1d 2.1e 3.1k 4.1l 3.1k 4.1l').map((ending) => `nrx_prg${ending}`),
    graphics: words('nrx_chg1.8e nrx_chg2.8d'),
    ...proms('nrx1'),
  },
  nrallyxb: { program: words('1b 1e 1h 1k').map((position) => `nrallyx.${position}`), graphics: ['nrallyx.8e'], ...proms('nrx1') },
};

/** A whole set as `{fileName: bytes}`: `code` (a Map from address to byte), and random bytes everywhere else. */
export function rallyxSet(set, random, code) {
  const { program, graphics, palette, lookup } = SETS[set];
  const files = { [palette]: random.bytes(32), [lookup]: withTransparency(random, 256) };
  for (const [name, size] of [['rx1-6.8m', 256], ['rx1-5.3p', 256], ['rx1-4.2m', 256], ['rx1-2.4n', 32], ['rx1-3.7k', 32]])
    files[name] = random.bytes(size);
  const deal = (bytes, names) =>
    names.forEach((name, i) => {
      const share = bytes.subarray((i * bytes.length) / names.length, ((i + 1) * bytes.length) / names.length);
      files[name] = Buffer.concat([files[name] ?? Buffer.alloc(0), share]);
    });
  deal(random.bytes(0x4000).map((byte, address) => code.get(address) ?? byte), program);
  deal(random.bytes(0x1000), graphics);
  return files;
}

/** A set with the Pac-Man family's exerciser in it. */
export function exerciserSet(set, { neverHalts }) {
  const random = seeded(set);
  return rallyxSet(set, random, exerciser(mapOf('RALLYX'), random, neverHalts).code);
}
