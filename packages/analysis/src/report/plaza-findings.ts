import type { LinkRef, Payment } from '@corsim/scenario';
import { boothsOf, linkRef, paymentsUsed, tollPlans } from '@corsim/scenario/internal';
import type { Estimate } from '../estimate.js';
import type { Span } from '../span.js';
import { spansOf, type Surveyed, type Times, windowsOf } from '../surveyed.js';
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
  /** In some run the plaza's queue reached the signs, beyond which it is not followed, so the true figures are more. */
  isCutOff?: boolean;
}

export interface TollPlazaFinding extends LinkRef, PeakAndWhole<BoothService> {
  name?: string;
  /** The 15 minutes with the longest wait, if anyone was served. */
  worst?: BoothService & { from: number; to: number };
  payments: ({ payment: Payment } & PeakAndWhole<BoothService>)[];
  /** From the right. */
  booths: ({ takes: Payment[] } & PeakAndWhole<BoothService>)[];
}

export interface WeighStationFinding extends LinkRef, PeakAndWhole<BoothService> {
  name?: string;
  worst?: TollPlazaFinding['worst'];
}

export interface PlazaFindings {
  /** Each only for a case that has some. */
  tollPlazas?: TollPlazaFinding[];
  weighStations?: WeighStationFinding[];
}

type SiteKind = 'tollPlaza' | 'weighStation';
type Kind = SiteKind | 'tollPayment' | 'tollBooth';

/** `site` is the place of the plaza or the station that it is, or is part of. */
function serviceOver(runs: Span[], kind: Kind, place: number, site: number): BoothService {
  const mean = facilityReader(runs, kind, place);
  return {
    volume: mean('Volume'),
    wait: mean('WaitPerVehicle', 'VehiclesServed'),
    longestQueue: mean('QueueMaximum'),
    ...(kind !== 'tollBooth' && { passed: mean(kind === 'weighStation' ? 'TrucksWavedPast' : 'VehiclesOpenRoad') }),
    ...(kind !== 'tollPayment' && { busyPercent: mean('UtilizationPercent') }),
    ...((kind === 'tollPlaza' || kind === 'weighStation') && { spillbackPercent: mean('SpillbackPercent') }),
    isCutOff: facilityReader(runs, kind === 'weighStation' ? kind : 'tollPlaza', site)('CutOffPercent').mean > 0,
  };
}

export function plazaFindings(surveyed: Surveyed, spans: PeakAndWhole<Span[]>): PlazaFindings {
  const { scenario } = surveyed.site;
  const windows = windowsOf(surveyed.site, surveyed.plan.sliceSeconds);
  const serviceOf = (kind: Kind, place: number, site = place): PeakAndWhole<BoothService> => ({
    peak: serviceOver(spans.peak, kind, place, site),
    whole: serviceOver(spans.whole, kind, place, site),
  });
  const worstOf = (kind: SiteKind, place: number): (BoothService & Times) | undefined =>
    windows
      .map((times) => ({ ...times, ...serviceOver(spansOf(surveyed, times), kind, place, place) }))
      .filter(({ wait }) => wait.mean >= 0)
      .sort((a, b) => b.wait.mean - a.wait.mean)
      .at(0);
  let [payments, booths] = [0, 0];
  const tollPlazas = scenario.tollPlazas?.map((plaza, place) => {
    const used = paymentsUsed(tollPlans(plaza, scenario.periods));
    return {
      ...linkRef(plaza),
      name: plaza.name,
      ...serviceOf('tollPlaza', place),
      worst: worstOf('tollPlaza', place),
      payments: used.map((payment) => ({ payment, ...serviceOf('tollPayment', payments++, place) })),
      booths: boothsOf(plaza).map((takes) => ({
        takes: used.filter((payment) => takes.includes(payment)),
        ...serviceOf('tollBooth', booths++, place),
      })),
    };
  });
  const weighStations = scenario.weighStations?.map((station, place) => ({
    ...linkRef(station),
    name: station.name,
    ...serviceOf('weighStation', place),
    worst: worstOf('weighStation', place),
  }));
  return { ...(tollPlazas?.length && { tollPlazas }), ...(weighStations?.length && { weighStations }) };
}
