import { checkScenario, withDriving } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { deceleration, freeway } from './freeway-builders.js';
import { checked, expectWithin, gaps, link, mean, run, ten, variance, arrivals, vehiclesOn } from './running.js';
import { crossroads, EAST, NORTH, signs, SOUTH, street, streetSignal, WEST } from './street-builders.js';

const hcm = { driving: 'hcm' } as const;

/** Vehicles an hour of green that 30 s more of it add at a signal. */
function saturationFlow(approach = {}, options = {}, entry = {}) {
  const [short, long] = [20, 50].map((green) => {
    const period = {
      controls: [streetSignal(2, green, 87 - green)],
      entries: [{ ...link(8001, 1), vehiclesPerHour: 2800, ...entry }],
    };
    return run(street(0, [approach, {}], { ...options, period })).results.link([1, 2]).VehiclesDischarged;
  });
  return (2 * (long - short) * 90) / 30;
}

describe('hcm driving', () => {
  test('has random arrivals, unless the case asks for even ones', () => {
    const spread = (own) =>
      variance(gaps(arrivals(street(360, [{}], { run: { ...hcm, ...own } }), [1, 2]).map(({ time }) => time)));
    expect(spread({})).toBeGreaterThan(50);
    expect(spread({ entryHeadways: { distribution: 'constant' } })).toBeLessThan(1);
  });

  test.each([1.8, 2.4])("keeps a case's own discharge headway of %d s", (dischargeHeadway) => {
    expectWithin(saturationFlow({ dischargeHeadway }, { run: hcm }), 3600 / dischargeHeadway, 3);
  });

  const sideRoad = (leg = {}, options = {}) =>
    run(
      crossroads(
        { [WEST]: { flow: 600 }, [SOUTH]: { flow: 1400, shares: { right: 100 }, ...leg } },
        signs('stop', [SOUTH, NORTH]),
        options,
      ),
    ).results.link([SOUTH, 1]).VehiclesDischarged * 2;

  test("keeps a case's own table of gaps", () => {
    const behaviour = { rightTurnGaps: ten(10) };
    expect(sideRoad({}, { run: hcm, streets: { behaviour } })).toBeLessThan(0.75 * sideRoad({}, { run: hcm }));
  });

  test.each(['corsim', 'hcm'])('%s driving takes the critical and follow-up headways of a movement', (driving) => {
    const own = { criticalHeadways: { right: 5 }, followUpHeadways: { right: 4.5 } };
    const manual = (600 * Math.exp(-5 / 6)) / (1 - Math.exp(-4.5 / 6));
    expectWithin(sideRoad(own, { run: { driving, entryHeadways: { distribution: 'erlang' } } }), manual, 15);
  });

  test('warns of a critical headway that is shorter than its follow-up headway', () => {
    const input = street(600, [{ criticalHeadways: { through: 3.5 }, followUpHeadways: { through: 7.1 } }]);
    expect(checkScenario(input).diagnostics).toMatchObject([
      { code: 9210, path: 'streets.links[1].criticalHeadways.through' },
    ]);
  });

  test('has a side road turning left wait for the opposite one', () => {
    const delayOf = (shares) =>
      run(
        crossroads(
          { [WEST]: { flow: 300 }, [EAST]: { flow: 300 }, [SOUTH]: { flow: 150, shares }, [NORTH]: { flow: 250 } },
          signs('stop', [SOUTH, NORTH]),
          { run: hcm },
        ),
      ).results.streetLink([SOUTH, 1]).DelayControlPerVehicle;
    expect(delayOf({ left: 100 })).toBeGreaterThan(1.5 * delayOf({ through: 100 }));
  });

  test('has drivers queue for an overloaded exit, and clears when it is relieved', () => {
    const input = (driving) => {
      const road = freeway(3600, [{ length: 6000, auxiliaryLanes: [deceleration(9, 400)] }, {}], {
        run: { driving },
        lanes: 3,
        off: [{ at: 102, lane: 9, percent: 25 }],
        period: { seconds: 1500 },
        later: [{ seconds: 2400, entries: [{ ...link(8101, 101), vehiclesPerHour: 0 }] }],
      });
      road.freeways.links.at(-1).laneCapacity = 550;
      return road;
    };
    const [queuing, leaking] = ['hcm', 'corsim'].map((driving) => run(input(driving)));
    const missed = ({ results }) =>
      results.freewayLink([101, 102]).ExitsMissed / results.link([102, 202]).VehiclesDischarged;
    expect(missed(queuing)).toBeLessThan(0.02);
    expect(missed(leaking)).toBeGreaterThan(0.1);
    expect(queuing.simulation.frame().vehicles.count).toBe(0);
  });
});

