// The figures of the connection, shown on request.
import { SAMPLE_RATE } from '../sound/regulator';
import { byId } from '../ui/dom';
import type { Session } from './session';
import type { Stream } from './stream';

const REFRESH_MS = 1000;

/** Gives a function that shows or hides them. */
export function setUpFigures(session: Session, { picture, distance, speaker }: Stream): (on: boolean) => void {
  const { connection } = session;
  const node = byId('figures');
  const sample = () => ({
    ms: performance.now(),
    bytes: connection.bytesReceived,
    updates: picture.updates,
  });
  let last = sample();
  let timer = 0;

  const refresh = (): void => {
    const now = sample();
    const ms = now.ms - last.ms;
    const { slack, gaps } = speaker.regulator;
    node.textContent = [
      `frame ${picture.view.frame}`,
      `${Math.round(((now.updates - last.updates) * 1000) / ms)} fps`,
      `${(((now.bytes - last.bytes) * 8) / ms).toFixed(1)} kbit/s`,
      `round trip ${Math.round(distance.roundTripMs)} ms`,
      `hidden ${Math.round(distance.hiddenMs)} ms`,
      `sound buffer ${Math.round((slack * 1000) / SAMPLE_RATE)} ms`,
      `sound gaps ${gaps}`,
    ].join('\n');
    last = now;
  };
  return (on) => {
    clearInterval(timer);
    node.hidden = !on;
    distance.watched = on;
    last = sample();
    if (on) timer = setInterval(refresh, REFRESH_MS);
  };
}
