import { widened } from '@corsim/scenario/internal/formats';
import { expect, test } from 'vitest';
import { setValue } from '../changes/spot-changes.js';
import { isStreet, roadsOf } from '../spots/roads.js';
import { memberOf, rootOf, spotAt } from '../spots/spot.js';
import { startAs } from '../spots/starting.js';
import { after, caseOf, errorsOf, example, town } from '../testing/cases.js';
import { changeLanes, changeLength } from './link-changes.js';
import { addOffer, heldOf, offersAt, removeHeld, siteOf } from './on-link.js';

const link = (within, upNode, downNode) => roadsOf(within.scenario).get({ upNode, downNode });
const lanesOf = (each) => (isStreet(each) ? each.lanes.length : each.throughLanes);
const withLanes = (within, upNode, downNode, count) =>
  after(within, changeLanes(within, [link(within, upNode, downNode)], count));

function add(within, ref, title, period = 0) {
  const site = siteOf(within, ref, period);
  const [feature, offer] = offersAt(site).find(([, each]) => each.title === title);
  return { feature, change: addOffer(site, feature, offer) };
}

test.each(['interchange.trf', 'corridor.trf'])(
  'any link of %s can have a lane more or fewer, and the case still runs',
  (name) => {
    const within = example(name);
    for (const each of roadsOf(within.scenario).links) {
      for (const count of [lanesOf(each) - 1, lanesOf(each) + 1].filter((lanes) => lanes >= 1 && lanes <= 5)) {
        const changed = withLanes(within, each.upNode, each.downNode, count);
        expect(errorsOf(changed), `${count} on (${each.upNode},${each.downNode})`).toEqual([]);
        expect(lanesOf(link(changed, each.upNode, each.downNode))).toBe(count);
      }
    }
  },
);

test('a wider freeway link gets a lane add and a drop, which go when its neighbours are widened too', () => {
  const changes = (within) =>
    within.scenario.freeways.links.map(({ addsAndDrops }) =>
      addsAndDrops.map(({ kind, lane }) => `${kind} ${lane}`).join(),
    );
  const wider = withLanes(town(), 12, 13, 4);
  expect(changes(wider)).toEqual(['', 'add 4', 'drop 4', '']);
  const all = withLanes(withLanes(wider, 11, 12, 4), 13, 14, 4);
  expect(changes(all)).toEqual(['', '', '', '']);
  expect(all.scenario.freeways.links.map(lanesOf)).toEqual([4, 4, 4, 4]);
  expect(all.diagnostics).toEqual([]);
});

test('marked lanes keep their turns as a through lane comes and goes', () => {
  const marked = (...lanes) => lanes.map((each) => ({ movements: each.split(' '), channelized: true }));
  const receiversOf = (lanes) =>
    Object.fromEntries(lanes.flatMap(({ movements }) => movements).map((turn) => [turn, 1]));
  const resized = (lanes, count) => widened({ lanes, receivers: receiversOf(lanes) }, count).lanes;
  const shown = (lanes) => lanes.map(({ movements }) => movements.toSorted().join(' '));
  expect(shown(resized(marked('right', 'through', 'left'), 4))).toEqual(['right', 'through', 'through', 'left']);
  expect(shown(resized(marked('left through right'), 2))).toEqual(['right through', 'left through']);
  expect(shown(resized(marked('through right', 'through', 'left'), 2))).toEqual(['right through', 'left']);
  expect(shown(resized(marked('leftDiagonal rightDiagonal'), 2))).toEqual(['rightDiagonal', 'leftDiagonal']);
  expect(shown(resized(marked('right', 'through', 'left'), 1))).toEqual(['left right through']);
});

test('several links change in one step, each with its entry', () => {
  const before = town();
  const within = after(before, changeLanes(before, [link(before, 1, 2), link(before, 2, 3), link(before, 12, 13)], 1));
  expect(within.scenario.streets.links.map(lanesOf)).toEqual([1, 1, 1, 1]);
  expect(errorsOf(within)).toEqual([]);
});

test.each([
  ['street', 1, 2, 12],
  ['freeway', 12, 13, 11],
])(
  'all that is offered for a %s works there, is then listed on it, and can be removed',
  (_, upNode, downNode, count) => {
    const { input } = town();
    const back = { upNode: 2, downNode: 1, length: 900, receivers: { through: 8001 } };
    const before = caseOf({ ...input, streets: { links: [...input.streets.links, back] } });
    const held = (within, feature) => heldOf(feature, siteOf(within, { upNode, downNode }, 0));
    const offers = offersAt(siteOf(before, { upNode, downNode }, 0));
    expect(offers).toHaveLength(count);
    for (const [feature, { title }] of offers) {
      let within = after(before, add(before, { upNode, downNode }, title).change);
      expect(errorsOf(within), title).toEqual([]);
      expect(held(within, feature), title).not.toEqual([]);
      while (held(within, feature).length > 0) within = after(within, removeHeld(held(within, feature)[0]));
      expect(within.scenario.periods[0].busDwells).toEqual([]);
      expect(within.diagnostics, title).toEqual(before.diagnostics);
    }
  },
);

test('what does not fit says why', () => {
  const within = after(town(), changeLength(town(), [{ upNode: 2, downNode: 4 }], 200));
  expect(add(within, { upNode: 2, downNode: 4 }, 'Toll plaza').change.refusal).toMatch(
    /does not fit here.*the link is 200 ft long/,
  );
});

test('a ramp of one link is divided for its meter, which gets detectors when it is to answer traffic', () => {
  const before = example('interchange.trf');
  const ramp = before.scenario.freeways.links.find(
    (each) => each.kind === 'ramp' && offersAt(siteOf(before, each, 0)).some(([, { title }]) => title === 'Ramp meter'),
  );
  const { change } = add(before, ramp, 'Ramp meter');
  const metered = after(before, change);
  expect(link(metered, change.picks.upNode, change.picks.downNode).length).toBeLessThan(ramp.length);
  const strategy = spotAt(rootOf(metered), ['periods', 0, 'meters', { node: change.picks.downNode }, 'strategy']);
  for (const variant of strategy.union.anyOf)
    expect(errorsOf(after(metered, setValue([strategy], startAs(strategy, variant)))), variant.title).toEqual([]);
});

test('an HOV lane that starts in a later period is open to all before it, and a driveway moves in every period', () => {
  const before = town([{ seconds: 900 }, { seconds: 900 }]);
  const hov = after(before, add(before, { upNode: 12, downNode: 13 }, 'HOV lane', 1).change);
  expect(hov.scenario.periods.map(({ hovLanes }) => hovLanes[0].openTo)).toEqual(['all', 'busesAndCarpools']);

  const street = { upNode: 2, downNode: 3 };
  const { feature, change } = add(before, street, 'Driveway onto the street');
  const later = (within) => heldOf(feature, siteOf(within, street, 1))[0].spot;
  let within = after(before, change);
  within = after(within, setValue([memberOf(later(within), 'position')], 100));
  within = after(within, setValue([spotAt(later(within), ['flow', 0, 'value'])], 80));
  within = after(within, setValue([memberOf(later(within), 'position')], 200));
  expect(within.input.periods.flatMap(({ sources }) => sources)).toMatchObject([
    { position: 200, flow: [{ atSeconds: 0, value: 50 }] },
    { position: 200, flow: [{ atSeconds: 900, value: 80 }] },
  ]);
  expect(within.diagnostics).toEqual([]);
});
