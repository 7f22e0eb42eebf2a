import { entryRates, meanOf, timesOf } from '@corsim/scenario/internal/forms';
import { describe, expect, test } from 'vitest';
import { addOnLink } from '../links/on-link.js';
import { routeVia } from '../spots/routes.js';
import { memberOf, rootOf, spotAt } from '../spots/spot.js';
import { after, errorsOf, example, town } from '../testing/cases.js';
import { heldOn } from './carrying.js';
import { growDemand } from './growth.js';
import { addPeriod, removePeriod, resizePeriod, splitPeriod } from './periods.js';
import { followRoute, setStop } from './route-changes.js';
import { addItem, duplicateItem, moveItem, removeItem, setValue } from './spot-changes.js';

const ENTRY = { upNode: 8001, downNode: 1 };
const at = (within, ...path) => spotAt(rootOf(within), path);
const set = (within, path, value) => after(within, setValue([at(within, ...path)], value));
const flowsOf = ({ scenario: { periods } }) =>
  entryRates(periods, ENTRY).map((rate, place) => Math.round(meanOf(rate, timesOf(periods)[place])));
const quarter = { seconds: 900 };

describe('periods', () => {
  test('growth is of one period or of all', () => {
    const sources = [{ upNode: 2, downNode: 3, flow: [{ atSeconds: 0, value: 100 }] }];
    const before = town([{ ...quarter, sources }, quarter, quarter, quarter, quarter]);
    const grown = (within, place) => after(within, growDemand(within, { percentPerYear: 10, years: 1 }, place));
    expect(flowsOf(grown(before))).toEqual([660, 660, 660, 660, 660]);
    expect(flowsOf(grown(before, 0))).toEqual([660, 600, 600, 600, 600]);
    expect(flowsOf(grown(before, 4))).toEqual([600, 600, 600, 600, 660]);
    const within = grown(before, 2);
    expect(errorsOf(within)).toEqual([]);
    expect(flowsOf(within)).toEqual([600, 600, 660, 600, 600]);
    expect(within.input.periods[2].entries[0]).toEqual({ ...ENTRY, vehiclesPerHour: 660, truckPercent: 4 });
    expect(within.input.periods.map((each) => each.sources?.[0].flow[0].value)).toEqual([
      100,
      undefined,
      110,
      100,
      undefined,
    ]);
    const ramp = town([quarter, quarter, quarter, { ...quarter, entries: [{ ...ENTRY, vehiclesPerHour: 1000 }] }]);
    expect(flowsOf(grown(ramp, 1))).toEqual([600, 770, 900, 1000]);
  });

  test('a flow that is changed in a later period keeps its trucks, and the other periods stay as they were', () => {
    const before = town([quarter, quarter, quarter, quarter]);
    const { spot } = heldOn(rootOf(before), 2, 'entries', ENTRY);
    const within = after(before, setValue([memberOf(spot, 'vehiclesPerHour')], 900));
    expect(flowsOf(within)).toEqual([600, 600, 900, 600]);
    expect(within.input.periods[2].entries).toEqual([{ ...ENTRY, vehiclesPerHour: 900, truckPercent: 4 }]);
  });

  test('a split period has the same traffic, with no ramp towards the next', () => {
    const before = town([{ seconds: 3600 }, { ...quarter, entries: [{ ...ENTRY, vehiclesPerHour: 1000 }] }]);
    const within = after(before, splitPeriod(before, 0, 900));
    expect(flowsOf(within)).toEqual([600, 600, 600, 600, 1000]);
    expect(within.diagnostics).toEqual([]);
  });

  test.each([
    [
      'counts',
      [
        [600, 100],
        [1800, 400],
      ],
      [800, 1200],
    ],
    [
      'rates',
      [
        [0, 0],
        [1800, 1200],
      ],
      [300, 900],
    ],
  ])('a profile of %s is divided with its period', (kind, points, flows) => {
    const profile = { kind, points: points.map(([atSeconds, value]) => ({ atSeconds, value })) };
    const before = town([{ seconds: 1800, entries: [{ ...ENTRY, profile }] }]);
    const within = after(before, splitPeriod(before, 0));
    expect(flowsOf(within)).toEqual(flows);
    expect(within.diagnostics.map(({ code }) => code)).toEqual(before.diagnostics.map(({ code }) => code));
  });

  test('what a removed period gave passes to the next, whose profile moves up', () => {
    const profile = { kind: 'rates', points: [{ atSeconds: 900, value: 750 }] };
    const before = town([quarter, { ...quarter, entries: [{ ...ENTRY, profile }] }]);
    const within = after(before, removePeriod(before, 0));
    expect(within.diagnostics).toEqual([]);
    expect(flowsOf(within)).toEqual([750]);
    expect(within.input.periods[0].turns).toEqual(before.input.periods[0].turns);
    expect(removePeriod(within, 0)).toHaveProperty('refusal');
    expect(after(before, resizePeriod(before, 0, 1200)).input.periods[1].entries[0].profile.points[0].atSeconds).toBe(
      1200,
    );
    expect(resizePeriod(before, 0, 90)).toEqual({ refusal: 'It must be a whole number of intervals of 60 s.' });
    expect(after(before, addPeriod(before)).input.periods[2]).toEqual(quarter);
  });
});

