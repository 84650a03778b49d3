// Bit strings, highest bit first, with Exp-Golomb numbers, as in docs/protocol.md.

/** The server sent something that the protocol does not allow. */
export class InvalidData extends Error {}

const MAX_ZEROS = 26;

/** Throws InvalidData past the end, and for a number that is too long or out of range. */
export class BitReader {
  private position = 0;

  constructor(private readonly data: Uint8Array) {}

  get ended(): boolean {
    return this.position >> 3 >= this.data.length;
  }

  bit(): number {
    const at = this.position++;
    if (at >> 3 >= this.data.length) throw new InvalidData('cut short');
    return (this.data[at >> 3] >> (7 - (at & 7))) & 1;
  }

  bits(count: number): number {
    let value = 0;
    while (count--) value = (value << 1) | this.bit();
    return value;
  }

  unsigned(): number {
    let zeros = 0;
    while (!this.bit()) if (++zeros > MAX_ZEROS) throw new InvalidData('number too long');
    return (1 << zeros) - 1 + this.bits(zeros);
  }

  between(low: number, high: number): number {
    const value = this.unsigned();
    if (value < low || value > high) throw new InvalidData('number out of range');
    return value;
  }

  signed(): number {
    const value = this.unsigned();
    return value & 1 ? (value >> 1) + 1 : -(value >> 1);
  }

  /** Reads a list of changes to `length` entries, calling `change` to read each one. */
  changes(length: number, change: (index: number) => void): void {
    let next = 0;
    for (let left = this.between(0, length); left > 0; left--) {
      next += this.between(0, length - 1 - next);
      change(next++);
    }
  }
}
