import { expect, test } from 'vitest';
import { compare } from '../comparison/comparison.js';
import { approach, checked } from '../testing/cases.js';
import { crossroads, type Crossroads } from '../testing/crossroads.js';

async function study(inputs: object[], runs = 3) {
  const [base, ...others] = inputs.map((input, place) => ({ name: String(place), scenario: checked(input) }));
  return (await compare(base, others, { runs, impact: {} })).impact!.intersections[0];
}

const MAIN = { EB: [0, 400, 0], WB: [0, 400, 0] };
const POCKET = { EB: { leftPocket: { lanes: 1, length: 300 } } };
const OVERLOAD = 1300;

/** With a demand of about two thirds of what it can carry. */
const CASES: [name: string, bound: string, turn: number, demand: number, setting: Crossroads][] = [
  ['a through lane at a signal', 'NB', 1, 330, { control: 'signal', flows: {} }],
  ['a permitted left turn', 'EB', 0, 330, { control: 'signal', flows: { WB: [0, 500, 0] }, links: POCKET }],
  ['a right turn, on red too', 'NB', 2, 550, { control: 'signal', flows: MAIN }],
  ['a left turn at a stop sign', 'NB', 0, 210, { control: 'twoWayStop', flows: MAIN, driving: 'hcm' }],
  [
    'a left turn from the main road',
    'EB',
    0,
    490,
    { control: 'twoWayStop', flows: { WB: [0, 700, 0] }, links: POCKET },
  ],
  ['an all-way stop', 'NB', 1, 480, { control: 'allWayStop', flows: { EB: [0, 200, 0], WB: [0, 200, 0] } }],
  ['a roundabout', 'NB', 1, 610, { control: 'roundabout', flows: MAIN }],
];

test.each(CASES)('the capacity of %s is its flow when it is overloaded', async (_, bound, turn, demand, setting) => {
  const inputs = [demand, OVERLOAD].map((flow) =>
    crossroads({ ...setting, seconds: 1200, flows: { ...setting.flows, [bound]: [0, 0, 0].with(turn, flow) } }),
  );
  const { movements } = (await study(inputs)).approaches.find((each) => each.bound === bound)!;
  const [light, overloaded] = movements[turn].cases.map((own) => own!.whole);
  const flow = overloaded.volume.mean;
  expect(flow).toBeLessThan(0.8 * OVERLOAD);
  expect(Math.abs(light.capacity! / flow - 1)).toBeLessThan(0.15);
  expect(Math.abs(light.volumeOverCapacity - demand / flow)).toBeLessThan(0.12);
  expect(Math.abs(overloaded.volumeOverCapacity / (OVERLOAD / flow) - 1)).toBeLessThan(0.06);
  expect([light, overloaded].map(({ crosses }) => crosses.includes('volumeOverCapacity'))).toEqual([false, true]);
});

test('a peak that is no whole number of cycles has the capacity of the whole run', async () => {
  // 900 s hold four greens of a 200 s cycle, or five.
  const input = approach({ green: 80, cycle: 200, volume: 500, seconds: 1800 });
  const { peak, whole } = (await study([input, input], 2)).approaches[0].movements[0].cases[0]!;
  expect(Math.abs(peak.capacity! / whole.capacity! - 1)).toBeLessThan(0.03);
  // A headway of 2 s, for a green that gains about as much of the yellow as it loses in starting.
  expect(Math.abs(whole.capacity! / ((1800 * 80) / 200) - 1)).toBeLessThan(0.06);
});

test('an overload shows in the peak, and not over a run in which it is relieved', async () => {
  const input = approach({ volume: 1200, length: 3000 });
  const relief = { seconds: 1800, entries: [{ ...input.periods[0].entries[0], vehiclesPerHour: 300 }] };
  const relieved = { ...input, periods: [...input.periods, relief] };
  const { peak, whole } = (await study([relieved, relieved], 2)).cases[0]!;
  // The lane carries about 900 veh/h, and is asked for 1,200 and then for 600 in all.
  expect(peak.volumeOverCapacity).toBeCloseTo(1200 / 900, 0.7);
  expect(whole.volumeOverCapacity).toBeCloseTo(600 / 900, 0.7);
  expect(peak.demand.mean).toBeCloseTo(1200, -1.5);
});

test('traffic that gives way to nobody has no capacity', async () => {
  const input = crossroads({ control: 'twoWayStop', flows: { EB: [50, 300, 0], NB: [0, 50, 0] }, seconds: 300 });
  const [left, through] = (await study([input, input], 2)).approaches[0].movements.map(({ cases }) => cases[0]!.whole);
  expect([left.volumeOverCapacity > 0, through.volumeOverCapacity, through.capacity]).toEqual([true, NaN, NaN]);
});
