import { checkScenario, type Scenario } from '@corsim/scenario';
import { LaneTotal, LinkTotal, MovementTotal, type RunDescription } from '@corsim/txd';
import { standInRun, type StandInRun } from './stand-in-run.js';

export const FIRST_PAGE = { fileName: 'small.json', runDate: new Date(2031, 2, 9), version: '1.2.3', diagnostics: [] };

export const STREET = { upNode: 1, downNode: 2 };
export const FREEWAY = { upNode: 10, downNode: 11 };

/** A quarter-mile street in rows 0 and 1 and a mile of freeway in rows 2 and 3, for two periods of two minutes. */
export function smallScenario(change: (scenario: Scenario) => void = () => {}) {
  const entries = [
    { upNode: 8001, downNode: 1, vehiclesPerHour: 600 },
    { upNode: 8010, downNode: 10, vehiclesPerHour: 1800 },
  ];
  const { scenario, diagnostics } = checkScenario({
    version: 1,
    run: { startClock: '23:58', intervalSeconds: 60 },
    streets: {
      links: [
        { upNode: 8001, downNode: 1, lanes: 1, receivers: { through: 2 } },
        { ...STREET, name: 'Elm St', lanes: 1, length: 1320, freeFlowMph: 30, receivers: { through: 8002 } },
      ],
    },
    freeways: {
      links: [
        { upNode: 8010, downNode: 10, throughLanes: 2, throughNode: 11 },
        { ...FREEWAY, throughLanes: 2, length: 5280, freeFlowMph: 60, throughNode: 8011 },
      ],
    },
    periods: [{ seconds: 120, entries }, { seconds: 120 }],
  });
  if (!scenario) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  change(scenario);
  return scenario;
}

/**
 * A run, and what to do each second. A vehicle leaves the street every 10 s, having taken 45 s in the first period and
 * 90 s in the second. One vehicle is always in lane 1 of the freeway, at 45 mph.
 */
export function smallRun(scenario: Scenario, extras?: Partial<RunDescription>): [StandInRun, () => void] {
  const run = standInRun(scenario, extras);
  const { movements, links, lanes } = run.totals();
  const through = 5 * MovementTotal.width;
  const lane = run.description.links[3].lanes[0].row * LaneTotal.width;
  return [
    run,
    () => {
      lanes[lane + LaneTotal.seconds] += 1;
      lanes[lane + LaneTotal.feet] += 66;
      lanes[lane + LaneTotal.desiredSeconds] += 0.75;
      if (run.time % 10 !== 0) return;
      movements[through + MovementTotal.trips] += 1;
      movements[through + MovementTotal.feet] += 1320;
      movements[through + MovementTotal.seconds] += run.period === 0 ? 45 : 90;
      links[LinkTotal.width + LinkTotal.exited] += 1;
      links[LinkTotal.width + LinkTotal.leftSubnetwork] += 1;
    },
  ];
}
