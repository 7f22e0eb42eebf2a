import { resultsOf, troublesOf } from '@corsim/txd';
import type { LinkName, Model, Results, RunView, Troubles, ValuesOf } from '@corsim/txd';
import { linkNameOf } from '@corsim/txd/internal';
import type { Driving } from '@corsim/scenario';
import { isBackedUp, isRoad, linksOf, type LinkRow } from './rows.js';

export interface TravelSummary {
  vehicleMiles: number;
  vehicleHours: number;
  delayHours: number;
  speedMph: number;
}

/** Its own figures are CORSIM's, as the `.out` and `.csv` give them: a street counts only the vehicles that have left it. */
export interface AreaSummary extends TravelSummary {
  /** With the vehicles still on the streets and, for the network, those waiting to enter. A jam shows in these. */
  allVehicles: TravelSummary;
}

export interface SubnetworkSummary extends AreaSummary {
  /** Vehicles that left the subnetwork. */
  trips: number;
  vehiclesAtEnd: number;
  peakVehicles: number;
}

export interface LinkSummary extends LinkName {
  /** Of all vehicles, those still on the link included: its part of its subnetwork's `allVehicles.delayHours`. */
  delayHours: number;
  delaySecondsPerVehicle: number;
  /** On a street, of the vehicles that have left it. */
  speedMph: number;
  allVehicles: TravelSummary;
  freeFlowMph: number;
  vehiclesPerHour: number;
}

export interface EntrySummary extends LinkName {
  vehiclesWaiting: number;
  /** Of the other delays, only the network's `allVehicles` includes this. */
  waitingHours: number;
}

/** The headlines of a run, as plain JSON. */
export interface RunSummary extends Troubles {
  driving: Driving;
  /** Simulated time, without the warm-up. */
  seconds: number;
  /** `waitingHours` is the time spent waiting at all the entries and sources. */
  network: AreaSummary & { waitingHours: number };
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
  /** Entries, and streets with sources or driveways, at which five or more vehicles are waiting, longest queue first. */
  backedUpEntries: EntrySummary[];
}

const WORST_LINKS = 5;

export function summarise(run: RunView): RunSummary {
  const results = resultsOf(run);
  const streets = linksOf(run, 'street');
  const freeways = linksOf(run, 'freeway');
  const links = [...streets, ...freeways];
  const fuel = results.fuel();
  const network = results.network();
  return {
    driving: run.description.driving ?? 'corsim',
    seconds: results.seconds,
    network: { ...travel(network, 1), waitingHours: network.WaitingTimeTotal },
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
      .map((link) => ({ link, delayHours: results.linkMeasure(link.row, 'DelayAllVehicles') / 60 }))
      .filter(({ delayHours }) => delayHours > 0)
      .sort((a, b) => b.delayHours - a.delayHours)
      .slice(0, WORST_LINKS)
      .map(({ link }) => linkSummary(results, link)),
    backedUpEntries: links
      .filter((link) => isBackedUp(results.entry(link.row)))
      .map((link) => {
        const entry = results.entry(link.row);
        return {
          ...linkNameOf(link),
          vehiclesWaiting: entry.VehiclesWaiting,
          waitingHours: entry.WaitingTimeTotal / 60,
        };
      })
      .sort((a, b) => b.vehiclesWaiting - a.vehiclesWaiting),
    ...troublesOf(run, results),
  };
}

type TravelValues = Pick<ValuesOf<'network'>, keyof ValuesOf<'network'> & keyof ValuesOf<'freewayLink'>>;

function allVehicles(values: TravelValues, unitsPerHour: number): TravelSummary {
  return {
    vehicleMiles: values.TravelDistanceAllVehicles,
    vehicleHours: values.TravelTimeAllVehicles / unitsPerHour,
    delayHours: values.DelayAllVehicles / unitsPerHour,
    speedMph: values.SpeedAllVehicles,
  };
}

function travel(values: TravelValues, unitsPerHour: number): AreaSummary {
  return {
    vehicleMiles: values.TravelDistanceTotal,
    vehicleHours: values.TravelTimeTotal / unitsPerHour,
    delayHours: values.DelayTravelTotal / unitsPerHour,
    speedMph: values.SpeedAverage,
    allVehicles: allVehicles(values, unitsPerHour),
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
  const ofAll = allVehicles(values, 60);
  return Object.assign(linkNameOf(link), {
    delayHours: ofAll.delayHours,
    // Like the freeway's total, it is measured against each driver's desired speed.
    delaySecondsPerVehicle: 'Trips' in values ? values.DelayTravelPerVehicle : values.DesiredDelayPerVehicle,
    speedMph: values.SpeedAverage,
    allVehicles: ofAll,
    freeFlowMph: link.freeFlowMph,
    vehiclesPerHour: values.VehiclesDischargedPerHour,
  });
}
