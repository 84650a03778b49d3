// Turns a thumb's position on the touch stick into directions.
import { bitOf } from './controls';

const UP = bitOf('up'), DOWN = bitOf('down'), LEFT = bitOf('left'), RIGHT = bitOf('right');
/** Clockwise from the right, by the number of ways that the game's stick has. */
const SECTORS: Readonly<Record<number, number[] | undefined>> = {
  2: [RIGHT, LEFT],
  4: [RIGHT, DOWN, LEFT, UP],
};
const EIGHT = [RIGHT, RIGHT | DOWN, DOWN, DOWN | LEFT, LEFT, LEFT | UP, UP, UP | RIGHT];
const DEAD_ZONE = 0.2;
/** A held direction reaches this far into its neighbours, so that a border does not flutter. */
const STICKINESS_RADIANS = 0.12;

/** `x` and `y` are from the centre, in radii; `held` is what this gave last time. */
export function stickDirection(x: number, y: number, ways: number, held: number): number {
  if ((ways === 2 ? Math.abs(x) : Math.hypot(x, y)) < DEAD_ZONE) return 0;
  const sectors = SECTORS[ways] ?? EIGHT;
  const angle = Math.atan2(y, x);
  const distances = sectors.map((bits, i) => {
    const away = Math.acos(Math.cos(angle - (2 * Math.PI * i) / sectors.length));
    return bits === held ? away - 2 * STICKINESS_RADIANS : away;
  });
  return sectors[distances.indexOf(Math.min(...distances))];
}
