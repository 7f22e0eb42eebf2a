import { linkName } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import { ByLink } from '../../network/links.js';
import type { ByMovement, LinkRef } from '../../model/common.js';
import type { Period } from '../../model/scenario.js';
import type { ConditionalTurns, StreetLink, StreetOperation, TurnShares } from '../../model/streets.js';
import { movementsOf, TURNS } from '../../network/turns.js';
import type { Checker } from '../checker.js';
import { hasLaneFor } from './lane-use.js';

/** Every movement with traffic needs a receiver and a lane. */
function checkShares(
  checker: Checker,
  link: StreetLink,
  shares: ByMovement,
  operation: StreetOperation,
  when: string,
): void {
  const name = `link ${linkName(link)}`;
  const possible = movementsOf(link);
  const taken = TURNS.filter((movement) => (shares[movement] ?? 0) > 0);
  if (taken.length === 0)
    checker.report(
      'badTotal',
      shares,
      undefined,
      `The turn shares of ${name} are all 0.`,
      'Give at least one movement a share.',
    );
  for (const movement of taken) {
    const traffic = `The ${movement} movement of ${name} has traffic`;
    if (!possible.includes(movement)) {
      checker.report(
        'unservedMovement',
        shares,
        movement,
        `${traffic}, but no receiver.`,
        'Give the link that receiver, or make the share 0.',
      );
    } else if (!hasLaneFor(link, operation.lanes, movement)) {
      checker.report(
        'unservedMovement',
        shares,
        movement,
        `${traffic}, but no lane${when}.`,
        'Let a lane serve it, or make the share 0.',
      );
    }
  }
}

function checkPeriodItems(checker: Checker, period: Period, index: number): void {
  checker.uniqueByLink(period.turns, 'the set of turn shares of link');
  checker.uniqueByLink(period.conditionalTurns, 'the set of conditional turns of link');
  checker.unique(
    period.turnMultipliers,
    (each) => `the multiplier of type ${each.vehicleType} on link ${linkName(each)}`,
  );
  for (const turns of period.turns) {
    if (checker.street(turns, turns) && turns.profile)
      checker.times(turns.profile, index, `the turn shares of link ${linkName(turns)}`);
  }
  for (const turns of period.conditionalTurns) checker.host(turns, checker.street(turns, turns), 'conditional turns');
  for (const multiplier of period.turnMultipliers) {
    const link = checker.street(multiplier, multiplier);
    if (!checker.scenario.streets.vehicleTypes.some(({ id }) => id === multiplier.vehicleType)) {
      checker.report(
        'unknownReference',
        multiplier,
        'vehicleType',
        `There is no street vehicle type ${multiplier.vehicleType}.`,
        'Use 1 to 9, or define the type.',
      );
    } else if (link && movementsOf(link).every((movement) => multiplier.percents[movement] === 0)) {
      checker.report(
        'noWayOut',
        multiplier,
        'percents',
        `The multipliers bar this vehicle type from every movement of link ${linkName(link)}.`,
        'A multiplier of 100 leaves a share as it is.',
      );
    }
  }
}

export function checkTurns(checker: Checker): void {
  const turns = new ByLink<TurnShares>();
  const conditions = new ByLink<ConditionalTurns>();
  const operations = new ByLink<StreetOperation>();
  const links = checker.streets.values();
  const arriving = groupBy(links, ({ downNode }) => downNode);
  checker.scenario.periods.forEach((period, index) => {
    checkPeriodItems(checker, period, index);
    for (const each of period.turns) turns.set(each, each);
    for (const each of period.conditionalTurns) conditions.set(each, each);
    for (const each of period.streetOperations) operations.set(each, each);
    const changedLinks: LinkRef[] =
      index === 0 ? [] : [...period.turns, ...period.conditionalTurns, ...period.streetOperations];
    const changedNodes = new Set(changedLinks.map(({ downNode }) => downNode));

    for (const link of index === 0 ? links : [...changedNodes].flatMap((node) => arriving.get(node) ?? [])) {
      const given = turns.get(link);
      if (!given) {
        const remedy = checker.wording('Add a record 21 to the first period.', 'Add them to periods[0].turns.');
        checker.report(
          'missingRecord',
          link,
          'upNode',
          `Link ${linkName(link)} has more than one receiver, but no turn shares.`,
          remedy,
        );
        continue;
      }
      const groups = given.profile?.map(({ shares }) => shares) ?? [given.shares];
      const after = conditions.get(link)?.after;
      if (after) groups.push(...Object.values(after));
      const when = index === 0 ? '' : ` in period ${index + 1}`;
      if (!checker.reporter.isSound(link)) continue;
      const operation = operations.get(link) ?? link;
      for (const shares of groups) {
        const said = checker.reporter.diagnostics.length;
        checkShares(checker, link, shares, operation, when);
        // The other points of a profile would only say the same.
        if (groups.length > 1 && checker.reporter.diagnostics.length > said) checker.reporter.endStage();
      }
    }
    checker.reporter.endStage();
  });
}
