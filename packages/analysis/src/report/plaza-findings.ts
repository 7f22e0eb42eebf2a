import type { LinkRef, Payment } from '@corsim/scenario';
import { boothsOf, linkRef, paymentsUsed, tollPlans } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Site } from '../site/site.js';
import type { Span } from '../span.js';
import { facilityReader } from './facility-reader.js';
import type { PeakAndWhole } from './intersection-findings.js';

export interface BoothService {
  /** Vehicles an hour. */
  volume: Estimate;
  /** Seconds for each vehicle served. */
  wait: Estimate;
  /** Vehicles. */
  longestQueue: Estimate;
  /** Those that paid on the open road, or were waved past the scales. */
  passed?: Estimate;
  busyPercent?: Estimate;
  spillbackPercent?: Estimate;
}

export interface TollPlazaFinding extends LinkRef, PeakAndWhole<BoothService> {
  name?: string;
  payments: ({ payment: Payment } & PeakAndWhole<BoothService>)[];
  /** From the right. */
  booths: ({ takes: Payment[] } & PeakAndWhole<BoothService>)[];
}

export interface WeighStationFinding extends LinkRef, PeakAndWhole<BoothService> {
  name?: string;
}

export interface PlazaFindings {
  /** Each only for a case that has some. */
  tollPlazas?: TollPlazaFinding[];
  weighStations?: WeighStationFinding[];
}

type Kind = 'tollPlaza' | 'tollPayment' | 'tollBooth' | 'weighStation';

function serviceOf(spans: PeakAndWhole<Span[]>, kind: Kind, place: number): PeakAndWhole<BoothService> {
  const serviceOver = (runs: Span[]): BoothService => {
    const mean = facilityReader(runs, kind, place);
    return {
      volume: mean('Volume'),
      wait: mean('WaitPerVehicle', 'VehiclesServed'),
      longestQueue: mean('QueueMaximum'),
      ...(kind !== 'tollBooth' && { passed: mean(kind === 'weighStation' ? 'TrucksWavedPast' : 'VehiclesOpenRoad') }),
      ...(kind !== 'tollPayment' && { busyPercent: mean('UtilizationPercent') }),
      ...((kind === 'tollPlaza' || kind === 'weighStation') && { spillbackPercent: mean('SpillbackPercent') }),
    };
  };
  return { peak: serviceOver(spans.peak), whole: serviceOver(spans.whole) };
}

export function plazaFindings({ scenario }: Site, spans: PeakAndWhole<Span[]>): PlazaFindings {
  let [payments, booths] = [0, 0];
  const tollPlazas = scenario.tollPlazas?.map((plaza, place) => {
    const used = paymentsUsed(tollPlans(plaza, scenario.periods));
    return {
      ...linkRef(plaza),
      name: plaza.name,
      ...serviceOf(spans, 'tollPlaza', place),
      payments: used.map((payment) => ({ payment, ...serviceOf(spans, 'tollPayment', payments++) })),
      booths: boothsOf(plaza).map((takes) => ({
        takes: used.filter((payment) => takes.includes(payment)),
        ...serviceOf(spans, 'tollBooth', booths++),
      })),
    };
  });
  const weighStations = scenario.weighStations?.map((station, place) => ({
    ...linkRef(station),
    name: station.name,
    ...serviceOf(spans, 'weighStation', place),
  }));
  return { ...(tollPlazas?.length && { tollPlazas }), ...(weighStations?.length && { weighStations }) };
}
