// Looks at a running game from outside a page, to judge what the page shows and does.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import WebSocket from 'ws';
import { importSource } from '../../unit/web/source.mjs';
import { succeed } from '../lib/programs.mjs';
import { SERVER, scratch } from '../lib/server.mjs';
import { failOn, until } from './browser.mjs';

const { Scene, splitRecords } = await importSource('scene/scene', 'net/records');
// The board's sprite 0, which Glowworm gives to the first player.
const WORM = 14;

// Compares the canvas with a PNG, given by its address or its bytes, in the page, which can decode it.
function differenceFrom(page, png) {
  return page.evaluate(async (source) => {
    const response =
      typeof source === 'string' ? await fetch(source, { cache: 'no-store' }) : new Response(new Uint8Array(source));
    const picture = await createImageBitmap(await response.blob(), { colorSpaceConversion: 'none' });
    const { width, height } = picture;
    const screen = document.getElementById('screen');
    const copy = new OffscreenCanvas(width, height).getContext('2d');
    copy.drawImage(picture, 0, 0);
    const [wanted, shown] = [copy, screen.getContext('2d')].map((c) => c.getImageData(0, 0, width, height).data);
    return {
      frame: Number(response.headers.get('X-Coinop-Frame')),
      sameSize: screen.width === width && screen.height === height,
      meanError: wanted.reduce((sum, value, i) => sum + Math.abs(value - shown[i]), 0) / wanted.length,
      colours: new Set(new Uint32Array(wanted.buffer)).size,
    };
  }, png);
}

// Waits until a paused room's picture is on the canvas, and gives the comparison.
export const showsServerPicture = (page, room, tolerance = 0) => showsPng(page, `../r/${room}/frame.png`, tolerance);

// Waits until the canvas shows what a replay file gives offline after so many frames.
export async function showsReplayFrame(page, replay, frames) {
  const [file, png] = ['turn.replay', 'frame.png'].map((name) => join(scratch(), name));
  writeFileSync(file, replay);
  await succeed(SERVER, ['run', '--replay', file, '--frames', frames, '--png', png]);
  await showsPng(page, [...readFileSync(png)], 0);
}

async function showsPng(page, png, tolerance) {
  const result = await until("the server's picture on the canvas", async () => {
    const found = await differenceFrom(page, png);
    return found.sameSize && found.meanError <= tolerance && found;
  });
  assert(result.colours > 3, 'the picture is blank, so the comparison proves nothing');
  return result;
}

// For `visit`: listens to what the page sends to the loudspeaker, and notes its peak.
export function listenToSpeaker() {
  const { connect } = AudioNode.prototype;
  window.loudest = 0;
  AudioNode.prototype.connect = function (target) {
    if (target instanceof AudioDestinationNode) {
      const ear = connect.call(this, new AnalyserNode(this.context));
      const samples = new Float32Array(ear.fftSize);
      setInterval(() => {
        ear.getFloatTimeDomainData(samples);
        window.loudest = Math.max(window.loudest, ...samples);
      }, 100);
    }
    return connect.call(this, target);
  };
}

export async function isHeard(page) {
  await page.evaluate(() => (window.loudest = 0));
  await until('sound', () => page.evaluate(() => window.loudest > 0.02)).catch(() => failOn(page, 'Nothing was heard'));
}

// Follows the first player's worm as a spectator. `steps` gets its move to the right in each frame.
export function followWorm(t, url) {
  const socket = new WebSocket(url.replace(/^http/, 'ws'), 'coinop.v1');
  const scene = new Scene();
  const steps = [];
  socket.on('open', () => socket.send(JSON.stringify({ type: 'hello', sound: false })));
  socket.on('message', (data, isBinary) => {
    for (const { type, payload } of isBinary ? splitRecords(data) : []) {
      if (type === 2) scene.apply(payload.subarray(4));
      if (type !== 3) continue;
      const before = { ...scene.sprites[WORM] };
      scene.apply(payload);
      // The monitor is on its side: the raster's y runs from right to left.
      const step = before.y - scene.sprites[WORM].y;
      steps.push(Math.abs(step) <= 2 ? step : 0);
    }
  });
  t.after(() => socket.terminate());
  return {
    // `push(direction)` holds the stick that way. The worm must turn round each time, and keep going.
    async obeys(push) {
      for (const [direction, sign] of [['left', -1], ['right', 1], ['left', -1], ['right', 1]]) {
        await push(direction);
        const from = steps.length;
        const moves = await until(`the worm to crawl ${direction}`, () => {
          const since = steps.slice(from).filter(Boolean).map(Math.sign);
          return since.filter((step) => step === sign).length >= 12 && since;
        });
        assert(!moves.slice(moves.indexOf(sign)).includes(-sign), 'the worm turned back by itself');
      }
    },
  };
}
