// Whole MAME collections, and the sets that are most easily taken for others.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, test } from 'node:test';

import { ONLY_AUTHORITY } from '../../oracle/lib/mame.mjs';
import { ROOT, startServer } from '../lib/server.mjs';
import {
  askMame, clean, coinop, folder, forge, generate, identityOf, learn, mame, newFolder, noise, ownFiles, play,
  playable, quickZip, rename, sevenZip, summary, table, without,
} from './kit.mjs';

const PLAYED = 141;
const DRIVERS = /^(\S+) +\S+\/(?:pacman|pengo|jrpacman|m52|rallyx|arabian)\.cpp$/gm;
const all = ONLY_AUTHORITY.skip ? [] : [...askMame('-listsource').matchAll(DRIVERS)].map((found) => found[1]);
if (all.length) learn(all);

function store(archives) {
  const roms = newFolder();
  for (const [name, files] of Object.entries(archives)) quickZip(`${roms}/${name}.zip`, files);
  return roms;
}

const each = (filesOf) => Object.fromEntries(all.map((set) => [set, filesOf(set)]));
const hasParent = (set) => all.includes(mame[set].parent);

// Each file once, in the folder of the first clone that has it.
function merged() {
  const archives = {};
  for (const set of [...all].sort((a, b) => Boolean(mame[a].parent) - Boolean(mame[b].parent))) {
    const files = (archives[mame[set].parent ?? set] ??= {});
    for (const [name, data] of Object.entries(generate(set)))
      if (!Object.values(files).some((held) => held.equals(data))) files[mame[set].parent ? `${set}/${name}` : name] = data;
  }
  return archives;
}

test('the committed catalogue is what the tool makes', ONLY_AUTHORITY, () => {
  const made = newFolder();
  execFileSync('node', [`${ROOT}/server/roms/listing/make.mjs`, made]);
  assert.equal(fs.readdirSync(made).length, 2);
  for (const name of fs.readdirSync(made))
    assert.ok(fs.readFileSync(`${made}/${name}`).equals(fs.readFileSync(`${ROOT}/server/roms/${name}`)), `Run make.mjs for ${name}.`);
});

describe('a collection', ONLY_AUTHORITY, () => {
  const forms = {
    'non-merged': store(each((set) => generate(set))),
    split: store(each((set) => (hasParent(set) ? ownFiles(set) : generate(set)))),
    merged: store(merged()),
  };

  for (const [form, roms] of Object.entries(forms)) {
    test(`${form}: each set plays without remark, or is refused by its title`, () => {
      const rows = table(roms).filter((row) => row.status !== 'duplicate');
      assert.deepEqual(rows.map((row) => row.id).sort(), [...all].sort());
      assert.equal(rows.filter((row) => row.status === 'playable' && !row.text.includes(': ')).length, PLAYED);
      for (const { id, status, text } of rows.filter((row) => row.status !== 'playable')) {
        assert.equal(status, 'refused');
        assert.ok(text.includes(`this is ${mame[id].description.replace(/ \(.*/, '')}`), text);
        assert.match(text, /, which needs \w.+\.$/);
      }
    });
  }

  test('gives the same ROMs in all three forms', () => {
    const ids = table(...Object.values(forms)).filter((row) => row.status === 'playable').map((row) => row.id);
    assert.deepEqual([ids.length, ids.filter((id) => !all.includes(id))], [PLAYED, []]);
  });

  test('with unknown checksums, keeps each set on its own board', () => {
    const rows = table(store(each((set) => generate(set, 'a')))).filter((row) => row.status === 'playable');
    assert.deepEqual([rows.length, rows.filter((row) => row.id !== row.set)], [PLAYED, []]);
  });

  test('names a refused set to `run`', () => {
    for (const roms of [['--roms', forms.merged], []]) {
      const { status, err } = coinop(['run', 'vanvank', ...roms, '--frames', 1]);
      assert.equal(status, 1);
      assert.match(err, /Van-Van Car \(Karateco set 1\), which needs two SN76496/);
    }
  });
});

