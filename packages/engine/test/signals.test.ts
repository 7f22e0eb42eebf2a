import { describe, expect, it } from 'vitest';
import { arrivals, expectWithin, link, mean, rowOf, run, ten, vehiclesOn } from './running.js';
import {
  crossroads,
  EAST,
  LEGS,
  NORTH,
  randomArrivals,
  signal,
  SOUTH,
  street,
  streetSignal,
  twoPhase,
  WEST,
} from './street-builders.js';

const uniformDrivers = { behaviour: { freeFlowPercents: ten(100) } };

describe('queue discharge', () => {
  // The warm-up is two cycles, so greens begin at multiples of 90 s.
  const saturated = (block, streets = {}, seconds = 5400) =>
    street(2200, [block, { length: 400 }], { streets, period: { seconds, controls: [streetSignal(2, 40, 47)] } });
  const saturationFlow = (input) => {
    const counted = arrivals(input, [2, 3]).filter(({ time }) => time % 90 > 12 && time % 90 <= 40);
    return (3600 * counted.length) / ((28 * input.periods[0].seconds) / 90);
  };

  it.each([1.6, 1.8, 2.0, 2.4, 3.0])('flows at 3600 over a coded headway of %f s', (dischargeHeadway) => {
    expectWithin(saturationFlow(saturated({ dischargeHeadway })), 3600 / dischargeHeadway, 4);
  });

  it("scales the headway by the vehicle type's factor", () => {
    const vehicleTypes = [{ id: 1, headwayPercent: 150, fleetPercents: { auto: 100 } }];
    expectWithin(saturationFlow(saturated({ dischargeHeadway: 2 }, { vehicleTypes })), 1200, 4);
  });

  it('loses two vehicles a cycle to 4 s more of start-up time at a 2 s headway', () => {
    const dischargeDistributions = [{ id: 3, lostTimePercents: ten(100), headwayPercents: ten(100) }];
    const perCycle = (startupLostTime) =>
      run(
        saturated(
          { startupLostTime, dischargeHeadway: 2, dischargeDistribution: 3 },
          { behaviour: { dischargeDistributions } },
          1800,
        ),
      ).results.streetLink([1, 2]).VehiclesDischarged / 20;
    expectWithin(perCycle(2) - perCycle(6), 2, 25);
  });

  it('stands a queue from the stop line, 3 ft apart', () => {
    const { simulation } = run(
      street(300, [{}], {
        period: {
          seconds: 60,
          controls: [
            signal(
              2,
              [1],
              [
                [5, 'green'],
                [115, 'red'],
                [120, 'red'],
              ],
            ),
          ],
        },
      }),
    );
    const queue = vehiclesOn(simulation, [1, 2]).slice(0, 10);
    expect(queue[0].position).toBeCloseTo(1320, 0);
    queue
      .slice(1)
      .forEach(({ position }, at) => expect(queue[at].position - queue[at].length - position).toBeCloseTo(3, 0));
  });
});

