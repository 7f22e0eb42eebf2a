import { NONE } from '@corsim/core/internal';
import type { NodeControl, StreetBehaviour } from '@corsim/scenario';
import { channelSign, STREET_BEHAVIOUR } from '@corsim/scenario/internal';
import type { StreetDriving } from '../driving.js';
import { LEFT, RIGHT, U_TURN } from '../network/movements.js';
import type { StreetNetwork } from '../network/network.js';
import { type Conflicts, Side } from './conflicts.js';
import {
  BY_LANES,
  type Headways,
  PERMITTED_LEFT,
  T_CREDIT,
  TRUCK_EXTRA,
  WIDE_MEDIAN,
  YIELD_CREDIT,
} from './manual-headways.js';

/** What a movement needs where it gives way, under the controls in force. */
export class RightOfWay {
  /** By movement, for a car. A critical headway of 0 leaves it to the tables by driver, and a follow-up headway to the moving up. */
  readonly critical: Float64Array;
  readonly followUp: Float64Array;
  /** By movement: what a truck or a bus adds to each. */
  readonly heavyCritical: Float64Array;
  readonly heavyFollowUp: Float64Array;
  /** By movement: whether it turns across the traffic of a main road that has no sign or signal. */
  readonly isMajorTurn: Uint8Array;
  /** By movement: whether it is a left turn that crosses to the median first, and its critical headway from there. */
  readonly isStaged: Uint8Array;
  readonly secondCritical: Float64Array;
  /** By link: whether every approach to its node has a stop sign. */
  readonly isAllWay: Uint8Array;
  /** By lane: when its last vehicle that gave way was due to leave. */
  readonly lastLeft: Float64Array;
  /** Whether any movement has had a follow-up headway or an all-way stop. A network without one spends no time on them. */
  isAnyTimed = false;

  constructor(
    private readonly network: StreetNetwork,
    private readonly conflicts: Conflicts,
    private readonly behaviour: StreetBehaviour,
    private readonly driving: StreetDriving,
  ) {
    this.critical = new Float64Array(network.movements.count);
    this.followUp = this.critical.slice();
    this.heavyCritical = this.critical.slice();
    this.heavyFollowUp = this.critical.slice();
    this.isMajorTurn = new Uint8Array(network.movements.count);
    this.isStaged = this.isMajorTurn.slice();
    this.secondCritical = this.critical.slice();
    this.isAllWay = new Uint8Array(network.linkCount);
    this.lastLeft = new Float64Array(network.laneCount).fill(-Infinity);
    for (const node of network.approaches.keys()) this.update({ kind: 'signs', node, approaches: [] });
  }

  update(control: NodeControl): void {
    const { links, approaches, movements } = this.network;
    const own = approaches.get(control.node) ?? [];
    const signs = own.map((link) => signOf(control, links[link].upNode));
    own.forEach((link, place) => {
      const { criticalHeadways, followUpHeadways } = links[link];
      this.isAllWay[link] = Number(own.length > 1 && signs.every((sign) => sign === 'stop'));
      this.isAnyTimed ||= control.kind === 'roundabout';
      this.isAnyTimed ||= this.isAllWay[link] === 1 || this.driving.hasRanks || followUpHeadways !== undefined;
      const isAllManual = this.driving.hasRanks;
      const mayBeManual = links[link].receivers.uTurn !== undefined || this.network.hasMedians;
      if (!isAllManual && !mayBeManual && !criticalHeadways && !followUpHeadways) return;
      for (const movement of movements.of(link)) {
        const name = movements.names[movement];
        const sign = channelSign(links[link], name) ?? signs[place];
        const isOpposed = (sign === 'none' || sign === 'signal') && movements.bearsLeft[movement] === 1;
        const lanes = this.lanesAgainst(movement, isOpposed);
        this.isStaged[movement] = Number(sign === 'stop' && this.hasRefuge(movement, control));
        // CORSIM has no gaps of its own for a U-turn or for two stages.
        const isManual = isAllManual || movements.kind[movement] === U_TURN || this.isStaged[movement] === 1;
        const [usual, followUp] = isManual ? this.usual(movement, sign, lanes) : [0, 0];
        const critical = isManual ? usual + this.driving.turnGapOffset : 0;
        this.isAnyTimed ||= isManual;
        this.critical[movement] = criticalHeadways?.[name] ?? (this.hasOwnTable(movement, isOpposed) ? 0 : critical);
        this.secondCritical[movement] =
          criticalHeadways?.[name] ?? critical + BY_LANES.secondStage[lanes - 1][0] - BY_LANES.firstStage[lanes - 1][0];
        this.followUp[movement] = followUpHeadways?.[name] ?? followUp;
        [this.heavyCritical[movement], this.heavyFollowUp[movement]] = TRUCK_EXTRA[Math.min(lanes, 2) - 1];
        this.isMajorTurn[movement] = Number(isAllManual && isOpposed && sign === 'none');
      }
    });
  }

