import { describe, expect, it } from 'vitest';
import { expectWithin, Fleet, link, run, sightings, ten } from './running.js';
import { signal, street } from './street-builders.js';

const block = link(1, 2);
const measures = (input) => run(input).results.streetLink([1, 2]);

describe('sources and sinks', () => {
  it.each([300, -300])('changes the flow by %i veh/h', (value) => {
    const { results } = run(
      street(600, [{}, {}], { period: { sources: [{ ...block, flow: [{ atSeconds: 0, value }] }] } }),
    );
    expectWithin(results.streetLink([2, 3]).Volume, 600 + value, 4);
  });

  it.each([
    [2000, -1500],
    [600, 1800],
  ])('under hcm driving, changes %i veh/h in platoons by %i', (flow, value) => {
    const controls = [
      signal(
        2,
        [1],
        [
          [50, 'green'],
          [4, 'amber'],
          [46, 'red'],
        ],
      ),
    ];
    const sources = [{ ...link(2, 3), flow: [{ atSeconds: 0, value }] }];
    const blocks = [{ lanes: 3 }, { lanes: 3 }, { lanes: 3 }];
    const { results } = run(street(flow, blocks, { run: { driving: 'hcm' }, period: { controls, sources } }));
    expect(Math.abs(results.streetLink([3, 4]).Volume - flow - value)).toBeLessThan(0.05 * Math.abs(value));
  });
});

describe('blockages', () => {
  it('stops a one-lane street for the length of an event, and then recovers', () => {
    const longEvents = [{ ...block, lane: 1, startSeconds: 60, durationSeconds: 300 }];
    const { periods, results } = run(
      street(600, [{}], {
        streets: { longEvents },
        period: { seconds: 120 },
        later: [{ seconds: 240 }, { seconds: 600 }],
      }),
    );
    expect(periods[1].streetLink([1, 2]).VehiclesDischarged).toBe(0);
    expectWithin(results.streetLink([1, 2]).Volume, 600, 3);
  });

  it("takes a blocked lane's share of the capacity", () => {
    const volume = (longEvents) =>
      measures(street(6000, [{ lanes: 2 }], { streets: { longEvents }, period: { seconds: 900 } })).Volume;
    expectWithin(volume([{ ...block, lane: 1, startSeconds: 0, durationSeconds: 900 }]), volume([]) / 2, 25);
  });

  const base = () => measures(street(400, [{}])).DelayTravelPerVehicle;
  // A stop of r seconds delays a flow q by q r² / 2(1 - q/s) in all, besides braking.
  const queueing = (perHour, seconds) => (perHour * seconds ** 2) / (2 * 3600 * (1 - 400 / 2000));

  it('delays traffic behind short events as a queue would', () => {
    const streets = {
      shortEvents: [{ ...block, perHour: 30, meanSeconds: 30 }],
      behaviour: { shortEventPercents: ten(100) },
    };
    expectWithin(
      measures(street(400, [{}], { streets, period: { seconds: 7200 } })).DelayTravelPerVehicle - base(),
      queueing(30, 30),
      50,
    );
  });

  it('delays traffic behind parking manoeuvres, until the parking is removed', () => {
    const parking = [{ ...block, right: { setback: 200, length: 600 }, maneuversPerHour: 60, meanManeuverSeconds: 20 }];
    const { periods } = run(
      street(400, [{}], {
        period: { seconds: 3600, parking },
        later: [{ seconds: 120, parking: [block] }, { seconds: 1800 }],
      }),
    );
    const [during, , after] = periods.map((period) => period.streetLink([1, 2]));
    expect(during.DelayTravelPerVehicle - base()).toBeGreaterThan(queueing(60, 20) / 2);
    expect(after.StoppedVehicles).toBe(0);
  });
});

describe('buses', () => {
  const line = ({
    flow = 0,
    bay = false,
    dwell = 30,
    bypassPercent = 0,
    headway = 120,
    lanes = 1,
    capacity = 1,
    percents = ten(100),
  } = {}) =>
    street(flow, [{ lanes }, { lanes }], {
      streets: { behaviour: { freeFlowPercents: ten(100), dwellPercents: Array(6).fill(percents) } },
      transit: {
        stations: [{ id: 1, ...link(2, 3), setback: 500, bay, capacity }],
        routes: [{ id: 1, nodes: [8001, 1, 2, 3, 8002], stations: [1] }],
      },
      period: {
        seconds: 3600,
        busDwells: [{ station: 1, meanSeconds: dwell, bypassPercent }],
        busHeadways: [{ route: 1, seconds: headway }],
      },
    });

  it('takes its running time plus its dwell', () => {
    const { results } = run(line());
    expectWithin(results.busRoute(0).Trips, 30, 4);
    expectWithin(results.busStation(0).DwellTimeAverage, 30, 4);
    // Braking from 44 ft/s at 7 ft/s² loses 3 s, and regaining it at about 3 ft/s² loses 6.
    expectWithin(results.busRoute(0).TravelTime, 60 + 30 + 9, 6);
    expectWithin(run(line({ dwell: 60 })).results.busRoute(0).TravelTime - results.busRoute(0).TravelTime, 30, 5);
  });

  it('passes a station by as often as coded', () => {
    expectWithin(
      run(line({ bypassPercent: 50, headway: 30, dwell: 5 })).results.busStation(0).BusesServicedTotal,
      60,
      25,
    );
  });

  it('holds cars up from the lane but not from a bay, and merges back', () => {
    const [lane, bay] = [false, true].map((each) => run(line({ flow: 600, bay: each })).results);
    expect(lane.streetLink([2, 3]).StoppedVehicles).toBeGreaterThan(bay.streetLink([2, 3]).StoppedVehicles + 60);
    expectWithin(bay.busRoute(0).Trips, 30, 4);
  });

  it('overflows a station that has too few berths', () => {
    const overflow = (capacity) =>
      run(line({ headway: 40, dwell: 45, capacity, bay: true })).results.busStation(0).CapacityExceededTimeTotal;
    expect(overflow(1)).toBeGreaterThan(30);
    expect(overflow(4)).toBeLessThan(overflow(1) / 4);
  });

  it('has a bus lane to itself', () => {
    const seen = sightings(line({ flow: 600, lanes: [{ reservedFor: 'buses' }, {}] }), [2, 3]);
    expect(new Set(seen.filter(({ lane }) => lane === 1).map(({ fleet }) => fleet))).toEqual(new Set([Fleet.bus]));
  });
});
