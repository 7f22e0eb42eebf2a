import type { PlazaSite } from '@corsim/scenario';
import { PLAZA_FEET, type PlazaLayout } from '@corsim/scenario/internal';
import { FEET_PER_SECOND_PER_MPH } from '../units.js';
import type { World } from '../world.js';
import { PLAZA } from './fitted.js';
import type { PlazaRoad } from './plaza-road.js';
import type { Visitor } from './visitor.js';

/** The speed from which a planned braking reaches `endSpeed` in `feet`. */
const speedBefore = (feet: number, endSpeed: number): number => Math.sqrt(endSpeed ** 2 + 2 * PLAZA.braking * feet);

/** The time to cover `feet` at `cruise`, braking at the last moment to `endSpeed`. */
function secondsOver(feet: number, cruise: number, endSpeed: number): number {
  if (feet <= 0) return 0;
  const top = Math.min(cruise, speedBefore(feet, endSpeed));
  const lost = Math.max(0, top - endSpeed);
  return feet / top + (lost * lost) / (2 * PLAZA.braking * top);
}

/** The fixed facts of one toll plaza or weigh station, which all its parts share. */
export class Site {
  readonly link: number;
  /** The road's lanes through it, from the right. */
  readonly lanes: number[];
  /** Along the storage. */
  readonly speed: number;
  /** From where nobody changes lane. */
  readonly throat: number;
  /** The first place beyond it at which its traffic could have to stop: a gate, or else the end of the link. */
  readonly clearUntil: number;

  constructor(
    readonly world: World,
    readonly road: PlazaRoad,
    readonly settings: PlazaSite,
    readonly layout: PlazaLayout,
  ) {
    const { links, lanes, crossings } = world;
    this.link = links.indexOf(settings);
    this.lanes = links
      .lanesOf(this.link)
      .filter((lane) => lanes.start[lane] < layout.line && layout.line < lanes.end[lane]);
    this.speed = (settings.mph ?? PLAZA.mph) * FEET_PER_SECOND_PER_MPH;
    this.throat = layout.start - PLAZA_FEET.throat;
    const gates = crossings.gates.filter(({ link, line }) => link === this.link && line > layout.end);
    this.clearUntil = Math.min(links.length[this.link], ...gates.map(({ line }) => line));
  }

  /** The speed at which a visitor who need not wait comes to its booth. */
  rollingSpeed({ errand }: Visitor): number {
    return Math.min(this.speed, (errand.service?.rollingMph ?? 0) * FEET_PER_SECOND_PER_MPH);
  }

  /** The time that a visitor would take from where it is to its booth, with nobody else about. */
  secondsToBooth(visitor: Visitor): number {
    const { wideFrom, line } = this.layout;
    const desired = Math.max(1, this.world.vehicles.desiredSpeed[visitor.vehicle]);
    const rolling = this.rollingSpeed(visitor);
    const stored = line - Math.max(wideFrom, visitor.position);
    const cruise = Math.min(desired, this.speed, speedBefore(stored, rolling));
    return secondsOver(wideFrom - visitor.position, desired, cruise) + secondsOver(stored, cruise, rolling);
  }
}