  /** Whether a left turn leads onto a street that has the right of way, and a median with room to wait in. */
  private hasRefuge(movement: number, control: NodeControl): boolean {
    const { movements, links, medians } = this.network;
    const next = movements.receiver[movement];
    if (movements.kind[movement] !== LEFT || next < 0 || !medians[next]?.storage) return false;
    return signOf(control, links[next].downNode) !== 'stop';
  }

  private usual(movement: number, sign: ReturnType<typeof signOf>, lanes: number): Headways {
    const { movements, links, medians } = this.network;
    const [link, kind] = [movements.link[movement], movements.kind[movement]];
    const isLeft = movements.bearsLeft[movement] === 1;
    if (sign === 'none' || sign === 'signal') {
      if (!isLeft) return BY_LANES.minorRight[lanes - 1];
      const isNarrow = lanes === 2 && (medians[link]?.width ?? WIDE_MEDIAN) < WIDE_MEDIAN;
      if (kind === U_TURN) return BY_LANES.majorUTurn[isNarrow ? 0 : lanes - 1];
      return sign === 'none' ? BY_LANES.majorLeft[lanes - 1] : PERMITTED_LEFT;
    }
    const row = isLeft ? 'minorLeft' : kind === RIGHT || !this.crossesAny(movement) ? 'minorRight' : 'minorThrough';
    const [critical, followUp] = BY_LANES[this.isStaged[movement] === 1 ? 'firstStage' : row][lanes - 1];
    const grade = this.driving.feelsGrades ? links[link].gradePercent * (row === 'minorRight' ? 0.1 : 0.2) : 0;
    const atT = isLeft && movements.through[link] === NONE ? T_CREDIT : 0;
    const [less, sooner] = sign === 'yield' ? YIELD_CREDIT : [0, 0];
    return [Math.max(followUp, critical + grade - atT - less), followUp - sooner];
  }

  private conflictsOf(movement: number): number[] {
    const { first } = this.conflicts;
    return Array.from({ length: first[movement + 1] - first[movement] }, (_, place) => first[movement] + place);
  }

  private crossesAny(movement: number): boolean {
    return this.conflictsOf(movement).some((conflict) => this.conflicts.crossing[conflict] !== 0);
  }

  /** The through lanes, from 1 to 3, in one direction of the road that a movement gives way to. */
  private lanesAgainst(movement: number, isOpposed: boolean): number {
    const { link, side } = this.conflicts;
    const counts = this.conflictsOf(movement)
      .filter((conflict) => (side[conflict] === Side.opposing) === isOpposed)
      .map((conflict) => this.network.links[link[conflict]].lanes.filter((lane) => lane.movements.includes('through')));
    return Math.min(3, Math.max(1, ...counts.map(({ length }) => length)));
  }

  /** A scenario that has changed CORSIM's table of gaps for such a movement means it to be used. */
  private hasOwnTable(movement: number, isOpposed: boolean): boolean {
    const isRight = this.network.movements.kind[movement] === RIGHT;
    const tables = isRight
      ? (['rightTurnGaps'] as const)
      : isOpposed
        ? (['leftTurnGaps'] as const)
        : (['nearSideGaps', 'farSideExtraGaps'] as const);
    return tables.some((name) => String(this.behaviour[name]) !== String(STREET_BEHAVIOUR[name]));
  }
}

/** A signal that only ever flashes red to an approach is a stop sign there. */
function signOf(control: NodeControl, upNode: number): 'none' | 'yield' | 'stop' | 'signal' {
  if (control.kind === 'signs') return control.approaches.find((each) => each.upNode === upNode)?.sign ?? 'none';
  if (control.kind === 'roundabout') return 'yield';
  const place = control.approaches.indexOf(upNode);
  return control.kind === 'pretimed' && control.intervals.every(({ displays }) => displays[place] === 'stop')
    ? 'stop'
    : 'signal';
}
