import type { Scenario, ScenarioInput } from '@corsim/scenario';
import { copyOf, counted, span, sum } from '@corsim/scenario/internal';
import { imported, type Account, type ImportResult, type SourceFile } from '../account.js';
import { DAY_SECONDS, readClock } from '../sheets/clock.js';
import { checkedCase } from './checked-case.js';
import { chooseTime, clockOf, sitesIn, type ChosenTime } from './choose-time.js';
import { caseDemandAt } from './demand/case-demand.js';
import { describeCounts, describeEstimates, describeImbalance, noteSpikes, timeWords } from './demand/describe.js';
import { countedAt, fitFlows } from './demand/fit-flows.js';
import { FlowSolver } from './demand/least-squares.js';
import { PERIOD_SECONDS, writePeriods } from './demand/write-periods.js';
import { noticesFor } from './notices.js';
import type { CountOptions } from './options.js';
import { placeCounts } from './place/place-counts.js';

/** The seconds into the case at which the span starts, if the case's own time includes that moment. */
function offsetOf({ run, periods }: Scenario, { start }: ChosenTime): number {
  const seconds = (start * PERIOD_SECONDS - (readClock(run.startClock)?.seconds ?? 0) + DAY_SECONDS) % DAY_SECONDS;
  return seconds < sum(periods.map((period) => period.seconds)) ? seconds : 0;
}

/** A plan for one time of day may be a poor one for another. */
function noteOtherTime({ run, periods }: Scenario, time: ChosenTime, offset: number, account: Account): void {
  const hasSignals = periods[0].controls.some(({ kind }) => kind === 'pretimed' || kind === 'actuated');
  if (!hasSignals || offset > 0 || ['00:00', clockOf(time.start)].includes(run.startClock)) return;
  const message = `The signals keep the timing of a case that starts at ${run.startClock}, though the counts start at ${clockOf(time.start)}.`;
  account.add('assumed', 'timing of another time', message);
}

/** Takes out whatever would route traffic in spite of the counts, or does not fit periods of 15 minutes. */
function clearTheWay(input: ScenarioInput, scenario: Scenario, offset: number, account: Account): void {
  const { run, periods, streets, freeways } = scenario;
  const replaced = (what: string): void =>
    account.add('leftOut', 'routing', `The case's ${what} give way to the counts' turns.`);
  if (periods.some(({ conditionalTurns }) => conditionalTurns.length > 0)) replaced('conditional turns');
  if (periods.some(({ streetTrips }) => streetTrips.length > 0)) replaced('trip table and its assignment');
  if (streets.interchanges.length > 0) replaced('interchanges and their trips');
  delete input.streets?.interchanges;
  if (run.task !== 'simulate') input.run!.task = 'simulate';
  if (PERIOD_SECONDS % run.intervalSeconds !== 0) {
    input.run!.intervalSeconds = 60;
    account.add(
      'repaired',
      'periods',
      `The interval of ${run.intervalSeconds} s becomes 60 s, to fit periods of 15 minutes.`,
    );
  }
  if (offset > 0 && streets.longEvents.length + freeways.incidents.length > 0)
    account.add(
      'assumed',
      'periods',
      'Blockages and incidents keep their seconds from the start of the run, which is now later.',
    );
}

/**
 * Gives a case the demand of turning counts, in periods of 15 minutes. Its network and controls stay as they are, and
 * `input` itself is not changed.
 */
export function applyCounts(
  input: ScenarioInput,
  files: readonly SourceFile[],
  options: CountOptions = {},
): Promise<ImportResult> {
  return imported('counts', async (account) => {
    const scenario = checkedCase(input);
    const { roads, sites } = await placeCounts(scenario, files, options, account);
    const all = sites.map(({ site }) => site);
    const time = chooseTime(all, options);
    describeCounts(sites, time, !/\d/.test(options.span ?? '') && time.quarters === 4, account);

    const { balance = false } = options;
    const offset = offsetOf(scenario, time);
    noteOtherTime(scenario, time, offset, account);
    noteSpikes(sites, time, account);
    const solver = new FlowSolver(roads);
    const quarters = span(0, time.quarters - 1).map((at) => {
      const before = caseDemandAt(roads, offset + (at + 0.5) * PERIOD_SECONDS);
      return fitFlows(roads, solver, countedAt(sites, time, time.start + at), before, balance);
    });
    describeImbalance(roads, quarters, balance, account);
    const estimated = describeEstimates(roads, quarters, account);

    const output = copyOf(input);
    const source = `at ${counted(sitesIn(all, time).length, 'site')}, ${timeWords(time)}${balance ? ', balanced by least squares' : ''}`;
    output.about = { ...output.about, notices: noticesFor(scenario, source, estimated) };
    output.run = { ...output.run, startClock: clockOf(time.start) };
    clearTheWay(output, scenario, offset, account);
    output.periods = writePeriods(input, roads, quarters, offset, account);
    return output;
  });
}
