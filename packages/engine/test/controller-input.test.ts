import { applyEdits, checkScenario, phaseTimes, renumberNodes, scenarioToTrf } from '@corsim/trf';
import type { ActuatedSignal, ActuatedSignalInput, ScenarioInput } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { allFrom, fixed, from, twoStages, twoStopLines } from './controller-builders.js';
import { link } from './running.js';
import { crossroads, EAST, LEGS, NORTH, SOUTH, WEST } from './street-builders.js';

const busy = Object.fromEntries(
  LEGS.map((leg) => [
    leg,
    { flow: 200, shares: { left: 10, through: 80, right: 10 }, leftPocket: { lanes: 1, length: 150 } },
  ]),
);
const at = (control: ActuatedSignalInput, period = {}): ScenarioInput => crossroads(busy, control, { period });
const findings = (input: ScenarioInput): string[] =>
  checkScenario(input).diagnostics.map(({ code, message }) => `${code} ${message}`);
const splits = (seconds: Record<number, number>) =>
  Object.entries(seconds).map(([phase, split]) => ({ phase: Number(phase), seconds: split }));
const byLeg = [WEST, EAST, SOUTH, NORTH].map((leg, place) => fixed([2, 6, 4, 8][place], 26, [allFrom(leg)]));
const dualRing = (rest: Partial<ActuatedSignalInput>): ActuatedSignalInput => twoStages({}, { phases: byLeg, ...rest });
const even = { cycle: 60, splits: splits({ 2: 30, 6: 30, 4: 30, 8: 30 }) };
const timed = (changes: object): ActuatedSignalInput => dualRing({ coordination: { ...even, ...changes } });
const pedestrians = { walk: 7, clearance: 11 };
const crosswalks = [{ node: 1, leg: SOUTH, pedestriansPerHour: 50 }];
const arrow = { ...from(WEST, 'left'), protection: 'protected' as const };

