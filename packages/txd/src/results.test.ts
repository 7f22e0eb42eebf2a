import { describe, expect, test } from 'vitest';
import * as txd from './index.js';
import { FuelTotal, LaneTotal, LinkTotal, MovementTotal, catalogue, resultsOf, type ClassName } from './index.js';
import { put, runOf } from './testing/small-run.js';

const near = (values: Record<string, number>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 3)]));

/** Half an hour. Link (1,2) has 100 left turns at 72 s each and 200 through trips at 36 s, and holds 20 vehicles. */
function streets() {
  const run = runOf(1800);
  const { movements, links, lanes } = run.totals();
  put(movements, MovementTotal, 4, {
    trips: 100,
    feet: 132_000,
    seconds: 7200,
    stopped: 90,
    persons: 150,
    controlDelay: 4200,
  });
  put(movements, MovementTotal, 4, {
    queueSeconds: 3600,
    stopSeconds: 3000,
    nowVehicles: 20,
    nowSeconds: 600,
    nowFeet: 8800,
  });
  put(movements, MovementTotal, 5, { trips: 150, feet: 198_000, seconds: 5400, persons: 225, controlDelay: 600 });
  put(movements, MovementTotal, 7, { trips: 50, feet: 66_000, seconds: 1800, persons: 75 });
  put(links, LinkTotal, 1, { entered: 320, exited: 300, enteredSpace: 320 * 22, nowVehicles: 20, leftSubnetwork: 100 });
  put(lanes, LaneTotal, 0, { seconds: 7200, discharged: 200 });
  put(lanes, LaneTotal, 1, {
    seconds: 10_800,
    queueSeconds: 3600,
    maxQueue: 9,
    maxQueueInPeriod: 6,
    maxQueueInInterval: 2,
  });
  // Link (2,3) is driven in 27 s, faster than its coded speed.
  put(movements, MovementTotal, 9, { trips: 200, feet: 264_000, seconds: 5400, persons: 300 });
  put(links, LinkTotal, 2, { exited: 200, leftSubnetwork: 200 });
  return run;
}

/** Half an hour, 1,500 vehicle-miles and 30 vehicle-hours. */
function freeway(run = runOf(1800)) {
  const { links, lanes } = run.totals();
  put(links, LinkTotal, 3, { entered: 1500, exited: 1490, enteredPersons: 3000 });
  put(lanes, LaneTotal, 3, { feet: 900 * 5280, seconds: 72_000, desiredSeconds: 56_700, entered: 900 });
  put(lanes, LaneTotal, 4, {
    feet: 600 * 5280,
    seconds: 36_000,
    desiredSeconds: 35_100,
    entered: 600,
    violatorFeet: 30 * 5280,
  });
  return run;
}

describe('streets', () => {
  const results = resultsOf(streets());

  test("a link's totals and speed count only the vehicles that have left it", () => {
    expect(results.link([1, 2])).toMatchObject(
      near({
        Trips: 300,
        Volume: 600,
        TravelDistanceTotal: 75,
        TravelTimeTotal: 240,
        MoveTimeTotal: 150,
        SpeedAverage: 18.75,
      }),
    );
  });

  test('times per vehicle also count the vehicles still on the link', () => {
    expect(results.streetLink([1, 2])).toMatchObject(
      near({
        TravelTimePerVehicle: 15_000 / 320,
        DelayTravelPerVehicle: (5400 + 400) / 320,
        DelayControlPerVehicle: 15,
      }),
    );
  });

  test('storage is mean content at the space that the vehicles take', () => {
    expect(results.streetLink(1)).toMatchObject(
      near({ ContentAverage: 10, StoragePercent: 8.3333, StorageNominalPercent: 7.5758 }),
    );
  });

  test("a link's Through measures include the diagonal, which a movement keeps apart", () => {
    expect(results.streetLink(1)).toMatchObject(
      near({ TripsThrough: 200, SpeedAverageThrough: 25, DelayTravelPerVehicleLeft: 42 }),
    );
    expect(results.streetMovement(1, 'diagonal').Trips).toBe(50);
    expect(results.streetMovement(1, 'left')).toMatchObject(
      near({ DelayControlPerVehicle: 35, StoppedVehiclesPercent: 90 }),
    );
  });

  test('delay may be negative on a link, but not for persons or in the subnetwork', () => {
    expect(results.streetLink([2, 3])).toMatchObject(
      near({ DelayTravelTotal: -10, PersonDelayTotal: 0, PersonTravelTimeTotal: 135 }),
    );
    expect(results.streetSubnetwork()).toMatchObject(
      near({ Trips: 300, TravelTimeTotal: 5.5, DelayTravelTotal: 1.5, TravelTimePerVehicle: 340 / 320 }),
    );
  });

  test('a section is timed from end to end', () => {
    expect(results.section(0)).toMatchObject(
      near({ Trips: 250, TravelTimePerVehicle: 46.875 + 27, StopsPerTrip: 0.36 }),
    );
  });

  test('lanes have their own discharge and queue', () => {
    expect(results.streetLane([1, 2], 1).VehiclesDischargedPerHour).toBe(400);
    expect(results.streetLane([1, 2], 2)).toMatchObject({ VehiclesInQueue: 2, MaximumVehiclesInQueue: 9 });
  });
});

