// The reading half of proto/range_coder.h. Odds are how far the chance of a 1 is from even, in
// 4096ths, and start at 0.

const NUMBER_MAX_BITS = 17;

/** For one kind of number: the odds of each bit of its length, then of its highest bit. */
export const numberOdds = (): Int16Array => new Int16Array(2 * NUMBER_MAX_BITS);

export class RangeReader {
  private low = 0;
  private high = 0xffffffff;
  private code = 0;
  private at = 0;
  private readonly even = new Int16Array(1);

  /** Zeros follow the end of `data`. */
  constructor(private readonly data: Uint8Array) {
    for (let i = 0; i < 4; i++) this.shiftIn();
  }

  bit(odds: Int16Array, index: number): boolean {
    const one = 2048 + odds[index];
    const middle = this.low + Math.floor(((this.high - this.low) * one) / 4096);
    const bit = this.code <= middle;
    if (bit) this.high = middle;
    else this.low = middle + 1;
    odds[index] = (bit ? one + ((4096 - one) >> 4) : one - (one >> 4)) - 2048;
    while (this.low >>> 24 === this.high >>> 24) {
      this.shiftIn();
      this.low = (this.low << 8) >>> 0;
      this.high = ((this.high << 8) | 255) >>> 0;
    }
    return bit;
  }

  number(odds: Int16Array): number {
    let length = 0;
    while (length < NUMBER_MAX_BITS - 1 && this.bit(odds, length)) length++;
    let value = 1;
    for (let i = 0; i < length; i++) {
      this.even[0] = 0;
      value = 2 * value + Number(i ? this.bit(this.even, 0) : this.bit(odds, NUMBER_MAX_BITS + length));
    }
    return value - 1;
  }

  private shiftIn(): void {
    this.code = ((this.code << 8) | (this.data[this.at++] ?? 0)) >>> 0;
  }
}