describe('the checks', () => {
  test.each([
    ['fixed splits keep apart', 30, 'max', 0],
    ['fixed splits let overlap', 40, 'max', 1],
    ['may be green early', 30, 'min', 1],
  ] as const)('of crossing phases in two rings with no barrier, which %s', (_, seconds, recall, count) => {
    const phases = [
      fixed(2, seconds - 4, [allFrom(WEST), allFrom(EAST)]),
      fixed(3, 56 - seconds, []),
      fixed(5, 26, [], { recall }),
      fixed(4, 26, [allFrom(SOUTH), allFrom(NORTH)]),
    ];
    const coordination = { cycle: 60, phases: [2], splits: splits({ 2: seconds, 3: 60 - seconds, 5: 30, 4: 30 }) };
    const found = findings(at(twoStages({}, { phases, rings: [[[2, 3]], [[5, 4]]], coordination })));
    expect(Math.min(1, found.filter((each) => each.includes('green together')).length)).toBe(count);
  });

  test('pass a cycle and splits alone, from which the times follow', () => {
    const { scenario, diagnostics } = checkScenario(at(timed({ offset: 45 })));
    expect(diagnostics).toEqual([]);
    const [main, , side] = phaseTimes(scenario!.periods[0].controls[0] as ActuatedSignal);
    expect(main).toEqual({ phase: 2, greenStart: 45, yellowStart: 11, end: 15 });
    expect(side).toEqual({ phase: 4, greenStart: 15, yellowStart: 41, end: 45 });
  });

  test.each<[ActuatedSignalInput, RegExp]>([
    [
      twoStages({ recall: 'none', detectors: [link(SOUTH, 1)] }),
      /Phase 2 of node 1 serves link \(2,1\), but has detectors only on other approaches/,
    ],
    [twoStages({ id: 9 }), /^9520 Phase 9 of node 1 has no place in the dual ring/],
    [twoStages({}, { rings: [[[2]]] }), /^9520 Phase 4 of node 1 is in no ring/],
    [twoStages({}, { rings: [[[2, 4, 2]]] }), /^9520 .* phase 2 twice/],
    [twoStages({}, { rings: [[[2, 4, 5]]] }), /^9520 .* phase 5, which the signal does not define/],
    [twoStages({}, { rings: [[[2], []], [[4]]] }), /^9520 Ring 2 of node 1 has 1 barrier group, and ring 1 has 2/],
    [twoStages({}, { rings: [[[2]], [[4]]] }), /^9308 .* green together in phases 2 and 4/],
    [timed({ phases: [2, 4] }), /^9520 Phases 2 and 4 .* cannot be green together/],
    [timed({ phases: [3] }), /^9204 Node 1 has no phase 3 to coordinate/],
    [timed({ cycle: 70 }), /^9521 The splits of node 1 add up to 60 s, but its cycle is 70 s/],
    [
      timed({ splits: splits({ 2: 30, 6: 30.1, 4: 30, 8: 29.9 }) }),
      /^9521 .* 30 s for phase 2, and 30.1 s for phase 6/,
    ],
    [
      timed({ splits: splits({ 2: 53, 6: 53, 4: 7, 8: 7 }) }),
      /^9521 The split of phase 4 .* does not hold its minimum/,
    ],
    [timed({ splits: splits({ 2: 30, 4: 30 }) }), /has no split for phases 6 and 8/],
    [timed({ yieldPoint: 5 }), /^9209 Node 1 has "yieldPoint" as well as splits/],
    [timed({ offset: 75 }), /The offset of node 1, 75 s, is beyond its cycle/],
    [twoStages({}, { coordination: { cycle: 60, offset: 5 } }), /^9209 Node 1 has "offset", but no splits/],
    [
      twoStages(
        { pedestrians: { walk: 7, clearance: 25 } },
        { coordination: { cycle: 60, splits: splits({ 2: 30, 4: 30 }) } },
      ),
      /^9522 The split of phase 2 of node 1 has 26 s of green and its pedestrians take 32 s/,
    ],
    [
      twoStages({ pedestrians: { ...pedestrians, leadingInterval: 8 } }),
      /^9209 The leading interval .* longer than its walk/,
    ],
    [
      twoStages({ serves: [arrow, allFrom(EAST), from(WEST, 'through', 'right')] }),
      /^9308 The left movement .* in phase 2/,
    ],
    [
      twoStages({}, { free: [from(WEST, 'right')] }),
      /^9209 Phase 2 of node 1 serves the right movement .* which is free/,
    ],
    [
      twoStages({ serves: [from(WEST, 'left', 'right'), allFrom(EAST)] }, { free: [from(WEST, 'through')] }),
      /^9308 .* in phase 4/,
    ],
    [twoStages({}, { overlaps: [{ name: 'A', phases: [4], serves: [from(WEST, 'through')] }] }), /^9308 .* in phase 4/],
    [twoStages({}, { overlaps: [{ name: 'A', phases: [7], serves: [] }] }), /^9204 Overlap "A" of node 1 has phase 7/],
    [
      twoStages({}, { overlaps: [{ name: 'A', phases: [2], serves: [], trailingGreen: 2 }] }),
      /^9209 The trailing green/,
    ],
    [
      dualRing({ phases: [...byLeg, fixed(5, 9, [arrow], { recall: 'none', detectors: [link(WEST, 1)] })] }),
      /^9210 The detectors of phase 5 of node 1 miss the left pocket of link \(2,1\)/,
    ],
  ])('find fault %#', (control, finding) => {
    expect(findings(at(control))).toContainEqual(expect.stringMatching(finding));
  });

  test('take a phase to be called by traffic on any of its detectors, and not only on the first', () => {
    const control = twoStages();
    Object.assign(control.phases[1], { recall: 'none', detectors: [link(SOUTH, 1), link(NORTH, 1)] });
    expect(findings(crossroads({ [NORTH]: { flow: 100 } }, control)).filter((text) => /^9307/.test(text))).toEqual([]);
  });

  test('warn of a walk that a protected turn may cross', () => {
    const turn = fixed(1, 9, [{ ...from(EAST, 'left'), protection: 'protected' }]);
    const rings = (first: number[][]): number[][][] => [first, [[6], [8]]];
    const control = dualRing({ phases: [...byLeg, turn], rings: rings([[1, 2], [4]]) });
    expect(findings(at(control, { crosswalks }))).toEqual([]);
    const third = { ...control, rings: [...rings([[2], [4]]), [[1], []]] };
    expect(findings(at(third, { crosswalks }))).toContainEqual(expect.stringMatching(/^9524 .* leg 4 of node 1/));
  });
});

