// Where each leg of a junction lies in its diagram. A leg is drawn below the origin and then turned to its bearing.
import type { StreetLink } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { type Approach, type Junction, streetsOf } from '../case/junction.js';
import { type Lane, layoutOf } from './layout.js';

export const LANE = 22;
export const EXIT_LANE = 11;
export const LEG = 66;
export const POCKET = 42;

export interface Leg {
  node: number;
  /** Degrees clockwise by which it is turned. */
  turn: number;
  approach?: Approach;
  lanes: Lane[];
  exitLanes: number;
  /** Across the leg, as its drivers see it: its left curb, its centre line and its right curb. */
  left: number;
  centre: number;
  right: number;
  /** From the origin to its stop line. */
  setback: number;
}

/** Legs that are closer are drawn this far apart. A sharp corner would push them out, and leave the lanes too small to click. */
const leastDegrees = (legs: number): number => Math.min(78, 320 / legs);

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const gapBetween = (from: number, to: number): number => (((to - from) % 360) + 360) % 360;

export function pointOn({ turn }: Leg, x: number, y: number): [number, number] {
  const [cos, sin] = [Math.cos(radians(turn)), Math.sin(radians(turn))];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** An exit from the network has no link, and is as wide as what goes straight into it. */
function exitLanesOf({ scenario, node, exits, approaches }: Junction, leg: number): number {
  if (!exits.includes(leg)) return 0;
  const into = ({ lanes, receivers }: StreetLink): number =>
    lanes.filter(({ movements }) => movements.some((turn) => receivers[turn] === leg)).length;
  return (
    streetsOf(scenario).links.get({ upNode: node, downNode: leg })?.lanes.length ??
    Math.max(1, ...approaches.map(({ link }) => into(link)))
  );
}

/** Counter-clockwise. */
export function legsOf(junction: Junction): Leg[] {
  const sorted = [...junction.bearings]
    .map(([node, bearing]) => ({ node, bearing: gapBetween(0, bearing) }))
    .sort((a, b) => a.bearing - b.bearing);
  for (let round = 0; round < 30 && sorted.length > 1; round++) {
    for (const [place, leg] of sorted.entries()) {
      const next = sorted[(place + 1) % sorted.length];
      const lack = leastDegrees(sorted.length) - (next.bearing - leg.bearing + (next === sorted[0] ? 360 : 0));
      if (lack > 0) [leg.bearing, next.bearing] = [leg.bearing - lack / 2, next.bearing + lack / 2];
    }
  }
  const legs = sorted.map(({ node, bearing }): Leg => {
    const approach = junction.approaches.find(({ link }) => link.upNode === node);
    const [lanes, exitLanes] = [approach ? layoutOf(approach.link) : [], exitLanesOf(junction, node)];
    const half = sum([lanes.length * LANE, exitLanes * EXIT_LANE]) / 2;
    return {
      node,
      turn: 270 - bearing,
      approach,
      lanes,
      exitLanes,
      left: -half,
      centre: exitLanes * EXIT_LANE - half,
      right: half,
      setback: 0,
    };
  });
  for (const [place, leg] of legs.entries()) {
    const clear = (other: Leg, degrees: number): number =>
      degrees > 0 && degrees < 150
        ? (other.right + leg.right * Math.cos(radians(degrees))) / Math.sin(radians(degrees))
        : 0;
    const [before, next] = [legs.at(place - 1)!, legs[(place + 1) % legs.length]];
    leg.setback =
      10 + Math.max(4, clear(next, gapBetween(next.turn, leg.turn)), clear(before, gapBetween(leg.turn, before.turn)));
  }
  return legs;
}