describe('transit', () => {
  function served() {
    let within = after(town(), addItem(at(town(), 'transit', 'routes')));
    within = after(within, addOnLink(at(within, 'transit', 'stations'), { upNode: 2, downNode: 3 }));
    return after(within, setStop(at(within, 'transit', 'routes', 0), 1, true));
  }

  test('a new route runs straight through with a headway, and a new station has a dwell', () => {
    const within = served();
    expect(within.diagnostics).toEqual([]);
    expect(within.input.transit.routes).toEqual([{ id: 1, nodes: [8001, 1, 2, 3, 8003], stations: [1] }]);
    expect(errorsOf(after(within, duplicateItem(at(within, 'transit', 'routes', 0))))).toEqual([]);
  });

  test('a route that is sent another way gives up the stop that it no longer passes', () => {
    const before = served();
    const nodes = routeVia(before.scenario, [8001, 1, 2, 3, 8003], 2, { upNode: 2, downNode: 4 });
    const within = after(before, followRoute(at(before, 'transit', 'routes', 0, 'nodes'), nodes));
    expect(within.input.transit.routes).toEqual([{ id: 1, nodes: [8001, 1, 2, 4, 8004], stations: [] }]);
  });

  test('what names a station follows its number, and goes with it', () => {
    const renumbered = set(served(), ['transit', 'stations', 0, 'id'], 7);
    expect(renumbered.input.transit.routes[0].stations).toEqual([7]);
    expect(renumbered.diagnostics).toEqual([]);
    const removal = removeItem(at(renumbered, 'transit', 'stations', 0));
    expect(removal.remarks).toEqual(['It was also taken out of dwell times and routes.']);
    expect(after(renumbered, removal).diagnostics).toEqual([]);
  });

  test.each(['bus-priority.json', 'light-rail.json'])(
    'any route, station, crossing or fleet of %s can be removed',
    (name) => {
      const within = example(name);
      for (const path of [['transit', 'routes'], ['transit', 'stations'], ['streets', 'crossings'], ['fleets']]) {
        for (const place of (at(within, ...path).given ?? []).keys())
          expect(errorsOf(after(within, removeItem(at(within, ...path, place)))), `${path} ${place}`).toEqual([]);
      }
    },
  );
});

test('one type’s share of a fleet changes, and the others keep theirs', () => {
  const shares = ({ scenario }) => scenario.streets.vehicleTypes.map(({ fleetPercents }) => fleetPercents.auto);
  const within = set(town(), ['streets', 'vehicleTypes', { id: 1 }, 'fleetPercents', 'auto'], 70);
  expect(shares(within)).toEqual(shares(town()).with(0, 70));
});

test('another way of driving brings its defaults to a file that has written the old ones out', () => {
  const within = set(example('arterial.trf'), ['run', 'driving'], 'hcm');
  expect(within.scenario.streets.behaviour.rightTurnSpeed).toBe(16);
  expect(within.diagnostics.filter(({ path }) => path === 'run.driving')).toEqual([]);
  expect(set(town(), ['run', 'driving'], 'hcm').input).toEqual({ ...town().input, run: { driving: 'hcm' } });
});

test('an item moves in its list, and a cleared member is left out', () => {
  const within = set(town(), ['streets', 'links', 1, 'lanes'], [{ reservedFor: 'buses' }, {}]);
  expect(
    after(within, moveItem(at(within, 'streets', 'links', 1, 'lanes', 0), 1)).scenario.streets.links[1].lanes[1]
      .reservedFor,
  ).toBe('buses');
  expect(set(within, ['streets', 'links', 2, 'freeFlowMph'], undefined).input.streets.links[2]).not.toHaveProperty(
    'freeFlowMph',
  );
});
