// A run of FORECAST records, from a fresh one on. The counterpart of proto/forecast_codec.c.
import { splitBlock } from '../net/records';
import { InvalidData } from '../scene/bits';
import { Scene } from '../scene/scene';
import { type Patch, PatchReader, applyPatch } from './patch';
import { RangeReader, numberOdds } from './range';

export const FORECAST_VERSION = 1;
export const MAX_LEAD = 31;
const MOVES = 9;
const HEAD_FIELDS = ['lead', 'heard', 'moves', 'depth', 'ways'] as const;

export class Forecast {
  /** The line is of the settled frame plus this. */
  lead = 0;
  /** The serial of the latest controls that the line has. */
  heard = 0;
  /** Bit n: there are branches for move n. */
  moves = 0;
  /** Each of those has so many. */
  depth = 0;
  /** The directions that the game's stick has, as control bits. */
  ways = 0;
  readonly line = new Scene();
  /** By move and age. Each patches the line. */
  readonly branches = Array.from({ length: MOVES }, () => Array<Patch>(MAX_LEAD).fill([]));
  private serial = 0;
  private steps: Patch[] = [[], [], []];
  private readonly headSame = new Int16Array(HEAD_FIELDS.length);
  private readonly headField = numberOdds();
  private readonly lineReader = new PatchReader();
  private readonly branchReader = new PatchReader();

  /** Gives the forecast after an untrusted payload: null if it is damaged, or one was missed. */
  static after(known: Forecast | null, settled: Scene, payload: Uint8Array): Forecast | null {
    const forecast = payload[0] === 0 ? new Forecast(settled) : known;
    if (!forecast || forecast.serial !== payload[0]) return null;
    try {
      forecast.read(payload);
      return forecast;
    } catch (error) {
      if (!(error instanceof InvalidData)) throw error;
      return null;
    }
  }

  private constructor(settled: Scene) {
    this.line.copy(settled);
  }

  private read(payload: Uint8Array): void {
    this.serial = (this.serial % 255) + 1;
    const [delta, rest] = splitBlock(payload, 1);
    if (!this.line.apply(delta)) throw new InvalidData('bad line');
    const reader = new RangeReader(payload.subarray(rest));
    HEAD_FIELDS.forEach((field, i) => {
      if (!reader.bit(this.headSame, i)) this[field] = reader.number(this.headField);
    });
    if (this.lead > MAX_LEAD || this.heard > 255 || this.moves >> MOVES || this.depth > this.lead || this.ways > 15) {
      throw new InvalidData('bad forecast');
    }
    const [last, second, third] = this.steps;
    this.steps = [this.lineReader.read(reader, second, last, third), last, second];
    applyPatch(this.steps[0], this.line);
    this.branches.forEach((row, move) => (this.moves >> move) & 1 && this.readRow(reader, row));
  }

  private readRow(reader: RangeReader, row: Patch[]): void {
    let corner: Patch = [];
    for (let age = 0; age < this.depth; age++) {
      const above = row[age];
      row[age] = this.branchReader.read(reader, age ? row[age - 1] : [], above, corner);
      corner = above;
    }
  }
}
