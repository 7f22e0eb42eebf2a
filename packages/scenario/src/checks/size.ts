import { pastLimit } from '../diagnostics/too-large.js';
import { LIMITS } from '../limits.js';
import { sum } from '../lists.js';
import { linkKey } from '../network/links.js';
import type { TimedValue } from '../model/common.js';
import type { EntryDemand, Period, Scenario } from '../model/scenario.js';
import type { Checker } from './checker.js';

/** The room that a standing car takes. */
const JAM_SPACING = 17;

/** Something that puts vehicles on the road, at its highest rate. */
interface Supply {
  key: string;
  item: object;
  member: string;
  perSecond: number;
}

const highest = (points: readonly TimedValue[]): number =>
  points.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0);

function entryRate({ vehiclesPerHour, profile }: EntryDemand, startSeconds: number): number {
  if (profile?.kind !== 'counts') return (profile ? highest(profile.points) : vehiclesPerHour) / 3600;
  return profile.points.reduce((most, { atSeconds, value }, index, points) => {
    const seconds = atSeconds - (points[index - 1]?.atSeconds ?? startSeconds);
    return seconds > 0 ? Math.max(most, value / seconds) : most;
  }, 0);
}

function suppliesOf({ entries, sources, busHeadways }: Period, startSeconds: number): Supply[] {
  const supply = (key: string, item: object, member: string, perSecond: number): Supply => ({
    key,
    item,
    member,
    perSecond,
  });
  return [
    ...entries.map((item) =>
      supply(
        `entry ${linkKey(item)}`,
        item,
        item.profile ? 'profile' : 'vehiclesPerHour',
        entryRate(item, startSeconds),
      ),
    ),
    ...sources.map((item) =>
      supply(`source ${linkKey(item)} ${item.side} ${item.position}`, item, 'flow', highest(item.flow) / 3600),
    ),
    ...busHeadways.map((item) => supply(`route ${item.route}`, item, 'seconds', 1 / item.seconds)),
  ];
}

/** An upper estimate of the vehicles that a run generates, and the supply most to blame. */
function demandOf(checker: Checker): { vehicles: number; largest?: Supply } {
  const { periods, run } = checker.scenario;
  const rates = new Map<string, number>();
  let perSecond = 0;
  let vehicles = 0;
  let largest: Supply | undefined;
  periods.forEach((period, index) => {
    for (const supply of suppliesOf(period, checker.startOf(index))) {
      perSecond += supply.perSecond - (rates.get(supply.key) ?? 0);
      rates.set(supply.key, supply.perSecond);
      if (!largest || supply.perSecond > largest.perSecond) largest = supply;
    }
    vehicles += perSecond * (period.seconds + (index === 0 ? warmUpSeconds(run) : 0));
  });
  return { vehicles, largest };
}

const warmUpSeconds = ({ warmUp }: Scenario['run']): number => (warmUp.mode === 'none' ? 0 : warmUp.maxSeconds);

function jamCapacity({ streets, freeways }: Scenario): number {
  const streetFeet = sum(streets.links.map(({ length, lanes }) => length * lanes.length));
  return (streetFeet + sum(freeways.links.map(({ length, throughLanes }) => length * throughLanes))) / JAM_SPACING;
}

/** Refuses a run that would outlast its user or the machine's memory. */
export function checkSize(checker: Checker): void {
  const { scenario } = checker;
  const { periods, run } = scenario;
  if (warmUpSeconds(run) + checker.startOf(periods.length) > LIMITS.seconds) {
    const longest = periods.reduce((most, period) => (period.seconds > most.seconds ? period : most));
    const [item, member] = warmUpSeconds(run) > longest.seconds ? [run.warmUp, 'maxSeconds'] : [longest, 'seconds'];
    const message = pastLimit('With its warm-up, the run lasts', 'seconds', 's');
    checker.report('tooLarge', item, member, message, 'Times are in seconds. Shorten the run, or split it.');
    return;
  }
  const { vehicles, largest } = demandOf(checker);
  if (!largest || vehicles <= LIMITS.vehiclesAtOnce) return;
  const remedy = 'This is the heaviest flow. Check the flows, the durations and the lengths of the links.';
  const refuse = (message: string): void => checker.report('tooLarge', largest.item, largest.member, message, remedy);
  if (vehicles > LIMITS.vehicles) refuse(pastLimit('The run would generate', 'vehicles', 'vehicles'));
  else if (jamCapacity(scenario) > LIMITS.vehiclesAtOnce)
    refuse(pastLimit('The roads could come to hold', 'vehiclesAtOnce', 'vehicles at once'));
}
