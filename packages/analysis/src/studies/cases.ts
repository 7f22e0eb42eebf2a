// The cases of a study: how they are made ready, and what its page calls them.
import { assign, AssignmentError } from '@corsim/assign';
import type { Scenario } from '@corsim/scenario';
import type { NamedScenario } from '../comparison/comparison.js';
import { AnalysisError } from '../surveyed.js';

export const asksForSimulation = ({ run }: Scenario): boolean => !run.checkOnly && run.task !== 'assign';

/**
 * Any trips are assigned here, once, and not in every run.
 *
 * @throws AnalysisError
 */
export function readyToRun({ name, scenario }: NamedScenario): Scenario {
  const { run } = scenario;
  if (!asksForSimulation(scenario)) throw new AnalysisError(`The run type of ${name} asks for no simulation.`);
  if (run.task === 'simulate') return scenario;
  try {
    return { ...assign(scenario).scenario, run: { ...run, task: 'simulate' } };
  } catch (error) {
    throw error instanceof AssignmentError ? new AnalysisError(`${name}: ${error.message}`) : error;
  }
}

/** The first line of the case's own title that has words. */
export const ownTitle = ({ about }: Scenario): string | undefined =>
  about.title.find((line) => /\p{L}/u.test(line))?.trim();

export const COMPARISON_TITLE = 'Comparison of alternatives';

export const comparedRole = (place: number): string => (place === 0 ? 'Base' : `Alternative ${place}`);
