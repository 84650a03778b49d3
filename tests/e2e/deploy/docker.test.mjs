// The Dockerfile's first steps, followed without a container engine, and with no ignore file read.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'node:test';
import { ROOT, scratch } from '../lib/server.mjs';
import { run } from './kit.mjs';

await test("what the image copies can be configured, whatever the checkout's build/ holds", () => {
  const [context, image] = [scratch(), scratch()];
  for (const name of readdirSync(ROOT).filter((found) => !/^(build|tests$|\.git$)/.test(found)))
    cpSync(join(ROOT, name), join(context, name), { recursive: true });
  mkdirSync(join(context, 'build'));
  writeFileSync(join(context, 'build/CMakeCache.txt'), 'CMAKE_CACHEFILE_DIR:INTERNAL=/somewhere/else\n');

  const [, stage] = readFileSync(join(ROOT, 'deploy/Dockerfile'), 'utf8').split(/^FROM /m);
  for (const [, sources, to] of stage.matchAll(/^COPY (.+) (\S+)$/gm))
    for (const from of sources.split(' ').map((source) => join(context, source)))
      cpSync(from, join(image, to, statSync(from).isDirectory() ? '' : basename(from)), { recursive: true });
  const [, configure] = /^RUN (cmake .*?) &&/m.exec(stage);
  assert.match(run('sh', ['-c', configure], { cwd: image }), /Build files have been written/);
});
