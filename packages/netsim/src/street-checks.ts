import type { InvariantChecker } from '@corsim/core/internal';
import { RED, STOP } from './control/indications.js';
import { AT_LINE, JUMPS_QUEUE, TURNS_ANYWAY } from './following/flags.js';
import type { Streets } from './streets.js';

export function checkCircles(streets: Streets, checker: InvariantChecker): void {
  for (const circle of streets.roundabouts.circles) {
    const place = `in the roundabout at node ${circle.layout.control.node}`;
    const overlapping = circle.overlapping();
    if (overlapping) checker.fail(`vehicle ${overlapping} overlaps its leader ${place}`);
    for (const { vehicle, id, hasLeft } of circle.traffic) {
      const fault = hasLeft ? undefined : checker.faultInMotion(vehicle);
      if (fault) checker.fail(`vehicle ${id} ${place} ${fault}`);
    }
  }
}

/** Makes every crossing of a stop line answer to the control there. */
export function checkCrossings(streets: Streets, checker: InvariantChecker): void {
  const { vehicles, links } = streets;
  streets.onCrossing = (vehicle, link): void => {
    const shown = streets.shownTo(vehicle);
    const flags = vehicles.flags[vehicle];
    const mayGoAfterStop = shown === STOP || streets.turnsOnRed(vehicles.movement[vehicle]);
    if (shown < STOP || (flags & (TURNS_ANYWAY | JUMPS_QUEUE)) !== 0 || (mayGoAfterStop && (flags & AT_LINE) !== 0))
      return;
    checker.fail(
      `vehicle ${vehicles.id[vehicle]} ran the ${shown === RED ? 'red' : 'stop sign'} on link ${links.name(link)}`,
    );
  };
}