describe('a shared controller', () => {
  const withPeriods = (...controls: object[][]): ScenarioInput => {
    const input = twoStopLines(300);
    const [first] = input.periods;
    const later = controls.slice(1).map((each) => ({ seconds: 900, controls: each }));
    return {
      ...input,
      periods: [{ ...first, controls: [...first.controls!, ...controls[0]] }, ...later],
    } as ScenarioInput;
  };

  test('passes, and is the only control of its nodes in every period', () => {
    expect(findings(withPeriods([]))).toEqual([]);
    expect(findings(withPeriods([{ kind: 'signs', node: 3 }]))).toEqual([
      expect.stringMatching(/^9523 Node 3 is run by/),
    ]);
    const alone = { kind: 'actuated', node: 2, phases: [fixed(2, 26, [from(1, 'through')])] };
    expect(findings(withPeriods([], [alone]))).toEqual([expect.stringMatching(/^9523 .* in some periods/)]);
  });

  test('is checked for a movement without a green at its other node', () => {
    const phases = [
      fixed(2, 26, [from(1, 'through')]),
      fixed(4, 9, [{ ...link(2, 3), movements: ['through'] }], { recall: 'none' }),
    ];
    expect(findings(twoStopLines(300, { phases }))).toContainEqual(
      expect.stringMatching(/^9307 .* signal at node 3 never/),
    );
  });

  test('follows its nodes when they are renumbered', () => {
    const text = JSON.stringify(twoStopLines(300)).replace(/(Node":|through":)3\b/g, '$190003');
    const { scenario, changes } = renumberNodes(JSON.parse(text));
    const signal = scenario!.periods[0].controls[0] as ActuatedSignal;
    expect([changes[0].was, signal.phases[0].serves[1].downNode]).toEqual([90003, changes[0].id]);
  });

  test('loses only the movements of a link that is removed, and moves on if its own node goes', () => {
    const signalAfter = (...links: ReturnType<typeof link>[]): ActuatedSignal => {
      const input = twoStopLines(300);
      input.streets!.links!.push({ ...link(8009, 3), receivers: { through: 4 } });
      const phases = (input.periods[0].controls![0] as ActuatedSignalInput).phases;
      phases[1].serves.push({ ...link(8009, 3), movements: ['through'] });
      const edited = applyEdits(
        input,
        links.map((each) => ({ kind: 'removeLink', link: each })),
      );
      return edited.scenario!.periods[0].controls[0] as ActuatedSignal;
    };
    const served = ({ node, phases }: ActuatedSignal) => [node, ...phases.map(({ serves }) => serves.length)];
    expect(served(signalAfter(link(8009, 3)))).toEqual([2, 2, 0]);
    expect(served(signalAfter(link(8001, 1), link(1, 2), link(2, 3)))).toEqual([3, 0, 1]);
  });
});

test.each<[ScenarioInput, string]>([
  [at(twoStages({}, { rings: [[[2], [4]]] })), 'the rings and barriers'],
  [at(timed({})), 'the splits and offset'],
  [at(twoStages({}, { overlaps: [{ name: 'A', phases: [4], serves: [from(WEST, 'right')] }] })), 'the named overlaps'],
  [at(twoStages({ pedestrians: { ...pedestrians, leadingInterval: 4 } })), 'a leading pedestrian interval'],
  [twoStopLines(300), 'the movements at node 3'],
])('a .trf file refuses by name, %#', (input, what) => {
  const { text, diagnostics } = scenarioToTrf(input);
  expect([text, diagnostics[0].message]).toEqual([undefined, expect.stringContaining(`cannot hold ${what}`)]);
});
