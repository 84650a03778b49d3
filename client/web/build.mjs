// Bundles the web client: `node build.mjs FOLDER`, where FOLDER holds the packages from `npm ci`.
// Writes FOLDER/assets.c, which implements assets.h, and the same files into FOLDER/site.
// In pages, styles and scripts, {{NAME}} stands for the hashed name of a file added earlier.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

/** @typedef {{ name: string, data: Buffer, hash: string, immutable: boolean }} Asset */

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff': 'font/woff',
};
// The oldest that have <dialog> and understand 'wasm-unsafe-eval'.
const BROWSERS = ['chrome97', 'firefox102', 'safari16'];

const source = dirname(fileURLToPath(import.meta.url));
const work = resolve(process.argv[2] ?? '.');
const esbuild = createRequire(join(work, 'package.json'))('esbuild');
/** @type {Map<string, Asset>} by the name without the hash */
const assets = new Map();

/** @param {string} plainName @param {Buffer} data */
function add(plainName, data) {
  const hash = createHash('sha256').update(data).digest('hex').slice(0, 12);
  const extension = extname(plainName);
  const immutable = extension !== '.html';
  const name = immutable ? plainName.replace(extension, `-${hash}${extension}`) : plainName;
  assets.set(plainName, { name, data, hash, immutable });
}

/** @param {string} text @returns {Buffer} */
function withNames(text) {
  const named = text.replace(/\{\{([\w.-]+)\}\}/g, (_, name) => {
    const asset = assets.get(name);
    if (!asset) throw new Error(`{{${name}}} names no file`);
    return asset.name;
  });
  return Buffer.from(named);
}

/** @param {string} entry @returns {Buffer} */
function bundle(entry) {
  const { outputFiles } = esbuild.buildSync({
    absWorkingDir: source,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: BROWSERS,
    external: ['{{*'],
  });
  return withNames(outputFiles[0].text);
}

/** @param {string} name @param {Buffer} data @returns {string} */
function cArray(name, data) {
  const rows = [];
  for (let at = 0; at < data.length; at += 32) rows.push(data.subarray(at, at + 32).join(','));
  return `static const uint8_t ${name}[] = {\n${rows.join(',\n')}};\n`;
}

/** @returns {string} */
function cSource() {
  let arrays = '';
  let table = '';
  [...assets.values()].forEach(({ name, data, hash, immutable }, i) => {
    const gzip = gzipSync(data, { level: 9 });
    const packed = gzip.length < data.length * 0.95;
    arrays += cArray(`data${i}`, data) + (packed ? cArray(`gzip${i}`, gzip) : '');
    table +=
      `{.name = "${name}", .type = "${TYPES[extname(name)]}", .etag = "\\"${hash}\\"", ` +
      `.immutable = ${immutable}, .data = data${i}, .size = ${data.length}` +
      (packed ? `, .gzip = gzip${i}, .gzip_size = ${gzip.length}},\n` : '},\n');
  });
  return `#include "assets.h"\n${arrays}const struct asset assets[] = {\n${table}{0}};\n`;
}

/** @param {string} path @returns {Buffer} */
const packaged = (path) => readFileSync(join(work, 'node_modules', path));

// The decoder's WebAssembly is packed into a string that must not be rewritten: it goes in as it is.
add('opus.js', packaged('opus-decoder/dist/opus-decoder.min.js'));
add('pixel.woff', packaged('@fontsource/jersey-10/files/jersey-10-latin-400-normal.woff'));
add('icon.svg', readFileSync(join(source, 'pages/icon.svg')));
add('notices.txt', readFileSync(join(source, 'NOTICES.md')));
for (const page of ['lobby', 'room', 'admin']) {
  add(`${page}.css`, bundle(`styles/${page}.css`));
  add(`${page}.js`, bundle(`src/${page}/main.ts`));
  const html = readFileSync(join(source, `pages/${page}.html`), 'utf8');
  add(`${page}.html`, withNames(html.replace(/^\s+/gm, '')));
}

rmSync(join(work, 'site'), { recursive: true, force: true });
mkdirSync(join(work, 'site'));
for (const { name, data } of assets.values()) writeFileSync(join(work, 'site', name), data);
writeFileSync(join(work, 'assets.c'), cSource());
