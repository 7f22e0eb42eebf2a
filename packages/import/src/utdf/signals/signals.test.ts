import { type ActuatedSignal, type Phase, phaseTimes, type TurnName } from '@corsim/scenario';
import { isFreeAt, phasesServing } from '@corsim/scenario/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { ImportResult } from '../../account.js';
import { importUtdf } from '../index.js';
import { byPhase, type Junction, street } from './testing/street.js';

const [WEST, EAST, SOUTH, NORTH] = [1, 2, 11, 12];
const FREE_RUNNING = { 'Control Type': 1 };
const [NEVER_GREEN, WALK_OUTLASTS_SPLIT] = [9307, 9522];
const SHARED: Junction[] = [{ plan: { 'Node 0': 10, 'Node 1': 20, 'Node 2': 0 } }, { plan: null, phases: null }];

const signalsIn = ({ scenario }: ImportResult, period = 0): ActuatedSignal[] =>
  scenario!.periods[period].controls.filter((control) => control.kind === 'actuated');

async function read(...junctions: Junction[]): Promise<ImportResult & { signal: ActuatedSignal; topics: string[] }> {
  const result = await importUtdf([street(junctions)]);
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const topics = result.notes.map(({ topic }) => topic);
  expect(topics).not.toContain('controls that cannot run');
  return { ...result, signal: signalsIn(result)[0], topics };
}

const phaseOf = ({ phases }: ActuatedSignal, id: number): Phase => phases.find((phase) => phase.id === id)!;

/** Such as `2 permitted`, for each phase of a movement. */
const serviceOf = (signal: ActuatedSignal, upNode: number, turn: TurnName): string[] =>
  signal.phases
    .flatMap(({ id, serves }) => serves.map((served) => ({ id, ...served })))
    .filter((served) => served.upNode === upNode && served.movements.includes(turn))
    .map(({ id, protection = '' }) => `${id} ${protection}`.trim());

const startsOf = (signal: ActuatedSignal): number[] => phaseTimes(signal).map(({ greenStart }) => greenStart);
/** Of phases 1, 2, 4, 5, 6 and 8. */
const STARTS = [45, 5, 65, 5, 20, 65];

describe('timing', () => {
  test('a coordinated plan has its rings, splits and offset, and draws no warning', async () => {
    const { signal, diagnostics } = await read({});
    expect(signal.rings).toEqual([
      [[2, 1], [4]],
      [[5, 6], [8]],
    ]);
    expect(signal.coordination).toMatchObject({ cycle: 90, phases: [2, 6], offset: 20, reference: 'lastGreen' });
    expect(signal.coordination!.splits!.map(({ seconds }) => seconds)).toEqual([20, 40, 30, 15, 45, 30]);
    expect(phaseOf(signal, 1)).toMatchObject({ minGreen: 5, passage: 2, yellow: 3.5, redClearance: 1.5 });
    expect(diagnostics).toEqual([]);
  });

  test.each([
    [0, 20],
    [1, 40],
    [2, 45],
    [3, 5],
    [4, 28],
  ])('without starts, reference %i and its offset of %i s place the phases', async (reference, Offset) => {
    const phases = { Start: null, End: null, Walk: { D2: 7, D6: 7 }, DontWalk: { D2: 12, D6: 12 } };
    const { signal } = await read({ plan: { 'Referenced To': reference, Offset }, phases });
    expect(startsOf(signal)).toEqual(STARTS);
  });

  test.each([{ Offset: 71 }, { 'Reference Phase': 0 }, { 'Reference Phase': 204 }])(
    'the starts win over %o',
    async (plan) => expect(startsOf((await read({ plan })).signal)).toEqual(STARTS),
  );

  test('a pretimed plan calls every phase and has no detectors', async () => {
    const { signal } = await read({ plan: { 'Control Type': 0 } });
    expect(signal.phases.every(({ recall, detectors }) => recall === 'max' && detectors.length === 0)).toBe(true);
    expect(startsOf(signal)).toEqual(STARTS);
  });

  test('an actuated plan runs free, with its recalls and its gap reduction', async () => {
    const phases = { Recall: { D2: 1 }, MinGap: { D2: 1 }, TimeBeforeReduce: { D2: 5 }, TimeToReduce: { D2: 10 } };
    const { signal } = await read({ plan: FREE_RUNNING, phases });
    expect(signal.coordination).toBeUndefined();
    expect(signal.phases.map(({ recall }) => recall)).toEqual(['none', 'min', 'none', 'none', 'max', 'none']);
    expect(phaseOf(signal, 2).gapReduction).toMatchObject({ maxGap: 3, minGap: 1, reductionSeconds: 15 });
  });

  test('a phase without InhibitMax ends at its maximum', async () => {
    const { signal } = await read({ phases: { InhibitMax: { D4: 0 } } });
    expect([4, 8].map((id) => phaseOf(signal, id).inhibitMax ?? signal.coordination!.inhibitMax)).toEqual([
      false,
      true,
    ]);
  });
});

