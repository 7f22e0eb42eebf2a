import { linkName } from '../../diagnostics/wording.js';
import { groupBy } from '../../lists.js';
import { ByLink, onward } from '../../network/links.js';
import type { Assignment, StreetTrips } from '../../model/assignment.js';
import type { LinkRef } from '../../model/common.js';
import { TURNS } from '../../network/turns.js';
import type { Checker } from '../checker.js';
import { checkMix } from '../demand.js';

/** The exit nodes and links that traffic can reach from some links without a prohibited turn. */
function reachableFrom(
  checker: Checker,
  starts: LinkRef[],
  prohibitions: ByLink<Assignment['prohibitions'][number]>,
): { exits: Set<number>; links: ByLink<LinkRef> } {
  const reached = { exits: new Set<number>(), links: ByLink.of(starts) };
  const queue = [...starts];
  for (const link of queue) {
    for (const movement of TURNS) {
      const node = checker.streets.get(link)?.receivers[movement];
      if (node === undefined || prohibitions.get(link)?.movements.includes(movement)) continue;
      const next = onward(link, node);
      if (checker.nodes.isBoundary(node)) reached.exits.add(node);
      else if (!reached.links.has(next)) {
        reached.links.set(next, next);
        queue.push(next);
      }
    }
  }
  return reached;
}

function checkTripTables(checker: Checker, tables: StreetTrips[][], judgePaths: boolean): void {
  const { assignment, streets } = checker.scenario;
  const centroids = new Map(assignment.centroids.map((centroid) => [centroid.id, centroid]));
  const entries = groupBy(
    streets.links.filter((link) => checker.nodes.isEntry(link)),
    ({ upNode }) => upNode,
  );
  const exits = new Set(
    streets.links.flatMap(({ receivers }) => Object.values(receivers).filter((node) => checker.nodes.isBoundary(node))),
  );
  const prohibitions = ByLink.of(assignment.prohibitions);
  for (const table of tables) checker.unique(table, ({ origin }) => `the set of trips from node ${origin}`);
  for (const trips of tables.flat()) {
    const { origin, destinations } = trips;
    const centroid = centroids.get(origin);
    const starts = centroid ? [centroid] : entries.get(origin);
    checkMix(checker, trips, `node ${origin}`);
    checker.unique(destinations, ({ node }) => `the volume from node ${origin} to node ${node}`);
    if (!starts) {
      checker.report(
        'unknownReference',
        trips,
        'origin',
        `Origin ${origin} is neither a street entry node nor a centroid.`,
      );
      continue;
    }
    const reached = reachableFrom(checker, starts, prohibitions);
    for (const destination of destinations) {
      const { node } = destination;
      const target = centroids.get(node);
      if (!target && !exits.has(node))
        checker.report(
          'unknownReference',
          destination,
          'node',
          `Destination ${node} is neither a street exit node nor a centroid.`,
        );
      else if (
        judgePaths &&
        destination.vehiclesPerHour > 0 &&
        !(target ? reached.links.has(target) : reached.exits.has(node))
      ) {
        checker.report(
          'badRoute',
          destination,
          'node',
          `No street path leads from node ${origin} to node ${node}.`,
          'Check the receivers and the turn prohibitions, or make the volume 0.',
        );
      }
    }
  }
}

export function checkAssignment(checker: Checker): void {
  const { assignment, periods, run } = checker.scenario;
  const networkIsSound = checker.reporter.errorCount === 0;
  const tables = periods.map(({ streetTrips }) => streetTrips);
  checker.unique(assignment.centroids, ({ id }) => `centroid ${id}`);
  checker.uniqueByLink(assignment.prohibitions, 'the set of prohibitions of link');
  for (const centroid of assignment.centroids) {
    checker.host(centroid, checker.street(centroid, centroid), 'a centroid');
    if (!checker.nodes.isInternal(centroid.id))
      checker.report(
        'outOfRange',
        centroid,
        'id',
        `The centroid on link ${linkName(centroid)} has the number of an interface, entry or exit node.`,
        'Number it below 7000.',
      );
  }
  for (const prohibition of assignment.prohibitions) checker.street(prohibition, prohibition);
  if (assignment.impedance === 'davidson' && assignment.b >= 1) {
    checker.report(
      'outOfRange',
      assignment,
      'b',
      `Parameter b of the Davidson function is ${assignment.b}.`,
      'It is a share of the saturation rate, below 1.',
    );
  }
  const [first] = tables.flat();
  if (run.task !== 'simulate' && tables[0].length === 0) {
    checker.report(
      'missingRecord',
      run,
      'task',
      'Traffic assignment is asked for, but the first period has no trip table.',
      checker.wording('Add records 176, or use run type 1.', 'Add periods[0].streetTrips, or use the task "simulate".'),
    );
  } else if (first && run.task === 'simulate') {
    checker.report(
      'noEffect',
      first,
      'origin',
      'The trip table is used only by traffic assignment, which this run does not ask for.',
    );
  }
  if (first) checkTripTables(checker, tables, networkIsSound);
}
