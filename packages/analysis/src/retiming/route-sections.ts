// Each route's delay, stops and bands, and its time-space diagrams.
import type { Optimization, PlanPeriod } from '@corsim/optimize';
import type { Units } from '@corsim/outproc';
import { formatClock, type Html, type Section, timeSpaceDiagram, type TimeSpaceDiagram } from '@corsim/pages';
import { sum } from '@corsim/scenario/internal';
import type { Times } from '../surveyed.js';
import { bandsThrough, type BandSignal, overlapOf } from './bands.js';
import { Comparer } from './change-cells.js';
import type { Names } from './names.js';
import { isNewPlan } from './result-sections.js';
import type { RouteTrace, TracedRoute } from './traces.js';

type Signal = RouteTrace['signals'][number];

/** Feet that are drawn before the first signal, for its queue, and after the last. */
const [LEAD_IN, LEAD_OUT] = [600, 100];

const bandSignalOf = ({ travel, spans }: Signal): BandSignal => ({
  travel,
  greens: spans.filter(({ colour }) => colour === 'green'),
});

/** The seconds of band for each green at the first signal, and their percentage of the time. */
export function throughBand({ signals }: RouteTrace, plan: PlanPeriod): { seconds: number; percent: number } {
  const all = signals.map(bandSignalOf);
  // A band that starts any later would end under another plan, or after the run.
  const span = { from: plan.startSeconds, to: plan.endSeconds - (all.at(-1)?.travel ?? 0) + (all[0]?.travel ?? 0) };
  const starts = all[0]?.greens.map(({ from }) => from).filter((from) => from > span.from && from <= span.to) ?? [];
  if (all.length < 2 || starts.length < 2) return { seconds: NaN, percent: NaN };
  const cycles = { from: starts[0], to: starts.at(-1)! };
  const seconds = sum(overlapOf(bandsThrough(all), [cycles]).map(({ from, to }) => to - from));
  return { seconds: seconds / (starts.length - 1), percent: (100 * seconds) / (cycles.to - cycles.from) };
}

interface View {
  window: Times;
  street: string;
  names: Names;
  units?: Units;
}

function diagramOf(title: string, trace: RouteTrace, { window, street, names, units }: View): Html {
  const { signals } = trace;
  const origin = Math.max(0, signals[0].feet - LEAD_IN);
  const isSeen = ({ from, to }: Times): boolean => to > window.from && from < window.to;
  const bandsOf = (some: Signal[], isThrough: boolean): TimeSpaceDiagram['bands'] =>
    bandsThrough(some.map(bandSignalOf))
      .filter(({ from, to }) => isSeen({ from, to: to + some.at(-1)!.travel - some[0].travel }))
      .map(({ from, to }) => ({
        path: some.map(({ feet, travel }) => ({ x: from - window.from + travel - some[0].travel, y: feet - origin })),
        ...{ width: to - from, isThrough },
      }));
  return timeSpaceDiagram({
    ...{ title, units, height: 400 },
    x: {
      label: `Time after ${formatClock(names.site.clock + window.from)}`,
      unit: 's',
      including: [0, window.to - window.from],
    },
    y: { label: 'Distance', unit: 'ft', including: [0, signals.at(-1)!.feet + LEAD_OUT - origin] },
    signals: signals.map(({ node, feet, spans }) => ({
      ...{ y: feet - origin, label: names.crossing(node, street) },
      spans: spans
        .filter(isSeen)
        .map(({ from, to, colour }) => ({ from: from - window.from, to: to - window.from, colour })),
    })),
    bands: [
      ...signals.slice(1).flatMap((signal, at) => bandsOf([signals[at], signal], false)),
      ...bandsOf(signals, true),
    ],
    trajectories: trace.trajectories
      .filter(({ points }) => isSeen({ from: points[0].time, to: points.at(-1)!.time }))
      .map(({ isTurning, points }) => ({
        isTurning,
        path: points.map(({ time, feet }) => ({ x: time - window.from, y: feet - origin })),
      })),
  });
}

export function routeSection(result: Optimization, traced: TracedRoute[], names: Names): Section {
  const both = new Comparer(isNewPlan(result));
  return {
    title: 'Routes',
    blocks: [
      {
        title: 'Along each route',
        note: 'For a vehicle that drives all of it, over the whole run.',
        columns: [
          { heading: 'Route' },
          ...both.columns('Control delay', 's', 1, true),
          ...both.columns('Stops', undefined, 2, true),
        ],
        rows: result.routes.map((route) => [
          names.route(route),
          ...both.withChange(route.delay),
          ...both.withChange(route.stops),
        ]),
      },
      {
        title: 'Green bands',
        note: 'The time in which a vehicle at the free-flow speed would meet green at every signal. It is from the greens of one run, so it has the time that other phases gave back, and no yellow. The width is for each cycle of the first signal.',
        columns: [
          { heading: 'Plan', isKey: true, isHeading: true },
          { heading: 'Route' },
          ...both.columns('Mean width', 's', 1),
          ...both.columns('Share of the time', '%'),
        ],
        rows: result.plans.flatMap((plan) =>
          traced.map(({ route, before, after = before }) => {
            const [old, now] = [before, after].map((trace) => throughBand(trace, plan));
            return [
              names.times(plan),
              names.route(route),
              ...both.pair(old.seconds, now.seconds),
              ...both.pair(old.percent, now.percent),
            ];
          }),
        ),
      },
    ],
  };
}

/** Before above after, on one sheet. */
export function timeSpaceSections(
  { plans }: Optimization,
  traced: TracedRoute[],
  names: Names,
  units?: Units,
): Section[] {
  return plans.flatMap((plan, place) =>
    traced
      .filter(({ before }) => before.signals.length > 0)
      .map(({ route, windows, before, after }) => {
        const view = { window: windows[place], street: route.name, names, units };
        return {
          title: `Time-space: ${names.route(route)}${plans.length > 1 ? `, ${names.times(plan)}` : ''}`,
          shortTitle: `${names.route(route)}${plans.length > 1 ? `, plan ${place + 1}` : ''}`,
          isSheet: true,
          blocks: [
            diagramOf(after ? 'Before' : 'The plan that is kept', before, view),
            after && diagramOf('After', after, view),
          ],
        };
      }),
  );
}
