import type { TurnName } from '@corsim/scenario';
import type { ClassName, ValuesOf } from './catalogue.js';
import type { Model, RunDescription } from './description.js';
import { roadRows } from './measures/areas.js';
import { movementsWithTotals } from './movements.js';

/** One object of a class. */
export interface Subject<Class extends ClassName> {
  /** What tells it from the others, such as `{ upNode: 5, downNode: 2, lane: 1 }`. It is the same in every run. */
  id: Record<string, number | string>;
  values: ValuesOf<Class>;
}

/** What is needed of `Results`: for each class, a method that gives one object's values. */
type Reader = { [Class in Exclude<ClassName, 'streetMovement'>]: (...place: number[]) => ValuesOf<Class> } & {
  description: RunDescription;
  streetMovement(row: number, movement: TurnName): ValuesOf<'streetMovement'>;
};

type Id = Subject<ClassName>['id'];

function nodes(results: Reader, row: number): Id {
  const { upNode, downNode } = results.description.links[row];
  return { upNode, downNode };
}

function links<Values>(results: Reader, model: Model, read: (row: number) => Values): { id: Id; values: Values }[] {
  return roadRows(results.description, model).map((row) => ({ id: nodes(results, row), values: read(row) }));
}

function lanes<Values>(
  results: Reader,
  model: Model,
  read: (row: number, lane: number) => Values,
): { id: Id; values: Values }[] {
  return roadRows(results.description, model).flatMap((row) =>
    results.description.links[row].lanes.map(({ number }) => ({
      id: { ...nodes(results, row), lane: number },
      values: read(row, number),
    })),
  );
}

const LISTS: { [Class in ClassName]: (results: Reader) => Subject<Class>[] } = {
  streetLink: (r) => links(r, 'street', (row) => r.streetLink(row)),
  streetMovement: (r) =>
    roadRows(r.description, 'street').flatMap((row) =>
      movementsWithTotals(r.description.links[row]).map((movement) => ({
        id: { ...nodes(r, row), movement },
        values: r.streetMovement(row, movement),
      })),
    ),
  streetLane: (r) => lanes(r, 'street', (row, lane) => r.streetLane(row, lane)),
  freewayLink: (r) => links(r, 'freeway', (row) => r.freewayLink(row)),
  freewayLane: (r) => lanes(r, 'freeway', (row, lane) => r.freewayLane(row, lane)),
  section: (r) => r.description.sections.map(({ id }, i) => ({ id: { section: id }, values: r.section(i) })),
  entry: (r) =>
    r.description.links.flatMap((link, row) => (link.isEntry ? [{ id: nodes(r, row), values: r.entry(row) }] : [])),
  detector: (r) =>
    r.description.detectors.map(({ link }, i) => ({
      id: { detector: i + 1, ...nodes(r, link) },
      values: r.detector(i),
    })),
  phase: (r) => r.description.phases.map(({ node, phase }, i) => ({ id: { node, phase }, values: r.phase(i) })),
  priority: (r) => (r.description.priorities ?? []).map(({ node }, i) => ({ id: { node }, values: r.priority(i) })),
  crosswalk: (r) =>
    (r.description.crosswalks ?? []).map(({ node, leg }, i) => ({ id: { node, leg }, values: r.crosswalk(i) })),
  crossing: (r) =>
    (r.description.crossings ?? []).map(({ id, link }, i) => ({
      id: { crossing: id, ...nodes(r, link) },
      values: r.crossing(i),
    })),
  roundaboutLane: (r) =>
    (r.description.roundaboutLanes ?? []).map(({ link, lane }, i) => ({
      id: { ...nodes(r, link), lane },
      values: r.roundaboutLane(i),
    })),
  driveway: (r) =>
    (r.description.driveways ?? []).map(({ link, side, position }, i) => ({
      id: { ...nodes(r, link), side, position },
      values: r.driveway(i),
    })),
  median: (r) => (r.description.medians ?? []).map((ends, i) => ({ id: { ...ends }, values: r.median(i) })),
  meter: (r) => r.description.meters.map(({ node }, i) => ({ id: { node }, values: r.meter(i) })),
  tollPlaza: (r) =>
    (r.description.tollPlazas ?? []).map(({ link }, i) => ({ id: nodes(r, link), values: r.tollPlaza(i) })),
  tollBooth: (r) =>
    (r.description.tollBooths ?? []).map(({ link, booth }, i) => ({
      id: { ...nodes(r, link), booth },
      values: r.tollBooth(i),
    })),
  tollPayment: (r) =>
    (r.description.tollPayments ?? []).map(({ link, payment }, i) => ({
      id: { ...nodes(r, link), payment },
      values: r.tollPayment(i),
    })),
  weighStation: (r) =>
    (r.description.weighStations ?? []).map(({ link }, i) => ({ id: nodes(r, link), values: r.weighStation(i) })),
  busRoute: (r) => r.description.busRoutes.map(({ id }, i) => ({ id: { route: id }, values: r.busRoute(i) })),
  busStation: (r) => r.description.busStations.map(({ id }, i) => ({ id: { station: id }, values: r.busStation(i) })),
  streetSubnetwork: (r) => (roadRows(r.description, 'street').length ? [{ id: {}, values: r.streetSubnetwork() }] : []),
  freewaySubnetwork: (r) =>
    roadRows(r.description, 'freeway').length ? [{ id: {}, values: r.freewaySubnetwork() }] : [],
  network: (r) => [{ id: {}, values: r.network() }],
  fuel: (r) => (['street', 'freeway'] as const).flatMap((model) => links(r, model, (row) => r.fuel(row))),
};

export function listSubjects<Class extends ClassName>(results: Reader, name: Class): Subject<Class>[] {
  return LISTS[name](results);
}