describe('freeways', () => {
  const results = resultsOf(freeway());

  test('volume is density times speed, over lane-miles that count an auxiliary lane in part', () => {
    expect(results.link([10, 11])).toMatchObject(
      near({
        SpeedAverage: 50,
        ContentAverage: 60,
        DensityPerLane: 24,
        VolumePerLane: 1200,
        DelayTravelPerVehicle: 12,
      }),
    );
  });

  test("the subnetwork's delay is against the drivers' own desired speeds", () => {
    expect(results.freewayLink(3).DesiredMoveTimePerVehicle).toBeCloseTo(61.2);
    expect(results.freewaySubnetwork()).toMatchObject(
      near({ DelayTravelTotal: 270, MoveTimePerTravelTimeRatio: 0.85 }),
    );
  });

  test('only an HOV lane counts vehicles in and out', () => {
    expect(results.freewayLane(3, 1)).toMatchObject(
      near({
        VehiclesEnteringHOVLane: 0,
        Volume: 1800,
        TravelTimePerVehicle: 80,
        DelayTravelAverage: 17,
        PersonTravelTimeTotal: 40,
      }),
    );
    expect(results.freewayLane(3, 2)).toMatchObject(near({ VehiclesEnteringHOVLane: 600, ViolatorVolume: 60 }));
  });

  test('the network adds both subnetworks, in hours', () => {
    expect(resultsOf(freeway(streets())).network()).toMatchObject(
      near({ TravelDistanceTotal: 1625, TravelTimeTotal: 35.5, DelayTravelTotal: 6 }),
    );
  });
});

test("fuel rates are weighted by miles, except CORSIM's EmissionsTotal", () => {
  const run = runOf(1800);
  put(run.totals().fuel, FuelTotal, 16, { feet: 90 * 5280, gallons: 3, coGrams: 900 });
  put(run.totals().fuel, FuelTotal, 17, { feet: 10 * 5280, gallons: 2, coGrams: 300 });
  put(run.totals().fuel, FuelTotal, 48, { feet: 100 * 5280, gallons: 5 });
  const results = resultsOf(run);
  expect(results.fuel([1, 2], 2)).toMatchObject(near({ MilesPerGallon: 5, GramsPerMileCO: 30, GramsPerMileCO2: 1800 }));
  expect(results.fuel('street')).toMatchObject(near({ MilesPerGallon: 20, GramsPerMileCO: 12 }));
  expect(results.fuel().GramsCO2).toBe(90_000);
  expect(results.link([1, 2])).toMatchObject(
    near({ EmissionsTotalCO: 40, EmissionsRateCO: 0.08, FuelConsumptionTotalTrucks: 2 }),
  );
});

