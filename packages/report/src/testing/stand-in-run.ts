import type { FreewayLink, Scenario, StreetLink } from '@corsim/scenario';
import { emptyTotals, type LinkDescription, type RunDescription, type RunView, type Sink } from '@corsim/txd';

const count = (length: number, first = 1) => Array.from({ length }, (_, i) => first + i);

function describeLinks({ streets, freeways }: Scenario): LinkDescription[] {
  let row = 0;
  const describe = (link: StreetLink | FreewayLink, numbers: number[], extraFeet: number, fullLanes: number) => ({
    ...link,
    isEntry: link.upNode >= 8000,
    isRamp: 'kind' in link && link.kind === 'ramp',
    meanLanes: fullLanes + extraFeet / (link.length || 1),
    lanes: numbers.map((number) => ({ number, row: row++, isHov: false })),
  });
  return [
    ...streets.links.map((link) => ({
      ...describe(link, count(link.lanes.length), 0, link.lanes.length),
      model: 'street' as const,
    })),
    ...freeways.links.map((link) => {
      const numbers = [
        ...count(link.throughLanes),
        ...new Set(link.auxiliaryLanes.map(({ lane }) => lane).sort((a, b) => a - b)),
      ];
      const extraFeet = link.auxiliaryLanes.reduce((sum, { length }) => sum + length, 0);
      return { ...describe(link, numbers, extraFeet, link.throughLanes), model: 'freeway' as const };
    }),
  ];
}

/** A run whose totals a test fills in, for a network with no pockets and no lane adds. */
export function standInRun(scenario: Scenario, extras: Partial<RunDescription> = {}) {
  const [hours, minutes] = scenario.run.startClock.split(':').map(Number);
  const description: RunDescription = {
    links: describeLinks(scenario),
    detectors: [],
    phases: [],
    meters: [],
    busRoutes: [],
    busStations: [],
    sections: [],
    fleets: { street: [], freeway: [] },
    rateSet: { name: 'stand-in', co2GramsPerGallon: 9000 },
    intervalSeconds: scenario.run.intervalSeconds,
    periodSeconds: scenario.periods.map(({ seconds }) => seconds),
    startClockSeconds: 3600 * hours + 60 * minutes,
    ...extras,
  };
  const totals = emptyTotals(description);
  const run: { -readonly [Key in keyof RunView]: RunView[Key] } = {
    description,
    time: 0,
    period: 0,
    totals: () => totals,
    layout: () => ({ alignments: [], warningSigns: [], originDestinations: [], controls: [] }),
    peak: () => ({ vehicles: 0, time: 0 }),
    surveillance: () => [],
  };
  return run;
}

export type StandInRun = ReturnType<typeof standInRun>;

/** Takes a sink through a run as the engine would, and returns the lines that it wrote. */
export function play(
  run: StandInRun,
  create: (write: (text: string) => void) => Sink,
  eachSecond?: (sink: Sink) => void,
) {
  let text = '';
  const sink = create((chunk) => (text += chunk));
  const { periodSeconds, intervalSeconds } = run.description;
  run.time = run.period = 0;
  sink.start?.(run);
  periodSeconds.forEach((seconds, period) => {
    run.period = period;
    for (let second = 1; second <= seconds; second++) {
      run.totals().seconds = ++run.time;
      eachSecond?.(sink);
      sink.step?.(run);
      if (second % intervalSeconds === 0) sink.interval?.(run);
    }
    sink.period?.(run);
  });
  sink.end?.(run);
  return text.split('\r\n');
}
