import { groupBy } from '../../lists.js';
import { legsOf, StreetMap } from '../../network/bearings.js';
import { ConflictTable } from '../../network/conflicts.js';
import { CrosswalkTraffic } from '../../network/crosswalks.js';
import { ByLink } from '../../network/links.js';
import { controlsByNode, nodesRunBy } from '../../network/services.js';
import type { NodeControl } from '../../model/control.js';
import type { Crosswalk, StreetOperation } from '../../model/streets.js';
import type { Checker } from '../checker.js';
import { nodesSeenBy } from './actuated.js';
import { checkConflicts } from './conflicts.js';
import type { Junction } from './junction.js';
import { checkGreens } from './never-green.js';
import { checkWalks } from './never-walk.js';
import { Traffic } from './traffic.js';
import { checkUTurns } from './u-turns.js';

function checkJunction(checker: Checker, junction: Junction): void {
  checkGreens(checker, junction);
  checkWalks(checker, junction);
  checkUTurns(checker, junction);
  if (junction.approaches.length > 1) checkConflicts(checker, junction);
}

/** Holds each node's control against the traffic that comes to it, in every period in which either changes. */
export function checkJunctions(checker: Checker): void {
  // Where traffic goes is known only in a network that is whole.
  if (checker.reporter.errorCount > 0) return;
  const { streets, periods, run, drawing } = checker.scenario;
  const arriving = groupBy(streets.links, ({ downNode }) => downNode);
  const traffic = new Traffic(checker);
  const controls = new Map<number, NodeControl>();
  const operations = new ByLink<StreetOperation>();
  const crosswalksAt = new Map<number, Crosswalk[]>();
  const findings = new Map<object, Set<string>>();
  let map: StreetMap | undefined;

  const operationOf: Junction['operationOf'] = (link) => operations.get(link) ?? link;
  // Assignment has yet to route the traffic, and may use any movement.
  const hasTraffic: Junction['hasTraffic'] = (link, movement) =>
    run.task !== 'simulate' || (movement ? traffic.makes(link, movement) : traffic.uses(link));
  const isNew: Junction['isNew'] = (item, finding) => {
    const known = findings.get(item) ?? new Set();
    findings.set(item, known);
    return known.size < known.add(finding).size;
  };

  const phasesCalledOnFoot: Junction['phasesCalledOnFoot'] = (signal) =>
    nodesRunBy(signal)
      .flatMap((node) => crosswalksAt.get(node) ?? [])
      .flatMap(({ node, leg }) => new CrosswalkTraffic(arriving.get(node) ?? [], leg).walkPhase(signal) ?? []);

  let plans: Map<number, { control: NodeControl }[]> | undefined;
  // A finding is made once for all periods and all nodes of a controller, so these are checked again together or not at all.
  function nodesAround(node: number): number[] {
    plans ??= groupBy(controlsByNode(periods.flatMap((period) => period.controls)), (plan) => plan.node);
    const seen = plans.get(node)!.flatMap(({ control }) => (control.kind === 'actuated' ? nodesSeenBy(control) : node));
    return [...new Set(seen)].flatMap((each) => [each, ...legsOf(arriving.get(each) ?? [])]);
  }

  periods.forEach((period, index) => {
    const planned = controlsByNode(period.controls);
    for (const { node, control } of planned) controls.set(node, control);
    for (const operation of period.streetOperations) operations.set(operation, operation);
    for (const crosswalk of period.crosswalks ?? []) {
      const others = crosswalksAt.get(crosswalk.node)?.filter(({ leg }) => leg !== crosswalk.leg) ?? [];
      crosswalksAt.set(crosswalk.node, crosswalk.pedestriansPerHour > 0 ? [...others, crosswalk] : others);
    }
    const restated = [
      ...(period.crosswalks ?? []).map(({ node }) => node),
      ...planned.map(({ node }) => node),
      ...period.streetOperations.map((each) => each.downNode),
    ];
    const when = index === 0 ? '' : ` in period ${index + 1}`;
    for (const node of traffic.enter(index) ? controls.keys() : new Set(restated)) {
      const [control, approaches] = [controls.get(node), arriving.get(node)];
      if (!control || !approaches || control.kind === 'roundabout' || (control.kind !== 'signs' && control.external))
        continue;
      let table: ConflictTable | undefined;
      const conflicts = (): ConflictTable =>
        (table ??= new ConflictTable(approaches, (map ??= new StreetMap(drawing))));
      const crosswalks = crosswalksAt.get(node) ?? [];
      const junction = {
        node,
        control,
        approaches,
        crosswalks,
        phasesCalledOnFoot,
        when,
        conflicts,
        operationOf,
        hasTraffic,
        isNew,
      };
      checker.locally(
        `junction ${node} ${index}`,
        () => nodesAround(node),
        () => checkJunction(checker, junction),
      );
    }
  });
}
