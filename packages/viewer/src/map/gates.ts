import { beside, clamp, distance, type Pose, towards } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import { crossingKind, REOPENING_SECONDS, warningOf } from '@corsim/scenario/internal';
import type { FrameCrossing } from '@corsim/txd';
import { colourOf, packColour, type Paint } from './palette.js';
import { type CrossingSite, curbsAt, REACH, spanOf } from './railways.js';
import { Shape, type Sprites } from './sprites.js';

type Add = (at: Pose, length: number, width: number, level: number, shape: number, paint: Paint) => void;
type Passage = FrameCrossing['passages'][number];

/** Feet of one car of a train, and seconds that a span takes to lift. */
const CAR = 60;
const LIFTING_SECONDS = 30;

/** The share of a gate's swing that it has come down. It starts a quarter of the way into the warning, and is down by three. */
function loweredShare({ crossing }: CrossingSite, { closure }: FrameCrossing, t: number): number {
  if (!closure) return 0;
  const warning = Math.min(20, Math.max(1, warningOf(crossing)));
  const lowered = (2 * (closure.elapsed + t)) / warning - 0.5;
  return clamp(Math.min(lowered, (closure.remaining - t) / REOPENING_SECONDS), 0, 1);
}

function drawArms(add: Add, site: CrossingSite, state: FrameCrossing | undefined, t: number): void {
  const down = state ? Math.sin((Math.PI / 2) * loweredShare(site, state, t)) : 0;
  for (const { road, line } of site.gates) {
    const [left, right] = curbsAt(road, line + 5);
    const post = { ...beside(right, 3), ...towards(right, left) };
    const arm = 2 + down * (distance(left, right) + 1);
    add(beside(post, 0, arm / 2), arm, 1.8, road.level + 2, Shape.hatch, 'red');
    add(beside(post, 0, -5), 10, 5, road.level + 2, Shape.block, 'housing');
    if (!state?.closure) continue;
    const isFirstLit = Math.floor(state.closure.elapsed + t) % 2 === 0;
    add(beside(post, 0, isFirstLit ? -2.6 : -7.4), 4, 4, road.level + 2, Shape.lamp, 'red');
  }
}

/** Trains come from each side in turn. */
const courseOf = ({ axis }: CrossingSite, { number }: Passage): Pose =>
  number % 2 === 1 ? axis : { ...axis, dx: -axis.dx, dy: -axis.dy };

function drawTrain(add: Add, site: CrossingSite, passage: Passage, t: number): void {
  const { halfRoad, level } = site;
  const { length, seconds, elapsed } = passage;
  const front = ((elapsed + t) / seconds) * (length + 2 * halfRoad) - halfRoad;
  const cars = Math.ceil(length / CAR);
  for (let car = 0; car < cars; car++) {
    const middle = front - ((car + 0.5) * length) / cars;
    if (Math.abs(middle) > halfRoad + REACH - CAR / 2) continue;
    const at = beside(courseOf(site, passage), 0, middle);
    add(at, length / cars - 2, 10, level + 1, car === 0 ? Shape.bus : Shape.block, car === 0 ? 'amber' : 'wagon');
  }
}

/** From above, two leaves that swing up grow shorter, and the water shows between them. */
function drawSpan(add: Add, site: CrossingSite, passages: readonly Passage[], t: number): void {
  const { axis, halfRoad, level } = site;
  const liftOf = ({ seconds, elapsed }: Passage): number =>
    Math.min(elapsed + t, seconds - elapsed - t) / Math.min(LIFTING_SECONDS, seconds / 3);
  const lift = clamp(Math.max(...passages.map(liftOf)), 0, 1);
  if (lift === 0) return;
  const half = spanOf(site) / 2;
  const leaf = half * Math.cos(1.35 * lift);
  add(axis, 2 * (halfRoad + half), 2 * half, level + 1, Shape.block, 'water');
  for (const side of [-1, 1])
    add(beside(axis, side * (half - leaf / 2)), 2 * halfRoad + 6, leaf, level + 1, Shape.block, 'shoulder');
  for (const passage of passages) {
    const along = (2 * (passage.elapsed + t)) / passage.seconds - 1;
    const at = beside(courseOf(site, passage), 0, along * (halfRoad + REACH - half));
    if (Math.abs(along) < 1) add(at, 0.9 * half, 0.3 * half, level + 1, Shape.boat, 'wagon');
  }
}

/** The gates and lights of every crossing, and its trains or its open span, `t` seconds after `states`. */
export function drawCrossings(
  sprites: Sprites,
  origin: Point,
  sites: readonly CrossingSite[],
  states: readonly FrameCrossing[],
  t: number,
): void {
  const add: Add = ({ x, y, dx, dy }, length, width, level, shape, paint) =>
    sprites.add(x - origin.x, y - origin.y, dx, dy, length, width, level, shape, packColour(colourOf(paint, 'light')));
  for (const site of sites) {
    const state = states.find(({ id }) => id === site.crossing.id);
    const passages = state?.passages ?? [];
    drawArms(add, site, state, t);
    if (crossingKind(site.crossing) === 'drawbridge') drawSpan(add, site, passages, t);
    else for (const passage of passages) drawTrain(add, site, passage, t);
  }
}