describe('movements', () => {
  test('turns are protected, permitted or both, and a shared right goes with its lane', async () => {
    const { signal } = await read({});
    expect(serviceOf(signal, WEST, 'left')).toEqual(['2 permitted', '5 protected']);
    expect(serviceOf(signal, EAST, 'left')).toEqual(['1 protected']);
    expect(serviceOf(signal, SOUTH, 'left')).toEqual(['8 permitted']);
    expect(serviceOf(signal, WEST, 'right')).toEqual(['2']);
  });

  test('an overlap is in each of its phases, and -1 is free', async () => {
    const overlap = await read({ lanes: { Phase1: { WBR: 4 } } });
    expect(serviceOf(overlap.signal, EAST, 'right')).toEqual(['4 protected', '6 permitted']);
    const { signal } = await read({ lanes: { PermPhase1: { WBR: -1 } } });
    expect(signal.free).toEqual([{ upNode: EAST, movements: ['right'] }]);
  });

  test('a protected left gives way where the opposing traffic is green with it', async () => {
    const { signal, diagnostics, topics } = await read({ lanes: { Phase1: { SBL: 4 }, PermPhase1: { SBL: '' } } });
    expect(serviceOf(signal, NORTH, 'left')).toEqual(['4']);
    expect(topics).toContain('protected turns that are opposed');
    expect(diagnostics).toEqual([]);
  });

  test('one controller runs the nodes that it lists', async () => {
    const result = await read(...SHARED);
    expect(signalsIn(result)).toHaveLength(1);
    expect(phasesServing(result.signal, { upNode: 21, downNode: 20 }, 'through').map(({ id }) => id)).toEqual([8]);
    expect(phaseOf(result.signal, 8).detectors.map(({ downNode }) => downNode)).toEqual([10, 20]);
  });
});

describe('detectors', () => {
  test('they lie over the lanes of their group, and call the phases that the file names', async () => {
    const second = { numDetects: { WBL: 2 }, DetectPos2: { WBL: 100 }, DetectSize2: { WBL: 6 } };
    const settings = { DetectType1: { WBL: 1 }, DetectDelay1: { WBL: 3 }, DetectExtend2: { WBL: 1.5 } };
    const { signal } = await read({ lanes: { ...second, ...settings, DetectPhase2: { EBL: 2 } } });
    expect(phaseOf(signal, 1).detectors).toMatchObject([
      { upNode: EAST, lanes: [7], setback: 0, length: 40, role: 'calling', delaySeconds: 3 },
      { upNode: EAST, lanes: [7], setback: 100, length: 6, role: 'extending', carryoverSeconds: 1.5 },
    ]);
    expect(phaseOf(signal, 2).detectors).toMatchObject([{ upNode: WEST, lanes: [1, 2, 7] }]);
  });

  test('metres become feet', async () => {
    const [signal] = signalsIn(await importUtdf([street([{ lanes: { DetectSize1: { NBT: 6.1 } } }], 1)]));
    expect(phaseOf(signal, 8).detectors).toMatchObject([{ length: 20 }]);
  });

  test('a lane that nothing would call for gets one at the stop line', async () => {
    const { signal, topics } = await read({ lanes: { numDetects: { WBL: 0 }, DetectPos1: { NBT: 120 } } });
    expect(phaseOf(signal, 1).detectors).toMatchObject([{ lanes: [7], setback: 0, role: 'extending' }]);
    expect(phaseOf(signal, 8).detectors).toMatchObject([{ setback: 120 }, { setback: 0, role: 'calling' }]);
    expect(topics).toContain('stop-line detectors');
  });

  test('one beyond its pocket is drawn in', async () => {
    const { signal, diagnostics } = await read({ lanes: { DetectSize1: { WBL: 900 } } });
    expect(phaseOf(signal, 1).detectors[0].length).toBeLessThan(260);
    expect(diagnostics).toEqual([]);
  });
});