test('entries, detectors, phases, meters and buses report in their own units', () => {
  const run = runOf(1800);
  const totals = run.totals();
  put(totals.links, LinkTotal, 0, { generated: 500, exited: 400, nowWaiting: 100, waitingSeconds: 90_000 });
  put(totals.links, LinkTotal, 1, { busTrips: 4, busSeconds: 240 });
  put(totals.detectors, txd.DetectorTotal, 0, { count: 600, onSeconds: 180, speeds: 600 * 88 });
  put(totals.phases, txd.PhaseTotal, 0, { greens: 20, greenSeconds: 450 });
  put(totals.meters, txd.MeterTotal, 0, { greens: 150, vehicles: 153, activeSeconds: 900 });
  put(totals.busRoutes, txd.BusRouteTotal, 0, { trips: 4, seconds: 1200, personSeconds: 30_000 });
  put(totals.busStations, txd.BusStationTotal, 0, { buses: 4, dwellSeconds: 90, emptySeconds: 1680 });
  const results = resultsOf(run);
  expect(results.entry([8001, 1])).toMatchObject({
    Demand: 1000,
    Volume: 800,
    VehiclesWaiting: 100,
    WaitingTimeTotal: 1500,
  });
  expect(results.link(1)).toMatchObject(
    near({ BusSpeedAverage: 15, BusDelayTotal: 2, BusMoveTimePerTravelTimeRatio: 0.5 }),
  );
  expect(results.detector(0)).toMatchObject(
    near({ Volume: 1200, OccupancyPercent: 10, SpeedAverage: 60, HeadwayAverage: 3 }),
  );
  expect(results.phase(0)).toMatchObject({ GreenTimeAverage: 22.5, GreenPercent: 25 });
  expect(results.meter(0)).toMatchObject({ Volume: 612, HeadwayAverage: 6, ActiveTimeTotal: 15 });
  expect(results.busRoute(0)).toMatchObject({ TravelTime: 300, TravelTimeTotal: 20, PersonTravelTime: 500 });
  expect(results.busStation(0)).toMatchObject({ DwellTimeAverage: 22.5, EmptyTimeTotal: 28 });
});

describe('spans', () => {
  function twoPeriods() {
    const run = streets();
    const first = resultsOf(run);
    run.totals().seconds = 3600;
    put(run.totals().movements, MovementTotal, 4, { trips: 140, seconds: 9600, nowVehicles: 10, nowSeconds: 200 });
    return { first, both: resultsOf(run) };
  }

  test('results do not change as the run goes on', () => {
    expect(twoPeriods().first.streetLink(1).Trips).toBe(300);
  });

  test("a period's sums are differences, and time already counted is not counted again", () => {
    const { first, both } = twoPeriods();
    const period = both.since(first, 'period');
    expect(period.streetLink(1)).toMatchObject(
      near({ Trips: 40, Volume: 80, TravelTimePerVehicle: (2400 + 200 - 600) / 50 }),
    );
    expect(period.streetLink(1)).toMatchObject({ ContentCurrent: 20, TimeInterval: 60 });
  });

  test('each kind of span has its own longest queue', () => {
    const { first, both } = twoPeriods();
    expect(both.since(first, 'period').streetLane(1, 2).MaximumVehiclesInQueue).toBe(6);
    expect(first.since(undefined, 'interval').streetLane(1, 2).MaximumVehiclesInQueue).toBe(2);
  });

  test("a period's max-outs are a sum, in spite of their name", () => {
    const run = runOf(1800);
    put(run.totals().phases, txd.PhaseTotal, 0, { maxOuts: 4 });
    const first = resultsOf(run);
    put(run.totals().phases, txd.PhaseTotal, 0, { maxOuts: 5 });
    expect(resultsOf(run).since(first, 'period').phase(0).MaxOuts).toBe(1);
  });

  test('rates can be taken over another length of time', () => {
    expect(resultsOf(streets()).over(1799).streetLink(1).Volume).toBeCloseTo(600.3335, 4);
  });

  test('a span of a span is refused', () => {
    const { first, both } = twoPeriods();
    expect(() => both.since(both.since(first, 'period'), 'interval')).toThrow('two cumulative results');
  });
});

test.each(Object.keys(catalogue) as ClassName[])('every %s measure is 0 before anything has happened', (name) => {
  const zeros = Object.fromEntries(Object.keys(catalogue[name].measures).map((measure) => [measure, 0]));
  const subjects = resultsOf(runOf(0)).all(name);
  expect(subjects).not.toHaveLength(0);
  for (const { values } of subjects) expect(values).toEqual(zeros);
});

test('asking for something that the run lacks says what is wrong', () => {
  const results = resultsOf(runOf(60));
  expect(() => results.link([2, 1])).toThrow('no link (2,1)');
  expect(() => results.streetLink([10, 11])).toThrow('(10,11) is a freeway link');
  expect(() => results.freewayLane([10, 11], 3)).toThrow('its lanes are 1, 2, 9');
  expect(() => results.meter(1)).toThrow('none at 1');
  expect(() => results.fuel('network', 1)).toThrow('name one of them');
  expect(() => results.fuel('street', 17)).toThrow('1 to 16');
});
