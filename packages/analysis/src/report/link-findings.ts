import type { Connection, Road } from '@corsim/geometry';
import { countsAs, MOVEMENTS } from '@corsim/scenario/internal';
import { LinkReading as Reading } from '@corsim/study';
import { estimate, ratio, sumOf, type Estimate } from '../estimate.js';
import { speedOf, speedOfAll, travelTimeOf, volumeOf } from '../measures.js';
import { placeOf, type Place, type Site } from '../site/site.js';
import type { Span } from '../span.js';
import { over } from '../surveyed.js';
import type { PeakAndWhole } from './intersection-findings.js';
import { starvedExit } from './starved-exits.js';

export interface LinkService {
  /** veh/h that would have left its end if no queue had grown, here or upstream. */
  demand: Estimate;
  throughput: Estimate;
  /** Whether the throughput falls short by more than 5%, and by more than chance. */
  isShort: boolean;
  /** mph: `SpeedAverage`, which on a street is of the vehicles that left it, and `SpeedAllVehicles`. */
  speed: Estimate;
  speedAllVehicles: Estimate;
  /** s/veh: `TravelTimePerVehicle`; at an entry, the wait. */
  travelTime: Estimate;
  /** At an entry, at the end of the span. */
  leftWaiting: Estimate;
}

export interface LinkFinding extends Place, PeakAndWhole<LinkService> {
  kind: 'entry' | 'street' | 'freeway' | 'ramp';
}

const SHORT_SHARE = 0.05;
/** Fewer vehicles than this may be only those that one red happened to hold at the end. */
const SHORT_VEHICLES = 20;
const [MOST_PASSES, SETTLED_VEHICLES] = [200, 0.01];

/** The share of a link's traffic that went one way. */
function shareOf(span: Span, way: Connection): number {
  const { from } = way;
  const ramp = from.outs.find(({ movement }) => movement !== 'through')?.to;
  function trips({ movement }: Connection): number {
    // An entry has only the readings, in which a further movement shares the column of the one that it counts as.
    if (from.model === 'street' && from.kind === 'entry') {
      const sharing = from.outs.filter((other) => countsAs(other.movement) === countsAs(movement));
      return span.gain(from, Reading.tripsByTurn + MOVEMENTS.indexOf(countsAs(movement))) / sharing.length;
    }
    if (from.model === 'street') return span.movement(from, movement, 'Trips');
    const leaving = ramp?.kind === 'link' ? span.gain(ramp, Reading.entered) : 0;
    return movement === 'through' ? span.gain(from, Reading.exited) - leaving : leaving;
  }
  const share = ratio(trips(way), sumOf(from.outs, trips));
  return Number.isNaN(share) ? 1 / from.outs.length : share;
}

/** By link: the growth in the vehicles on it, and in those upstream that would come its way at the turning shares seen. */
export function heldBack(span: Span, { links, scenario }: Site): number[] {
  const starved = links.map((road) => starvedExit(scenario.periods, span, road));
  function feederOf(way: Connection): { row: number; share: number; owed: number } {
    const { row } = way.from;
    const exit = starved[row];
    if (!exit) return { row, share: shareOf(span, way), owed: 0 };
    if (way.movement === 'through') return { row, share: 1 - exit.share, owed: -exit.shortfall };
    return { row, share: exit.share, owed: exit.shortfall };
  }
  const feeders = links.map(({ ins }) => ins.map(feederOf));
  const own = links.map(
    (road, row) =>
      span.gain(road, Reading.present) + span.gain(road, Reading.waiting) + sumOf(feeders[row], ({ owed }) => owed),
  );
  const held = [...own];
  for (let pass = 0, change = Infinity; pass < MOST_PASSES && change > SETTLED_VEHICLES; pass++) {
    change = 0;
    for (const link of held.keys()) {
      const next = own[link] + sumOf(feeders[link], ({ row, share }) => share * held[row]);
      change = Math.max(change, Math.abs(next - held[link]));
      held[link] = next;
    }
  }
  return held;
}

const kindOf = ({ kind, isRamp, model }: Road): LinkFinding['kind'] =>
  kind === 'entry' ? kind : isRamp ? 'ramp' : model;

function servicesOf(site: Site, spans: Span[]): LinkService[] {
  const held = spans.map((span) => heldBack(span, site));
  return site.links.map((road) => {
    const demand = estimate(spans.map((span, run) => volumeOf(span, road) + span.hourly(held[run][road.row])));
    const throughput = over(spans, (span) => volumeOf(span, road));
    const unserved = estimate(held.map((links) => links[road.row]));
    return {
      demand,
      throughput,
      isShort:
        throughput.mean < (1 - SHORT_SHARE) * demand.mean &&
        unserved.mean > Math.max(SHORT_VEHICLES, unserved.margin || 0),
      speed: over(spans, (span) => speedOf(span, road)),
      speedAllVehicles: over(spans, (span) => speedOfAll(span, road)),
      travelTime: over(spans, (span) => travelTimeOf(span, road)),
      leftWaiting: over(spans, (span) => span.link(road, 'VehiclesWaiting') || 0),
    };
  });
}

export function linkFindings(site: Site, spans: PeakAndWhole<Span[]>): LinkFinding[] {
  const [peak, whole] = [spans.peak, spans.whole].map((each) => servicesOf(site, each));
  return site.links.map((road, row) => ({
    ...placeOf(site, road),
    kind: kindOf(road),
    peak: peak[row],
    whole: whole[row],
  }));
}

export const isEverShort = ({ peak, whole }: LinkFinding): boolean => peak.isShort || whole.isShort;

export const isUsedEntry = ({ kind, whole }: LinkFinding): boolean => kind === 'entry' && whole.demand.mean > 0;