describe('a set', ONLY_AUTHORITY, () => {
  const assertPlays = (name, roms, set = name) => assert.deepEqual(play(name, roms), { identity: clean(set), err: '' });

  test('of one file plays beside its parent, however it is asked for', () => {
    assert.equal(Object.keys(ownFiles('mspacmnf')).length, 1);
    const roms = store({ mspacmnf: ownFiles('mspacmnf'), mspacman: generate('mspacman') });
    assertPlays('mspacmnf', roms);
    assertPlays('mspacmnf', `${roms}/mspacmnf.zip`);
    fs.renameSync(`${roms}/mspacmnf.zip`, `${roms}/fast.zip`);
    assert.deepEqual(summary(roms), playable(['mspacman', 'mspacmnf']));
  });

  test('of two large files is found in a folder or a 7z under any names', () => {
    const files = rename(ownFiles('mspacmanbg'), (name, i) => `chip${i}`);
    for (const pack of [folder, sevenZip]) {
      const roms = store({ mspacman: generate('mspacman') });
      pack(`${roms}/greek`, files);
      assertPlays('mspacmanbg', roms);
    }
  });

  test('plays under the names of MAME 0.252 and later, and ours keep their meaning', () => {
    const plain = generate('pengo2u');
    assertPlays('pengo', store({ pengo: plain }), 'pengo2u');
    assertPlays('pengob', store({ pengob: generate('pengo5') }), 'pengo5');
    const programOf = (set) => Object.fromEntries(Object.entries(generate(set)).filter(([name]) => !(name in plain)));
    const roms = store({ pengo: plain, pengoja: programOf('pengo'), pengob: programOf('pengo5'), pengojbl: programOf('pengob') });
    assert.deepEqual(summary(roms), playable(['pengo', 'pengo2u', 'pengo5', 'pengob']));
    for (const set of ['pengo', 'pengob', 'pengo2u']) assertPlays(set, roms);
    assertPlays('pengojbl', roms, 'pengob');
    assertPlays('pengo', `${roms}/pengoja.zip`);
    assert.match(table(store({ pengoja: programOf('pengo') }))[0].text, /keeps some of its files in pengo\.zip/);
    const inOne = store({ pengo: { ...plain, ...rename(programOf('pengo2'), (name) => `pengoa/${name}`) } });
    assertPlays('pengoa', inOne, 'pengo2');
  });

  test('plays under the names of MAME 0.37b5', () => {
    assertPlays('mspacman', store({ mspacman: generate('mspacmab') }), 'mspacmab');
    assertPlays('pacman', store({ pacman: generate('puckmanb') }), 'puckmanb');
    const files = rename(without(generate('mpatrol'), /2a$|7h$/), (name, i) => `mp-${i}`);
    const roms = store({ mpatrol: { ...files, '2a': forge(noise('2a', 256), 0x0f193a50) } });
    assert.deepEqual(table(roms).map((row) => [row.id, row.text]), [['mpatrol', `${roms}/mpatrol.zip`]]);
  });

  test('with other colours is not called homebrew', () => {
    const [row] = table(store({ pacman: { ...generate('pacman'), '82s123.7f': noise('own', 32) } }));
    assert.match(row.text, /are the original's, but not 82s123\.7f/);
    assert.doesNotMatch(row.text, /homebrew/);
  });

  test('that only lends its files has a line', () => {
    const other = { ...without(generate('pacman'), /^pacman/), 'a.1': noise('a', 8192), 'b.2': noise('b', 8192) };
    assert.deepEqual(summary(store({ other, pacman: ownFiles('pacman') })), ['- unknown', 'pacman playable']);
    assert.deepEqual(summary(store({ birdiy: generate('birdiy'), pacman: ownFiles('pacman') })), playable(['birdiy', 'pacman']));
  });

  test('for another board is not taken for ours by its numbered files, nor called broken for its size', () => {
    const numbered = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`${n}.bin`, noise(`${n}`, 8192)]));
    const roms = store({ numbered, large: { 'a.1': noise('a', 16) } });
    const large = fs.readFileSync(`${roms}/large.zip`);
    large.writeUInt32LE(100 << 20, large.lastIndexOf('a.1') - 22);
    fs.writeFileSync(`${roms}/large.zip`, large);
    assert.deepEqual(summary(roms), ['- unknown', '- unknown']);
  });

  test('leaves its name to homebrew that has none of its files', () => {
    const rows = table(store({ painter: generate('pacman', 'a') }));
    assert.deepEqual(rows.map((row) => [row.id, row.set]), [['painter', 'pacman']]);
  });
});

