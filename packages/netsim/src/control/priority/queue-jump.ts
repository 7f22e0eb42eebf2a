import { DRIVER_TYPES, NONE, stoppingDistance } from '@corsim/core/internal';
import type { ActuatedSignal, Phase } from '@corsim/scenario';
import { groupBy, jumpPasses, phasesServing, TRACK_LANE } from '@corsim/scenario/internal';
import { PriorityTotal } from '@corsim/txd';
import { FITTED } from '../../fitted.js';
import {
  DWELLING,
  HAS_OWN_PHASE,
  IS_TRAIN,
  JUMPS_QUEUE,
  TURNS_FROM_ANY_LANE,
  WILL_DWELL,
} from '../../following/flags.js';
import { hasSlot } from '../../network/lane-sets.js';
import { chooseGoalLanes } from '../../routing/route.js';
import type { Streets } from '../../streets.js';
import { RED } from '../indications.js';
import { RouteApproach } from './approaches.js';

/** A bus that is nearer the stop line than this stays in the lane that it has. */
const LAST_CHANGE_FEET = 60;

/** One lane's transit signal: the buses that make for the lane, call the phase, and go on its green. */
export class QueueJumpLane {
  readonly link: number;
  private readonly lane: number;
  /** Those that were let go in the last step, with the red that the rest of the traffic had. */
  private jumping: { bus: number; seed: number }[] = [];

  /** One for each lane in which routes come to a signal's queue jumps. */
  static allOf(streets: Streets, signal: ActuatedSignal, totals: Float64Array): QueueJumpLane[] {
    const { links, world } = streets;
    return signal.phases.flatMap((phase) => {
      const passes = phase.queueJump ? jumpPasses(world.scenario, signal, phase.queueJump) : [];
      return [...groupBy(passes, ({ lane }) => lane)].map(([lane, own]) => {
        const approaches = own.map(
          ({ row, pass }) => new RouteApproach(streets, row, pass, links.length[links.indexOf(pass)]),
        );
        return new QueueJumpLane(streets, signal, phase, lane, approaches, totals);
      });
    });
  }

  private constructor(
    private readonly streets: Streets,
    private readonly signal: ActuatedSignal,
    readonly phase: Phase,
    readonly laneNumber: number,
    private readonly approaches: readonly RouteApproach[],
    private readonly totals: Float64Array,
  ) {
    this.link = approaches[0].link;
    this.lane = streets.links.lanesOf(this.link).find((each) => streets.lanes.number[each] === laneNumber)!;
  }

  /** Whether a bus waits in the zone, with nobody ahead of it who would have to stay there. */
  isCalled(): boolean {
    const { vehicles, lanes } = this.streets;
    const buses = this.buses();
    for (let vehicle = lanes.first[this.lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
      const movement = vehicles.movement[vehicle];
      if (lanes.end[this.lane] - vehicles.position[vehicle] > this.phase.queueJump!.length) break;
      if (buses.includes(vehicle)) return this.isHeld(vehicle);
      if (!this.letsGo(movement)) break;
    }
    return false;
  }

  /** Takes the phase's display for this step. */
  show(isGreen: boolean): void {
    const { streets, lane } = this;
    const { vehicles, lanes, clock, drivers } = streets;
    for (const { bus, seed } of this.jumping) {
      const isHere = vehicles.seed[bus] === seed && lanes.link[vehicles.lane[bus]] === this.link;
      if (!isHere) this.totals[PriorityTotal.queueJumps]++;
    }
    this.jumping = [];
    for (const bus of this.buses()) {
      const toLine = lanes.end[lane] - vehicles.position[bus];
      const wasGoing = (vehicles.flags[bus] & JUMPS_QUEUE) !== 0;
      const cannotStop = wasGoing && stoppingDistance(vehicles.speed[bus], FITTED.plannedDeceleration) > toLine;
      if (this.laneNumber === TRACK_LANE && stoppingDistance(vehicles.speed[bus], FITTED.plannedDeceleration) <= toLine)
        vehicles.flags[bus] |= HAS_OWN_PHASE;
      const isRed = this.isHeld(bus);
      if ((vehicles.flags[bus] & IS_TRAIN) === 0) this.chooseLane(bus, toLine, isRed);
      vehicles.flags[bus] &= ~JUMPS_QUEUE;
      if (vehicles.lane[bus] !== lane || !isRed || !(isGreen || cannotStop)) continue;
      vehicles.flags[bus] |= JUMPS_QUEUE;
      this.jumping.push({ bus, seed: vehicles.seed[bus] });
      if (!wasGoing && vehicles.speed[bus] === 0)
        vehicles.heldUntil[bus] = clock.time + drivers.lostTime[this.link * DRIVER_TYPES + vehicles.driver[bus]];
    }
  }

  /** When its plan ends. */
  close(): void {
    for (const { bus } of this.jumping) this.streets.vehicles.flags[bus] &= ~JUMPS_QUEUE;
    for (const train of this.buses()) this.streets.vehicles.flags[train] &= ~HAS_OWN_PHASE;
  }

  /** Whether it needs this phase in order to go. */
  private isHeld(bus: number): boolean {
    return this.streets.shownTo(bus) === RED || (this.streets.vehicles.flags[bus] & HAS_OWN_PHASE) !== 0;
  }

  /** Those on the approach that have no stop left to make there. */
  private buses(): number[] {
    const { flags, movement } = this.streets.vehicles;
    return this.approaches.flatMap((approach) =>
      approach
        .look()
        .map(({ vehicle }) => vehicle)
        .filter((bus) => movement[bus] === approach.movement && (flags[bus] & (WILL_DWELL | DWELLING)) === 0),
    );
  }

  private letsGo(movement: number): boolean {
    const { movements, network } = this.streets;
    return phasesServing(this.signal, network.links[this.link], movements.names[movement]).includes(this.phase);
  }

  /** A bus takes a lane that is marked for another movement only to pass a queue at a red. */
  private chooseLane(bus: number, toLine: number, isRed: boolean): void {
    const { streets } = this;
    const { vehicles, laneUse } = streets;
    const slot = streets.slotOf(this.lane);
    const isMarked = hasSlot(laneUse.marked[vehicles.movement[bus]], slot);
    const isBehindQueue = isRed && vehicles.ahead[bus] !== NONE && toLine > LAST_CHANGE_FEET;
    const isInLane = vehicles.lane[bus] === this.lane;
    if (isInLane && !isMarked) vehicles.flags[bus] |= TURNS_FROM_ANY_LANE;
    if (isInLane || isBehindQueue || (isMarked && toLine > LAST_CHANGE_FEET)) vehicles.goalLanes[bus] = 1 << slot;
    else if (vehicles.goalLanes[bus] === 1 << slot) chooseGoalLanes(streets, bus, this.link);
  }
}
