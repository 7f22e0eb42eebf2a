import { LinkTotal } from '../totals.js';
import { addTravel, type AreaSums } from './areas.js';
import { meanContent, type LinkSums } from './link.js';
import { addRows, hourly, measure, measuresOver, ratio, sumOf, type Sample } from './measure.js';
import { allVehicleTravel, delaySeconds, timeTotals, travelRates, type Travel } from './travel.js';

export interface NetworkSums extends Travel {
  allVehicles: Travel;
  /** By entries and sources. */
  generated: number;
  /** By exits and sinks. */
  gone: number;
  waitingSeconds: number;
  nowWaiting: number;
  meanOnRoad: number;
  spanSeconds: number;
}

export function networkSums({ description, totals }: Sample, parts: AreaSums<LinkSums>[]): NetworkSums {
  const { links } = description;
  const rows = [...links.keys()];
  const sum = (column: number, over = rows): number => addRows(totals.links, LinkTotal.width, over, column);
  // A vehicle that crosses an interface node leaves its subnetwork, but not the network.
  const modelFrom = new Map(links.flatMap((link) => (link.isEntry ? [] : [[link.upNode, link.model]])));
  const handingOver = rows.filter(
    (row) => (modelFrom.get(links[row].downNode) ?? links[row].model) !== links[row].model,
  );
  const waitingSeconds = sum(LinkTotal.waitingSeconds);
  const waits = { feet: 0, seconds: waitingSeconds, moveSeconds: 0 };
  return {
    ...addTravel(parts),
    allVehicles: addTravel([...parts.map(({ allVehicles }) => allVehicles), waits]),
    generated: sum(LinkTotal.generated) + sum(LinkTotal.sourced),
    gone: sum(LinkTotal.leftSubnetwork) - sum(LinkTotal.exited, handingOver),
    waitingSeconds,
    nowWaiting: sum(LinkTotal.nowWaiting),
    meanOnRoad: sumOf(parts, (part) => sumOf(part.links, meanContent)),
    spanSeconds: totals.seconds,
  };
}

export const networkMeasures = {
  ...travelRates,
  ...timeTotals('veh-hours', 'The sum over the two subnetworks.'),
  ...allVehicleTravel(
    'veh-hours',
    'all vehicles, those still on the road and those waiting to enter included',
    'The sum over the two subnetworks, and WaitingTimeTotal. Unlike DelayTravelTotal, it always grows in a jam.',
  ),
  ...measuresOver<NetworkSums>()({
    TravelTimePerVehicleGenerated: measure('s/veh', 'TravelTimeAllVehicles over VehiclesGenerated.', (s) =>
      ratio(s.allVehicles.seconds, s.generated),
    ),
    DelayPerVehicleGenerated: measure('s/veh', 'DelayAllVehicles over VehiclesGenerated.', (s) =>
      ratio(delaySeconds(s.allVehicles), s.generated),
    ),
    VehiclesGenerated: measure('vehicles', 'Vehicles that entries and sources produced.', (s) => s.generated),
    Demand: measure('veh/h', 'VehiclesGenerated an hour.', (s) => hourly(s.generated, s.spanSeconds)),
    Throughput: measure('veh/h', 'Vehicles that left by an exit or a sink, an hour.', (s) =>
      hourly(s.gone, s.spanSeconds),
    ),
    WaitingTimeTotal: measure(
      'veh-hours',
      'The sum over the entries, sources and driveways.',
      (s) => s.waitingSeconds / 3600,
    ),
    VehiclesWaiting: measure('vehicles', 'The sum over the entries, sources and driveways.', (s) => s.nowWaiting),
    ContentAllVehicles: measure(
      'vehicles',
      'The mean number on the road or waiting to enter.',
      (s) => s.meanOnRoad + ratio(s.waitingSeconds, s.spanSeconds),
    ),
  }),
};
