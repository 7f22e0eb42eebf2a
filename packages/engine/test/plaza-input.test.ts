import { applyEdits, checkScenario, renumberNodes } from '@corsim/scenario';
import { scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { ON_FREEWAY, ON_STREET, tollRoad, tollStreet, weighedRoad } from './plaza-builders.js';
import { checked, link } from './running.js';

const at = link(...ON_FREEWAY);
const TRUCKS = { mix: { truckPercent: 10 } };
const cashAndCard = { booths: [{ takes: ['cash'] }, { count: 2, takes: ['card'] }], shares: { cash: 1, card: 1 } };
const changed = (change) =>
  tollRoad(500, cashAndCard, { later: [{ seconds: 60, tollPlazas: [{ ...at, ...change }] }] });

function streetWith(more) {
  const input = tollStreet(500, 1, { booths: 2 });
  return { ...input, streets: { ...input.streets, ...more } };
}

const findingsOf = (input) =>
  checkScenario(input).diagnostics.map(({ code, path, message }) => `${code} ${path} ${message}`);

test('the short forms need nothing more', () => {
  expect(
    [tollRoad(500, { booths: 3 }), tollStreet(500, 1, { booths: 2 }), weighedRoad(500, {}, TRUCKS)].flatMap(findingsOf),
  ).toEqual([]);
});

test.each([
  [tollRoad(500, { booths: 2, upNode: 55 }), /^9203 tollPlazas\[0\].upNode There is no link \(55,103\)/],
  [tollRoad(500, { booths: 2, ...link(8101, 101) }), /^9205 .* Entry link \(8101,101\) cannot have a toll plaza/],
  [
    tollRoad(500, { booths: 2, position: 300 }),
    /^9206 tollPlazas\[0\].position .* needs 610 ft of the link before its position and 420 ft after/,
  ],
  [
    tollRoad(500, { booths: 2, openRoadLanes: 3, shares: { cash: 1 } }),
    /^9209 .* 3 open-road lanes, on a road of 2 lanes/,
  ],
  [tollRoad(500, { booths: cashAndCard.booths }), /^9103 .* takes cash and card, and does not say how many/],
  [tollRoad(500, { booths: 2, shares: { cash: 0 } }), /^9207 tollPlazas\[0\].shares Nobody pays/],
  [
    tollRoad(500, { ...cashAndCard, truckShares: { tag: 1 } }),
    /^9582 tollPlazas\[0\].booths In period 1, no open booth .* takes "tag"/,
  ],
  [
    changed({ closedBooths: [2, 3] }),
    /^9582 periods\[1\].tollPlazas\[0\].closedBooths In period 2, no open booth .* takes "card"/,
  ],
  [changed({ closedBooths: [4] }), /^9204 .* has no booth 4/],
  [changed(link(101, 102)), /^9204 periods\[1\].tollPlazas\[0\].upNode Link \(101,102\) has no toll plaza/],
  [
    tollRoad(500, { booths: 2 }, { weighStations: [at] }),
    /^9580 weighStations\[0\]\S* The weigh station .* there is a toll plaza/,
  ],
  [
    tollRoad(500, { booths: 2 }, { freeways: { detectors: [{ ...at, lane: 1, position: 1750 }] } }),
    /^9581 .* a detector at 1750 ft/,
  ],
  [
    tollRoad(500, { ...cashAndCard, openRoadLanes: 1 }, { period: { hovLanes: [at] } }),
    /^9209 .* the link has HOV lanes/,
  ],
  [tollRoad(500, { booths: 2, service: { card: {} } }), /^9112 tollPlazas\[0\].service.card .* by which nobody pays/],
  [tollRoad(500, { booths: 2, mergeLength: 500 }), /^9112 tollPlazas\[0\].mergeLength/],
  [
    weighedRoad(500, { service: { distribution: 'constant', deviation: 3 } }, TRUCKS),
    /^9112 weighStations\[0\].service.deviation/,
  ],
  [
    streetWith({ longEvents: [{ ...link(...ON_STREET), lane: 1, startSeconds: 0, durationSeconds: 60 }] }),
    /^9580 .* a long event at 1000 ft/,
  ],
  [
    streetWith({ crossings: [{ ...link(...ON_STREET), id: 1, position: 1350, closures: [{ headway: 600 }] }] }),
    /^9580 .* the approach to a gate from 1230 to 1370 ft/,
  ],
])('input %# is found fault with', (input, finding) => {
  expect(findingsOf(input)).toEqual([expect.stringMatching(finding)]);
});

test('a payment whose booths close may be given no share', () => {
  expect(findingsOf(changed({ closedBooths: [2, 3], shares: { cash: 1 } }))).toEqual([]);
});

test('a .trf file refuses each by name', () => {
  const messages = (input) => scenarioToTrf(checked(input)).diagnostics.map(({ message }) => message);
  expect(messages(tollRoad(500, { booths: 2 }))).toContain('A .trf file cannot hold the toll plaza on link (102,103).');
  expect(messages(weighedRoad(500, {}))).toContain('A .trf file cannot hold the weigh station on link (102,103).');
});

test('a plaza and its changes follow their link when it is renumbered', () => {
  const input = JSON.parse(JSON.stringify(changed({ closedBooths: [2] })).replaceAll(':103', ':123456'));
  const { scenario, changes } = renumberNodes(input);
  const moved = link(102, changes[0].id);
  expect(scenario).toMatchObject({ tollPlazas: [moved], periods: [{}, { tollPlazas: [moved] }] });
});

test('they go with it when it is removed', () => {
  const ramp = link(103, 203);
  const input = tollRoad(
    500,
    { booths: 1, ...ramp, storageLength: 100 },
    {
      off: [{ at: 103, lane: 1, percent: 10 }],
      period: { tollPlazas: [{ ...ramp, closedBooths: [] }] },
    },
  );
  const { scenario } = applyEdits(input, [{ kind: 'removeLink', link: ramp }]);
  expect(scenario).toMatchObject({ tollPlazas: [], periods: [{ tollPlazas: [] }] });
});
