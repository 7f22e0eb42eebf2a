import { describe, expect, it } from 'vitest';
import { Refusal } from '../../working/outcome.js';
import { chooseKind, chooseLeftTurn, newControl } from '../control/kinds.js';
import { leftTurnIn, opposedOf } from '../control/left-turns.js';
import { legsOf } from '../lanes/legs.js';
import { changeLanes } from '../lanes/write-lanes.js';
import { approach, arterial, at, made, volumesAt } from '../testing/cases.js';
import { corridorsAt } from '../timing/corridor.js';
import { retimedFromVolumes } from '../timing/from-volumes.js';
import { bandwidthOf, suggestedCycle } from '../timing/progression.js';
import { ringsAt } from '../timing/rings.js';
import { imbalancesAt } from '../volumes/balance.js';
import { typeVolumes } from '../volumes/type-volumes.js';
import { planAt } from './plans.js';

const ALL = { period: 0 };
const control = (node, ...steps) => ['periods', 0, 'controls', { node }, ...steps];
const eastbound = { upNode: 100, downNode: 1 };

const start = ['coordinated', 'pretimed'].reduce(
  (working, kind, place) => made(working, chooseKind(at(working, place + 1), kind, ALL)),
  arterial({ count: 2 }),
);

function unlessRefused(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

describe('a junction with an error', () => {
  it.each([
    ['rings of different lengths', 1, 'set', control(1, 'rings'), [[[2], [4]], [[6, 8]]]],
    ['a coordinated phase in no ring', 1, 'set', control(1, 'rings'), [[[4]], [[8]]]],
    ['no phases', 1, 'set', control(1, 'phases'), []],
    ['a split for only one phase', 1, 'set', control(1, 'coordination', 'splits'), [{ phase: 2, seconds: 5 }]],
    ['no force-offs', 1, 'remove', control(1, 'coordination', 'splits')],
    ['no phase to coordinate', 1, 'set', control(1, 'coordination', 'phases'), [7]],
    ['too few displays', 2, 'set', control(2, 'intervals'), [{ seconds: 30, displays: ['green'] }]],
    ['no turn shares', 1, 'remove', ['periods', 0, 'turns', eastbound]],
    ['a turn to nowhere', 1, 'set', ['streets', 'links', eastbound, 'receivers', 'left'], 77],
  ])('such as %s is still shown, can be changed, and takes a new plan', (_, node, kind, path, value) => {
    const working = made(start, { edits: [{ kind, path, ...(value && { value }) }] });
    const [{ scenario }, junction, link] = [working, at(working, node), approach(working, node, 'EB')];
    const [signal, opposed] = [planAt(scenario, node, 0).control, opposedOf(junction, link)];
    const [{ stops }] = corridorsAt(junction, 0);
    expect(working.diagnostics).not.toEqual([]);
    const shown = [
      legsOf(junction).map(({ setback }) => setback),
      volumesAt(working, node),
      imbalancesAt(junction, 0).map(({ arrives }) => arrives),
      ringsAt(scenario, signal),
      leftTurnIn(signal, opposed),
      bandwidthOf(stops, 0),
      suggestedCycle(scenario, stops, 0),
    ];
    JSON.stringify(shown, (name, each) => (expect(each, name).not.toBeNaN(), name === 'streams' ? undefined : each));
    unlessRefused(() =>
      made(
        working,
        changeLanes(junction, link, (lanes) => lanes.ban('left')),
      ),
    );
    unlessRefused(() => made(working, chooseLeftTurn(junction, opposed, { phasing: 'protected', lags: true }, ALL)));
    unlessRefused(() => retimedFromVolumes(scenario, 0, signal));
    const typed = made(working, typeVolumes(scenario, [{ period: 0, link, turn: 'through', volume: 640 }]));
    expect(volumesAt(typed, node).EBT).toBe(640);
    if (path[2] === 'controls') expect(made(working, newControl(junction, 'coordinated', ALL)).diagnostics).toEqual([]);
  });
});
