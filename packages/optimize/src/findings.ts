// The fresh runs and the plans, as the result gives them.
import type { Scenario, StreetLink, TurnName } from '@corsim/scenario';
import { groupBy, linkRef, movementsOf, nodesRunBy, sum } from '@corsim/scenario/internal';
import { estimate } from '@corsim/study/internal';
import type { BeforeAndAfter, Estimate, IntersectionResult, MovementResult } from './result.js';
import type { NetworkMeasure, Objective, RouteResult } from './result.js';
import { type Measures, ratio } from './runs/measures.js';
import type { Reading } from './runs/readings.js';
import { nodesOf, type Path } from './runs/routes.js';
import type { Span } from './timing/periods.js';

/** The runs of each plan, on the same seeds. */
export type Checked = Record<'before' | 'start' | 'after', readonly Reading[]>;

type Read = (run: Reading) => number;

/** In a jam, no plan leaves every movement's delay just as it was. */
export const TOLERANCE = 0.1;

const OBJECTIVE_NAMES: Record<Objective, [label: string, unit: string]> = {
  delay: ['Total delay', 'veh-h'],
  stops: ['Delay and stops', 'veh-h'],
  personDelay: ['Person delay', 'person-h'],
  fuel: ['Fuel', 'gal'],
  progression: ['Route delay and stops', 'veh-h'],
};

/** Of the runs that have a value. With none, or only one, what is unknown is 0. */
function estimateOf(sample: readonly number[]): Estimate {
  const { mean, margin } = estimate(sample);
  return { mean: mean || 0, margin: margin || 0 };
}

const changeOf = (from: readonly Reading[], to: readonly Reading[], read: Read): Estimate =>
  estimateOf(to.map((run, seed) => read(run) - read(from[seed])));

function compared({ before, after }: Checked, read: Read): BeforeAndAfter {
  return {
    before: estimateOf(before.map(read)),
    after: estimateOf(after.map(read)),
    change: changeOf(before, after, read),
  };
}

export function networkMeasures(measures: Measures, checked: Checked): NetworkMeasure[] {
  const rows: [NetworkMeasure['name'], string, string, Read][] = [
    ['objective', ...OBJECTIVE_NAMES[measures.objective], (run) => measures.objectiveOf(run)],
    ['delay', ...OBJECTIVE_NAMES.delay, (run) => measures.delay(run)],
    [
      'delayPerVehicle',
      'Delay a vehicle',
      's',
      (run) => ratio(3600 * measures.delay(run), run.network('VehiclesGenerated')),
    ],
    ['stops', 'Stops', 'stops', (run) => measures.stops(run)],
    ['personDelay', ...OBJECTIVE_NAMES.personDelay, (run) => measures.personDelay(run)],
    ['fuel', ...OBJECTIVE_NAMES.fuel, (run) => measures.fuel(run)],
    ['waiting', 'Left waiting to enter', 'veh', (run) => run.network('VehiclesWaiting')],
  ];
  return rows.map(([name, label, unit, read]) => ({
    ...{ name, label, unit, ...compared(checked, read) },
    start: estimateOf(checked.start.map(read)),
    changeFromStart: changeOf(checked.start, checked.after, read),
  }));
}

/** Those that had traffic, at every signal. An entry link has no movements of its own. */
export function movementResults(
  scenario: Scenario,
  spans: readonly Span[],
  measures: Measures,
  checked: Checked,
): MovementResult[] {
  const controllers = spans.flatMap((span) => span.controllers);
  const owners = new Map(controllers.flatMap(({ control }) => nodesRunBy(control).map((node) => [node, control.node])));
  function resultOf(link: StreetLink, movement: TurnName, controller: number): MovementResult {
    const trips: Read = (run) => run.movement(link, movement, 'Trips');
    return {
      ...{ ...linkRef(link), movement, controller },
      volume: compared(checked, (run) => (3600 * trips(run)) / run.seconds),
      delay: compared(checked, (run) => measures.movementDelay(run, link, movement)),
      stopped: compared(checked, (run) => (100 * run.movement(link, movement, 'StoppedVehicles')) / trips(run)),
    };
  }
  return scenario.streets.links
    .filter((link) => owners.has(link.downNode) && !measures.roads.nodes.isEntry(link))
    .flatMap((link) => movementsOf(link).map((movement) => resultOf(link, movement, owners.get(link.downNode)!)))
    .filter(({ volume, delay }) => volume.before.mean + volume.after.mean + delay.before.mean + delay.after.mean > 0);
}

/** As in the study report, a movement weighs by the vehicles that left, or by those still held if they are more. */
export function intersectionResults(
  movements: MovementResult[],
  measures: Measures,
  checked: Checked,
): IntersectionResult[] {
  return [...groupBy(movements, ({ downNode }) => downNode)].map(([node, own]) => {
    const legs = own.map((each) => ({ link: measures.roads.find(each) as StreetLink, movement: each.movement }));
    function delay(run: Reading): number {
      const weights = legs.map(({ link, movement }) =>
        Math.max(run.movement(link, movement, 'Trips'), run.movement(link, movement, 'ContentCurrent')),
      );
      const delays = legs.map(({ link, movement }) => measures.movementDelay(run, link, movement) || 0);
      return sum(delays.map((seconds, place) => seconds * weights[place])) / sum(weights);
    }
    const trips: Read = (run) => sum(legs.map(({ link, movement }) => run.movement(link, movement, 'Trips')));
    return {
      node,
      volume: compared(checked, (run) => (3600 * trips(run)) / run.seconds),
      delay: compared(checked, delay),
    };
  });
}

export function routeResults(paths: readonly Path[], measures: Measures, checked: Checked): RouteResult[] {
  return paths.map((path) => ({
    ...{ name: path.name, nodes: nodesOf(path), isGiven: path.isGiven },
    delay: compared(checked, (run) => measures.alongPath(run, path).delay),
    stops: compared(checked, (run) => measures.alongPath(run, path).stops),
  }));
}

/** The movements that are significantly above the limit, and significantly more than a tenth worse than they were. */
export function overLimit(movements: readonly MovementResult[], maxDelay: number): MovementResult[] {
  return movements.filter(
    ({ delay: { before, after, change } }) =>
      after.mean - after.margin > maxDelay && change.mean - change.margin > TOLERANCE * before.mean,
  );
}
