import type { TurnName } from '@corsim/scenario';
import { countsAs } from '@corsim/scenario/internal';
import { LaneTally, Stage, StageTally } from '@corsim/study/internal';
import { turnCode } from '@corsim/txd/internal';
import { ratio, sumOf } from '../estimate.js';
import type { StopLine } from './stop-lines.js';

/** The rate that is expected counts for as much as this many seconds of a queue. */
const EXPECTED_SECONDS = 20;

/** The same where drivers wait for gaps, whose departures are far less regular. */
const GAP_SECONDS = 300;

/** The share of the yellow, and of the two seconds after it, that a queue uses. The HCM's is 2 s of about 6. */
const USED_CHANGE = 0.33;

/** The HCM's seconds between vehicles that use one gap: in a permitted left turn, and in a right turn at a sign. */
const [LEFT_FOLLOW_UP, SIGN_FOLLOW_UP] = [2.5, 3.3];

/** What a vehicle that halts at an empty line is spared of moving up to it, in seconds. */
const MOVE_UP = 1;

/** Of a lane's tally. */
export const vehiclesOf = (tally: Float64Array, { approach }: StopLine, turn: TurnName): number =>
  tally[LaneTally.byTurn + turnCode(approach.link, turn)];

/** The mean over the lane's traffic; over its movements, if it had none. */
function meanHeadway(tally: Float64Array, line: StopLine, headwayOf: (turn: TurnName) => number): number {
  const weightOf = (turn: TurnName): number => vehiclesOf(tally, line, turn) + 1e-6;
  return sumOf(line.movements, (turn) => weightOf(turn) * headwayOf(turn)) / sumOf(line.movements, weightOf);
}

/** Vehicles a second, where few seconds were timed leaning on what is expected. */
const rateOf = (vehicles: number, seconds: number, expected: number, weight = EXPECTED_SECONDS): number =>
  (vehicles + weight * expected) / (seconds + weight);

/**
 * The veh/h that a lane would carry with a queue that never ended: over each stage of the signal, the rate at which its
 * queues left in that stage. NaN at a sign to which no vehicle came.
 *
 * @param tally A `LaneTally`, summed over the runs.
 */
export function laneCapacity(tally: Float64Array, line: StopLine): number {
  const { link, control } = line.approach;
  const saturated = (turn: TurnName): number => 3600 / (link.saturationFlows?.[turn] ?? 3600 / link.dischargeHeadway);
  const followUp = (turn: TurnName): number =>
    link.followUpHeadways?.[turn] ??
    (control === 'stop' || control === 'yield'
      ? SIGN_FOLLOW_UP
      : countsAs(turn) === 'left'
        ? LEFT_FOLLOW_UP
        : saturated(turn));
  const [headway, gapHeadway] = [saturated, followUp].map((each) => meanHeadway(tally, line, each));
  const stages = Array.from({ length: Stage.count }, (_, stage) => {
    const of = (name: keyof typeof StageTally): number => tally[stage * StageTally.width + StageTally[name]];
    return { of, queued: of('followers') + of('leaders'), queueSeconds: of('followerSeconds') + of('leaderSeconds') };
  });
  const saturationRate = rateOf(
    stages[Stage.green].of('followers'),
    stages[Stage.green].of('followerSeconds'),
    1 / headway,
  );

  function vehiclesIn(stage: number): number {
    const { of, queued, queueSeconds } = stages[stage];
    const withSpare = (rate: number): number => queued + rate * (of('seconds') - queueSeconds);
    switch (stage) {
      // The queue that was there has taken the start-up lost time.
      case Stage.startOfGreen:
      case Stage.green:
        return withSpare(saturationRate);
      case Stage.endOfGreen:
        return withSpare(rateOf(queued, queueSeconds, USED_CHANGE / headway));
      case Stage.endOfPermitted:
        return withSpare(rateOf(queued, queueSeconds, USED_CHANGE / gapHeadway));
      case Stage.opposed:
      case Stage.red:
        return withSpare(rateOf(queued, queueSeconds + MOVE_UP * of('leaders'), 0));
      default: {
        // Only followers show how a queue uses gaps. Where there are few, the time for which each vehicle held the line tells.
        const held = queueSeconds + MOVE_UP * of('leaders') + gapHeadway * of('free');
        const ofAll =
          stage === Stage.sign ? ratio(queued + of('free'), held) : rateOf(queued + of('free'), held, 1 / gapHeadway);
        return of('seconds') * rateOf(of('followers'), of('followerSeconds'), ofAll, GAP_SECONDS);
      }
    }
  }
  const used = [...stages.keys()].filter((stage) => stages[stage].of('seconds') > 0);
  // No lane has carried more than it can.
  const vehicles = sumOf(used, (stage) => Math.max(vehiclesIn(stage), stages[stage].queued + stages[stage].of('free')));
  return (
    3600 *
    ratio(
      vehicles,
      sumOf(stages, ({ of }) => of('seconds')),
    )
  );
}
