import { NONE, stoppingDistance } from '@corsim/core/internal';
import { GO, isAmber, RED, STOP } from '../control/indications.js';
import { FITTED } from '../fitted.js';
import { HAS_OWN_PHASE, JUMPS_QUEUE, TURNS_ANYWAY } from '../following/flags.js';
import { plannedSpeed } from '../following/following.js';
import { LEFT, RIGHT, U_TURN } from '../network/movements.js';
import type { Streets } from '../streets.js';
import type { Leg, Line } from './line.js';

const isCurve = ({ movements }: Streets, { movement }: Leg): boolean =>
  [LEFT, RIGHT, U_TURN].includes(movements.kind[movement]);

/** What a train is shown at the end of a leg: by its movement's signal, or by a phase of its own. */
export function shownToTrain({ vehicles, controls }: Streets, train: number, { lane, movement }: Leg): number {
  const flags = vehicles.lane[train] === lane ? vehicles.flags[train] : 0;
  return (flags & JUMPS_QUEUE) !== 0 ? GO : (flags & HAS_OWN_PHASE) !== 0 ? RED : controls.indication[movement];
}

/** The legs over whose nodes a train still lies, the latest first. */
export function legsUnder({ vehicles, lanes }: Streets, train: number, { legs }: Line): Leg[] {
  const under: Leg[] = [];
  let rear = vehicles.rear(train);
  for (let place = vehicles.busLeg[train] - 1; place >= 0 && rear < legs[place].box; place--) {
    under.push(legs[place]);
    rear += lanes.end[legs[place].lane];
  }
  return under;
}

/** Feet along a leg's lane to the rear of what is next ahead of a train in it, and that vehicle. */
function nextInLane({ vehicles, lanes }: Streets, train: number, lane: number): [rear: number, leader: number] {
  const leader = vehicles.lane[train] === lane ? vehicles.ahead[train] : lanes.last[lane];
  if (leader !== NONE && leader !== train) return [vehicles.rear(leader), leader];
  const gone = lanes.overhanging(lane);
  return gone === NONE || gone === train
    ? [Infinity, NONE]
    : [lanes.departedPosition(lane) - vehicles.length[gone], gone];
}

/**
 * Sets a train's speed and brakes it at its service rate, for stations, signals, gates, curves and what is ahead. It then
 * moves as any vehicle does, which is what stops it exactly, and harder if it has to.
 */
export function driveTrain(streets: Streets, train: number, line: Line): void {
  const { vehicles, lanes, stations, crossings } = streets;
  const { legs, deceleration } = line;
  const speed = vehicles.speed[train];
  const first = vehicles.busLeg[train];
  // It neither jumps a green nor turns at the start of a red.
  vehicles.flags[train] &= ~TURNS_ANYWAY;
  vehicles.adopt(train, legs[first].speed, vehicles.timeGap[train]);
  const slowTo = (final: number, distance: number): void => {
    const planned = plannedSpeed(Math.max(0, distance), speed, final, deceleration);
    vehicles.capSpeed(train, Math.max(planned, speed - FITTED.plannedDeceleration));
  };
  if (legsUnder(streets, train, line).some((leg) => isCurve(streets, leg))) slowTo(FITTED.trainCurveSpeed, 0);

  const sight = stoppingDistance(speed + deceleration, deceleration) + 2 * speed + FITTED.trainSpacing;
  let start = -vehicles.position[train];
  for (let place = first; place < legs.length && start < sight; place++) {
    const leg = legs[place];
    const toLine = start + lanes.end[leg.lane];
    const [rear, leader] = nextInLane(streets, train, leg.lane);
    // What has come from another street is no reason to stop short of the line.
    if (leader !== NONE && (place === first || rear >= 0))
      slowTo(vehicles.speed[leader], start + rear - FITTED.trainSpacing);
    if (place > first) slowTo(leg.speed, start);
    slowTo(0, start + stations.stopOn(train, leg.link));
    const toGate = start + crossings.nextStop(leg.link, -start);
    if (stoppingDistance(speed, FITTED.plannedDeceleration) <= toGate) slowTo(0, toGate);
    if (isCurve(streets, leg)) slowTo(FITTED.trainCurveSpeed, toLine);
    if (stopsAtLine(streets, train, leg, toLine)) slowTo(0, toLine);
    start = toLine;
  }
}

/** At the line itself, a sign is left to the rules that every driver keeps. */
function stopsAtLine(streets: Streets, train: number, leg: Leg, distance: number): boolean {
  const { controls, tracks, clock } = streets;
  const { link, movement } = leg;
  const speed = streets.vehicles.speed[train];
  const shown = shownToTrain(streets, train, leg);
  const canStop = stoppingDistance(speed, FITTED.plannedDeceleration) <= distance;
  if (tracks.lockedUntil[movement] >= clock.time && canStop) return distance > 1;
  if (!isAmber(shown)) return shown >= STOP && distance > 1;
  const isTooFar = distance >= speed * (controls.amberEndsAt[link] - clock.time);
  return distance > 1 && (isTooFar || canStop);
}
