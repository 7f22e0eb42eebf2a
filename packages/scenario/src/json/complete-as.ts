import { corsimLeftovers } from '../checks/driving.js';
import { completeScenario } from '../defaults/complete.js';
import { defaultsOf } from '../defaults/driving.js';
import { setDriving } from '../edits/with-driving.js';
import type { ScenarioInput } from '../model/input.js';
import type { Driving } from '../model/run.js';
import type { Scenario } from '../model/scenario.js';

/** Only the tables that depend on the way of driving count, so that a converted file is still known after an edit. */
function isWrittenOut({ run, streets, freeways }: ScenarioInput): boolean {
  const usual = defaultsOf(run?.driving);
  const hasAll = (given: object | undefined, defaults: object): boolean =>
    given !== undefined && Object.keys(defaults).every((name) => name in given);
  return (
    hasAll(run, usual.run) &&
    hasAll(streets?.behaviour, usual.streetBehaviour) &&
    hasAll(freeways?.behaviour, usual.freewayBehaviour)
  );
}

/** Fills in the defaults, in place, with `driving` instead of the input's own way if it is given. */
export function completeAs(input: ScenarioInput, driving: Driving | undefined): Scenario {
  if (driving === undefined) return completeScenario(input);
  if (!isWrittenOut(input)) {
    (input.run ??= {}).driving = driving;
    return completeScenario(input);
  }
  const scenario = completeScenario(input);
  // A converted file that was marked `hcm` by hand still holds CORSIM's defaults, and they are the ones to replace.
  if (corsimLeftovers(scenario)) scenario.run.driving = 'corsim';
  return setDriving(scenario, driving);
}
