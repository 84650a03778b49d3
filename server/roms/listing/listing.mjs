// Asks MAME for its listing of some sets. The listing is written by a program, one tag at a time and
// never nested within its own kind, so patterns are enough to read it.
import { execFileSync } from 'node:child_process';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const plain = (text) => text.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);

function elements(xml = '', names) {
  return [...xml.matchAll(new RegExp(`<(${names})\\b([^>]*?)(?:/>|>([^]*?)</\\1>)`, 'g'))].map(([, , tag, inner]) => ({
    ...Object.fromEntries([...tag.matchAll(/(\w+)="([^"]*)"/g)].map(([, name, value]) => [name, plain(value)])),
    inner,
  }));
}

function machineOf({ name, cloneof, inner }) {
  const dumped = elements(inner, 'rom').filter((rom) => rom.crc);
  return {
    name,
    parent: cloneof,
    description: plain(elements(inner, 'description')[0].inner),
    turns: elements(inner, 'display')[0]?.rotate / 90,
    ways: Number(elements(inner, 'control')[0]?.ways),
    roms: dumped.map((rom) => ({
      name: rom.name,
      region: rom.region,
      inParent: rom.merge,
      size: Number(rom.size),
      crc: parseInt(rom.crc, 16),
      offset: parseInt(rom.offset, 16),
    })),
    switches: elements(inner, 'dipswitch|configuration').map((group) => ({
      name: group.name,
      tag: group.tag,
      mask: Number(group.mask),
      condition: elements(group.inner.split(/<(?:dipvalue|confsetting)/)[0], 'condition')[0],
      values: elements(group.inner, 'dipvalue|confsetting').map((value) => ({
        name: value.name,
        value: Number(value.value),
        isDefault: value.default === 'yes',
        condition: elements(value.inner, 'condition')[0],
      })),
    })),
  };
}

/** `{version, machines}`, with the machines by name. */
export function readListing(mame, names) {
  const xml = execFileSync(mame, ['-noreadconfig', '-listxml', ...names], { encoding: 'utf8', maxBuffer: 1 << 28 });
  const machines = elements(xml, 'machine').filter(({ name }) => names.includes(name));
  return {
    version: xml.match(/<mame build="([\d.]+)/)[1],
    machines: Object.fromEntries(machines.map((machine) => [machine.name, machineOf(machine)])),
  };
}
