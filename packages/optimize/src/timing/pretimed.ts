// A pretimed signal's intervals as stages, and back.
import type { Display, PretimedSignal, SignalInterval, StreetLink } from '@corsim/scenario';
import {
  bearsLeft,
  CrosswalkTraffic,
  isGreenFor,
  LEAST_PEDESTRIAN_PHASE,
  hasAmber,
  isAlike,
  LONGEST_RED_CLEARANCE,
  runsOf,
  secondsOf,
} from '@corsim/scenario/internal';
import { movementsOf } from '@corsim/scenario/internal';
import { modulo, offsetOf, ringLength, toTenth, wholeAbove } from './controller.js';
import type { Service, Stage, Timing, Wiring } from './controller.js';
import { hasLeftArrow, isSameApproach, isThrough, ordersOf, type Swap } from './orders.js';
import type { Site } from './site.js';

const MIN_GREEN = { through: 10, turns: 5 };
/** The MUTCD's usual walk, and its walking speed in ft/s. */
const WALK = 7;
const WALKING_SPEED = 3.5;
const LANE_FEET = 12;
/** The most that record 35 holds. */
const LONGEST_INTERVAL = 120;

function servicesOf({ displays }: SignalInterval, approaches: readonly StreetLink[]): Service[] {
  return approaches.flatMap((link, place) => {
    const { upNode, downNode, opposingNode } = link;
    const other = approaches.findIndex((each) => each.upNode === opposingNode);
    const isOpposed = displays[place] === 'green' && other >= 0 && isGreenFor(displays[other], link, 'through');
    return movementsOf(link)
      .filter((movement) => isGreenFor(displays[place], link, movement))
      .map((movement) => ({
        ...{ upNode, downNode, movement },
        ...(isOpposed && bearsLeft(link, movement) && { opposedBy: opposingNode }),
      }));
  });
}

/** A pretimed signal has no walk times, so they are worked out for the legs that the case gives pedestrians. */
function crossingTimes(signal: PretimedSignal, approaches: readonly StreetLink[], site: Site): number[] {
  const { node, intervals } = signal;
  const legs = [
    ...site.crosswalks.filter((each) => each.node === node).map(({ leg }) => leg),
    ...approaches.flatMap(({ pedestrians, receivers }) => (pedestrians === 'none' ? [] : (receivers.right ?? []))),
  ];
  const times = intervals.map(() => 0);
  for (const leg of legs) {
    const [into, out] = [
      site.links.get({ upNode: leg, downNode: node }),
      site.links.get({ upNode: node, downNode: leg }),
    ];
    const pockets = (into?.leftPocket?.lanes ?? 0) + (into?.rightPocket?.lanes ?? 0);
    const lanes = pockets + (into?.lanes.length ?? 0) + ((out ?? into)?.lanes.length ?? 1);
    const walks = new CrosswalkTraffic(approaches, leg).walkIntervals(signal);
    const [longest] = walks.sort((a, b) => intervals[b].seconds - intervals[a].seconds);
    if (longest !== undefined) times[longest] = Math.max(times[longest], WALK + (lanes * LANE_FEET) / WALKING_SPEED);
  }
  return times;
}

function stageOf(run: SignalInterval[], phase: number, services: Service[], crossing: number, site: Site): Stage {
  const greens = run.filter((interval) => isAlike(interval, run[0]));
  const [green, yellow] = [secondsOf(greens), secondsOf(run.filter(hasAmber))];
  const fixedGreen = green - run[0].seconds;
  const usual = services.some(isThrough) ? MIN_GREEN.through : MIN_GREEN.turns;
  const minGreen = Math.max(
    site.minGreen ?? Math.min(usual, green),
    Math.min(crossing, green),
    // Any shorter, and it would be taken for a clearance the next time.
    fixedGreen + Math.min(run[0].seconds, fixedGreen > 0 ? WALK : LONGEST_RED_CLEARANCE + 1),
  );
  const fixed = secondsOf(run) - run[0].seconds;
  return {
    ...{ phase, yellow, services, isMain: false },
    redClearance: toTenth(secondsOf(run) - green - yellow),
    minSplit: toTenth(minGreen - fixedGreen + fixed),
    least: toTenth(wholeAbove(minGreen - fixedGreen) + fixed),
  };
}