describe('withDriving', () => {
  const input = street(600, [{ dischargeHeadway: 2.1 }, {}], {
    streets: { behaviour: { leftTurnSpeed: 20, rightTurnSpeed: 11 } },
  });

  test('gives what the input would have with that way of driving', () => {
    const direct = checkScenario({ ...input, run: hcm }).scenario;
    expect(withDriving(checkScenario(input).scenario, 'hcm')).toEqual(direct);
    expect(direct.streets.links.map(({ dischargeHeadway }) => dischargeHeadway)).toEqual([1.895, 2.1, 1.895]);
  });

  test('goes back again', () => {
    const scenario = checked({ ...input, run: { driving: 'corsim' } });
    expect(withDriving(withDriving(scenario, 'hcm'), 'corsim')).toEqual(scenario);
  });
});

describe.each(['corsim', 'hcm'])('automated cars, with %s driving,', (driving) => {
  const fleet = (automation = {}) => ({ run: { driving }, fleets: [{ name: 'robot', automation }] });
  const all = { fleets: [{ name: 'robot', percent: 100 }] };

  /** The time gaps on a full lane, in order. */
  function timeGaps(automation) {
    let found = [];
    run(
      freeway(4000, [{ length: 6000 }], { ...fleet(automation), lanes: 1, mix: all, period: { seconds: 120 } }),
      (view) => {
        const cars = vehiclesOn(view, [101, 102]).filter(({ position }) => position > 2000);
        found = cars
          .slice(1)
          .map((car, place) => (cars[place].position - cars[place].length - car.position) / car.speed);
      },
    );
    return found;
  }

  test('keep the adaptive gap that they are given, if they do not cooperate', () => {
    expectWithin(mean(timeGaps({ cooperative: false, adaptiveGap: 1.7 })), 1.7, 8);
  });

  test('form platoons of the given size and gaps', () => {
    const found = timeGaps({ platoonSize: 4, leaderGap: 2.5, platoonGaps: [{ seconds: 0.8, percent: 100 }] });
    const heads = [...found.keys()].filter((place) => found[place] > 2);
    expect(new Set(gaps(heads))).toEqual(new Set([4]));
    expectWithin(mean(found.filter((gap) => gap < 2)), 0.8, 10);
  });

  test('raise the saturation flow of a signal by their shorter gaps', () => {
    expect(saturationFlow({}, fleet(), all)).toBeGreaterThan(1.2 * saturationFlow({}, fleet()));
  });

  test('have a freeway lane that is kept for them to themselves, from the period in which they come', () => {
    const hovLanes = [{ ...link(102, 103), openTo: 'none', fleets: ['robot'] }];
    const later = [
      {
        seconds: 600,
        entries: [{ ...link(8101, 101), vehiclesPerHour: 3000, fleets: [{ name: 'robot', percent: 30 }] }],
      },
    ];
    const inLane = [new Set(), new Set()];
    run(
      freeway(3000, [{ length: 6000 }, {}], { ...fleet(), lanes: 3, period: { seconds: 300, hovLanes }, later }),
      (view) => {
        const { count, link: rows, lane, ownFleet } = view.frame().vehicles;
        for (let at = 0; at < count; at++) if (rows[at] === 2 && lane[at] === 3) inLane[view.period].add(ownFleet[at]);
      },
    );
    expect(inLane).toEqual([new Set(), new Set([1])]);
  });
});
