import type { Scenario, Seeds } from '@corsim/scenario';
import { seedSequence } from '@corsim/study';
import { assess, type AssessOptions, type Findings } from '../report/findings.js';

/** The findings of a report: on the first so many sets of seeds, from a seed file if there is one. */
export function assessRuns(
  scenario: Scenario,
  { runs, seedSets, ...options }: AssessOptions & { runs: number; seedSets?: Seeds[] },
): Promise<Findings> {
  const seedsOf = seedSequence(scenario.run.seeds, { sets: seedSets });
  const replications = Array.from({ length: runs }, (_, place) => ({ run: place + 1, seeds: seedsOf(place + 1) }));
  return assess(scenario, replications, options);
}
