import type { LinkShape, Point } from '@corsim/scenario';

/** A place in feet, with y to the north, and a unit heading. */
export interface Pose extends Point {
  dx: number;
  dy: number;
}

/** Evenly spaced poses, so that finding a place on it takes no search. */
export interface Path {
  poses: Pose[];
  /** The same numbers side by side in memory, for the many look-ups of each frame. */
  packed: Float64Array;
  length: number;
}

const SPACING = 12;
const MOST_PIECES = 160;
/** Feet by which a path may swing aside in order to change its heading at one end. */
const MOST_SWING = 21;

/** Less the cosine of a change of heading of 120°. A sharper one swings out towards a half circle. */
const HARDEST_CORNER = 0.5;

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const newPose = (): Pose => ({ x: 0.5, y: 0.5, dx: 0.5, dy: 0.5 });

export function towards(from: Point, to: Point): { dx: number; dy: number } {
  const length = distance(from, to);
  return length > 0 ? { dx: (to.x - from.x) / length, dy: (to.y - from.y) / length } : { dx: 1, dy: 0 };
}

/** Moves a pose to the driver's right, and forwards. */
export function beside({ x, y, dx, dy }: Pose, right: number, ahead = 0): Pose {
  return { x: x + dy * right + dx * ahead, y: y - dx * right + dy * ahead, dx, dy };
}

export function sample<T>(pieces: number, at: (fraction: number) => T): T[] {
  const values: T[] = [];
  for (let i = 0; i <= pieces; i++) values.push(at(i / pieces));
  return values;
}

const piecesFor = (length: number): number => clamp(Math.ceil(length / SPACING), 8, MOST_PIECES);

export function pathOf(poses: Pose[], length: number): Path {
  const packed = new Float64Array(4 * poses.length);
  for (let i = 0; i < poses.length; i++) {
    packed[4 * i] = poses[i].x;
    packed[4 * i + 1] = poses[i].y;
    packed[4 * i + 2] = poses[i].dx;
    packed[4 * i + 3] = poses[i].dy;
  }
  return { poses, packed, length };
}

export function pathThrough(points: Point[]): Path {
  const reach = [0];
  for (let i = 1; i < points.length; i++) reach.push(reach[i - 1] + distance(points[i - 1], points[i]));
  const length = reach[reach.length - 1];
  let i = 1;
  const even = sample(piecesFor(length), (fraction) => {
    while (i < points.length - 1 && reach[i] < fraction * length) i++;
    const [a, b] = [points[i - 1], points[i]];
    const t = (fraction * length - reach[i - 1]) / (reach[i] - reach[i - 1] || 1);
    return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
  });
  const poses = even.map((point, k) => {
    const { dx, dy } = towards(even[k - 1] ?? point, even[k + 1] ?? point);
    return { x: point.x, y: point.y, dx, dy };
  });
  return pathOf(poses, length);
}

/** Beyond either end, the path goes straight on. */
export function poseAt({ packed, length }: Path, fraction: number, out: Pose = newPose()): Pose {
  const pieces = packed.length / 4 - 1;
  const inside = fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
  const i = Math.min(pieces - 1, Math.floor(inside * pieces));
  const t = inside * pieces - i;
  const a = 4 * i;
  const beyond = (fraction - inside) * length;
  out.dx = packed[a + 2] + (packed[a + 6] - packed[a + 2]) * t;
  out.dy = packed[a + 3] + (packed[a + 7] - packed[a + 3]) * t;
  out.x = packed[a] + (packed[a + 4] - packed[a]) * t + out.dx * beyond;
  out.y = packed[a + 1] + (packed[a + 5] - packed[a + 1]) * t + out.dy * beyond;
  return out;
}

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * u * a + 3 * u * t * (u * b + t * c) + t * t * t * d;
}

/** A point on the curve that leaves one pose and arrives at another. */
export function turnPoint(from: Pose, to: Pose, t: number, out: Point = { x: 0, y: 0 }): Point {
  // 0.39 of the chord makes a quarter circle, and 0.67 a half.
  const reversal = Math.max(0, -(from.dx * to.dx + from.dy * to.dy) - HARDEST_CORNER) / (1 - HARDEST_CORNER);
  const handle = (0.39 + 0.28 * reversal) * distance(from, to);
  out.x = cubic(from.x, from.x + from.dx * handle, to.x - to.dx * handle, to.x, t);
  out.y = cubic(from.y, from.y + from.dy * handle, to.y - to.dy * handle, to.y, t);
  return out;
}

export const turnPath = (from: Pose, to: Pose): Point[] => sample(12, (t) => turnPoint(from, to, t));

/** The circular arc of a given length between two points. */
function arc(from: Point, to: Point, length: number, side: number): Point[] {
  const chord = distance(from, to);
  // Half the angle at the centre solves sin(a) / a = chord / length.
  let [low, high] = [0, Math.PI];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (Math.sin(middle) / middle > chord / length) low = middle;
    else high = middle;
  }
  const radius = length / (2 * high);
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, ...towards(from, to) };
  return sample(2 * piecesFor(length), (t) => {
    const angle = (2 * t - 1) * high;
    return beside(middle, side * radius * (Math.cos(angle) - Math.cos(high)), radius * Math.sin(angle));
  });
}

/** The line from node to node, as records 196 and 197 shape it. */
export function centreLine(from: Point, to: Point, length: number, shape?: Partial<LinkShape>): Path {
  const chord = distance(from, to);
  if (shape?.controlPoints) {
    const [b, c] = shape.controlPoints;
    const at = (t: number): Point => ({ x: cubic(from.x, b.x, c.x, to.x, t), y: cubic(from.y, b.y, c.y, to.y, t) });
    return pathThrough(sample(2 * piecesFor(chord), at));
  }
  if (shape?.curve && chord > 0 && length > chord) {
    return pathThrough(arc(from, to, length, shape.curve === 'clockwise' ? -1 : 1));
  }
  return pathThrough([from, chord > 0 ? to : { x: from.x + 1, y: from.y }]);
}

/** Bends one end of a path to a pose, and leaves all that lies more than `reach` from that end. */
export function pin(path: Path, end: 'start' | 'end', target: Pose, reach: number): Path {
  const last = path.poses.length - 1;
  const [at, sign] = end === 'start' ? [0, 1] : [last, -1];
  const old = path.poses[at];
  const span = Math.min(reach, path.length);
  // A ramp that is coded square to its mainline turns sharply, or it would swing across its neighbours. The slope
  // function below peaks at 4/27.
  const turn = Math.hypot(target.dx - old.dx, target.dy - old.dy);
  const turnSpan = Math.min(span, ((27 / 4) * MOST_SWING) / turn);
  const moved = path.poses.map(({ x, y }, i) => {
    const feet = (Math.abs(i - at) / last) * path.length;
    const [t, u] = [Math.min(1, feet / span), Math.min(1, feet / turnSpan)];
    // The two Hermite functions that carry a change of place and a change of slope.
    const place = (1 + 2 * t) * (1 - t) ** 2;
    const slope = sign * turnSpan * u * (1 - u) ** 2;
    return {
      x: x + (target.x - old.x) * place + (target.dx - old.dx) * slope,
      y: y + (target.y - old.y) * place + (target.dy - old.dy) * slope,
    };
  });
  const bent = pathThrough(moved);
  bent.poses[end === 'start' ? 0 : bent.poses.length - 1] = target;
  const other = end === 'start' ? path.poses[last] : path.poses[0];
  bent.poses[end === 'start' ? bent.poses.length - 1 : 0] = other;
  return pathOf(bent.poses, bent.length);
}
