import { NONE } from '@corsim/core/internal';
import { leaveLink } from '../junctions/crossing.js';
import { followUpTime } from '../junctions/follow-up.js';
import { mayCross } from '../junctions/stop-line.js';
import type { Streets } from '../streets.js';
import { nodeWidth } from './block.js';
import { Refuge } from './refuge.js';

/** Feet from the line within which a driver who has made its stop rolls over it in the coming step. */
const ROLLING = 8;

/** Takes left turns from stop signs over the near side of a street, into its median. */
export class SideStreets {
  /** By the link that is turned onto. */
  readonly refuges = new Map<number, Refuge>();
  private staged: number[] = [];

  /** `totalsOf` gives the row of a link's median. */
  constructor(
    private readonly streets: Streets,
    private readonly totalsOf: (link: number) => Float64Array,
  ) {}

  /** After the period's controls. */
  update(): void {
    const { streets, refuges } = this;
    const { movements, rightOfWay } = streets;
    this.staged = [...movements.link.keys()].filter((movement) => rightOfWay.isStaged[movement] === 1);
    for (const link of this.staged.map((movement) => movements.receiver[movement]))
      if (!refuges.has(link))
        refuges.set(link, new Refuge(streets, link, 0, nodeWidth(streets, link), this.totalsOf(link)));
  }

  /** Before the movement. */
  advance(): void {
    const { streets } = this;
    const { links, lanes, vehicles, movements, clock } = streets;
    for (const movement of this.staged) {
      const refuge = this.refuges.get(movements.receiver[movement])!;
      for (const lane of links.lanesOf(movements.link[movement])) {
        const vehicle = lanes.first[lane];
        if (vehicle === NONE || vehicles.movement[vehicle] !== movement || !refuge.hasRoom()) continue;
        const distance = lanes.end[lane] - vehicles.position[vehicle];
        if (distance > ROLLING || followUpTime(streets, vehicle, lane, movement) > clock.time + 1) continue;
        if (mayCross(streets, vehicle, lane, movement, distance)) this.cross(vehicle, lane, refuge);
      }
    }
  }

  private cross(vehicle: number, lane: number, refuge: Refuge): void {
    const { streets } = this;
    const { vehicles, lanes, movements, rightOfWay, world } = streets;
    const [link, movement, turns] = [lanes.link[lane], vehicles.movement[vehicle], vehicles.turns[vehicle]];
    if (streets.isEntry[link] === 1) world.entries.release(link, vehicle);
    const toLine = lanes.end[lane] - vehicles.position[vehicle];
    vehicles.advance[vehicle] = Math.max(1, toLine);
    vehicles.position[vehicle] = lanes.end[lane];
    leaveLink(streets, vehicle, lane);
    vehicles.movement[vehicle] = movements.unpack(refuge.link, turns);
    vehicles.turns[vehicle] = turns >> movements.bits[refuge.link];
    vehicles.turnCount[vehicle]--;
    const heavy = Number(world.isHeavy(vehicle));
    refuge.admit(vehicle, movement, [
      rightOfWay.secondCritical[movement] + heavy * rightOfWay.heavyCritical[movement],
      rightOfWay.followUp[movement] + heavy * rightOfWay.heavyFollowUp[movement],
    ]);
    // Its move in this step has yet to bring it to the line.
    vehicles.position[vehicle] = -toLine;
  }
}
