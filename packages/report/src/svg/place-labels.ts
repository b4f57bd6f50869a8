import type { Point } from "./thin-line.js";

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Placement {
  readonly box: Box;
  /** The line from the point to a label that could not go right beside it. */
  readonly leader?: readonly [from: Point, to: Point];
}

interface Size {
  readonly width: number;
  readonly height: number;
}

const pointRadius = 6;
const distances = [8, 20, 32, 46, 62, 80, 104, 132, 170, 220];
/** The corners first, which error bars leave free, then right, left, above, below, and finer angles between. */
const angles = [14, 2, 10, 6, 0, 8, 12, 4, 15, 1, 9, 7, 13, 3, 11, 5].map((i) => (i * Math.PI) / 8);

/**
 * A place inside `bounds` for the label of each of the first `sizes.length` points, or `undefined` where none is free.
 * No label covers a point or another label. Crowded points choose first, and each takes its cheapest place, where
 * distance costs a little and a crossed leader line costs much.
 */
export function placeLabels(points: readonly Point[], sizes: readonly Size[], bounds: Size): (Placement | undefined)[] {
  const dots = points.map(([x, y]) => grown({ x, y, width: 0, height: 0 }, pointRadius));
  const crowding = sizes.map((_, i) => points.filter((point) => distance(point, points[i]) < 50).length);
  const result: (Placement | undefined)[] = sizes.map(() => undefined);
  for (const i of [...sizes.keys()].sort((a, b) => crowding[b] - crowding[a])) {
    const placed = result.filter((placement) => placement !== undefined);
    const taken = [...dots, ...placed.map(({ box }) => grown(box, 2))];
    let least = Number.POSITIVE_INFINITY;
    for (const reach of distances) {
      if (reach >= least) break;
      for (const angle of angles) {
        const candidate = placement(points[i], sizes[i], reach, angle);
        if (!inside(candidate.box, bounds) || taken.some((box) => overlap(box, candidate.box))) continue;
        const cost = reach + penalty(candidate, dots.toSpliced(i, 1), placed);
        if (cost < least) [least, result[i]] = [cost, candidate];
      }
    }
  }
  return result;
}

function placement([x, y]: Point, { width, height }: Size, reach: number, angle: number): Placement {
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
  const along = (length: number): Point => [x + length * dx, y + length * dy];
  // The label touches the end of the ray with the side or corner that faces the point.
  const side = (d: number): number => (Math.abs(d) < 0.1 ? 0.5 : d > 0 ? 0 : 1);
  const [endX, endY] = along(reach);
  const box = {
    x: endX - side(dx) * width,
    y: endY - (Math.abs(dy) < 0.8 && reach > 8 ? 0.5 : side(dy)) * height,
    width,
    height,
  };
  return reach > distances[0] ? { box, leader: [along(pointRadius), along(reach - 1)] } : { box };
}

function penalty({ box, leader }: Placement, otherDots: readonly Box[], placed: readonly Placement[]): number {
  const covered = placed.filter((other) => other.leader && crosses(other.leader, box)).length;
  // Without a leader, a label must not sit as near to another point as to its own.
  if (!leader) return 200 * covered + (otherDots.some((dot) => overlap(grown(dot, 7), box)) ? 40 : 0);
  const through = placed.filter((other) => crosses(leader, other.box)).length;
  const tangled = placed.filter((other) => other.leader && intersect(leader, other.leader)).length;
  return 200 * (covered + through) + 50 * (tangled + otherDots.filter((dot) => crosses(leader, grown(dot, -1))).length);
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

function inside({ x, y, width, height }: Box, bounds: Size): boolean {
  return x >= 2 && y >= 0 && x + width <= bounds.width && y + height <= bounds.height - 2;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

type Segment = readonly [Point, Point];

/** A segment that enters a box from outside and leaves it again cuts one of its diagonals. */
function crosses(segment: Segment, { x, y, width, height }: Box): boolean {
  const corner = (across: number, down: number): Point => [x + across * width, y + down * height];
  return intersect(segment, [corner(0, 0), corner(1, 1)]) || intersect(segment, [corner(0, 1), corner(1, 0)]);
}

function intersect(first: Segment, second: Segment): boolean {
  const turn = ([a, b]: Segment, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  return turn(first, second[0]) * turn(first, second[1]) < 0 && turn(second, first[0]) * turn(second, first[1]) < 0;
}
