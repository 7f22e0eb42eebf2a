import { checkScenario } from '@corsim/scenario';
import type { CheckResult, Diagnostic, LinkRef, Scenario, ScenarioInput } from '@corsim/scenario';
import { ByLink, linkRef } from '@corsim/scenario/internal';
import { MESSAGES } from '@corsim/scenario/internal/formats';
import { Unreadable } from '../account.js';

const errorsOf = ({ diagnostics }: Pick<CheckResult, 'diagnostics'>): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

/** Whether a case's errors may be only that it has no turn or exit shares yet, which counts supply. */
export function mayLackOnlyShares(result: Pick<CheckResult, 'diagnostics'>): boolean {
  return errorsOf(result).every(
    ({ code, message }) => code === MESSAGES.missingRecord.code && /no (turn|exit) share/.test(message),
  );
}

/** Checks it with a share wherever one is lacking, and takes those out again. */
function checkWithoutShares(input: ScenarioInput): CheckResult {
  const [first, ...later] = input.periods;
  const [turns, exits] = [[...(first.turns ?? [])], [...(first.exits ?? [])]];
  const stated = ByLink.of<LinkRef>([...turns, ...exits]);
  for (const { receivers = {}, ...link } of input.streets?.links ?? []) {
    const names = Object.keys(receivers);
    const turn = names.includes('through') ? 'through' : names[0];
    if (names.length > 1 && !stated.has(link)) turns.push({ ...linkRef(link), shares: { [turn]: 1 } });
  }
  for (const link of input.freeways?.links ?? [])
    if (link.offRamp && !stated.has(link)) exits.push({ ...linkRef(link), percent: 0 });
  const result = checkScenario({ ...input, periods: [{ ...first, turns, exits }, ...later] });
  const period = result.scenario?.periods[0];
  if (period) {
    period.turns = period.turns.filter((each) => stated.has(each));
    period.exits = period.exits.filter((each) => stated.has(each));
  }
  return result;
}

/** @throws Unreadable */
export function checkedCase(input: ScenarioInput): Scenario {
  const first = checkScenario(input);
  const result = !first.scenario && mayLackOnlyShares(first) ? checkWithoutShares(input) : first;
  if (result.scenario) return result.scenario;
  const [{ message }] = errorsOf(result);
  throw new Unreadable(`The case has errors, which have to be mended before it takes counts. The first is: ${message}`);
}
