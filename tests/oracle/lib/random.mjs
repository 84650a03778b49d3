// A seeded generator (Mulberry32): the same numbers for a seed on every host.

/** The seed may be a number or a text. */
export function seeded(seed) {
  let state = [...String(seed)].reduce((hash, c) => Math.imul(hash, 31) + c.charCodeAt(0), 7);
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return (t ^ (t >>> 14)) >>> 0;
  }
  const below = (limit) => next() % limit;
  return {
    below,
    byte: () => below(256),
    bytes: (count) => Buffer.from(Array.from({ length: count }, () => below(256))),
    pick: (choices) => choices[below(choices.length)],
  };
}
