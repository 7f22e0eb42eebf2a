import { copyOf, pick, span } from '../lists.js';
import { ByLink } from '../network/links.js';
import { mediansByLink } from '../network/medians.js';
import type { Nodes } from '../network/nodes.js';
import { TURNS } from '../network/turns.js';
import { type Approach, isReserved, resolveLanes } from '../network/street-lanes.js';
import type { StreetLanesInput, StreetLinkInput, StreetsInput, PeriodInput } from '../model/input.js';
import type { StreetLane, StreetLink, StreetOperation, Streets } from '../model/streets.js';
import { addTurnPockets, keepToChannel, opposeUTurns } from './complete-turns.js';
import type { DrivingDefaults } from './driving.js';
import { fill } from './fill.js';
import { GEOMETRY, STREET_LINK, STREET_SENSOR } from './values.js';

export function completeLanes(link: Approach, input: StreetLanesInput): StreetLane[] {
  const lanes: Partial<StreetLane>[] = typeof input === 'number' ? span(1, input).map(() => ({})) : input;
  if (lanes.some(({ movements }) => !movements)) {
    // A marked neighbour matters to an unmarked lane only if it is closed or serves the diagonal.
    const codes = lanes.map(({ movements }) =>
      !movements ? '0' : movements.length === 0 ? '3' : movements.includes('diagonal') ? 'D' : 'T',
    );
    resolveLanes(link, codes).forEach(({ movements, channelized }, index) =>
      fill(lanes[index], { movements, channelized: channelized || isReserved(lanes[index]) }),
    );
  }
  for (const lane of lanes) {
    lane.channelized ??= true;
    lane.movements = TURNS.filter((movement) => lane.movements?.includes(movement));
  }
  if (link.channelizedRight && link.rightPocket) keepToChannel(lanes as StreetLane[]);
  return lanes as StreetLane[];
}

function completeLink(input: StreetLinkInput, nodes: Nodes, defaults: typeof STREET_LINK, hasTurnLane: boolean): void {
  if (nodes.isEntry(input)) input.freeFlowMph ??= 0;
  const link = fill(input, defaults);
  if (link.receivers.diagonal !== undefined) link.diagonalSide ??= 'right';
  if (!nodes.isEntry(link)) addTurnPockets(link, hasTurnLane, () => completeLanes(link, copyOf(link.lanes ?? 1)));
  link.lanes = completeLanes(link, link.lanes ?? 1);
  if (link.geometry) fill(link.geometry, GEOMETRY);
}

/** A sensor that names no lanes covers every full lane. */
export function completeSensor(sensor: object, link: StreetLink | undefined): void {
  fill(sensor, { lanes: span(1, link?.lanes.length ?? 1), ...STREET_SENSOR });
}

/** Everything but the vehicle types. A turn lane ends before a roundabout, of which `circles` are the nodes. */
export function completeStreets(
  input: StreetsInput,
  nodes: Nodes,
  usual: DrivingDefaults,
  circles: ReadonlySet<number>,
): ByLink<StreetLink> {
  const lists = { links: [], detectors: [], shortEvents: [], longEvents: [], sections: [], interchanges: [] };
  const linkDefaults = { ...STREET_LINK, ...usual.streetLink };
  const medians = mediansByLink(input.medians);
  fill(input, { ...lists, behaviour: usual.streetBehaviour }).links.forEach((link) =>
    completeLink(link, nodes, linkDefaults, !circles.has(link.downNode) && (medians.get(link)?.isTurnLane ?? false)),
  );
  const { links, detectors, behaviour } = input as Streets;
  opposeUTurns(links);
  const distributions = behaviour.dischargeDistributions;
  for (const builtIn of usual.streetBehaviour.dischargeDistributions) {
    if (!distributions.some(({ id }) => id === builtIn.id)) distributions.push(fill({}, builtIn));
  }
  distributions.sort((a, b) => a.id - b.id);
  const index = ByLink.of(links);
  for (const detector of detectors) completeSensor(fill(detector, { station: 0 }), index.get(detector));
  return index;
}

/** What an operation leaves out stays as the period before had it. */
export function completeOperations(periods: readonly PeriodInput[], links: ByLink<StreetLink>): void {
  const current = new ByLink<StreetOperation>();
  for (const operation of periods.flatMap((period) => period.streetOperations ?? [])) {
    const link = links.get(operation);
    if (!link) continue;
    if (operation.lanes !== undefined) operation.lanes = completeLanes(link, operation.lanes);
    const before = pick(current.get(link) ?? link, 'lanes', 'dischargeDistribution', 'rightTurnOnRed', 'pedestrians');
    current.set(link, fill(operation, before));
  }
}
