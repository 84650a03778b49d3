// A test file that fails ends by itself, says why, and leaves no server behind.
import assert from 'node:assert/strict';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { finish } from '../lib/programs.mjs';
import { ROOT, scratch, until } from '../lib/server.mjs';

describe('a failure', { concurrency: true }, () => {
  it('of the formats test ends it', async () => {
    const copy = scratch();
    for (const folder of ['e2e', 'oracle']) cpSync(join(ROOT, 'tests', folder), join(copy, folder), { recursive: true });
    symlinkSync(join(ROOT, 'tests/node_modules'), join(copy, 'node_modules'));
    writeFileSync(join(copy, 'e2e/formats/v1/glowworm.state'), 'not a state');
    const { status, log } = await finish('node', [join(copy, 'e2e/formats/formats.test.mjs')]);
    assert.equal(status, 1);
    assert.match(log, /not ok \d+ - glowworm: /);
  });

  for (const [where, code] of [
    ['in a test', 'test("a", async () => { await start(); throw new Error("the cause"); }); test("b", () => {});'],
    ['in a suite', 'describe("a", () => { it("b", async () => { await start(); throw new Error("the cause"); }); });'],
    ['between tests', 'await test("a", start); throw new Error("the cause");'],
  ])
    it(`${where} ends any file that CTest runs`, async () => {
      const file = join(scratch(), 'a.test.mjs');
      writeFileSync(file, `import { describe, it, test } from 'node:test';
        import { startServer } from '${pathToFileURL(join(ROOT, 'tests/e2e/lib/server.mjs'))}';
        const start = async () => console.log('left ' + (await startServer()).url);
        ${code}`);
      const { status, log } = await finish('node', [join(ROOT, 'tests/e2e/lib/run_file.mjs'), file]);
      assert.equal(status, 1);
      assert.match(log, /the cause/);
      const [, url] = /left (http\S+)/.exec(log);
      await until(() => fetch(url).then(() => false, () => true), 'the server to be gone');
    });
});
