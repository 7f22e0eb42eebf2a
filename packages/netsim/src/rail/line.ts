import { FEET_PER_SECOND_PER_MPH, NONE } from '@corsim/core/internal';
import { type RailRoute, TRACK_LANE, trackOf, trainOf } from '@corsim/scenario/internal';
import { RIGHT, THROUGH, U_TURN } from '../network/movements.js';
import type { Streets } from '../streets.js';

/** Feet of an intersection that no cross street gives a width to. */
const LEAST_BOX = 30;

/** A route's track along one link, and over the node at its end. */
export interface Leg {
  link: number;
  lane: number;
  movement: number;
  isMedian: boolean;
  /** ft/s. */
  speed: number;
  /** Feet beyond the stop line at which a train's rear has left the intersection. */
  box: number;
  /** The movements that cross the track there: those of its own approach, and those of the others. */
  beside: number[];
  across: number[];
}

/** One rail route. */
export interface Line {
  row: number;
  legs: Leg[];
  /** ft/s². */
  deceleration: number;
}

/** From a median, a train crosses all of its own approach's traffic that ends up further to the left than it does. */
function movementsBeside({ movements }: Streets, own: number): number[] {
  const others = movements.of(movements.link[own]).filter((other) => other !== own);
  if (movements.bearsLeft[own] === 1) return others.filter((other) => movements.kind[other] === U_TURN);
  const turnsRight = movements.kind[own] !== THROUGH;
  return others.filter((other) => movements.bearsLeft[other] === 1 || (turnsRight && movements.kind[other] !== RIGHT));
}

/** Traffic that joins the train's street crosses a median track to reach its lanes, unless it turns right. */
function movementsAcross({ movements, conflicts }: Streets, own: number, endsInMedian: boolean): number[] {
  const across: number[] = [];
  for (let conflict = conflicts.first[own]; conflict < conflicts.first[own + 1]; conflict++) {
    for (const other of movements.of(conflicts.link[conflict])) {
      const joins = (conflicts.joining[conflict] & movements.bitOf(other)) !== 0;
      const crosses = (conflicts.crossing[conflict] & movements.bitOf(other)) !== 0;
      if (crosses || (joins && !(endsInMedian && movements.kind[other] === RIGHT))) across.push(other);
    }
  }
  return across;
}

export function layLine(streets: Streets, route: RailRoute): Line {
  const { links, movements, network, conflicts, tracks } = streets;
  const { scenario } = streets.world;
  const row = scenario.transit.routes.indexOf(route);
  const track = trackOf(scenario, route);
  const top = (route.rail.mph ?? NaN) * FEET_PER_SECOND_PER_MPH;
  const legs = track.map((leg, place): Leg => {
    const link = links.indexOf(leg.link);
    const movement = movements.find(link, leg.movement);
    const next = movements.receiver[movement];
    const isMedian = leg.lane === TRACK_LANE;
    const usual = network.freeSpeed[link];
    return {
      link,
      lane: streets.laneAt(link, tracks.slotOn(row, link)),
      movement,
      isMedian,
      speed: Number.isNaN(top) ? usual : isMedian ? top : Math.min(top, usual),
      box: Math.max(LEAST_BOX, next > NONE ? conflicts.boxLength[next] : 0),
      beside: isMedian ? movementsBeside(streets, movement) : [],
      across: movementsAcross(streets, movement, (track[place + 1] ?? leg).lane === TRACK_LANE),
    };
  });
  return { row, legs, deceleration: trainOf(route.rail).deceleration };
}
