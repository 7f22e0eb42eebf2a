import { checkScenario, type Scenario, type ScenarioInput } from '@corsim/scenario';
import { copyOf, counted, listed, span, sum } from '@corsim/scenario/internal';
import { imported, Unreadable, type Account, type ImportResult, type SourceFile } from '../account.js';
import { DAY_SECONDS, readClock } from '../sheets/clock.js';
import { chooseTime, clockOf, type ChosenTime } from './choose-time.js';
import { caseDemandAt } from './demand/case-demand.js';
import { describeCounts, describeEstimates, describeImbalance, timeWords } from './demand/describe.js';
import { countedAt, fitFlows } from './demand/fit-flows.js';
import { FlowSolver } from './demand/least-squares.js';
import { PERIOD_SECONDS, writePeriods } from './demand/write-periods.js';
import type { CountOptions } from './options.js';
import { placeCounts } from './place/place-counts.js';

const MOST_LISTED = 20;

const FROM_COUNTS = 'Street demand is from turning counts';
const ESTIMATED = 'Volumes are estimated, not counted,';
const FREEWAYS = 'Freeway demand is assumed, apart from the traffic of ramps that were counted.';

/** A reader's notice that a case has no volumes, or ones that are made up. */
const isOfAssumedDemand = (notice: string): boolean =>
  /\b(demand|volumes?|traffic)\b.*\bassumed\b|\bno (volumes|demand|traffic)\b/i.test(notice) &&
  !/\b(signals?|timing|drive)\b/i.test(notice);

function nodeWords(nodes: readonly number[]): string {
  const rest = nodes.length > MOST_LISTED ? [`${nodes.length - MOST_LISTED} more`] : [];
  return `node${nodes.length > 1 ? 's' : ''} ${listed([...nodes.toSorted((a, b) => a - b).slice(0, MOST_LISTED), ...rest])}`;
}

function noticesFor(
  scenario: Scenario,
  source: string,
  { whole, part }: { whole: number[]; part: number[] },
): string[] {
  const { notices = [] } = scenario.about;
  const isOutdated = (notice: string): boolean =>
    isOfAssumedDemand(notice) || [FROM_COUNTS, ESTIMATED].some((start) => notice.startsWith(start));
  const places = [
    whole.length > 0 && `at ${nodeWords(whole)}`,
    part.length > 0 && `for some movements or times at ${nodeWords(part)}`,
  ].filter(Boolean);
  return [
    `${FROM_COUNTS} ${source}.`,
    ...(places.length > 0 ? [`${ESTIMATED} ${places.join('; and ')}.`] : []),
    ...(scenario.freeways.links.length > 0 && notices.some(isOfAssumedDemand) ? [FREEWAYS] : []),
    ...notices.filter((notice) => !isOutdated(notice)),
  ];
}

/** The seconds into the case at which the span starts, if the case's own time includes that moment. */
function offsetOf({ run, periods }: Scenario, { start }: ChosenTime): number {
  const seconds = (start * PERIOD_SECONDS - (readClock(run.startClock)?.seconds ?? 0) + DAY_SECONDS) % DAY_SECONDS;
  return seconds < sum(periods.map((period) => period.seconds)) ? seconds : 0;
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
    const { scenario, diagnostics } = checkScenario(input);
    if (!scenario) {
      const fault = diagnostics.find(({ severity }) => severity === 'error')?.message;
      throw new Unreadable(
        `The case has errors, which have to be mended before it takes counts. The first is: ${fault}`,
      );
    }
    const { roads, sites } = await placeCounts(scenario, files, options, account);
    const time = chooseTime(
      sites.map(({ site }) => site),
      options,
    );
    describeCounts(sites, time, !/\d/.test(options.span ?? '') && time.quarters === 4, account);

    const { balance = false } = options;
    const offset = offsetOf(scenario, time);
    const solver = new FlowSolver(roads);
    const quarters = span(0, time.quarters - 1).map((at) => {
      const before = caseDemandAt(roads, offset + (at + 0.5) * PERIOD_SECONDS);
      return fitFlows(roads, solver, countedAt(sites, time, time.start + at), before, balance);
    });
    describeImbalance(roads, quarters, balance, account);
    const estimated = describeEstimates(roads, quarters, account);

    const output = copyOf(input);
    const source = `at ${counted(sites.length, 'site')}, ${timeWords(time)}${balance ? ', balanced by least squares' : ''}`;
    output.about = { ...output.about, notices: noticesFor(scenario, source, estimated) };
    output.run = { ...output.run, startClock: clockOf(time.start) };
    clearTheWay(output, scenario, offset, account);
    output.periods = writePeriods(input, roads, quarters, offset, account);
    return output;
  });
}
