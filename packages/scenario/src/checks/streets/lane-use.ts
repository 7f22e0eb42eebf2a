import { counted, linkName, listed } from '../../diagnostics/wording.js';
import type { Movement, TurnName } from '../../model/common.js';
import type { StreetLane, StreetLink, StreetOperation } from '../../model/streets.js';
import { FLEETS } from '../../network/fleets.js';
import { pocketSideOf } from '../../network/street-lanes.js';
import { countsAs, movementsOf, turnWords } from '../../network/turns.js';
import type { Checker } from '../checker.js';
import { checkFleetName } from '../fleets.js';

const EXCLUSIVE_CODES: Record<Movement, string> = {
  left: '1 (left turn only)',
  through: 'T (through only)',
  right: '4 (right turn only)',
  diagonal: 'D (diagonal only)',
};
const NO_LANE = { left: 'leftWithoutLane', diagonal: 'diagonalWithoutLane', right: 'rightWithoutLane' } as const;

export const hasLaneFor = (link: StreetLink, lanes: readonly StreetLane[], movement: TurnName): boolean =>
  pocketSideOf(link, movement) !== undefined || lanes.some(({ movements }) => movements.includes(movement));

function reportIdleLane(
  checker: Checker,
  link: StreetLink,
  lane: StreetLane,
  number: number,
  stray: TurnName | undefined,
): void {
  const possible = movementsOf(link);
  const [only] = possible;
  const fact =
    possible.length === 1
      ? `The link only ${only === 'through' ? 'goes through' : only === 'left' || only === 'right' ? `turns ${only}` : `has a ${turnWords(only)}`}.`
      : `The link's movements are ${listed(possible)}.`;
  const marking = checker.wording(
    `Code the lane ${listed(
      possible.map((movement) => EXCLUSIVE_CODES[countsAs(movement)]),
      'or',
    )} in column ${29 + number}`,
    `Give the lane "movements": ${JSON.stringify([only])}`,
  );
  const complaint = lane.movements.some((movement) => possible.includes(movement))
    ? `serves a ${stray} movement that the link lacks`
    : 'serves no movement';
  checker.report(
    'laneWithoutMovement',
    lane,
    'movements',
    `Lane ${number} of link ${linkName(link)} ${complaint}.`,
    `${fact} ${marking}, or give the link a ${stray ?? 'through'} receiver.`,
  );
}

/** Other tools list lanes from the left. A left turn from the curb is real but rare, and has through lanes to cross. */
function checkOrder(checker: Checker, link: StreetLink, operation: StreetOperation): void {
  const [first, last] = [operation.lanes[0], operation.lanes.at(-1)!].map(({ movements }) => movements);
  const goes = (movements: TurnName[], turn: TurnName): boolean => movements.includes(turn);
  const isLeftAtCurb = goes(first, 'left') && !goes(first, 'right') && !goes(last, 'left') && last.length > 0;
  const isRightInside = goes(last, 'right') && !goes(last, 'left') && !goes(first, 'right') && first.length > 0;
  if (!isLeftAtCurb && !isRightInside) return;
  const lane = isLeftAtCurb ? 'curb lane turns left' : 'leftmost lane turns right';
  const message = `On link ${linkName(link)}, the ${lane} across the others.`;
  checker.report('doubtful', operation, 'lanes', message, 'Lanes are listed from the right curb.');
}

/** The use of a link's lanes in one period. */
function checkOperation(checker: Checker, link: StreetLink, operation: StreetOperation): void {
  const name = `Link ${linkName(link)}`;
  const { lanes, dischargeDistribution } = operation;
  if (lanes.length !== link.lanes.length) {
    checker.report(
      'inconsistent',
      operation,
      'lanes',
      `${name} has ${counted(link.lanes.length, 'full lane')}, not ${lanes.length}.`,
      'A period cannot change the number. Close a lane with "movements": [].',
    );
    return;
  }
  if (!checker.scenario.streets.behaviour.dischargeDistributions.some(({ id }) => id === dischargeDistribution)) {
    const remedy = checker.wording(
      'Define it on records 149, or use 1 or 2.',
      'Add it to streets.behaviour.dischargeDistributions, or use 1 or 2.',
    );
    checker.report(
      'unknownReference',
      operation,
      'dischargeDistribution',
      `${name} uses discharge distribution ${dischargeDistribution}, which is not defined.`,
      remedy,
    );
  }
  const possible = movementsOf(link);
  let idle = false;
  lanes.forEach((lane, index) => {
    for (const fleet of lane.fleets ?? []) checkFleetName(checker, lane, 'fleets', fleet, FLEETS);
    const stray = lane.movements.find((movement) => !possible.includes(movement));
    if (!stray && (lane.movements.length > 0 || lane.channelized)) return;
    reportIdleLane(checker, link, lane, index + 1, stray);
    idle = true;
  });
  if (!idle && checker.format === 'json') checkOrder(checker, link, operation);
  for (const movement of idle ? [] : possible) {
    const usual = countsAs(movement);
    if (usual === 'through' || hasLaneFor(link, lanes, movement)) continue;
    const remedy = `${checker.wording('Give a lane a channelization code that allows it', 'Add it to the movements of a lane')}, or remove the receiver.`;
    checker.report(
      NO_LANE[usual],
      operation,
      checker.wording('channel', 'lanes'),
      `${name} has a ${movement} receiver, but no lane serves that movement.`,
      remedy,
    );
  }
}

/** Lane use, in the first period and wherever a later one changes it. */
export function checkLaneUse(checker: Checker): void {
  for (const link of checker.streets.values()) checkOperation(checker, link, link);
  for (const { streetOperations } of checker.scenario.periods) {
    checker.uniqueByLink(streetOperations, 'the operation of link');
    for (const operation of streetOperations) {
      const link = checker.street(operation, operation);
      if (link) checkOperation(checker, link, operation);
    }
  }
}
