import { type EntryQueue, NONE } from '@corsim/core/internal';
import { isRailRoute } from '@corsim/scenario/internal';
import { LinkTotal } from '@corsim/txd';
import { AMBER, GO, RED, YIELD } from '../control/indications.js';
import { standAtLine } from '../demand/entries.js';
import { FITTED } from '../fitted.js';
import { AT_LINE, DWELLING, IS_TRAIN, WILL_DWELL } from '../following/flags.js';
import { beginRoute } from '../junctions/crossing.js';
import { holdQueue } from '../junctions/discharge.js';
import { leaveGridlock } from '../junctions/gridlock.js';
import { EXIT } from '../network/movements.js';
import { chooseGoalLanes, extendRoute } from '../routing/route.js';
import type { Streets } from '../streets.js';
import { layLine, type Leg, type Line } from './line.js';
import { driveTrain, legsUnder, shownToTrain } from './train-driving.js';

/** The trains and trams of every rail route. They are few, so all that is peculiar to them is done before the movement. */
export class Trains {
  private readonly lines: Line[];
  /** By entry link: the lines of the trains that wait to come onto its median track. */
  private readonly waiting = new Map<number, Line[]>();
  /** By vehicle, for a train that stands at a stop line and may go: since when. */
  private readonly readySince = new Map<number, number>();

  constructor(
    private readonly streets: Streets,
    private readonly entries: readonly EntryQueue[],
  ) {
    this.lines = streets.world.scenario.transit.routes.filter(isRailRoute).map((route) => layLine(streets, route));
  }

  /** After the signals have moved on. */
  advance(): void {
    for (const line of this.lines) {
      if (line.legs[0].isMedian) this.dispatch(line);
      for (const train of this.trainsOf(line)) {
        if (this.streets.vehicles.id[train] !== 0) driveTrain(this.streets, train, line);
        const crossed = legsUnder(this.streets, train, line).flatMap(({ beside, across }) => [...beside, ...across]);
        this.close(crossed, 1);
        if (this.isStuck(train)) for (const movement of crossed) this.divert(movement);
        else this.lock(crossed);
        this.announce(train, line);
      }
    }
  }

