import { waitingFor } from '@corsim/txd/internal';
import { expect, it } from 'vitest';
import { corridor, freeway } from './freeway-builders.js';
import { fixedTime, withBuses } from './priority-builders.js';
import { link, rowOf, run, vehiclesOn } from './running.js';
import { NORTH, SOUTH, street, streetSignal } from './street-builders.js';

const closed = (durationSeconds, blocks = [{}]) =>
  street(600, blocks, {
    streets: {
      longEvents: [
        { ...link(blocks.length, blocks.length + 1), lane: 1, position: 200, startSeconds: 120, durationSeconds },
      ],
    },
    period: { seconds: 1200 },
  });

it('says where a vehicle has stood for five minutes, since when and for how long, as its trajectory does', () => {
  const standing = new Map();
  const { simulation, notices } = run(closed(500), (view) => {
    for (const { id, speed } of vehiclesOn(view, [1, 2]))
      if (speed < 1) standing.set(id, [...(standing.get(id) ?? []), view.time]);
  });
  const [first] = simulation.standstills();
  const times = standing.get(first.vehicle);
  expect(first).toMatchObject({
    link: rowOf(simulation, [1, 2]),
    lane: 1,
    position: 200,
    cause: 'blockage',
    isOver: true,
  });
  expect([first.since, first.seconds]).toEqual([times[0], times.at(-1) - times[0]]);
  expect(first.vehicles).toBeGreaterThan(5);
  expect(notices.find(({ kind }) => kind === 'standstill')).toMatchObject({
    since: first.since,
    seconds: 300,
    isOver: false,
  });
});

it('says nothing of a wait that is a little shorter', () => {
  expect(run(closed(290)).simulation.standstills()).toEqual([]);
});

it('traces a queue to its head on a later link', () => {
  const { simulation } = run(closed(5000, [{}, {}]));
  const upstream = simulation.standstills().find(({ link }) => link === rowOf(simulation, [1, 2]));
  expect(waitingFor(upstream, simulation.description.links)).toBe('a blockage to clear on link (2,3)');
  expect(upstream.isOver).toBe(false);
});

it('gives the back of a queue the cause that held its head, though that has since been freed', () => {
  const { simulation } = run(closed(700, [{}, {}]));
  const found = simulation.standstills();
  expect(found.at(-1).since + 300).toBeGreaterThan(120 + 700);
  expect(found.map(({ cause }) => cause)).toEqual(found.map(() => 'blockage'));
});

it('traces one from a street, along a freeway, to a red', () => {
  const { simulation } = run(corridor(1500, { seconds: 1200, controls: [streetSignal(4, 10, 1500)] }));
  const causes = simulation.standstills().map(({ link, cause, causeLink }) => [link, cause, causeLink]);
  for (const pair of [
    [1, 2],
    [101, 102],
  ])
    expect(causes).toContainEqual([rowOf(simulation, pair), 'green', rowOf(simulation, [3, 4])]);
});

it('dates one that began in the warm-up before 0', () => {
  const incidents = [{ ...link(102, 103), position: 500, length: 100, blockedLanes: [1, 2], durationSeconds: 900 }];
  const [first] = run(freeway(1000, [{}, {}], { freeways: { incidents } })).simulation.standstills();
  expect(first.cause).toBe('blockage');
  // Traffic reaches it about 35 s into a warm-up of 180 s.
  expect(Math.abs(first.since + 145)).toBeLessThan(15);
});

it('names a meter that stays red', () => {
  const input = freeway(1000, [{}, { auxiliaryLanes: [{ lane: 9, kind: 'acceleration', length: 500 }] }], {
    on: [{ at: 102, lane: 9, flow: 300 }],
    period: { meters: [{ node: 402, strategy: { kind: 'external' } }] },
  });
  const extensions = [{ name: 'red', main: (host) => host.setMeter(402, 'red') }];
  expect(run(input, undefined, { extensions }).simulation.standstills()[0].cause).toBe('meter');
});

/** The first standstill from the north, where all turn left, when a bus on the main street preempts for so long. */
function causeAfterPreemption(minDwell: number) {
  // The side street's green is long, and its oncoming queue never ends.
  const phases = fixedTime().phases.map((phase) => ({ ...phase, maxGreen: phase.id % 4 === 0 ? 400 : 40 }));
  const preemptions = [{ routes: [1], minDwell, exitPhases: [4, 8] }];
  const input = withBuses(fixedTime({ phases, coordination: undefined, preemptions }), {
    legs: { [NORTH]: { flow: 100, shares: { left: 100 } }, [SOUTH]: { flow: 2400 } },
    period: { seconds: 900, busHeadways: [{ route: 1, seconds: 3000, offset: 100 }] },
  });
  const { simulation } = run(input);
  const standstill = simulation.standstills().find((each) => each.link === rowOf(simulation, [NORTH, 1]));
  return waitingFor(standstill, simulation.description.links);
}

it('names a preemption that holds a red, or that did before a left turn began to look for a gap', () => {
  expect(causeAfterPreemption(500)).toBe('a green at a preempted signal');
  expect(causeAfterPreemption(150)).toBe('a green at a preempted signal, and then a gap in traffic');
});
