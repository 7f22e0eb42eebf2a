import { checkScenario, type Diagnostic, type Scenario, type ScenarioInput } from '@corsim/scenario';
import { ScenarioError } from './errors.js';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Whether `given` already has every member and item that checking filled in. */
function covers(given: unknown, complete: unknown): boolean {
  if (!isObject(complete)) return given !== undefined;
  return isObject(given) && Object.keys(complete).every((name) => covers(given[name], complete[name]));
}

/** A checked scenario has them all. */
const PARTS = [
  'version',
  'about',
  'run',
  'streets',
  'freeways',
  'transit',
  'performance',
  'environment',
  'assignment',
  'periods',
  'drawing',
] satisfies (keyof Scenario)[];

const OPTIONAL_PARTS = ['nodes', 'fleets', 'tollPlazas', 'weighStations'] satisfies (keyof Scenario)[];

/** A test that costs nothing, which a scenario written by hand seldom passes. */
export const looksChecked = (value: unknown): value is Scenario =>
  isObject(value) && PARTS.every((name) => value[name] !== undefined);

const NO_SCENARIO: Diagnostic = {
  severity: 'error',
  code: 9009,
  message: 'There is no scenario. readScenario and checkScenario give none for an input with errors.',
  remedy: 'Look at their diagnostics, or use loadScenario, which throws them.',
};

/**
 * The scenario itself if it is valid and complete, or else a copy with its defaults filled in.
 *
 * @throws ScenarioError
 */
export function runnable(given: Scenario | ScenarioInput): Scenario {
  if (given === undefined) throw new ScenarioError([NO_SCENARIO]);
  // A program may keep notes of its own beside the parts of a checked scenario.
  const parts = looksChecked(given)
    ? Object.fromEntries([...PARTS, ...OPTIONAL_PARTS].map((name) => [name, given[name]]))
    : given;
  const { scenario, diagnostics } = checkScenario(parts);
  if (!scenario) throw new ScenarioError(diagnostics);
  return covers(given, scenario) ? (given as Scenario) : scenario;
}

/** Builds on a scenario, which is checked only if it has not been, or if the building fails. */
export function buildOn<Built>(given: Scenario | ScenarioInput, build: (scenario: Scenario) => Built): Built {
  if (!looksChecked(given)) return build(runnable(given));
  try {
    return build(given);
  } catch (error) {
    const scenario = runnable(given);
    if (scenario === given) throw error;
    return build(scenario);
  }
}