describe('pedestrians', () => {
  const walks = { Walk: { D2: 7, D4: 7, D8: 7 }, DontWalk: { D2: 12, D4: 30, D8: 30 } };

  test('a walk that outlasts its split is kept only if somebody calls it', async () => {
    const { signal, diagnostics } = await read({ phases: { ...walks, PedCalls: { D4: 12 }, Recall: { D2: 2 } } });
    expect(phaseOf(signal, 2).pedestrians).toMatchObject({ walk: 7, clearance: 12, recall: true });
    expect(phaseOf(signal, 4).pedestrians).toMatchObject({ clearance: 30, perHour: 12 });
    expect(phaseOf(signal, 8).pedestrians).toBeUndefined();
    expect([4, 8].map((id) => phaseOf(signal, id).leastGreen)).toEqual([undefined, phaseOf(signal, 8).maxGreen]);
    expect(diagnostics.map(({ code }) => code)).toEqual([WALK_OUTLASTS_SPLIT]);
  });

  test('those on a crosswalk are among its calls, and not added to them', async () => {
    const { signal } = await read({ lanes: { Peds: { EBR: 8 } }, phases: { ...walks, PedCalls: { D2: 12 } } });
    expect(phaseOf(signal, 2).pedestrians!.perHour).toBe(4);
  });

  test('a pedestrian phase and a hold have their barriers, and no movements', async () => {
    const extra = (D9: number, D10: number): Record<string, number> => ({ D9, D10 });
    const times = { MinGreen: extra(5, 2), MaxGreen: extra(20, 2), Yellow: extra(2, 2), AllRed: extra(0, 0) };
    const calls = { Recall: extra(0, 3), Walk: { D9: 7 }, DontWalk: { D9: 13 }, PedCalls: { D9: 20 } };
    const { signal, diagnostics } = await read({
      plan: FREE_RUNNING,
      lanes: { Phase1: { PED: 9, HOLD: 10 } },
      phases: { BRP: extra(311, 411), ...times, ...calls },
    });
    expect(signal.rings![0]).toEqual([[2, 1], [4], [9], [10]]);
    expect(phaseOf(signal, 9)).toMatchObject({ serves: [], pedestrians: { perHour: 20 } });
    expect(phaseOf(signal, 10)).toMatchObject({ serves: [], recall: 'max' });
    expect(diagnostics).toEqual([]);
  });
});

