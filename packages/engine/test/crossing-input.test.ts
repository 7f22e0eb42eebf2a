import { applyEdits, checkScenario, type Crossing } from '@corsim/scenario';
import { scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { Traffic } from '../src/traffic.js';
import { checked, link } from './running.js';
import { street } from './street-builders.js';

const crossing = (rest: Partial<Crossing> = {}) => ({ id: 1, ...link(1, 2), closures: [{ headway: 600 }], ...rest });

const withCrossings = (...crossings: Crossing[]) => street(100, [{}, {}], { streets: { crossings } });

test.each<[Partial<Crossing>, string, RegExp?]>([
  [link(5, 6), 'upNode', /no street link \(5,6\)/],
  [link(8001, 1), 'upNode', /Entry link/],
  [{ position: 1310 }, 'position', /from 1290 to 1330 ft along link \(1,2\), which is 1320 ft long/],
  [{ alsoCloses: [link(1, 2)] }, 'alsoCloses[0]', /given twice/],
  [{ closures: [{}] }, 'closures[0]', /do not say when they come/],
  [{ closures: [{ headway: 600, perHour: 2 }] }, 'closures[0].perHour', /have "headway" and "perHour"/],
  [{ closures: [{ perHour: 2, offset: 5 }] }, 'closures[0].offset', /no headway/],
  [{ closures: [{ atSeconds: [5000] }] }, 'closures[0].atSeconds', /the run ends at second 1800/],
  [{ closures: [{ headway: 90, closedSeconds: 90 }] }, 'closures[0].headway', /leaves the road no time/],
  [{ closures: [{ headway: 90, closedSeconds: 22 }] }, 'closures[0].closedSeconds', /warning takes 20 s/],
  [{ kind: 'drawbridge', closures: [{ perHour: 1, trainMph: 20 }] }, 'closures[0].trainMph', /is a drawbridge/],
])('a crossing with %j is faulted at %s', (rest, member, message) => {
  expect(checkScenario(withCrossings(crossing(rest))).diagnostics).toMatchObject([
    { path: `streets.crossings[0].${member}`, message: expect.stringMatching(message) },
  ]);
});

test('two crossings may not overlap', () => {
  const { diagnostics } = checkScenario(withCrossings(crossing(), crossing({ id: 2, position: 680 })));
  expect(diagnostics).toMatchObject([{ code: 9560, message: 'Crossing 2 overlaps crossing 1 on link (1,2).' }]);
});

test('a crossing calls from its advance warning until the road reopens', () => {
  const closures = [{ atSeconds: [50], closedSeconds: 40 }];
  const { world } = new Traffic(checked(withCrossings(crossing({ closures, advanceSeconds: 15 }))), () => {});
  world.clock.warmingUp = false;
  const calling = Array.from({ length: 120 }, (_, time) => time).filter((time) => {
    world.clock.runTime = time;
    world.crossings.advance();
    return world.crossings.isCalling(1);
  });
  expect([calling[0], calling.at(-1), calling.length]).toEqual([35, 89, 55]);
});

test('a crossing goes with its link', () => {
  const input = withCrossings(crossing(link(2, 3)), crossing({ id: 2, position: 100, alsoCloses: [link(2, 3)] }));
  const { crossings } = applyEdits(input, [{ kind: 'removeLink', link: link(2, 3) }]).input.streets;
  expect(crossings).toMatchObject([{ id: 2, alsoCloses: [] }]);
});

test('a .trf file cannot hold one', () => {
  expect(scenarioToTrf(checked(withCrossings(crossing()))).diagnostics).toMatchObject([
    { code: 9401, message: 'A .trf file has no railway crossings or drawbridges.' },
  ]);
});
