// The figures of the connection, shown on request.
import { Type, leadingNumber } from '../net/records';
import { SAMPLE_RATE } from '../sound/regulator';
import { byId } from '../ui/dom';
import type { Session } from './session';
import type { Stream } from './stream';

const REFRESH_MS = 1000;

/** Gives a function that shows or hides them. */
export function setUpFigures(session: Session, { picture, speaker }: Stream): (on: boolean) => void {
  const { connection, onRecords } = session;
  const node = byId('figures');
  const sample = () => ({
    ms: performance.now(),
    bytes: connection.bytesReceived,
    updates: picture.updates,
  });
  let last = sample();
  let roundTripMs = 0;
  let timer = 0;

  session.onRecords = (records) => {
    const pong = records.find(({ type }) => type === Type.Pong);
    if (pong) roundTripMs = (performance.now() - leadingNumber(pong.payload)) >>> 0;
    onRecords(records);
  };
  const refresh = (): void => {
    const now = sample();
    const ms = now.ms - last.ms;
    const { slack, gaps } = speaker.regulator;
    node.textContent = [
      `frame ${picture.frame}`,
      `${Math.round(((now.updates - last.updates) * 1000) / ms)} fps`,
      `${(((now.bytes - last.bytes) * 8) / ms).toFixed(1)} kbit/s`,
      `round trip ${roundTripMs} ms`,
      `sound buffer ${Math.round((slack * 1000) / SAMPLE_RATE)} ms`,
      `sound gaps ${gaps}`,
    ].join('\n');
    last = now;
    connection.sendNumber(Type.Ping, now.ms, 4);
  };
  return (on) => {
    clearInterval(timer);
    node.hidden = !on;
    last = sample();
    if (on) timer = setInterval(refresh, REFRESH_MS);
  };
}