describe('broken controllers', () => {
  test('a minimum above its split is lowered, and a negative maximum raised', async () => {
    const coordinated = await read({ phases: { MinGreen: { D5: 12 } } });
    expect(phaseOf(coordinated.signal, 5).minGreen).toBe(10);
    const { signal, notes } = await read({ plan: FREE_RUNNING, phases: { MaxGreen: { D1: -4 } } });
    expect(phaseOf(signal, 1).maxGreen).toBe(5);
    const repair = { kind: 'repaired', node: 10, where: '[Phases] MaxGreen, node 10, D1' };
    expect(notes).toContainEqual(expect.objectContaining(repair));
  });

  test('a cycle that the maximums do not fill is named at each phase that it lengthens', async () => {
    const saidOfSplits = async (junction: Junction) =>
      (await read(junction)).notes.filter(({ topic }) => topic === 'splits').map(({ message }) => message);
    expect(await saidOfSplits({})).toEqual([]);
    expect(await saidOfSplits({ plan: { 'Cycle Length': 120 } })).toEqual(
      [4, 8].map((id) => expect.stringMatching(`^Phase ${id} of node 10 has a split of 60 s, .* make 30 s`)),
    );
  });

  test('a phase without a yellow is in the account', async () => {
    expect((await read({ phases: { Yellow: { D2: 0 } } })).topics).toContain('phases without a yellow');
  });

  test('splits that miss the barrier and the cycle are made up', async () => {
    const { signal } = await read({ phases: { Start: null, End: null, MaxGreen: byPhase(15, 25, 25, 10, 30, 18) } });
    expect(signal.coordination!.splits!.map(({ seconds }) => seconds)).toEqual([20, 40, 30, 15, 45, 30]);
  });

  test('without timing, the phases that the lanes name run actuated', async () => {
    const { signal, topics, diagnostics } = await read({ plan: null, phases: null });
    expect(signal.phases.map(({ id }) => id)).toEqual([1, 2, 4, 5, 6, 8]);
    expect(topics).toContain('signals without timing');
    expect(diagnostics).toEqual([]);
  });

  test('without phases either, each street has one', async () => {
    const { signal, diagnostics } = await read({ plan: null, phases: null, lanes: { Phase1: null, PermPhase1: null } });
    const streets = signal.phases.map(({ serves }) => serves.map(({ upNode }) => upNode).sort());
    expect(streets.sort()).toEqual([
      [WEST, EAST],
      [SOUTH, NORTH],
    ]);
    expect(diagnostics).toEqual([]);
  });

  test('a turn whose phase has no timing goes with the through traffic', async () => {
    const { signal } = await read({ lanes: { Phase1: { WBL: 3 } } });
    expect(serviceOf(signal, EAST, 'left')).toEqual(['6']);
  });

  test('whatever is in the cells, the scenario passes its checks and every movement has a green', async () => {
    const value = fc.oneof(fc.integer({ min: -2, max: 9 }), fc.constantFrom('', 'x', 0.04, 32, 89.96, 141, 999, 1e9));
    const rows = (names: string[], columns: string[]): fc.Arbitrary<Record<string, Record<string, string | number>>> =>
      fc.dictionary(fc.constantFrom(...names), fc.dictionary(fc.constantFrom(...columns), value));
    const timing = 'BRP MinGreen MaxGreen VehExt MinGap TimeToReduce Yellow AllRed Recall Walk PedCalls Start End';
    const wiring = 'Phase1 Phase2 PermPhase1 DetectPhase1 numDetects DetectPos1 DetectSize1 DetectType1 DetectDelay1';
    const plan = ['Control Type', 'Cycle Length', 'Referenced To', 'Reference Phase', 'Offset', 'Node 0', 'Node 1'];
    const junction = fc.record({
      phases: rows(timing.split(' '), ['D1', 'D2', 'D3', 'D4', 'D6', 'D9']),
      lanes: rows(wiring.split(' '), ['NBL', 'NBT', 'SBT', 'EBT', 'EBR', 'WBL', 'WBR']),
      plan: fc.dictionary(fc.constantFrom(...plan), fc.oneof(value, fc.constantFrom(10, 20))),
    });
    const property = fc.asyncProperty(junction, junction, async (first, second) => {
      const { diagnostics } = await read(first, second);
      expect(diagnostics.filter(({ code }) => code === NEVER_GREEN)).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('several files', () => {
  const periods = (...files: Junction[][]): Promise<ImportResult> => importUtdf(files.map((each) => street(each)));

  test('a later period restates only the plans that change', async () => {
    const result = await periods([{}, {}], [{}, { plan: FREE_RUNNING }]);
    expect(signalsIn(result, 1)).toMatchObject([{ node: 20 }]);
  });

  test('a movement that is free in one file only is green in every phase there', async () => {
    const [signal] = signalsIn(await periods([{ lanes: { PermPhase1: { WBR: -1 } } }], [{}]));
    expect(isFreeAt(signal, { upNode: EAST, downNode: 10 }, 'right')).toBe(false);
    expect(serviceOf(signal, EAST, 'right')).toEqual(['1', '2', '4', '5', '6', '8']);
  });

  test('nodes that share a controller in one file only each run a copy of it', async () => {
    const [first, second] = signalsIn(await periods(SHARED, [{}, {}]));
    expect([first.node, second.node]).toEqual([10, 20]);
    expect(startsOf(second)).toEqual(STARTS);
    expect(phaseOf(second, 8).detectors).toEqual(phaseOf(first, 8).detectors);
  });
});
