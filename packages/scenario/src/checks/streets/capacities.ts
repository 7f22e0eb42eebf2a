import { linkName, listed } from '../../diagnostics/wording.js';
import type { TurnName } from '../../model/common.js';
import { movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';

const BY_MOVEMENT = [
  ['saturationFlows', 'a saturation flow'],
  ['criticalHeadways', 'a critical headway'],
  ['followUpHeadways', 'a follow-up headway'],
] as const;

export function checkMovementCapacities(checker: Checker): void {
  for (const link of checker.streets.values()) {
    for (const [member, what] of BY_MOVEMENT) {
      const given = link[member];
      if (!given || !checker.reporter.isSound(link)) continue;
      const movements: readonly TurnName[] = movementsOf(link);
      const choices = movements.map((turn) => `"${turn}"`);
      for (const turn of Object.keys(given) as TurnName[]) {
        if (movements.includes(turn)) continue;
        checker.report(
          'unknownReference',
          given,
          turn,
          `Link ${linkName(link)} has ${what} for "${turn}", but no such movement.`,
          choices.length > 0 ? `Take it out, or give it for ${listed(choices, 'or')}.` : 'Take it out.',
        );
      }
    }
  }
}
