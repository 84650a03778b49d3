// The built-in games' source gives the released images. The build has compiled it.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { BUILD, ROOT } from '../lib/server.mjs';

const [images, compiled] = [join(ROOT, 'server/games/images'), join(BUILD, 'server/games/compiled')];
const filesOf = (path) => readFileSync(path, 'utf8').replaceAll('\r', '').split('\nfile ');

await test('every game that is compiled has an image', () => assert.deepEqual(readdirSync(compiled), readdirSync(images)));

for (const name of readdirSync(images))
  await test(`the source gives images/${name}`, () => {
    const [released, made] = [images, compiled].map((folder) => filesOf(join(folder, name)));
    const changed = made.filter((file, i) => file !== released[i]).map((file) => file.split(' ')[0]);
    assert.deepEqual(changed, [], `The source now gives another ${changed.join(', ')}. See docs/building.md.`);
    assert.equal(made.length, released.length);
  });