describe('pretimed signals', () => {
  it.each([300, 500, 700])("delays %i veh/h by the HCM's uniform delay", (flow) => {
    // The effective green is the green: the start-up loss and the amber that is used are both about 2 s.
    const [cycle, green, saturation] = [90, 45, 2000];
    const delay = (controls) => {
      const { results } = run(street(flow, [{}, {}], { streets: uniformDrivers, period: { seconds: 3600, controls } }));
      return results.streetLink([1, 2]).TravelTimePerVehicle + results.streetLink([2, 3]).TravelTimePerVehicle;
    };
    const uniform = (0.5 * cycle * (1 - green / cycle) ** 2) / (1 - flow / saturation);
    expectWithin(delay([streetSignal(2, green, 42)]) - delay([]), uniform, 20);
  });

  it('passes a platoon with a good offset, and holds it for the red with a bad one', () => {
    const delay = (offset) =>
      run(
        street(400, [{}, {}, {}], {
          streets: uniformDrivers,
          period: { controls: [streetSignal(2, 27, 30), streetSignal(3, 27, 30, offset)] },
        }),
      ).results.streetLink([2, 3]).DelayTravelPerVehicle;
    expect(delay(32)).toBeLessThan(5);
    // The platoon's head arrives as the 30 s of red begin, and its tail later.
    expectWithin(delay(2) - delay(32), 27, 20);
  });

  it("shows FHWA's sample plan and its transition to the second", () => {
    const [G, A, R] = ['green', 'amber', 'red'];
    const displays = [
      [G, R, R],
      [A, R, R],
      [R, R, R],
      [R, G, R],
      [R, A, R],
      [R, 'throughAndRight', R],
      [R, G, G],
      [R, A, A],
      [R, R, R],
    ];
    const plan = (seconds, offset) =>
      signal(
        1,
        [WEST, NORTH, SOUTH, EAST],
        seconds.map((each, at) => [each, ...displays[at], R]),
        offset,
      );
    const input = crossroads({}, plan([30, 3, 1, 10, 3, 1, 28, 4, 1], 39), {
      run: { warmUp: { mode: 'none' }, signalTransitionCycles: 1 },
      period: { seconds: 2700 },
      later: [{ seconds: 300, controls: [{ ...plan([45, 3, 1, 11, 3, 1, 22, 3, 1], 62), minMainGreen: 40 }] }],
    });
    input.periods[0].turns[1].shares = { right: 100 };
    const main = [];
    const side = [];
    run(input, (view) => {
      const shown = (node) => view.frame().signals.find((each) => each.link === rowOf(view, [node, 1])).indications;
      main.push(shown(WEST)[1]);
      side.push(shown(NORTH).slice(0, 2).join());
    });
    const starts = main.flatMap((shown, time) => (shown === 'go' && main[time - 1] !== 'go' ? [time] : []));
    expect(starts.slice(0, 3)).toEqual([39, 120, 201]);
    expect(starts.slice(-3)).toEqual([2712, 2852, 2942]);
    expect(main.indexOf('amber', 2712)).toBe(2712 + 95);
    const spans = [
      [34, 'red,red'],
      [10, 'protected,go'],
      [3, 'amber,go'],
      [1, 'red,go'],
      [28, 'permitted,go'],
      [4, 'amber,amber'],
      [1, 'red,red'],
    ];
    expect(side.slice(39, 120)).toEqual(spans.flatMap(([seconds, shown]) => Array(seconds).fill(shown)));
  });

  it('lets nobody go on red, and more go on amber when drivers accept less braking', () => {
    const times = (limit) =>
      arrivals(
        street(700, [{}, {}], {
          run: randomArrivals,
          streets: { behaviour: { amberDecelerations: ten(limit) } },
          period: { seconds: 3600, controls: [streetSignal(2, 37, 20)] },
        }),
        [2, 3],
      ).map(({ time }) => (time - 1) % 60);
    const [cautious, bold] = [times(21), times(8)];
    expect([...cautious, ...bold].filter((time) => time >= 40)).toEqual([]);
    expect(bold.filter((time) => time >= 37).length).toBeGreaterThan(cautious.filter((time) => time >= 37).length);
  });

  it('holds an entry link at its own signal and discharges it at the saturation flow', () => {
    const seen = arrivals(street(2000, [{}], { period: { controls: [streetSignal(1, 27, 30)] } }), [1, 2]);
    expect(seen.filter(({ time }) => (time - 1) % 60 > 30)).toEqual([]);
    expectWithin(seen.length, (30 * 27) / 1.8, 10);
  });

  it('counts a phase failure only when a queue outlasts its green', () => {
    const failures = (flow) =>
      run(street(flow, [{}], { period: { controls: [streetSignal(2, 27, 30)] } })).results.streetLink([1, 2])
        .PhaseFailuresTotal;
    expect(failures(300)).toBe(0);
    expectWithin(failures(1800), 30, 10);
  });
});