/** A left arrow may change places with the green of its own street, if an amber ends each stage. */
function swapsOf(stages: readonly Stage[], runs: readonly SignalInterval[][]): Swap[] {
  const isWalk = ({ seconds, displays }: SignalInterval): boolean =>
    seconds >= LEAST_PEDESTRIAN_PHASE && displays.every((display) => display === 'red');
  if (stages.length < 3 || stages.some(({ yellow }) => yellow === 0) || runs.flat().some(isWalk)) return [];
  const leads = (left: Stage, main: Stage): boolean =>
    hasLeftArrow(left) &&
    left.services.every(
      (own) => own.movement === 'right' || main.services.some((each) => isThrough(each) && isSameApproach(each, own)),
    );
  const swaps: Swap[] = [];
  for (const first of stages.keys()) {
    const pair: Swap['stages'] = [first, (first + 1) % stages.length];
    const [a, b] = pair.map((each) => stages[each]);
    const isTaken = swaps.some((swap) => swap.stages.some((each) => pair.includes(each)));
    if (!isTaken && (leads(a, b) || leads(b, a))) swaps.push({ group: 0, ring: 0, stages: pair });
  }
  return swaps;
}

/** What a clearance interval shows between two greens that did not follow each other in the case. */
function clearanceBetween(interval: SignalInterval, from: SignalInterval, to: SignalInterval): Display[] {
  return from.displays.map((display, approach) => {
    if (display === to.displays[approach] || display === 'red') return display;
    return hasAmber(interval) ? 'amber' : 'red';
  });
}

/** Undefined if it has fewer than two stages, as when it flashes. */
export function readPretimed(signal: PretimedSignal, site: Site): Wiring | undefined {
  const { node, intervals } = signal;
  const runs = runsOf(signal);
  if (runs.length < 2) return undefined;
  const approaches = signal.approaches.map((upNode) => site.links.get({ upNode, downNode: node })!);
  const crossings = crossingTimes(signal, approaches, site);
  const stages = runs.map((run) => {
    const crossing = Math.max(...run.map((interval) => crossings[intervals.indexOf(interval)]));
    return stageOf(run, intervals.indexOf(run[0]) + 1, servicesOf(run[0], approaches), crossing, site);
  });
  const splits = runs.map((run) => toTenth(secondsOf(run)));
  stages[splits.indexOf(Math.max(...splits))].isMain = true;
  const orders = ordersOf([[[...stages.keys()]]], swapsOf(stages, runs), stages, true);

  // The offset is to the case's first interval, which stays the first.
  const opening = runs.findIndex((run) => run.includes(intervals[0]));
  const openingPlace = runs[opening].indexOf(intervals[0]);
  function referenceOf(timing: Pick<Timing, 'order' | 'splits'>): number {
    const [[ring]] = orders[timing.order];
    const within = openingPlace && timing.splits[opening] - secondsOf(runs[opening].slice(openingPlace));
    return ringLength(ring.slice(0, ring.indexOf(opening)), timing.splits) + within;
  }

  const cycle = toTenth(secondsOf(intervals));
  const start = modulo(signal.offset - referenceOf({ order: 0, splits }), cycle);
  const wiring: Wiring = {
    ...{ control: signal, stages, orders, referenceOf, mayCoordinate: true },
    canHold: (timing) =>
      runs.every(
        ([green], stage) =>
          green.seconds + timing.splits[stage] - splits[stage] <= Math.max(LONGEST_INTERVAL, green.seconds),
      ),
    own: { isFree: false, cycle, frame: cycle, start, splits, order: 0 },
    write(timing): PretimedSignal {
      const [[ring]] = orders[timing.order];
      const laid = ring.flatMap((stage, place) => {
        const [[green, ...rest], next] = [runs[stage], ring[(place + 1) % ring.length]];
        const isMoved = next !== (stage + 1) % ring.length;
        return runs[stage].map((interval) => ({
          interval,
          seconds: interval === green ? toTenth(timing.splits[stage] - secondsOf(rest)) : interval.seconds,
          displays:
            isMoved && !isAlike(interval, green) ? clearanceBetween(interval, green, runs[next][0]) : interval.displays,
        }));
      });
      const first = laid.findIndex(({ interval }) => interval === intervals[0]);
      const exact = offsetOf(wiring, timing);
      return {
        ...signal,
        offset: exact === signal.offset % timing.cycle ? signal.offset : Math.round(exact) % timing.cycle,
        intervals: [...laid.slice(first), ...laid.slice(0, first)].map(({ seconds, displays }) => ({
          seconds,
          displays: [...displays],
        })),
      };
    },
  };
  return wiring;
}
