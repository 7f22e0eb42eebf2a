import { simulate, Simulation } from '@corsim/engine';
import type { Frame, RunView, Sink } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import * as binary from './index.js';
import { example, memoryFiles, readAll } from './testing/files.js';

function both(options?: binary.TimeStepOptions) {
  const files = memoryFiles();
  const sinks = [binary.createTimeStepSink(files.open, options), binary.createIntervalSink(files.open, options)];
  const counts = () => [
    [...binary.readTimeSteps(files.get('.ts0'))].length,
    [...binary.readStepIndex(files.get('.tsi'))].length,
    [...binary.readIntervals(files.get('.tid'))].length,
    [...binary.readIntervalIndex(files.get('.tii'))].length,
  ];
  return { files, sinks, counts };
}

function runFor(seconds: number, name: string, sinks: Sink[]) {
  const simulation = new Simulation(example(name), { sinks });
  while (simulation.time < seconds) simulation.step();
  return simulation;
}

function abort(simulation: Simulation) {
  simulation.abort();
  simulation.step();
}

const valueOf = (link: binary.LinkValues, name: string) =>
  link.values[binary.intervalColumns.findIndex((column) => column.name === name)];

describe('frames become steps', () => {
  const links = [
    { model: 'street', upNode: 8001, downNode: 1, isEntry: true },
    { model: 'street', upNode: 1, downNode: 2, isEntry: false },
    { model: 'freeway', upNode: 3, downNode: 4, isEntry: false },
  ];

  function stepsOf(...frames: Partial<Record<keyof Frame, object>>[]) {
    const files = memoryFiles();
    const sink = binary.createTimeStepSink(files.open);
    const empty = { vehicles: { count: 0 }, signals: [], meters: [], incidents: [] };
    const views = frames.map((frame, i) => ({
      description: { links },
      time: i + 1,
      frame: () => ({ ...empty, ...frame }),
    }));
    for (const view of views) sink.step!(view as unknown as RunView);
    sink.end!(views[0] as unknown as RunView);
    return [...binary.readTimeSteps(files.get('.ts0'))];
  }

  test('every field keeps all its bytes, beside neighbours that are as large as they can be', () => {
    const leader = { id: 0x7abbccdd, fleet: 3, type: 16, length: 255, driver: 10, lane: 11, position: 0x12345678 };
    const rest = { previousNode: 9999, turn: 4, acceleration: -128, speed: 255, changedLane: 1, previousLane: 9 };
    const pair = [
      { ...leader, ...rest, destinationNode: 8999 },
      { ...leader, ...rest, destinationNode: 258, id: 0x11223344, position: -3 },
    ];
    const columns = Object.keys(pair[0]).map((name) => [name, pair.map((vehicle) => vehicle[name])]);
    const [step] = stepsOf({ vehicles: { ...Object.fromEntries(columns), count: 2, link: [2, 2] } });
    expect(step.links[0].vehicles).toEqual([
      { ...pair[0], queued: 0, targetLane: 0, leader: 0, follower: pair[1].id },
      { ...pair[1], queued: 0, targetLane: 0, leader: pair[0].id, follower: 0 },
    ]);
  });

  test('vehicles are rounded, held within their fields, and told their neighbours in the lane', () => {
    const others = 'length fleet type driver turn destinationNode previousNode previousLane changedLane'.split(' ');
    const vehicles = {
      ...Object.fromEntries(others.map((name) => [name, [1, 1, 1, 1, 1]])),
      count: 5,
      id: [10, 11, 12, 13, 14],
      link: [0, 1, 1, 1, 2],
      lane: [1, 1, 1, 2, 2],
      position: [0, 99.6, 50.4, 70, 5],
      speed: [0, 0.4, 43.5, 300, 88],
      acceleration: [0, -0.4, -2.6, 200, -200],
    };
    const rows = stepsOf({ vehicles })[0].links.flatMap(({ upNode, vehicles }) =>
      vehicles.map((v) => [upNode, v.id, v.position, v.speed, v.acceleration, v.leader, v.follower]),
    );
    expect(rows).toEqual([
      [1, 11, 100, 0, 0, 0, 12],
      [1, 12, 50, 44, -3, 11, 0],
      [1, 13, 70, 255, 127, 0, 0],
      [3, 14, 5, 88, -128, 0, 0],
    ]);
  });

  test('a step has the signals and meters of the second that follows it', () => {
    const showing = (name: string) => ({
      signals: [0, 1].map((link) => ({ link, indications: [name, name, name, name] })),
      meters: [{ link: 2, isGreen: name === 'amber' }],
    });
    const steps = stepsOf(showing('go'), showing('amber'), showing('red'));
    expect(
      steps.map(({ time, signals, meters }) => [time, ...[...signals, ...meters].map((s) => s.codes.join(''))]),
    ).toEqual([
      [0, '11111', '44244'],
      [1, '00000', '44044'],
      [2, '00000', '44044'],
    ]);
  });

  test.each([
    ['left', [3, 1, 2, 2, 0]],
    ['right', [3, 2, 2, 1, 0]],
    [undefined, [3, 2, 2, 2, 0]],
  ])('a diagonal on side %s takes that slot', (diagonalSide, codes) => {
    const signals = [{ link: 1, indications: ['permitted', 'go', 'red', 'amber'], diagonalSide }];
    expect(stepsOf({ signals })[0].signals[0].codes).toEqual(codes);
  });

  test('a blockage from the warm-up starts at 0 and still ends on time', () => {
    const same = { id: 4, position: 80, length: 20, signDistance: 300, rubberneckPercent: 0 };
    const lanes = [{ lane: 1, state: 'blocked' }];
    const incident = {
      ...same,
      link: 1,
      kind: 'parking',
      startSeconds: -5,
      durationSeconds: 12,
      isActive: true,
      lanes,
    };
    expect(stepsOf({ incidents: [incident] })[0].incidents).toEqual([
      {
        ...same,
        ...{ upNode: 1, downNode: 2, kind: 3, model: 3, active: 1, startSeconds: 0, durationSeconds: 7 },
        lanes: [{ lane: 1, state: 2 }],
      },
    ]);
  });
});

