// node run_file.mjs FILE: runs a file of tests, and ends if one has failed. A failed test seldom
// stops its servers or closes its sockets, and those would keep the process alive.
import test from 'node:test';
import { pathToFileURL } from 'node:url';

try {
  await import(pathToFileURL(process.argv[2]));
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
// A file's tests run in turn, so this one is the last.
await test('(end of file)', () => {});
// The first beat leaves time for the report.
setInterval(() => process.exitCode && process.exit(), 1000).unref();
