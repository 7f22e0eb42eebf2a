import { ByLink, linkRef } from '../network/links.js';
import { Nodes } from '../network/nodes.js';
import { movementsOf } from '../network/turns.js';
import type { FreewayLink } from '../model/freeways.js';
import type { FreewayLinkInput, FreewaysInput, PeriodInput, ScenarioInput } from '../model/input.js';
import type { Scenario } from '../model/scenario.js';
import { completeControls } from './complete-controls.js';
import { addBypassPockets } from './complete-roundabouts.js';
import { completeOperations, completeStreets } from './complete-streets.js';
import { completeVehicleTypes } from './complete-vehicles.js';
import { defaultsOf, type DrivingDefaults } from './driving.js';
import { fill, fillEach } from './fill.js';
import {
  ABOUT,
  ALINEA,
  anticipationMph,
  ASSIGNMENT,
  AUTOMATION,
  ENTRY,
  FREEWAY_LINK,
  IMPEDANCE,
  METER,
  MIN_METER_RATE,
  NO_CHANGES,
  NO_TURNS,
  QUEUE_OVERRIDE,
  RUN,
  SIGN_DISTANCE,
  SURVEILLANCE,
} from './values.js';
import { PERFORMANCE } from './vehicles.js';

function completeFreewayLink(input: FreewayLinkInput, nodes: Nodes): void {
  const link = fill(input, FREEWAY_LINK);
  if (nodes.isEntry(link)) link.length = 0;
  fill(link, { anticipation: { belowMph: anticipationMph(link.freeFlowMph), distance: SIGN_DISTANCE.merge } });
  fillEach(link.auxiliaryLanes, { length: link.length });
  fillEach(link.addsAndDrops, { signDistance: SIGN_DISTANCE.laneDrop });
  input.addsAndDrops?.sort((a, b) => a.position - b.position);
  if (link.trucks) fill(link.trucks, { exclusive: false, side: 'right', signDistance: SIGN_DISTANCE.trucks });
  if (link.offRamp) {
    const { signDistance } = fill(link.offRamp, { signDistance: SIGN_DISTANCE.exit });
    const rightOfThrough = (input.auxiliaryLanes ?? []).filter(
      ({ kind, lane }) => kind !== 'acceleration' && lane >= 9,
    );
    fill(link.offRamp, {
      hovSignDistance: signDistance,
      feederLane: Math.max(1, ...rightOfThrough.map(({ lane }) => lane)),
    });
  }
}

function completeFreeways(input: FreewaysInput, nodes: Nodes, usual: DrivingDefaults): ByLink<FreewayLink> {
  fill(input, { links: [], behaviour: usual.freewayBehaviour, detectors: [], incidents: [], surveillance: [] });
  input.links?.forEach((link) => completeFreewayLink(link, nodes));
  for (const detector of input.detectors ?? []) {
    const { kind } = fill(detector, { kind: 'loop', station: 0 });
    fill(detector, { length: kind === 'radar' ? 0 : 6, separation: kind === 'coupledLoops' ? 10 : 0 });
  }
  const noLanes = { blockedLanes: [], rubberneckLanes: [], rubberneckPercent: 0 };
  fillEach(input.incidents, { ...noLanes, startSeconds: 0, signDistance: SIGN_DISTANCE.incident });
  fillEach(input.surveillance, SURVEILLANCE);
  for (const { algorithms } of input.surveillance ?? []) fillEach(algorithms, { parameters: [] });
  return ByLink.of(input.links as FreewayLink[]);
}

const STRATEGY_DEFAULTS: Record<string, object> = {
  clockTime: { vehiclesPerGreen: 1 },
  occupancy: { minRate: MIN_METER_RATE },
  alinea: ALINEA,
};

