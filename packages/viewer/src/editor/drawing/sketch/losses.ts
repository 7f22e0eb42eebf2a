// Tells the user what else an operation has taken out of the case.
import type { ActuatedSignalInput, PeriodInput, ScenarioInput } from '@corsim/scenario';
import { counted, listed } from '@corsim/scenario/internal';
import type { Sketch } from './sketch.js';

/** How many there are of each thing whose loss is worth telling. */
function census({
  streets,
  freeways,
  transit,
  periods,
  tollPlazas,
  weighStations,
  assignment,
}: ScenarioInput): Record<string, number> {
  const most = (count: (period: PeriodInput) => unknown[] | undefined): number =>
    Math.max(...periods.map((period) => count(period)?.length ?? 0));
  const signals = (period: PeriodInput): ActuatedSignalInput[] =>
    period.controls?.filter((control) => control.kind === 'actuated') ?? [];
  const count = (...lists: (unknown[] | undefined)[]): number => lists.flatMap((list) => list ?? []).length;
  return {
    signal: most(({ controls }) => controls?.filter(({ kind }) => kind === 'actuated' || kind === 'pretimed')),
    roundabout: most(({ controls }) => controls?.filter(({ kind }) => kind === 'roundabout')),
    phase: most((period) => signals(period).flatMap(({ phases }) => phases)),
    detector:
      count(streets?.detectors, freeways?.detectors) +
      most((period) => signals(period).flatMap(({ phases }) => phases.flatMap(({ detectors = [] }) => detectors))),
    'queue jump': most((period) =>
      signals(period).flatMap(({ phases }) => phases.filter(({ queueJump }) => queueJump)),
    ),
    preemption: most((period) => signals(period).flatMap(({ preemptions = [] }) => preemptions)),
    'ramp meter': most(({ meters }) => meters),
    station: count(transit?.stations),
    section: count(streets?.sections),
    'interchange routing': count(streets?.interchanges),
    incident: count(freeways?.incidents),
    blockage: count(streets?.longEvents, streets?.shortEvents),
    crossing: count(streets?.crossings),
    'toll plaza': count(tollPlazas),
    'weigh station': count(weighStations),
    driveway: most(({ sources }) => sources),
    crosswalk: most(({ crosswalks }) => crosswalks),
    'parking zone': most(({ parking }) => parking),
    'HOV lane': most(({ hovLanes }) => hovLanes),
    centroid: count(assignment?.centroids),
    'origin-destination pair':
      most(({ freewayTrips }) => freewayTrips) +
      most(({ streetTrips }) => streetTrips?.flatMap(({ destinations }) => destinations)),
  };
}

export function tellLosses({ before, input, remarks }: Sketch): void {
  const now = census(input);
  const lost = Object.entries(census(before.input)).flatMap(([noun, count]) =>
    count > now[noun] ? counted(count - now[noun], noun) : [],
  );
  if (lost.length > 0) remarks.add(`Removed with it: ${listed(lost)}.`);
}
