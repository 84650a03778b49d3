// Measures the round trip, and from a far seat asks for a forecast and stamps the controls.
import { FORECAST_VERSION } from '../forecast/forecast';
import { Type, type WireRecord, leadingNumber, littleEndian } from '../net/records';
import type { Picture } from '../picture/picture';
import type { Session } from './session';

const PING_MS = 1000;
// Round trips from which a forecast is asked for, and down to which it is kept.
const FAR_MS = 20;
const NEAR_MS = 12;
const LONGEST_TRIP_MS = 60000;
const REPORT_FRAMES = 4;

export class Distance {
  roundTripMs = 0;
  wantsForecast = true;
  /** Someone looks at the figures, so a spectator measures too. */
  watched = false;
  private measured = false;
  private far = false;
  private sits = false;
  private reportedFrame = 0;

  constructor(private readonly session: Session, private readonly picture: Picture) {
    setInterval(() => this.ping(), PING_MS);
    session.on('welcome', () => (this.measured = this.far = false));
    session.watch(() => {
      const sat = this.sits;
      this.sits = typeof session.seat === 'number';
      if (this.sits && !sat) this.ping();
    });
    picture.onRefresh = () => this.report();
  }

  /** How much of the round trip the forecast hides. */
  get hiddenMs(): number {
    return Math.min(this.roundTripMs, this.picture.view.lead * this.session.room.frameMs);
  }

  receive({ type, payload }: WireRecord): void {
    if (type !== Type.Pong) return;
    const tripMs = (performance.now() - leadingNumber(payload)) >>> 0;
    if (tripMs > LONGEST_TRIP_MS) return;
    this.roundTripMs = this.measured ? (this.roundTripMs + tripMs) / 2 : tripMs;
    this.measured = true;
    this.far = this.roundTripMs >= (this.far ? NEAR_MS : FAR_MS);
  }

  sendControls(held: number): void {
    const { view } = this.picture;
    const stamp = (view.frame + 1) >>> 0;
    const serial = view.presses.add(held, stamp);
    const payload = littleEndian(held, 2);
    if (this.far || view.ahead) payload.push(0, serial, ...littleEndian(stamp, 4));
    else view.presses.forget();
    this.session.connection.sendRecord(Type.Controls, payload);
  }

  private ping(): void {
    if (this.sits || this.watched) this.session.connection.sendNumber(Type.Ping, performance.now(), 4);
  }

  private report(): void {
    const { view, settledFrame } = this.picture;
    // A client that is lost may have no new frame to show, so it goes by the settled ones.
    const frame = view.lost ? settledFrame : view.frame;
    if (!this.sits || !this.far || !this.wantsForecast || (frame - this.reportedFrame) >>> 0 < REPORT_FRAMES) return;
    this.reportedFrame = frame;
    this.session.connection.sendRecord(Type.Shown, [FORECAST_VERSION, ...littleEndian(view.frame, 4), Number(view.lost)]);
    view.lost = false;
  }
}
