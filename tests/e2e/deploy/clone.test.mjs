// The last commit, as a newcomer gets it: cloned, started by quickstart, and installed.
import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT, launch, scratch, until } from '../lib/server.mjs';
import { playsAlone, run } from './kit.mjs';

const skip = !existsSync(join(ROOT, '.git')) && 'this is not a git checkout, so there is nothing to clone';

await test('a clone builds, starts and installs, and the installed server outlives it', { skip }, async () => {
  const home = scratch();
  const clone = join(home, 'my coinop');
  run('git', ['clone', '--quiet', '--depth=1', pathToFileURL(ROOT).href, clone]);

  // A build type without flags, since an unoptimised build takes half the time.
  const env = { ...process.env, CMAKE_BUILD_TYPE: 'None' };
  const args = ['--listen', '127.0.0.1:0', '--data', 'saves'];
  const quickstart = launch('my coinop/deploy/quickstart', args, { cwd: home, env });
  await until(() => quickstart.ended || /ready\. Open http/.test(quickstart.log), 'the build', 840_000);
  assert.equal(await quickstart.kill('SIGINT'), 0, quickstart.log);
  assert(existsSync(join(home, 'saves')), 'a relative path did not start at the working directory');
  assert.equal(run('git', ['-C', clone, 'status', '--porcelain']), '');

  const prefix = scratch();
  run('cmake', ['--install', join(clone, 'build'), '--prefix', prefix]);
  rmSync(clone, { recursive: true });
  await playsAlone(join(prefix, 'bin/coinop-server'));
});