describe('a run', () => {
  const { intervalSeconds } = example('interchange.trf').run;

  test("an interval's content is that of its last step, and its counts add up to the cumulative ones", () => {
    const { files, sinks } = both();
    abort(runFor(3 * intervalSeconds, 'interchange.trf', sinks));
    const steps = [...binary.readTimeSteps(files.get('.ts0'))];
    const intervals = [...binary.readIntervals(files.get('.tid'))];
    expect(intervals.map(({ startSeconds }) => startSeconds / intervalSeconds)).toEqual([0, 1, 2]);
    for (const { endSeconds, links } of intervals) {
      const occupied = links.filter((link) => valueOf(link, 'ContentCurrent') > 0);
      expect(occupied.length).toBeGreaterThan(5);
      expect(occupied.map((link) => [link.upNode, link.downNode, valueOf(link, 'ContentCurrent')])).toEqual(
        steps[endSeconds - 1].links.map((link) => [link.upNode, link.downNode, link.vehicles.length]),
      );
    }
    intervals[2].links.forEach((last, i) => {
      const over = (name: string) => intervals.map(({ links }) => valueOf(links[i], name));
      expect(over('VehiclesDischarged').reduce((a, b) => a + b)).toBe(valueOf(last, 'VehiclesDischarged_Cum'));
      const queue = 'QueueMaximumNumberVehiclesSLT';
      expect(Math.max(...over(`${queue}_Lane1`))).toBe(valueOf(last, `${queue}_Cum_Lane1`));
    });
  });

  test("a crash is active for its coded time, and the meters' greens are shown", () => {
    const files = memoryFiles();
    const scenario = example('corridor.trf');
    simulate(scenario, { sinks: [binary.createTimeStepSink(files.open)] });
    const active = [];
    const shown = new Set();
    let crash;
    for (const { time, incidents, meters } of binary.readTimeSteps(files.get('.ts0'))) {
      [crash] = incidents;
      if (crash.active) active.push(time);
      for (const { codes } of meters) shown.add(codes.join(''));
    }
    expect([active[0], active.length]).toEqual([crash!.startSeconds, crash!.durationSeconds]);
    expect(shown).toEqual(new Set(['44044', '44244']));
  });

  test('with sync, the files are whole after every second, and at most a step behind', () => {
    const { sinks, counts } = both({ sync: true });
    const simulation = runFor(intervalSeconds - 1, 'interchange.trf', sinks);
    expect(counts()).toEqual([intervalSeconds - 2, intervalSeconds - 2, 0, 0]);
    simulation.step();
    expect(counts()).toEqual([intervalSeconds - 1, intervalSeconds - 1, 1, 1]);
  });

  test('an aborted run leaves every step and every finished interval, the same with or without sync', () => {
    const [plain, synced] = [both(), both({ sync: true })];
    abort(runFor(intervalSeconds + 9, 'interchange.trf', [...plain.sinks, ...synced.sinks]));
    expect(plain.counts()).toEqual([intervalSeconds + 9, intervalSeconds + 9, 1, 1]);
    for (const name of plain.files.extensions())
      expect(plain.files.get(name).equals(synced.files.get(name))).toBe(true);
  });

  test('a run that fails leaves readable files', () => {
    const { sinks, counts } = both();
    const failing: Sink = {
      step(run) {
        if (run.time === 20) throw new Error('broken');
      },
    };
    expect(() => runFor(30, 'interchange.trf', [...sinks, failing])).toThrow('broken');
    expect(counts()).toEqual([20, 20, 0, 0]);
  });

  test('bytes are handed over as the run goes, not kept for its end', () => {
    const { files, sinks } = both();
    const simulation = runFor(600, 'interchange.trf', sinks);
    const before = files.get('.ts0').length;
    abort(simulation);
    expect(before).toBeGreaterThan(1e6);
    expect(files.get('.ts0').length - before).toBeLessThan(3e5);
  });
});

describe('a damaged .tid', () => {
  const files = memoryFiles();
  const links = [{ upNode: 1, downNode: 2, values: new Float64Array(206).fill(3) }];
  const intervals = [0, 60].map((startSeconds) => ({ startSeconds, endSeconds: startSeconds + 60, links }));
  binary.writeIntervals(intervals, files.open);
  const second = 16 + 426 + 842;

  test('cut at any byte of an interval, it gives the earlier ones and says where it ends', () => {
    const bytes = files.get('.tid');
    for (let length = second + 1; length < bytes.length; length++) {
      const { parts, error } = readAll(binary.readIntervals(bytes.subarray(0, length)));
      expect([parts.length, error?.isCutOff, error?.offset]).toEqual([1, true, length]);
    }
  });

  test.each([
    ['length', 6, 4],
    ['count of links', 404, 4],
    ['count of measures', 36, 36],
    ['count of lanes', 406 + 10 + 120 * 4, 896],
  ])('a false %s is reported', (_, at, reported) => {
    const bytes = files.get('.tid');
    bytes.writeUInt16LE(0xffff, second + at);
    expect(readAll(binary.readIntervals(bytes))).toMatchObject({
      parts: [intervals[0]],
      error: { isCutOff: false, offset: second + reported },
    });
  });
});
