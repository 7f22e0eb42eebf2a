import { localPool, seedSequence, type SeedOptions } from '@corsim/study';
import type { Driving, Scenario } from '@corsim/scenario';
import type { FailedReplication, Replication } from '@corsim/txd';
import type { Estimate } from '../estimate.js';
import type { Impact } from '../impact/findings.js';
import { ImpactStudy, type ImpactOptions } from '../impact/impact.js';
import { loadOf } from '../measures.js';
import { siteOf } from '../site/site.js';
import { AnalysisError, over, slicesOf, survey, timetableOf, type RunOptions, type Surveyed } from '../surveyed.js';
import type { TroubleFindings } from '../troubles/trouble-findings.js';
import { contrast, type Contrast } from './contrast.js';

export interface NamedScenario {
  name: string;
  scenario: Scenario;
}

export interface CompareOptions extends RunOptions {
  /** Of each case; at least 2. */
  runs: number;
  /** Those of a seed file. */
  seedSets?: SeedOptions['sets'];
  /** Gives each case seeds of its own. It takes more runs to find the same difference. */
  independentSeeds?: boolean;
  /** Asks for the impact study too. `{}` gives its defaults. */
  impact?: ImpactOptions;
}

export interface ComparedCase extends TroubleFindings {
  name: string;
  /** `corsim` if absent. */
  driving?: Driving;
  /** Those of its scenario, if it has any. */
  notices?: string[];
  /** Those that finished. */
  runs: Replication[];
  failures: FailedReplication[];
  /** Vehicles on the road or waiting to enter, between one of the comparison's marks and the next. */
  load: Estimate[];
}

/** All that a comparison says, as plain data. Every measure covers the whole run, but for those of the impact study's peak. */
export interface Comparison {
  version: 1;
  independentSeeds: boolean;
  /** The base's time of day at the start, in seconds after midnight. */
  clock: number;
  /** Seconds from the start. */
  marks: number[];
  base: ComparedCase;
  alternatives: (ComparedCase & Contrast)[];
  impact?: Impact;
}

function caseOf({ name, scenario }: NamedScenario, surveyed: Surveyed): ComparedCase {
  const { runs, failures, troubles } = surveyed;
  return {
    name,
    driving: scenario.run.driving ?? 'corsim',
    ...(scenario.about.notices && { notices: scenario.about.notices }),
    runs: runs.map(({ run, seeds }) => ({ run, seeds })),
    failures,
    load: slicesOf(surveyed).map(({ spans }) => over(spans, loadOf)),
    ...troubles,
  };
}

/** The runs of one whose seeds the other also finished. */
function pairedWith(surveyed: Surveyed, other: Surveyed): Surveyed {
  const finished = new Set(other.runs.map(({ run }) => run));
  return { ...surveyed, runs: surveyed.runs.filter(({ run }) => finished.has(run)) };
}

/**
 * Runs alternatives on the same seeds as a base, and tests how each differs from it.
 *
 * @throws AnalysisError if the cases differ in length, or if too few runs finish.
 */
export async function compare(
  base: NamedScenario,
  alternatives: NamedScenario[],
  options: CompareOptions,
): Promise<Comparison> {
  const { runs, seedSets, independentSeeds = false, pool = localPool(), onProgress } = options;
  if (!Number.isInteger(runs) || runs < 2) throw new RangeError(`runs must be a whole number from 2, not ${runs}.`);
  const cases = [base, ...alternatives];
  const sites = cases.map(({ scenario }) => siteOf(scenario));
  const odd = sites.findIndex(({ seconds }) => seconds !== sites[0].seconds);
  if (odd >= 0) {
    throw new AnalysisError(
      `${cases[odd].name} runs for ${sites[odd].seconds} s and ${base.name} for ${sites[0].seconds} s. ` +
        'Give their periods the same total length, so that they can be compared.',
    );
  }

  const seedsOf = seedSequence(base.scenario.run.seeds, { sets: seedSets });
  const study = options.impact && new ImpactStudy(sites, options.impact, independentSeeds);
  const timetable = timetableOf(sites[0], study?.peak);
  const tasks = sites.map((site, place) => {
    const numbers = Array.from({ length: runs }, (_, run) => (independentSeeds ? place * runs : 0) + run + 1);
    const plan = { ...timetable, cells: [], queues: [], ...study?.planOf(place) };
    return { site, plan, replications: numbers.map((run) => ({ run, seeds: seedsOf(run) })) };
  });
  const [first, ...others] = await survey(tasks, pool, onProgress);

  function compared(other: Surveyed, place: number): ComparedCase & Contrast {
    const { name } = alternatives[place];
    const [a, b] = independentSeeds ? [first, other] : [pairedWith(first, other), pairedWith(other, first)];
    if (Math.min(a.runs.length, b.runs.length) < 2) {
      const [failed, { run, error }] =
        first.failures.length > 0 ? [base.name, first.failures[0]] : [name, other.failures[0]];
      throw new AnalysisError(
        `Too few runs finished to compare ${name} with ${base.name}. Run ${run} of ${failed}: ${error}`,
      );
    }
    return { ...caseOf(alternatives[place], other), ...contrast(a, b, independentSeeds) };
  }
  return {
    version: 1,
    independentSeeds,
    clock: sites[0].clock,
    marks: timetableOf(sites[0]).marks,
    alternatives: others.map(compared),
    base: caseOf(base, first),
    ...(study && { impact: study.findings([first, ...others]) }),
  };
}
