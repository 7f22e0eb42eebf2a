import { linkName, listed } from '../../diagnostics/wording.js';
import type { TurnName } from '../../model/common.js';
import type { StreetLink } from '../../model/streets.js';
import { movementsOf } from '../../network/turns.js';
import type { Checker } from '../checker.js';

const BY_MOVEMENT = [
  ['saturationFlows', 'a saturation flow'],
  ['criticalHeadways', 'a critical headway'],
  ['followUpHeadways', 'a follow-up headway'],
] as const;

function checkHeadwayOrder(checker: Checker, link: StreetLink): void {
  const { criticalHeadways = {}, followUpHeadways = {} } = link;
  for (const [turn, critical] of Object.entries(criticalHeadways) as [TurnName, number][]) {
    const followUp = followUpHeadways[turn] ?? 0;
    if (critical >= followUp) continue;
    const message = `The critical headway of link ${linkName(link)} for "${turn}", ${critical} s, is shorter than its follow-up headway of ${followUp} s.`;
    checker.report('doubtful', criticalHeadways, turn, message, 'Check whether the two are swapped.');
  }
}

export function checkMovementCapacities(checker: Checker): void {
  for (const link of checker.streets.values()) {
    checkHeadwayOrder(checker, link);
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