function completePeriod(period: PeriodInput, freewayLinks: ByLink<FreewayLink>): void {
  fill(period, NO_CHANGES);
  fillEach(period.entries, ENTRY);
  for (const turns of period.turns ?? []) {
    fillEach(turns.profile, { shares: NO_TURNS });
    fill(turns, { shares: turns.shares ? NO_TURNS : (turns.profile?.[0]?.shares ?? NO_TURNS) });
  }
  for (const { after } of period.conditionalTurns ?? []) fillEach(Object.values(after), NO_TURNS);
  fillEach(period.turnMultipliers, { percents: { left: 100, through: 100, right: 100, diagonal: 100 } });
  fillEach(period.parking, { maneuversPerHour: 0, meanManeuverSeconds: 0 });
  for (const exit of period.exits ?? []) exit.percent ??= exit.profile?.[0]?.percent ?? 0;
  for (const hov of period.hovLanes ?? []) {
    const extent = { begin: 0, end: freewayLinks.get(hov)?.length ?? 0, signDistance: SIGN_DISTANCE.hov };
    fill(hov, { lanes: 1, side: 'left', exclusive: false, openTo: 'busesAndCarpools', ...extent });
  }
  for (const meter of period.meters ?? [])
    fill(meter, { ...METER, strategy: STRATEGY_DEFAULTS[meter.strategy.kind] ?? {} });
  fillEach(
    period.meters?.flatMap(({ queueOverride }) => queueOverride ?? []),
    QUEUE_OVERRIDE,
  );
  fillEach(period.busDwells, { bypassPercent: 0 });
  fillEach(period.busHeadways, { offset: 0 });
  fillEach(period.streetTrips, { truckPercent: 0, carpoolPercent: 0 });
}

/** A link needs no turn shares if it has one way out, or if assignment or an interchange routes its traffic. */
function addEvidentTurns({ run, streets, periods: [first] }: Scenario): void {
  const given = ByLink.of(first.turns);
  const routed = ByLink.of(streets.interchanges.flatMap(({ links }) => links));
  for (const link of streets.links) {
    if (given.has(link)) continue;
    const movements = movementsOf(link);
    if (movements.length > 1 && run.task === 'simulate' && !routed.has(link)) continue;
    const movement = movements.includes('through') ? 'through' : movements[0];
    first.turns.push({ ...linkRef(link), shares: { ...NO_TURNS, [movement]: 100 } });
  }
}

/** Fills in every default. The input's objects become the scenario's. */
export function completeScenario(input: ScenarioInput): Scenario {
  const streets = input.streets ?? {};
  const freeways = input.freeways ?? {};
  const nodes = new Nodes(input);
  const usual = defaultsOf(input.run?.driving);
  addBypassPockets(input.periods, streets, nodes);
  const circles = input.periods[0].controls?.flatMap(({ kind, node }) => (kind === 'roundabout' ? node : []));
  const streetLinks = completeStreets(streets, nodes, usual, new Set(circles));
  const freewayLinks = completeFreeways(freeways, nodes, usual);
  completeVehicleTypes(streets, freeways, usual.streetVehicleTypes);
  fillEach(input.fleets, { like: 'auto', types: [] });
  fillEach(
    input.fleets?.flatMap(({ automation }) => automation ?? []),
    AUTOMATION,
  );

  const transit = fill(input.transit ?? {}, { stations: [], routes: [] });
  fillEach(transit.stations, { capacity: 1, bay: false, turnPocket: false, dwellDistribution: 1 });
  fillEach(transit.routes, { stations: [] });
  const drawing = fill(input.drawing ?? {}, { nodes: [], shapes: [] });
  fillEach(drawing.shapes, { over: [] });
  const assignment = fill(input.assignment ?? {}, ASSIGNMENT);

  for (const period of input.periods) completePeriod(period, freewayLinks);
  completeOperations(input.periods, streetLinks);
  completeControls(input.periods, streetLinks, nodes);

  const scenario = {
    version: 1,
    about: fill(input.about ?? {}, ABOUT),
    run: fill(input.run ?? {}, { ...RUN, ...usual.run }),
    ...(input.nodes && { nodes: input.nodes }),
    ...(input.fleets && { fleets: input.fleets }),
    streets,
    freeways,
    transit,
    ...(input.tollPlazas && { tollPlazas: input.tollPlazas }),
    ...(input.weighStations && { weighStations: input.weighStations }),
    performance: fill(input.performance ?? {}, PERFORMANCE),
    environment: fill(input.environment ?? {}, { rateSet: 'corsim', rates: [] }),
    assignment: fill(assignment, IMPEDANCE[assignment.impedance]),
    periods: input.periods,
    drawing,
  } as Scenario;
  addEvidentTurns(scenario);
  return scenario;
}

/** A scenario with no links and no traffic, in which every value is the default. */
export const defaultScenario = (): Scenario => completeScenario({ periods: [{ seconds: RUN.intervalSeconds }] });