  private trainsOf({ row, legs }: Line): number[] {
    const { vehicles, lanes } = this.streets;
    const trains: number[] = [];
    legs.forEach(({ link }, place) => {
      // At an entry a tram takes any lane that is free.
      const own = place === 0 ? this.streets.links.lanesOf(link) : [legs[place].lane];
      for (const lane of own) {
        for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle])
          if (vehicles.busRoute[vehicle] === row && vehicles.busLeg[vehicle] === place) trains.push(vehicle);
      }
    });
    return trains;
  }

  /** A train in a median does not wait its turn among the vehicles that are backed up at its entry. */
  private dispatch(line: Line): void {
    const { streets } = this;
    const { buses, entries } = streets.world;
    const { link, lane } = line.legs[0];
    const waiting = this.waiting.get(link) ?? [];
    this.waiting.set(link, waiting);
    while (buses.dispatch(line.row)) {
      waiting.push(line);
      entries.waiting[link]++;
      streets.links.add(link, LinkTotal.generated, 1);
    }
    if (waiting[0] !== line || streets.lanes.first[lane] !== NONE) return;
    waiting.shift();
    const train = this.entries.find((entry) => entry.link === link)!.createOnRoute(line.row);
    beginRoute(streets, train, link);
    extendRoute(streets, train, link, NONE);
    chooseGoalLanes(streets, train, link);
    standAtLine(streets, train, lane);
  }

  /** Keeps traffic from turning across a median track ahead of a train that is about to pass. */
  private announce(train: number, { legs }: Line): void {
    const { vehicles, lanes, movements, stations, tracks, clock } = this.streets;
    const speed = vehicles.speed[train];
    const sight = Math.max(speed, FITTED.queueSpeed) * FITTED.trainWarning;
    let distance = -vehicles.position[train];
    for (const leg of legs.slice(vehicles.busLeg[train])) {
      const isOwn = leg === legs[vehicles.busLeg[train]];
      const stops = isOwn
        ? (vehicles.flags[train] & (WILL_DWELL | DWELLING)) !== 0
        : stations.stopOn(train, leg.link) < Infinity;
      const shown = shownToTrain(this.streets, train, leg);
      distance += lanes.end[leg.lane];
      if (stops || distance > sight || shown === RED || tracks.lockedUntil[leg.movement] >= clock.time) break;
      if (isOwn && this.hasStalled(train)) return;
      if (leg.isMedian) this.close(shown < YIELD ? [...leg.beside, ...leg.across] : leg.beside, 1);
      if (leg.isMedian && shown <= AMBER && movements.bearsLeft[leg.movement] === 0)
        this.lock(leg.across.filter((other) => movements.bearsLeft[other] === 1));
      if (movements.receiver[leg.movement] === EXIT && speed > 0 && distance <= speed) this.closeBehind(train, leg);
    }
    const own = legs[vehicles.busLeg[train]];
    if (speed > 0 || shownToTrain(this.streets, train, own) === RED || tracks.lockedUntil[own.movement] >= clock.time)
      this.readySince.delete(train);
  }

  /** Whether a train has stood for longer than it takes to start, so that something else holds it. */
  private hasStalled(train: number): boolean {
    const { vehicles, clock } = this.streets;
    if (vehicles.speed[train] > 0) return false;
    const since = this.readySince.get(train) ?? clock.time;
    this.readySince.set(train, since);
    return clock.time - since > FITTED.trainWarning;
  }

  /** A train is gone as its front leaves the network, but its last node stays closed while the rest would pass. */
  private closeBehind(train: number, { beside, across, box }: Leg): void {
    const { length, speed } = this.streets.vehicles;
    this.close([...beside, ...across], 1 + (length[train] + box) / Math.max(speed[train], FITTED.pullingAwaySpeed));
  }

  private close(closed: readonly number[], seconds: number): void {
    const { tracks, clock, controls, vehicles } = this.streets;
    for (const movement of closed) {
      tracks.closedUntil[movement] = Math.max(tracks.closedUntil[movement], clock.time + seconds);
      if (controls.indication[movement] !== GO) continue;
      // A driver who had the right of way and has had to stop heads a queue, as at a red.
      for (const vehicle of this.waitingFor(movement)) holdQueue(this.streets, vehicles.lane[vehicle]);
    }
  }

  private lock(movements: readonly number[]): void {
    for (const movement of movements) this.streets.tracks.lockedUntil[movement] = this.streets.clock.time + 1;
  }

  /** The drivers who stand at the line for a movement. */
  private waitingFor(movement: number): number[] {
    const { links, lanes, movements, vehicles } = this.streets;
    return links
      .lanesOf(movements.link[movement])
      .map((lane) => lanes.first[lane])
      .filter((first) => first !== NONE && vehicles.movement[first] === movement)
      .filter((first) => (vehicles.flags[first] & (AT_LINE | IS_TRAIN)) === AT_LINE);
  }

  private isStuck(train: number): boolean {
    const { vehicles, clock } = this.streets;
    const since = Math.max(vehicles.stoppedAt[train], vehicles.heldUntil[train]);
    return vehicles.speed[train] === 0 && clock.time - since > FITTED.trainPatience;
  }

  /** Two trams can each stand across the turn that holds up the other. Drivers leave that as they do any gridlock. */
  private divert(movement: number): void {
    const { streets } = this;
    const { movements, tracks, vehicles, clock } = streets;
    const open = movements
      .of(movements.link[movement])
      .filter((other) => streets.isServed[other] === 1 && tracks.closedUntil[other] < clock.time);
    if (open.length === 0) return;
    for (const vehicle of this.waitingFor(movement))
      if (vehicles.busRoute[vehicle] === NONE) leaveGridlock(streets, vehicle, open);
  }
}
