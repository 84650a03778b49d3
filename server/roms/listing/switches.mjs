// Turns a set's switches in MAME's listing into Coinop's, with short names that suit a command line.
import { HIDDEN_SWITCHES, SWITCH_NAMES } from './cabinets.mjs';

export const PORTS = ['IN0', 'IN1', 'IN2', 'DSW1', 'DSW2'];

const slug = (text) => text.toLowerCase().match(/[a-z0-9]+/g).join('-');

// Coins/credits. After a '+' comes the second slot's rate, or the better rate for more coins.
function rateName(text) {
  if (text.startsWith('Free Play')) return 'free';
  // The credits for each of two coins.
  const [, first, second] = text.match(/^1stC\/(\d+)C 2ndC\/(\d+)C$/) ?? [];
  if (first) return `1/${first}+2/${Number(first) + Number(second)}`;
  const rates = [...text.matchAll(/(\d+)[a-z ]*\/(\d+)/gi)].map(([, coins, credits]) => `${coins}/${credits}`);
  return [...new Set(rates)].join('+');
}

function valueName(name, text) {
  if (name.startsWith('coinage')) return rateName(text);
  const plain = text.replace(/ \(.*\)/, '');
  // Arabian's extra lives: "20k only", or "30k 70k 40k+", whose last repeats.
  if (/^\d+k /.test(plain)) return plain.replace(' only', '').replace(/(\d+k)\+/, 'every-$1').replaceAll('k', '000').replaceAll(' ', '+');
  return /^[\d /]+$/.test(plain) ? plain.replace(/[ /]/g, '+') : slug(plain);
}

// Plain rates first, from 1/1 on, and free play last.
function compareRates(a, b) {
  const rank = ({ name }) => (name === 'free' ? 2 : Number(name.includes('+')));
  return rank(a) - rank(b) || a.name.localeCompare(b.name, 'en', { numeric: true });
}

function choicesOf(name, group) {
  const all = group.values.map((value) => ({ name: valueName(name, value.name), bits: value.value }));
  const choices = all.filter((choice, i) => all.findIndex((other) => other.name === choice.name) === i);
  if (name.startsWith('coinage')) choices.sort(compareRates);
  else if (choices.every((choice) => /^\d+$/.test(choice.name))) choices.sort((a, b) => a.name - b.name);
  else if (choices.length === 2 && choices[0].name === 'on') choices.reverse();
  return choices;
}

/** `{idle, switches}`: the five ports with nothing pressed and default switches, and what can be set. */
export function switchesOf(machine, cabinet) {
  const portOf = (tag) => {
    const port = PORTS.indexOf(cabinet.ports[tag] ?? tag);
    if (port < 0) throw new Error(`${machine.name}: give the port ${tag} a place in cabinets.mjs.`);
    return port;
  };
  const idle = cabinet.idle.split(' ').map((byte) => parseInt(byte, 16));
  const setDefault = ({ tag, mask, values }) => {
    idle[portOf(tag)] = (idle[portOf(tag)] & ~mask) | values.find((value) => value.isDefault).value;
  };
  const applies = ({ condition }) =>
    !condition || ((idle[portOf(condition.tag)] & condition.mask) === Number(condition.value)) === (condition.relation === 'eq');
  machine.switches.filter((group) => !group.condition).forEach(setDefault);
  // What hangs on another switch is offered as it is with that one's default.
  const groups = machine.switches.filter(applies).map((group) => ({ ...group, values: group.values.filter(applies) }));
  groups.forEach(setDefault);

  const switches = groups
    .filter((group) => !HIDDEN_SWITCHES.includes(group.name))
    .map((group) => {
      const known = SWITCH_NAMES.findIndex(([theirs]) => theirs === group.name);
      const [, name, label] = SWITCH_NAMES[known] ?? [0, slug(group.name), group.name[0] + group.name.slice(1).toLowerCase()];
      const place = known < 0 ? SWITCH_NAMES.length : known;
      return { place, name, label: cabinet.labels[name] ?? label, port: PORTS[portOf(group.tag)], mask: group.mask, choices: choicesOf(name, group) };
    });
  return { idle, switches: switches.sort((a, b) => a.place - b.place) };
}
