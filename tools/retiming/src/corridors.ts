// The optimiser against agencies' own plans.
import { readdirSync, readFileSync } from 'node:fs';
import { importFiles } from '@corsim/import';
import { optimize, type OptimizeOptions, type StageName } from '@corsim/optimize';
import { applyEdits, type Edit, type Scenario } from '@corsim/scenario';
import { mean } from '@corsim/study/internal';
import { printHeading, printRow } from '../../overload/src/table.js';
import { referencePath } from '../../reference/src/reference.js';
import { delaysOf, inPercent, signed } from './measure.js';

export interface CorridorOptions extends Pick<OptimizeOptions, 'budget' | 'maxDelay' | 'pool' | 'keepShortSplits'> {
  /** In place of the hour that the file has. */
  minutes?: number;
  /** Also measure the plans that the stages between ended with, on the seeds of the check. */
  stages?: boolean;
}

const SIGNALS = { least: 5, most: 12 };
/** A larger file is a whole city's. */
const MOST_BYTES = 200_000;
const MIDDLE_STAGES: StageName[] = ['proposals', 'choices'];

const signalsOf = ({ periods }: Scenario): number =>
  periods[0].controls.filter(({ kind }) => kind === 'actuated').length;

/** The rule was fixed before any was run: of each model's files that have volumes and 5 to 12 controllers, the first that has most. */
async function corridorIn(folder: string): Promise<{ name: string; scenario: Scenario } | undefined> {
  let found: { name: string; scenario: Scenario } | undefined;
  for (const file of readdirSync(referencePath(`imports/utdf/${folder}`)).sort()) {
    const content = readFileSync(referencePath(`imports/utdf/${folder}/${file}`));
    const { scenario } = content.length > MOST_BYTES ? {} : await importFiles([{ name: file, content }]);
    if (!scenario || scenario.about.notices?.some((notice) => notice.startsWith('Demand is assumed'))) continue;
    const least = found ? signalsOf(found.scenario) + 1 : SIGNALS.least;
    if (signalsOf(scenario) >= least && signalsOf(scenario) <= SIGNALS.most)
      found = { name: `${folder}/${file}`, scenario };
  }
  return found;
}

export async function surveyCorridors(
  names: string[],
  { minutes, stages, ...options }: CorridorOptions,
): Promise<void> {
  const middle = stages ? MIDDLE_STAGES : [];
  printHeading(
    'Corridor',
    'Signals',
    'Runs',
    'Own plan, veh-h',
    'Analytic',
    ...middle,
    'Result',
    'Against analytic',
    'Verdict',
  );
  const gains: number[] = [];
  for (const folder of readdirSync(referencePath('imports/utdf')).sort()) {
    const corridor = names.length === 0 || names.includes(folder) ? await corridorIn(folder) : undefined;
    if (!corridor) continue;
    const { name, scenario } = corridor;
    if (minutes) scenario.periods[0].seconds = 60 * minutes;
    const plans = new Map<StageName, Edit[]>();
    const result = await optimize(scenario, { ...options, onPlan: (stage, edits) => plans.set(stage, edits) });
    const [{ before, start, change, changeFromStart }] = result.network;
    const against = (delay: number): string => `${signed(100 * (delay / before.mean - 1))}%`;
    const between = middle.map((stage) =>
      delaysOf(applyEdits(scenario, plans.get(stage)!).scenario!, result.checkRuns.length),
    );
    gains.push((100 * change.mean) / before.mean);
    printRow(
      ...[name, String(signalsOf(scenario)), String(result.runsMade), before.mean.toFixed(1), against(start.mean)],
      ...between.map((delays) => against(mean(delays))),
      ...[inPercent(change, before.mean), inPercent(changeFromStart, start.mean), result.verdict],
    );
    for (const warning of result.warnings) console.error(`${name}: ${warning}`);
  }
  gains.sort((a, b) => a - b);
  console.log(`\nMedian: ${signed((gains[gains.length >> 1] + gains[(gains.length - 1) >> 1]) / 2)}%`);
}
