import { checkScenario, type Rail, type ScenarioInput } from '@corsim/scenario';
import { scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { checked, link } from './running.js';
import { corridor } from './freeway-builders.js';
import { crossroads, signs, street } from './street-builders.js';

const NODES = [8001, 1, 2, 3, 8002];

function withRoutes(
  rails: (Rail | undefined)[],
  station = {},
  roads = street(100, [{}, {}]),
  nodes = NODES,
): ScenarioInput {
  const routes = rails.map((rail, place) => ({ id: place + 1, nodes, stations: [1], ...(rail && { rail }) }));
  const busHeadways = routes.map(({ id }) => ({ route: id, seconds: 300 }));
  return {
    ...roads,
    transit: { stations: [{ id: 1, ...link(1, 2), setback: 0, ...station }], routes },
    periods: [{ ...roads.periods[0], busDwells: [{ station: 1, meanSeconds: 20 }], busHeadways }],
  };
}

const median: Rail = { track: 'median' };

test.each<[ScenarioInput, string, RegExp]>([
  [withRoutes([{ ...median, except: [link(3, 2)] }]), 'routes[0].rail.except[0].upNode', /does not run along/],
  [withRoutes([{ ...median, lane: 1 }]), 'routes[0].rail.lane', /no link in mixed traffic/],
  [withRoutes([{ track: 'mixed', lane: 2 }]), 'routes[0].rail.lane', /with a lane 2/],
  [withRoutes([median], { bay: true }), 'stations[0].bay', /cannot pull into/],
  [withRoutes([median, undefined]), 'stations[0].id', /route 2 cannot reach it/],
  [withRoutes([median], { setback: 1200 }), 'stations[0].setback', /180 ft train of route 1 dwells across/],
  [
    withRoutes([1, 2, 3, 4, 5, 6, 7, 8].map((cars) => ({ ...median, length: 50 * cars }))),
    'routes[7].rail',
    /No street vehicle type/,
  ],
  [
    withRoutes([median], {}, corridor(100), [8001, 1, 2, 7001, 101, 102, 7002, 3, 4, 8002]),
    'routes[0].rail.track',
    /along a freeway/,
  ],
  [
    withRoutes([median], {}, crossroads({}, { kind: 'roundabout', node: 1 }), [8003, 3, 1, 2, 8002]),
    'routes[0].rail.track',
    /through the roundabout/,
  ],
])('fault %# is found at its place', (input, path, message) => {
  expect(checkScenario(input).diagnostics.filter(({ code }) => code !== 9310)).toMatchObject([
    { path: `transit.${path}`, message: expect.stringMatching(message) },
  ]);
});

test.each<[object, number[], Rail, RegExp]>([
  [{ streets: { medians: [{ nodes: [2, 1, 3] }] } }, [8003, 3, 1, 2, 8002], median, /also in "medians"/],
  [{ streets: { medians: [{ nodes: [2, 1, 3] }] } }, [8004, 4, 1, 2, 8002], { track: 'mixed' }, /in two stages/],
  [
    { period: { sources: [{ ...link(2, 1), side: 'left', flow: [{ atSeconds: 0, value: 50 }] }] } },
    [8003, 3, 1, 2, 8002],
    median,
    /across a median track/,
  ],
])('%j does not go with a rail route', (options, nodes, rail, message) => {
  const { diagnostics } = checkScenario(withRoutes([rail], {}, crossroads({}, signs('stop', [4, 5]), options), nodes));
  expect(diagnostics.filter(({ code }) => code !== 9310)).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test('a tram may share a station with buses', () => {
  expect(checkScenario(withRoutes([{ track: 'mixed' }, undefined])).diagnostics).toEqual([]);
});

test('a .trf file cannot hold a rail route', () => {
  expect(scenarioToTrf(checked(withRoutes([median]))).diagnostics).toMatchObject([
    { code: 9401, message: 'A .trf file has no light rail or trams.' },
  ]);
});