describe('an unknown hack', ONLY_AUTHORITY, () => {
  const fast = { 'pacman.6f': noise('fast', 4096) };
  const assertGives = (name, roms, set, changes) => {
    const { identity, err } = play(name, roms);
    assert.equal(identity, identityOf(set, { ...generate(set), ...changes }));
    assert.doesNotMatch(err, /Missing/);
  };

  test("takes its parent's colours", () => {
    const roms = store({ fast: { ...ownFiles('pacman'), ...fast }, puckman: generate('puckman') });
    assertGives('fast', roms, 'pacman', fast);
    assertGives('fast', `${roms}/fast.zip`, 'pacman', fast);
  });

  test('does so too if it changes a byte of every file', () => {
    const changed = ownFiles('pacman');
    for (const data of Object.values(changed)) data[0] ^= 1;
    assertGives('mine', store({ mine: changed, pacman: generate('pacman') }), 'pacman', changed);
  });

  test('of one file takes the rest from the original that is there, or that its name suggests', () => {
    assertGives('fast', store({ fast, pacman: generate('pacman') }), 'pacman', fast);
    assertGives('fast', store({ fast, mspacman: generate('mspacman') }), 'mspacman', fast);
    const both = store({ fast, msfast: fast, pacman: generate('pacman'), mspacman: generate('mspacman') });
    assertGives('fast', both, 'pacman', fast);
    assertGives('msfast', both, 'mspacman', fast);
  });

  test('of one file may be of any set that plays', () => {
    for (const [set, file] of [['pacplus', 'pacplus.6f'], ['maketrax', 'maketrax.6f'], ['jrpacman', 'jr.pac-man_8e_11-9-83.8e']]) {
      const hack = { [file]: noise('hack', generate(set)[file].length) };
      assertGives('hack', store({ hack, [set]: generate(set) }), set, hack);
    }
  });

  test('of the graphics alone takes the program', () => {
    const art = without(generate('pacman', 'art'), /\.6|^82s/);
    assertGives('art', store({ art, pacman: generate('pacman') }), 'pacman', art);
  });

  test('in a merged archive takes the rest from there', () => {
    const boot1 = noise('new', 4096);
    const inside = { ...rename(ownFiles('mspacmab'), (name) => `mspacmab/${name}`), 'mspacnew/boot1': boot1 };
    assertGives('mspacnew', store({ mspacman: { ...generate('mspacman'), ...inside } }), 'mspacmab', { boot1 });
  });
});

test('games have their titles, families, controls and RAM maps', ONLY_AUTHORITY, async () => {
  const sets = ['pacman', 'pacmanf', 'jumpshot', 'theglobp', 'mspacmanblt2', 'jrpacman'];
  const roms = store({
    ...Object.fromEntries(sets.map((set) => [set, generate(set)])),
    fast: { ...generate('mspacman'), 'pacman.6h': noise('fast', 4096) },
    maze: generate('pacman', 'a'),
  });
  const server = await startServer(['--roms', roms, '--no-game-rooms']);
  const { games } = (await server.api('GET', '/api/games')).json;
  await server.stop();
  const fields = (game) => [game.id, [game.title, game.family, game.stick_ways, game.take_turns, game.keeps_scores]];
  assert.deepEqual(Object.fromEntries(games.filter((game) => !game.built_in).map(fields)), {
    pacman: ['Pac-Man', 'puckman', 4, true, true],
    pacmanf: ['Pac-Man (Midway, speedup hack)', 'puckman', 4, true, true],
    jumpshot: ['Jump Shot', null, 8, false, false],
    theglobp: ['The Glob (Pac-Man hardware)', 'suprglob', 4, true, false],
    mspacmanblt2: ['Come-Cocos (Ms. Pac-Man) (Triunvi bootleg, set 2)', 'mspacman', 4, true, true],
    jrpacman: ['Jr. Pac-Man', null, 4, true, true],
    fast: ['fast', 'mspacman', 4, true, true],
    maze: ['maze', null, 4, true, false],
  });
});