describe('turns at a signal', () => {
  const lefts = (opposing, behaviour) =>
    run(
      crossroads({ [WEST]: { flow: 900, shares: { left: 100 } }, [EAST]: { flow: opposing } }, twoPhase, {
        run: randomArrivals,
        streets: { behaviour },
      }),
    ).results.streetMovement([WEST, 1], 'left').VehiclesDischarged / 30;
  const neither = { jumperPercents: Array(7).fill(0), laggerPercents: [0, 0, 0], leftTurnGaps: ten(7.8) };

  it('serves fewer permitted lefts as the opposing flow grows', () => {
    const [free, opposed, blocked] = [0, 400, 1800].map((flow) => lefts(flow, neither));
    expectWithin(free, 27 / 1.8, 12);
    expect(opposed).toBeLessThan(0.6 * free);
    expect(blocked).toBeLessThan(Math.min(opposed, 1.2));
  });

  it.each([
    ['jumper', { jumperPercents: Array(7).fill(100) }],
    ['lagger', { laggerPercents: [100, 0, 0] }],
  ])('adds about one left turn a cycle for a certain %s', (_, change) => {
    const gain = lefts(1800, { ...neither, ...change }) - lefts(1800, neither);
    expect(gain).toBeGreaterThan(0.6);
    expect(gain).toBeLessThan(1.4);
  });

  it('turns right on red only where that is allowed', () => {
    const onRed = (rightTurnOnRed) =>
      arrivals(
        crossroads({ [WEST]: { flow: 300, shares: { right: 100 }, rightTurnOnRed } }, twoPhase, {
          run: randomArrivals,
        }),
        [1, SOUTH],
      ).filter(({ time }) => (time - 1) % 60 > 31).length;
    expect(onRed(false)).toBe(0);
    expectWithin(onRed(true), (150 * 28) / 60, 25);
  });

  it('delays turns more as pedestrians grow in number', () => {
    const turns = (pedestrians, behaviour = {}) =>
      run(
        crossroads({ [WEST]: { flow: 1200, shares: { right: 100 }, rightTurnOnRed: false, pedestrians } }, twoPhase, {
          streets: { behaviour },
        }),
      ).results.streetLink([WEST, 1]).VehiclesDischarged;
    const counts = ['none', 'light', 'moderate', 'heavy'].map((level) => turns(level));
    counts.slice(1).forEach((count, at) => expect(count).toBeLessThan(counts[at]));
    expectWithin(turns('heavy', { weakPedestrianDelays: ten(0), strongPedestrianDelays: ten(0) }), counts[0], 3);
    expect(turns('heavy', { strongPedestrianSeconds: [0, 0, 0] })).toBeGreaterThan(counts[3]);
  });
});

describe('actuated signals in traffic', () => {
  const phase = (id, upNode, recall) => ({
    id,
    serves: [{ upNode, movements: ['left', 'through', 'right'] }],
    minGreen: 8,
    maxGreen: 30,
    passage: 3,
    yellow: 3,
    redClearance: 1,
    recall,
    detectors: [{ ...link(upNode, 1), lanes: [1], setback: 0, length: 40, mode: 'presence' }],
  });
  const phases = (main, side, rest = {}) => {
    const control = {
      kind: 'actuated',
      node: 1,
      approaches: LEGS,
      phases: [phase(2, WEST, 'min'), phase(4, SOUTH, 'none')],
      ...rest,
    };
    const input = crossroads({ [WEST]: { flow: main }, [SOUTH]: { flow: side } }, control);
    for (const each of control.phases) each.serves.push({ ...each.serves[0], upNode: each.serves[0].upNode + 1 });
    const { results } = run(input);
    return [results.phase(0), results.phase(1), results];
  };

  it('rests on the main street while the side street is empty', () => {
    const [main, side, results] = phases(600, 0);
    expect([main.GreenTimeTotal > 0, side.Greens, results.streetLink([WEST, 1]).StoppedVehicles]).toEqual([true, 0, 0]);
  });

  it('gives each lone side-street vehicle one minimum green', () => {
    const [, side] = phases(0, 60);
    expect([side.Greens, side.GapOuts]).toEqual([30, 30]);
    expectWithin(side.GreenTimeAverage, 8, 10);
  });

  it('runs to its maximums under saturation', () => {
    const [main, side] = phases(1800, 1800);
    for (const each of [main, side]) expectWithin(each.MaxOuts, 1800 / 68, 8);
  });

  it('holds a coordinated cycle and forces the side street off', () => {
    const [, side] = phases(600, 1800, {
      coordination: { cycle: 60, yieldPoint: 0, forceOffs: [{ phase: 4, seconds: 24 }] },
    });
    expectWithin(side.ForceOffs, 30, 4);
    expectWithin(side.GreenTimeAverage, 20, 4);
  });

  it('counts, times and clocks vehicles at a detector', () => {
    const detectors = [
      { ...link(1, 2), lanes: [1], setback: 300, length: 6, mode: 'presence' },
      { ...link(1, 2), lanes: [1], setback: 200, length: 0.1, mode: 'passage' },
    ];
    const { results } = run(street(600, [{}], { streets: { ...uniformDrivers, detectors } }));
    for (const place of [0, 1]) expectWithin(results.detector(place).Count, 300, 1);
    expectWithin(results.detector(0).SpeedAverage, 30, 2);
    expectWithin(
      results.detector(0).OccupancyPercent,
      (100 * 600 * mean([16, 16, 16, 14].map((feet) => feet + 6))) / 44 / 3600,
      3,
    );
  });
});
