import { resultsOf, type Model, type Results, type RunView } from '@corsim/txd';
import { isBackedUp, isRoad, linksOf, type LinkRow } from './rows.js';

export interface TravelSummary {
  vehicleMiles: number;
  vehicleHours: number;
  delayHours: number;
  speedMph: number;
}

export interface SubnetworkSummary extends TravelSummary {
  /** Vehicles that left the subnetwork. */
  trips: number;
  vehiclesAtEnd: number;
  peakVehicles: number;
}

export interface LinkName {
  model: Model;
  upNode: number;
  downNode: number;
  name?: string;
}

export interface LinkSummary extends LinkName {
  /** On a street, this includes the delay so far of the vehicles still on the link. */
  delayHours: number;
  delaySecondsPerVehicle: number;
  speedMph: number;
  freeFlowMph: number;
  vehiclesPerHour: number;
}

export interface EntrySummary extends LinkName {
  vehiclesWaiting: number;
  /** No other delay in the summary includes this. */
  waitingHours: number;
}

/** The headlines of a run, as plain JSON. */
export interface RunSummary {
  /** Simulated time, without the warm-up. */
  seconds: number;
  network: TravelSummary;
  /** Absent if the network has none, as is the next. */
  streets?: SubnetworkSummary;
  freeways?: SubnetworkSummary;
  fuel: {
    rateSet: string;
    gallons: number;
    milesPerGallon: number;
    co2Kilograms: number;
    hcKilograms: number;
    coKilograms: number;
    noxKilograms: number;
  };
  /** The five with the most delay, worst first. */
  worstLinks: LinkSummary[];
  /** Entries at which five or more vehicles are waiting, longest queue first. */
  backedUpEntries: EntrySummary[];
  /** By the link that ends at the off-ramp, most first. */
  missedExits: { total: number; links: (LinkName & { vehicles: number })[] };
}

const WORST_LINKS = 5;

export function summarise(run: RunView): RunSummary {
  const results = resultsOf(run);
  const streets = linksOf(run, 'street');
  const freeways = linksOf(run, 'freeway');
  const links = [...streets, ...freeways];
  const fuel = results.fuel();
  const missed = freeways
    .filter(isRoad)
    .map((link) => ({ ...nameOf(link), vehicles: results.freewayLink(link.row).ExitsMissed }))
    .filter(({ vehicles }) => vehicles > 0)
    .sort((a, b) => b.vehicles - a.vehicles);
  return {
    seconds: results.seconds,
    network: travel(results.network(), 1),
    ...(streets.length > 0 && { streets: subnetwork(run, results, 'street') }),
    ...(freeways.length > 0 && { freeways: subnetwork(run, results, 'freeway') }),
    fuel: {
      rateSet: run.description.rateSet.name,
      gallons: fuel.FuelConsumptionTotal,
      milesPerGallon: fuel.MilesPerGallon,
      co2Kilograms: fuel.GramsCO2 / 1000,
      hcKilograms: fuel.GramsHC / 1000,
      coKilograms: fuel.GramsCO / 1000,
      noxKilograms: fuel.GramsNOx / 1000,
    },
    worstLinks: links
      .filter(isRoad)
      .map((link) => linkSummary(results, link))
      .filter(({ delayHours }) => delayHours > 0)
      .sort((a, b) => b.delayHours - a.delayHours)
      .slice(0, WORST_LINKS),
    backedUpEntries: links
      .filter((link) => link.isEntry && isBackedUp(results.entry(link.row)))
      .map((link) => {
        const entry = results.entry(link.row);
        return { ...nameOf(link), vehiclesWaiting: entry.VehiclesWaiting, waitingHours: entry.WaitingTimeTotal / 60 };
      })
      .sort((a, b) => b.vehiclesWaiting - a.vehiclesWaiting),
    missedExits: { total: missed.reduce((sum, { vehicles }) => sum + vehicles, 0), links: missed },
  };
}

function nameOf({ model, upNode, downNode, name }: LinkRow): LinkName {
  return name ? { model, upNode, downNode, name } : { model, upNode, downNode };
}

function travel(values: ReturnType<Results['network']>, unitsPerHour: number): TravelSummary {
  return {
    vehicleMiles: values.TravelDistanceTotal,
    vehicleHours: values.TravelTimeTotal / unitsPerHour,
    delayHours: values.DelayTravelTotal / unitsPerHour,
    speedMph: values.SpeedAverage,
  };
}

function subnetwork(run: RunView, results: Results, model: Model): SubnetworkSummary {
  const values = model === 'street' ? results.streetSubnetwork() : results.freewaySubnetwork();
  return {
    // CORSIM counts street time in hours and freeway time in minutes.
    ...travel(values, model === 'street' ? 1 : 60),
    trips: values.Trips,
    vehiclesAtEnd: values.ContentCurrent,
    peakVehicles: run.peak(model).vehicles,
  };
}

function linkSummary(results: Results, link: LinkRow): LinkSummary {
  const values = results.link(link.row);
  // A gridlocked street books no delay of its own, since nobody leaves it.
  const delaySeconds =
    'Trips' in values
      ? values.DelayTravelPerVehicle * (values.Trips + values.ContentCurrent)
      : values.DelayTravelTotal * 60;
  return Object.assign(nameOf(link), {
    delayHours: delaySeconds / 3600,
    delaySecondsPerVehicle: values.DelayTravelPerVehicle,
    speedMph: values.SpeedAverage,
    freeFlowMph: link.freeFlowMph,
    vehiclesPerHour: results.seconds > 0 ? (3600 * values.VehiclesDischarged) / results.seconds : 0,
  });
}
