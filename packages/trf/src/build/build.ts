import type { EntryDemand, FreewayLink, PeriodInput, ScenarioInput, StreetLink } from '@corsim/scenario';
import { ByLink, CORSIM_NODES, groupBy, linkName } from '@corsim/scenario/internal';
import { RUN } from '@corsim/scenario/internal/formats';
import type { TrfFile } from '../records/trf-file.js';
import { ActuatedControllers } from './actuated.js';
import { buildAssignment, buildStreetTrips } from './assignment.js';
import { buildFreewayBehaviour, buildStreetBehaviour } from './behaviour.js';
import type { Builder, PeriodRecords } from './builder.js';
import { buildEntries, buildSources } from './demand.js';
import { buildDrawing } from './drawing.js';
import { buildFixedControls } from './fixed-control.js';
import { buildFreewayLinks } from './freeway-links.js';
import {
  buildExits,
  buildFreewayDetectors,
  buildFreewayTrips,
  buildHovLanes,
  buildIncidents,
} from './freeway-operations.js';
import { buildMeters, reportUnusedMeterDetectors } from './meters.js';
import { buildPerformance, buildRates } from './performance.js';
import { buildAbout, buildPeriods, buildRun } from './run.js';
import { buildInterchangeTrips, buildParking, buildStreetFeatures } from './street-features.js';
import { buildOperations, buildStreetLinks } from './street-links.js';
import { buildSurveillance } from './surveillance.js';
import { buildBusService, buildTransit } from './transit.js';
import { buildConditionalTurns, buildMultipliers, buildProhibitions, buildTurns } from './turns.js';
import { buildFreewayVehicleTypes, buildStreetVehicleTypes } from './vehicles.js';

interface Links {
  streets: ByLink<StreetLink>;
  freeways: ByLink<FreewayLink>;
}

function nameLinks(builder: Builder, records: PeriodRecords, { streets, freeways }: Links): void {
  for (const record of builder.latestByLink(records.of(10))) {
    const link = streets.get(record.values) ?? freeways.get(record.values);
    if (!link) builder.report('noEffect', record, 'upNode', `There is no link ${linkName(record.values)} to name.`);
    else if (record.values.name !== '') link.name = record.values.name;
  }
}

function reportUncontrolledNodes(builder: Builder, records: PeriodRecords): void {
  const controlled = new Set(
    [...records.of(35), ...records.of(36), ...records.of(43), ...records.of(45)].map(({ values }) => values.node),
  );
  for (const record of records.of(11)) {
    const { downNode } = record.values;
    if (controlled.has(downNode) || !CORSIM_NODES.isInternal(downNode)) continue;
    controlled.add(downNode);
    builder.report(
      'noControl',
      record,
      'downNode',
      `Node ${downNode} has no sign or signal records, so it is uncontrolled.`,
      'CORSIM needs records 35 and 36, or 43, for every street node.',
    );
  }
}

function fillPeriods(
  builder: Builder,
  all: readonly PeriodRecords[],
  links: Links,
  { run, periods }: ScenarioInput,
): void {
  const [first] = all;
  const arriving = groupBy(links.streets.values(), ({ downNode }) => downNode);
  const controllers = new ActuatedControllers(builder, links.streets);
  const demands = new ByLink<EntryDemand>();
  const interval = run?.intervalSeconds ?? RUN.intervalSeconds;
  let startSeconds = 0;
  all.forEach((records, index) => {
    const changes: Omit<Required<PeriodInput>, 'seconds' | 'crosswalks' | 'tollPlazas' | 'weighStations'> = {
      entries: buildEntries(builder, records, demands),
      streetOperations: index === 0 ? [] : buildOperations(builder, records, first, links.streets),
      turns: buildTurns(builder, records, links.streets, run?.task !== 'simulate'),
      conditionalTurns: buildConditionalTurns(builder, records),
      ...buildMultipliers(builder, records, links.freeways),
      interchangeTrips: buildInterchangeTrips(builder, records),
      sources: buildSources(builder, records, startSeconds),
      parking: buildParking(builder, records),
      controls: [...buildFixedControls(builder, records, arriving), ...controllers.build(records)],
      exits: buildExits(builder, records, links.freeways),
      freewayTrips: buildFreewayTrips(builder, records, links.freeways),
      hovLanes: buildHovLanes(builder, records) ?? [],
      meters: buildMeters(builder, records, first),
      ...buildBusService(builder, records),
      streetTrips: buildStreetTrips(builder, records),
    };
    const { seconds } = Object.assign(periods[index], changes);
    startSeconds += seconds - (seconds % interval);
  });
}

/** What the records say, before defaults and the checks of the whole network. */
export function buildInput(builder: Builder, file: TrfFile, periods: readonly PeriodRecords[]): ScenarioInput {
  const [first] = periods;
  const streetLinks = buildStreetLinks(builder, first);
  const freewayLinks = buildFreewayLinks(builder, first);
  const links = { streets: ByLink.of(streetLinks), freeways: ByLink.of(freewayLinks) };
  const run = buildRun(builder, periods);
  const input: ScenarioInput = {
    about: buildAbout(builder, first),
    run,
    streets: {
      links: streetLinks,
      vehicleTypes: buildStreetVehicleTypes(builder, first),
      behaviour: buildStreetBehaviour(builder, first),
      ...buildStreetFeatures(builder, first, links.streets),
    },
    freeways: {
      links: freewayLinks,
      vehicleTypes: buildFreewayVehicleTypes(builder, first),
      behaviour: buildFreewayBehaviour(builder, periods),
      detectors: buildFreewayDetectors(builder, first),
      incidents: buildIncidents(builder, first),
      surveillance: buildSurveillance(builder, first),
    },
    transit: buildTransit(builder, first),
    performance: buildPerformance(builder, first),
    environment: { rateSet: 'corsim', rates: buildRates(builder, first) },
    assignment: Object.assign(buildAssignment(builder, first), {
      prohibitions: buildProhibitions(builder, first, run.task !== 'simulate'),
    }),
    periods: buildPeriods(builder, periods),
    drawing: buildDrawing(builder, first, file),
  };
  nameLinks(builder, first, links);
  fillPeriods(builder, periods, links, input);
  reportUncontrolledNodes(builder, first);
  reportUnusedMeterDetectors(builder, periods);
  return input;
}
