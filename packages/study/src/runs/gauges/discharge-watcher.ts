import type { ApproachIndications, Frame, IndicationName } from '@corsim/txd';
import { TURN_CODES } from '@corsim/txd/internal';

/** The first vehicles' headways hold the start-up lost time. */
const STARTING_VEHICLES = 4;
/** ft/s: a vehicle that is slower when the green begins is in the queue. */
const QUEUED_SPEED = 3;
/** Feet. One that stands further behind the queue, such as a bus at its stop, is no part of it. */
const WIDEST_GAP = 60;

const GREEN: readonly IndicationName[] = ['go', 'protected', 'permitted'];
const { left, through, right, uTurn, hardLeft, leftDiagonal, rightDiagonal, hardRight } = TURN_CODES;
/** The turn of each of an approach's indications. The fourth is that of its diagonal, on either side. */
const SHOWN_TO = [left, through, right, undefined, uTurn, hardLeft, leftDiagonal, rightDiagonal, hardRight];

interface Seen {
  id: number;
  lane: number;
  turn: number;
  /** To the stop line. */
  feet: number;
  speed: number;
  length: number;
}

/** One lane's queue as the green began, and how far it has discharged. */
interface Platoon {
  queued: Set<number>;
  crossed: number;
  lastCrossing: number;
}

function indicationFor({ indications, diagonalSide }: ApproachIndications, turn: number): IndicationName {
  const isDiagonal = diagonalSide !== undefined && turn === TURN_CODES[`${diagonalSide}Diagonal`];
  return (isDiagonal ? undefined : indications[SHOWN_TO.indexOf(turn)]) ?? indications[3];
}

/** The ids of a lane's vehicles that stand in one file from the stop line. */
function queueIn(file: readonly Seen[]): Set<number> {
  const queued = new Set<number>();
  let back = 0;
  for (const { id, feet, speed, length } of file) {
    if (feet > back + WIDEST_GAP) break;
    if (speed < QUEUED_SPEED) queued.add(id);
    back = feet + length;
  }
  return queued;
}

/**
 * Times a street's vehicles over its stop line, as in the HCM's field study of saturation flow: from the fourth to the last
 * of those that stood in a lane when its green began, or to the end of the green.
 */
export class DischargeWatcher {
  private before: Seen[] = [];
  private readonly platoons = new Map<number, Platoon>();

  constructor(
    private readonly link: number,
    private readonly length: number,
  ) {}

  /** Called every second, it gives the saturation headways that ended in that second. */
  see({ vehicles, signals }: Frame, time: number): { lane: number; seconds: number }[] {
    const now: Seen[] = [];
    for (let at = 0; at < vehicles.count && vehicles.link[at] <= this.link; at++) {
      if (vehicles.link[at] !== this.link) continue;
      const [id, lane, turn, speed] = [vehicles.id[at], vehicles.lane[at], vehicles.turn[at], vehicles.speed[at]];
      now.push({ id, lane, turn, speed, feet: this.length - vehicles.position[at], length: vehicles.length[at] });
    }
    const signal = signals.find(({ link }) => link === this.link);
    const present = new Set(now.map(({ id }) => id));
    const headways = [...new Set(this.before.map(({ lane }) => lane))].flatMap((lane) => {
      const file = this.before.filter((each) => each.lane === lane);
      if (signal && GREEN.includes(indicationFor(signal, file[0].turn)))
        return this.discharge(lane, file, present, time).map((seconds) => ({ lane, seconds }));
      const queued = queueIn(now.filter((each) => each.lane === lane));
      this.platoons.set(lane, { queued, crossed: 0, lastCrossing: time });
      return [];
    });
    this.before = now;
    return headways;
  }

  private discharge(lane: number, file: readonly Seen[], present: ReadonlySet<number>, time: number): number[] {
    const platoon = this.platoons.get(lane);
    if (!platoon) return [];
    // One that has changed into the lane ahead of the last queued vehicle is part of the platoon.
    const members = file.slice(0, file.findLastIndex(({ id }) => platoon.queued.has(id)) + 1);
    const headways: number[] = [];
    for (const { id, feet, speed } of members) {
      if (present.has(id)) break;
      const crossing = time - 1 + (speed > feet ? Math.max(0, feet) / speed : 1);
      if (++platoon.crossed > STARTING_VEHICLES) headways.push(crossing - platoon.lastCrossing);
      platoon.lastCrossing = crossing;
    }
    return headways;
  }
}
