import { defaultScenario, type Scenario } from '@corsim/scenario';
import { Nodes } from '@corsim/scenario/internal';
import type { LinkDescription, NetworkLayout } from '@corsim/txd';
import { byLink } from '../../network.js';
import { format } from '../../text/format.js';
import type { Printer } from '../../text/printer.js';
import { printActuatedSignal } from './actuated-control.js';
import { printAdditions } from './additions.js';
import { printCapacities } from './capacities.js';
import { printAssignment, printStreetTrips } from './assignment.js';
import { printChanges } from './defaults.js';
import { printEntries } from './entries.js';
import { printCodeLegend, printControlCodes, printControlTables } from './fixed-control.js';
import { printFreewayFeatures } from './freeway-features.js';
import { printAlignments, printTripTables, printWarningSigns } from './freeway-layout.js';
import { printAddsAndDrops, printExits, printFreewayLinks } from './freeway-links.js';
import { printFreewayOperations } from './freeway-operations.js';
import { inPrintedOrder } from './freeway-order.js';
import { printRoundabouts } from './roundabouts.js';
import { printLaneChanging } from './lane-changing.js';
import { printFreeFlowPercents, printPerformance, printRates } from './performance.js';
import { printStreetDemand } from './street-demand.js';
import { printStreetFeatures } from './street-features.js';
import { printStreetLinkNotes, printStreetLinks, printTurns } from './street-links.js';
import { printStreetVehicles } from './street-vehicles.js';
import { printBusService, printTransit } from './transit.js';

/** What the models derive from the input. An input that is only checked has none. */
export interface Derived {
  links: readonly LinkDescription[];
  layout: NetworkLayout;
}

interface Echo {
  out: Printer;
  scenario: Scenario;
  usual: Scenario;
  nodes: Nodes;
  derived?: Derived;
}

const PERIOD_TITLE = format(`${' '.repeat(49)}TIME PERIOD %3d - %s DATA`);

function printPeriodTitle(out: Printer, period: number, subject: string): void {
  out.print('1' + '*'.repeat(131), '', PERIOD_TITLE(period + 1, subject), '', ' ' + '*'.repeat(131));
}

function anyIn(...lists: (readonly unknown[])[]): boolean {
  return lists.some((list) => list.length > 0);
}

/** The first period's tables show everything, and a later period's show what it changes. */
export function printNetwork(out: Printer, scenario: Scenario, given?: Derived): void {
  const derived = given && { ...given, layout: inPrintedOrder(given.layout, given.links, scenario.freeways.links) };
  const echo = { out, scenario, derived, usual: defaultScenario(), nodes: new Nodes(scenario) };
  printAdditions(out, scenario, echo.nodes);
  printCapacities(out, scenario);
  scenario.periods.forEach((_, period) => {
    if (scenario.streets.links.length > 0) printStreets(echo, period);
    if (scenario.freeways.links.length > 0) printFreeways(echo, period);
    printGlobal(echo, period);
  });
}

function printStreets({ out, scenario, usual, nodes, derived }: Echo, index: number): void {
  const { streets } = scenario;
  const period = scenario.periods[index];
  const first = index === 0;
  const entries = period.entries.filter(byLink(streets.links));
  const { streetOperations, turns, conditionalTurns, turnMultipliers, interchangeTrips, sources, parking, controls } =
    period;
  const changed = anyIn(
    entries,
    streetOperations,
    turns,
    conditionalTurns,
    turnMultipliers,
    interchangeTrips,
    sources,
    parking,
    controls,
  );
  if (!first && !changed) return;

  printPeriodTitle(out, index, 'NETSIM');
  const operationOf = byLink(streetOperations);
  const operated = first ? streets.links : streets.links.filter(operationOf);
  printStreetLinks(
    out,
    operated.map((link) => ({ ...link, ...operationOf(link) })),
  );
  if (first) printStreetLinkNotes(out, streets.links, nodes);
  const turnsOf = byLink(turns);
  const turning = streets.links.filter((link) => turnsOf(link) ?? (first && Object.keys(link.receivers).length <= 1));
  printTurns(
    out,
    turning.map((link) => ({ link, shares: turnsOf(link)?.shares })),
  );

  const inOrder = controls.toSorted((a, b) => a.node - b.node);
  const fixed = inOrder.filter((control) => control.kind === 'signs' || control.kind === 'pretimed');
  printControlCodes(out, fixed);
  if (first && fixed.length > 0) printCodeLegend(out);
  printControlTables(out, fixed, derived?.layout.controls[index] ?? []);
  for (const control of inOrder) if (control.kind === 'actuated') printActuatedSignal(out, control);
  if (first) printRoundabouts(out, scenario);

  printEntries(out, 'street', entries);
  printStreetDemand(out, period);
  if (!first) return;
  printStreetFeatures(out, streets);
  printStreetVehicles(out, streets, usual.streets);
  printLaneChanging(out, streets.behaviour.laneChanging, usual.streets.behaviour.laneChanging);
  printChanges(out, 'STREET CALIBRATION THAT DIFFERS FROM THE DEFAULTS', streets.behaviour, usual.streets.behaviour);
}

function printFreeways({ out, scenario, usual, nodes, derived }: Echo, index: number): void {
  const { freeways } = scenario;
  const period = scenario.periods[index];
  const first = index === 0;
  const entries = period.entries.filter(byLink(freeways.links));
  const trips = derived?.layout.originDestinations[index] ?? [];
  const { exits, exitMultipliers, freewayTrips, hovLanes, meters } = period;
  if (!first && !anyIn(entries, trips, exits, exitMultipliers, freewayTrips, hovLanes, meters)) return;

  printPeriodTitle(out, index, 'FRESIM');
  if (first) printFreewayLinks(out, freeways.links, nodes);
  const shareOf = byLink(exits);
  const exiting = freeways.links.filter((link) => shareOf(link) ?? (first && link.throughNode !== undefined));
  printExits(
    out,
    exiting.map((link) => ({ link, share: shareOf(link) })),
  );
  if (first) printAddsAndDrops(out, freeways.links);
  printEntries(out, 'freeway', entries);
  printFreewayOperations(out, period);
  if (first) printFreewayFeatures(out, freeways, usual.freeways);
  if (first && derived) {
    printAlignments(out, derived.links, derived.layout.alignments);
    printWarningSigns(out, derived.links, derived.layout.warningSigns);
  }
  printTripTables(out, trips, freeways.behaviour.gravityTolerance);
  if (!first) return;
  printFreeFlowPercents(out, freeways.behaviour.freeFlowPercents);
  printChanges(out, 'FREEWAY CALIBRATION THAT DIFFERS FROM THE DEFAULTS', freeways.behaviour, usual.freeways.behaviour);
}

function printGlobal({ out, scenario }: Echo, index: number): void {
  const { run, transit, environment } = scenario;
  const period = scenario.periods[index];
  const assigns = run.task !== 'simulate';
  if (index === 0) {
    printPerformance(out, scenario.performance);
    if (run.reports.rateTables || environment.rates.length > 0) printRates(out, environment);
    printTransit(out, transit);
    if (assigns) printAssignment(out, scenario.assignment);
  } else if (anyIn(period.busDwells, period.busHeadways, assigns ? period.streetTrips : [])) {
    printPeriodTitle(out, index, 'GLOBAL');
  }
  printBusService(out, period);
  if (assigns) printStreetTrips(out, period);
}
