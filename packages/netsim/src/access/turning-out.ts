import { Fleet, mix, NONE } from '@corsim/core/internal';
import { DrivewayTotal, LinkTotal } from '@corsim/txd';
import { beginLink } from '../junctions/crossing.js';
import type { Headways } from '../junctions/manual-headways.js';
import type { Driveway } from './driveway.js';
import { canCross, GapClock, headwaysAt, join, outsideLane } from './mid-block-gaps.js';
import type { Refuge } from './refuge.js';
import type { Stretch } from './turn-lane.js';

/** The cars that come out of a driveway. They are on the road from when they leave its mouth. */
export class TurningOut {
  /** Those in the driveway, and the first of them or NONE. */
  waiting = 0;
  first = NONE;
  /** The id of the one that came out in the last step, or 0. */
  cameOut = 0;
  private created = 0;
  private readonly gaps: GapClock;

  constructor(
    private readonly driveway: Driveway,
    private readonly seed: number,
    readonly refuge: Refuge | undefined,
  ) {
    this.gaps = new GapClock(driveway.streets);
  }

  /** Follows the movement. */
  advance(): void {
    const { refuge } = this;
    const { streets, position, turnLane, totals } = this.driveway;
    this.cameOut = 0;
    totals[DrivewayTotal.waitingSeconds] += refuge?.advance() ?? 0;
    // A driver who has just come to the mouth stops there until the next step.
    if (this.first !== NONE) this.pullOut(this.first);
    if (this.first === NONE && this.waiting > 0) {
      this.first = streets.world.createVehicle('street', mix(this.seed, this.created++), Fleet.auto);
      streets.vehicles.position[this.first] = position;
    }
    totals[DrivewayTotal.waitingSeconds] += this.waiting;
    totals[DrivewayTotal.nowWaiting] = this.waiting;
    if (refuge)
      turnLane?.claim(this, refuge.vehicles.length > 0 ? this.stretchFor(refuge, refuge.vehicles[0]) : undefined);
  }

  private stretchFor({ link, front }: Refuge, vehicle: number): Stretch {
    const { position, streets } = this.driveway;
    return { link, from: position - streets.vehicles.length[vehicle] / 2, to: front };
  }

  private pullOut(vehicle: number): void {
    const { refuge } = this;
    const { turnLane } = this.driveway;
    // Where others have taken the turn lane, a driver needs a gap in both directions at once.
    const isOpen =
      refuge && (refuge.vehicles.length > 0 || (turnLane?.isFree(this, this.stretchFor(refuge, vehicle)) ?? true));
    if (isOpen) this.crossTo(refuge, vehicle);
    else this.turnOnto(vehicle);
  }

  private canCross(headways: Headways): boolean {
    const { streets, crossed, crossedAt } = this.driveway;
    return canCross(streets, crossed, crossedAt, this.gaps.needs(headways), this.gaps.waited);
  }

  private crossTo(refuge: Refuge, vehicle: number): void {
    const { streets, link, crossed } = this.driveway;
    const headways = headwaysAt(streets, vehicle, crossed, 'firstStage');
    if (!refuge.hasRoom() || !this.canCross(headways)) return;
    this.launch(vehicle, headways);
    refuge.admit(vehicle, NONE, headwaysAt(streets, vehicle, link, 'secondStage'));
  }

  private turnOnto(vehicle: number): void {
    const { gaps } = this;
    const { streets, link, side, position, crossed } = this.driveway;
    const headways = headwaysAt(streets, vehicle, link, crossed === NONE ? 'minorRight' : 'minorLeft');
    // One who cannot cross yet still asks a queue beyond to leave it room.
    const seconds = crossed === NONE || this.canCross(headways) ? gaps.needs(headways) : Infinity;
    if (!join(streets, vehicle, outsideLane(streets, link, side), seconds, gaps.waited)) return;
    this.launch(vehicle, headways);
    beginLink(streets, vehicle, link, NONE);
    streets.vehicles.linkEntryPosition[vehicle] = position;
  }

  private launch(vehicle: number, headways: Headways): void {
    const { streets, link, totals } = this.driveway;
    streets.world.launch(vehicle);
    streets.links.add(link, LinkTotal.sourced, 1);
    totals[DrivewayTotal.sourced]++;
    this.gaps.noteDeparture(headways);
    this.cameOut = streets.vehicles.id[vehicle];
    this.first = NONE;
    this.waiting--;
  }
}
