// Compares the client's screen with the server's own picture.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ADMIN_KEY, scratch, until } from '../lib/server.mjs';
import { run } from './desktop.mjs';

async function serverPicture(server, name) {
  const png = (await server.api('GET', `/r/${name}/frame.png`)).bytes;
  const file = path.join(scratch(), 'frame.png');
  fs.writeFileSync(file, png);
  const words = ['-v', 'error', '-i', file, '-f', 'rawvideo', '-pix_fmt', 'rgb24', '-'];
  const { stdout } = await run('ffmpeg', words, { encoding: 'buffer' });
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  return { width, height, at: (x, y) => stdout.readUIntBE(3 * (y * width + x), 3) };
}

// Pauses the room, and waits for the screen to show its picture at twice the size, with a mean
// error of at most `tolerance`. `toScreen` places a pixel of that larger picture.
export async function showsPicture(server, desktop, name, toScreen, tolerance = 0) {
  await server.api('POST', `/api/rooms/${name}/pause`, {}, ADMIN_KEY);
  const { width, height, at } = await serverPicture(server, name);
  const colours = new Set();
  await until(() => {
    const screen = desktop.screenshot();
    let error = 0;
    for (let y = 0; y < 2 * height; y++) {
      for (let x = 0; x < 2 * width; x++) {
        const [wanted, got] = [at(x >> 1, y >> 1), screen(...toScreen(x, y))];
        if (x % 8 === 0) colours.add(wanted);
        if (wanted !== got) for (const n of [0, 8, 16]) error += Math.abs(((wanted >> n) & 255) - ((got >> n) & 255));
      }
    }
    return error / (12 * width * height) <= tolerance;
  }, "the server's picture on the screen");
  assert.ok(colours.size > 3, 'the picture is not blank');
}
