import { describe, expect, it } from 'vitest';
import { Refusal } from '../../working/outcome.js';
import { planAt } from '../case/plans.js';
import { chooseKind, chooseLeftTurn } from '../control/kinds.js';
import { opposedOf } from '../control/left-turns.js';
import { approach, arterial, at, example, made, messagesOf, typed, volumesAt } from '../testing/cases.js';
import { layoutOf } from './layout.js';
import { possibleTurnsOf } from './markings.js';
import { changeLanes } from './write-lanes.js';

const LETTERS = { uTurn: 'U', left: 'L', through: 'T', right: 'R' };

const relaid = (working, bound, change) =>
  made(working, changeLanes(at(working, 1), approach(working, 1, bound), change));

/** From the left, with pockets in lower case. */
const arrowsOf = (working, bound) =>
  layoutOf(approach(working, 1, bound))
    .map(({ pocket, movements }) =>
      movements.map((turn) => (pocket ? LETTERS[turn].toLowerCase() : LETTERS[turn])).join(''),
    )
    .join(' ');

const phaseOf = (working, id) => planAt(working.scenario, 1, 0).control.phases.find((phase) => phase.id === id);

/** Phase 5 is eastbound's left arrow, and its only green. */
function signalled() {
  let working = arterial({ count: 1 });
  working = made(working, chooseKind(at(working, 1), 'coordinated', { period: 0 }));
  const opposed = opposedOf(at(working, 1), approach(working, 1, 'EB'));
  return made(working, chooseLeftTurn(at(working, 1), opposed, { phasing: 'protected', lags: false }, { period: 0 }));
}

describe('a change of lanes', () => {
  const start = signalled();

  it.each([
    ['adds a lane', 'NB', (lanes) => lanes.addLane(), 'LT TR'],
    ['removes one', 'EB', (lanes) => lanes.removeLane(lanes.lanes[2]), 'l TR'],
    ['adds a pocket', 'NB', (lanes) => lanes.setPocket('right', 1), 'LT r'],
    ['doubles one', 'EB', (lanes) => lanes.setPocket('left', 2), 'l l T TR'],
    ['removes one', 'EB', (lanes) => lanes.setPocket('left', 0), 'LT TR'],
    ['takes an arrow away', 'EB', (lanes) => lanes.toggle(lanes.lanes[2], 'through'), 'l T R'],
    ['allows a U-turn', 'EB', (lanes) => lanes.allow('uTurn'), 'ul T TR'],
    ['bans a turn', 'EB', (lanes) => lanes.ban('left'), 'T TR'],
    ['channelises the right turn', 'EB', (lanes) => lanes.channelise({ control: 'yield' }), 'l T T r'],
  ])('%s, and the case has nothing to say', (_, bound, change, arrows) => {
    const working = relaid(start, bound, change);
    expect(arrowsOf(working, bound)).toBe(arrows);
    expect(messagesOf(working)).toEqual([]);
  });

  it('moves the detectors with the lanes', () => {
    const working = relaid(
      relaid(
        relaid(start, 'EB', (lanes) => lanes.setPocket('right', 1)),
        'EB',
        (lanes) => lanes.setPocket('left', 2),
      ),
      'EB',
      (lanes) => lanes.addLane(),
    );
    expect([5, 2].map((id) => phaseOf(working, id).detectors.map(({ lanes }) => lanes))).toEqual([
      [[6, 7]],
      [[1, 2, 3, 5]],
    ]);
  });

  it('takes a banned turn’s arrow out of the plan, and keeps the other volumes', () => {
    const working = relaid(typed(start, 1, { EBL: 90, EBT: 800, EBR: 70 }), 'EB', (lanes) => lanes.ban('left'));
    expect(phaseOf(working, 5)).toBeUndefined();
    expect(volumesAt(working, 1)).toMatchObject({ EBT: 800, EBR: 70 });
    const again = relaid(working, 'EB', (lanes) => lanes.allow('left'));
    expect(phaseOf(again, 2).serves[0].movements).toContain('left');
    expect(messagesOf(again)).toEqual([]);
  });

  it('refuses arrows that cross, and a ban of what a bus does', () => {
    expect(() => relaid(start, 'EB', (lanes) => lanes.toggle(lanes.lanes[2], 'left'))).toThrow(/would cross/);
    const buses = example('arterial.trf');
    expect(() => changeLanes(at(buses, 2), approach(buses, 2, 'EB'), (lanes) => lanes.ban('through'))).toThrow(
      /Transit route/,
    );
  });

  it.each([
    ['arterial.trf', 2],
    ['interchange.trf', 2],
    ['six-legs.json', 100000],
    ['controllers.json', 2],
    ['roundabouts.json', 2],
  ])('leaves %s able to run, however many follow each other', (name, node) => {
    let [seed, working, count] = [7, example(name), 0];
    const one = (list) => list[(seed = (seed * 16807) % 2147483647) % list.length];
    for (let step = 0; step < 18; step++) {
      const junction = at(working, node);
      const { link } = one(junction.approaches);
      const turn = one([...possibleTurnsOf(junction, link).keys()]);
      const change = one([
        (lanes) => lanes.addLane(),
        (lanes) => lanes.removeLane(one(lanes.lanes)),
        (lanes) => lanes.setPocket(one(['left', 'right']), one([0, 1, 2])),
        (lanes) => lanes.toggle(one(lanes.of()), turn),
        (lanes) => (link.receivers[turn] ? lanes.ban(turn) : lanes.allow(turn)),
      ]);
      try {
        working = made(working, changeLanes(junction, link, change));
        count++;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      expect(working.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    }
    expect(count).toBeGreaterThan(8);
  });
});
