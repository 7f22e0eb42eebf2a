import { listed } from '../diagnostics/wording.js';
import { FLEETS } from '../network/fleets.js';
import type { Checker, Member } from './checker.js';

/** The engine has a bit for each. */
const MOST_KEPT_FLEETS = 26;

/** `builtIn` are those of CORSIM's fleets that may be named there too. */
export function checkFleetName(
  checker: Checker,
  item: object,
  member: Member,
  name: string,
  builtIn: readonly string[] = [],
): void {
  const known = [...builtIn, ...(checker.scenario.fleets ?? []).map((fleet) => fleet.name)];
  if (known.includes(name)) return;
  const choices = known.length > 0 ? `, or use ${listed(known, 'or')}` : '';
  const message = `There is no fleet ${JSON.stringify(name)}${builtIn.length > 0 ? '' : " among the scenario's own"}.`;
  checker.report('unknownReference', item, member, message, `Add it to "fleets"${choices}.`);
}

export function checkFleets(checker: Checker): void {
  const { fleets = [], streets } = checker.scenario;
  checker.unique(fleets, ({ name }) => `fleet ${JSON.stringify(name)}`);
  for (const fleet of fleets) {
    const name = `fleet ${JSON.stringify(fleet.name)}`;
    if (FLEETS.some((builtIn) => builtIn === fleet.name))
      checker.report('duplicate', fleet, 'name', `There is a built-in ${name}.`, 'Give this one another name.');
    checker.unique(fleet.types, ({ id }) => `type ${id} of ${name}`);
    for (const type of fleet.types) {
      if (streets.vehicleTypes.some(({ id }) => id === type.id)) continue;
      const remedy = 'Use 1 to 9, or add it to streets.vehicleTypes.';
      checker.report('unknownReference', type, 'id', `There is no street vehicle type ${type.id}.`, remedy);
    }
    const percents = fleet.types.map(({ percent }) => percent);
    if (percents.length > 0) checker.total(fleet, 'types', percents, 100, `The shares of the types of ${name}`);
    if (fleet.automation) {
      const shares = fleet.automation.platoonGaps.map(({ percent }) => percent);
      checker.total(fleet.automation, 'platoonGaps', shares, 100, `The shares of the platoon gaps of ${name}`);
    }
  }
  const kept = new Set<string>();
  for (const lanes of checker.scenario.periods.flatMap(({ hovLanes }) => hovLanes)) {
    lanes.fleets?.forEach((name, place) => {
      checkFleetName(checker, lanes, ['fleets', place], name);
      if (kept.has(name) || kept.add(name).size !== MOST_KEPT_FLEETS + 1) return;
      const message = `Freeway lanes can be kept for at most ${MOST_KEPT_FLEETS} different fleets.`;
      checker.report('unsupported', lanes, ['fleets', place], message, 'Join the fleets that use the same lanes.');
    });
  }
}
