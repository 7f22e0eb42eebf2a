// Synchro's combined UTDF file as a scenario.
import { checkScenario, type ScenarioInput } from '@corsim/scenario';
import { listed } from '@corsim/scenario/internal';
import { type Account, imported, type ImportResult, type SourceFile, Unreadable } from '../account.js';
import { readJunctions } from './approaches.js';
import { blockingOf } from './blocking.js';
import { drawingOf, listNodes } from './drawing.js';
import type { UtdfFile } from './file.js';
import { readMedians } from './medians.js';
import { parseUtdf } from './parse.js';
import { compareNetworks, readPeriods } from './periods.js';
import { repairControls } from './repairs.js';
import { readRoads } from './roads.js';
import { buildStreets } from './streets.js';
import { clockOf, dateOf, noteNetwork } from './summary.js';
import { warmUpSecondsOf } from './warm-up.js';

export { isUtdf, UTDF_LIMITS } from './parse.js';

/** The checks stop after a stage that has errors, so a repair can bring others to light. */
const MOST_REPAIRS = 5;

export interface UtdfOptions {
  /** Cuts each hour into quarters, the second at the peak rate that `PHF` gives. The hour's volumes stay as they are. */
  peakHourFactor?: boolean;
}

function scenarioOf(files: readonly UtdfFile[], options: UtdfOptions, account: Account): ScenarioInput {
  const [first, ...later] = files;
  const map = readRoads(first, account);
  for (const file of later) compareNetworks(first, map, file, account);
  const junctions = readJunctions(files, map, account);
  const streets = buildStreets(first, map, junctions, account);
  if (streets.all.length === 0)
    throw new Unreadable('The file has no network: none of its links leads anywhere.', { file: first.name });
  noteNetwork(first, { junctions, streets }, account);
  const { periods, assumed } = readPeriods(files, { junctions, streets }, options.peakHourFactor ?? false, account);
  const namesOf = (some: readonly UtdfFile[]): string => listed(some.map(({ name }) => name.replace(/^.*[\\/]/, '')));
  const notices = assumed.length > 0 && [`Demand is assumed: there are no volumes in ${namesOf(assumed)}.`];
  const [date, startClock, drawing] = [dateOf(first), clockOf(first), drawingOf(map, streets)];
  const medians = readMedians(first, { junctions, streets }, account);
  const behaviour = blockingOf(first, streets, account);
  return {
    about: {
      title: [`Synchro model ${namesOf(files)}`],
      ...(date && { date }),
      ...(notices && { notices }),
      synchroFiles: files.map(({ name }) => name),
    },
    run: {
      driving: 'hcm',
      ...(startClock && { startClock }),
      warmUp: { mode: 'full', maxSeconds: warmUpSecondsOf(streets) },
    },
    nodes: listNodes(first, map, junctions, streets),
    streets: {
      links: streets.all.map(({ link }) => link),
      ...(medians.length > 0 && { medians }),
      ...(behaviour && { behaviour }),
    },
    periods,
    ...(drawing && { drawing }),
  };
}

/** Several files of one network become its periods, an hour each, in the order given. */
export async function importUtdf(sources: readonly SourceFile[], options: UtdfOptions = {}): Promise<ImportResult> {
  let repair: ((result: ImportResult) => boolean) | undefined;
  const result = await imported('utdf', (account) => {
    if (sources.length === 0) throw new Unreadable('There is no file to import.');
    const files = sources.map((source) => parseUtdf(source, account));
    const input = scenarioOf(files, options, account);
    repair = ({ diagnostics }) => repairControls(input, diagnostics, files[0], account);
    return input;
  });
  for (let round = 0; round < MOST_REPAIRS && !result.scenario && repair?.(result); round++)
    Object.assign(result, checkScenario(result.input));
  return result;
}
