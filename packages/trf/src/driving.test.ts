import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkScenario, readScenario, scenarioToTrf } from './index.js';

const hcm = { driving: 'hcm' } as const;
const link = (upNode, downNode) => ({ upNode, downNode });
const street = (first = {}, second = {}, rest = {}) => ({
  streets: {
    links: [
      { ...link(8001, 1), receivers: { through: 2 }, ...first },
      { ...link(1, 2), length: 500, receivers: { through: 8002 }, ...second },
    ],
  },
  periods: [{ seconds: 120, entries: [{ ...link(8001, 1), vehiclesPerHour: 600 }] }],
  ...rest,
});
const headways = ({ scenario }) => scenario.streets.links.map(({ dischargeHeadway }) => dischargeHeadway);
const said = ({ diagnostics }) => diagnostics.map(({ message, remedy }) => `${message} ${remedy}`).join('\n');
const corridor = () => readScenario(readFileSync(new URL('../../../examples/corridor.trf', import.meta.url))).scenario!;

describe('the driving option', () => {
  test('acts on sparse JSON as if the file said it, so a given 1.8 s stays', () => {
    const read = readScenario(JSON.stringify(street({ dischargeHeadway: 1.8 })), hcm);
    expect(headways(read)).toEqual([1.8, 1.895]);
    expect(read.scenario).toEqual(checkScenario(street({ dischargeHeadway: 1.8 }, {}, { run: hcm })).scenario);
  });

  test('replaces the defaults of a .trf and of converted JSON, and keeps their other values', () => {
    const { scenario } = checkScenario(street({ dischargeHeadway: 2.2 }, { gradePercent: 4 }));
    for (const text of [JSON.stringify(scenario), scenarioToTrf(scenario!).text!]) {
      expect(said(readScenario(text))).toContain('has no effect');
      const read = readScenario(text, hcm);
      expect([headways(read), said(read)]).toEqual([[2.2, 1.895], '']);
      expect(headways(readScenario(JSON.stringify(read.scenario), { driving: 'corsim' }))).toEqual([2.2, 1.8]);
    }
  });

  test('mends a converted file that was marked hcm by hand, which is warned of', () => {
    for (const given of [{}, { dischargeHeadway: 2.2 }]) {
      const scenario = checkScenario(street(given)).scenario!;
      scenario.run.driving = 'hcm';
      expect(said(checkScenario(scenario))).toContain('corsim convert --driving hcm');
      const mended = checkScenario(scenario, hcm);
      expect([headways(mended)[1], said(mended)]).toEqual([1.895, '']);
    }
  });

  test('is one of the two ways', () => {
    expect(() => readScenario('{}', { driving: 'HCM' as never })).toThrow('"corsim" or "hcm"');
  });
});

const meterOf = (scenario) => scenario.periods[0].meters[0];
const hovOf = (scenario) => scenario.periods[0].hovLanes[0];

describe('the checks', () => {
  test.each(['saturationFlows', 'criticalHeadways', 'followUpHeadways'])('refuse %s for a missing movement', (name) => {
    const value = name === 'saturationFlows' ? 1700 : 4;
    const { diagnostics } = checkScenario(street({}, { [name]: { through: value, left: value } }));
    expect(diagnostics).toMatchObject([{ severity: 'error', path: `streets.links[1].${name}.left` }]);
  });

  test.each([
    [(s) => (s.freeways.links.find(({ upNode }) => upNode >= 8000).laneCapacity = 2000), 'cannot have a lane capacity'],
    [(s) => (hovOf(s).fleets = ['robots']), 'There is no fleet "robots"'],
    [(s) => (s.fleets = [{ name: 'a', automation: { platoonGaps: [{ seconds: 1, percent: 90 }] } }]), 'add up to 90'],
    [(s) => (meterOf(s).queueOverride = { distance: 5000 }), 'is 5000 ft back, but the ramp'],
  ])('refuse fault %#', (spoil, message) => {
    const scenario = corridor();
    spoil(scenario);
    const result = checkScenario(scenario);
    expect([result.scenario, said(result)]).toEqual([undefined, expect.stringContaining(message)]);
  });
});

describe('writing a .trf', () => {
  test('drops corsim driving', () => {
    expect(scenarioToTrf(street({}, {}, { run: { driving: 'corsim' } }))).toEqual(scenarioToTrf(street()));
  });

  test.each([
    [(s) => (s.run.driving = 'hcm'), 'run it with --driving hcm'],
    [(s) => (s.freeways.links.find(({ upNode }) => upNode < 7000).laneCapacity = 2000), "a link's lane capacity"],
    [(s) => (s.freeways.incidents[0].laneCapacity = 1500), 'past an incident'],
    [(s) => (meterOf(s).queueOverride = { distance: 100 }), 'queue override'],
    [(s) => (s.fleets = [{ name: 'a', automation: {} }]), 'automated vehicles'],
  ])('refuses addition %#', (add, message) => {
    const scenario = corridor();
    add(scenario);
    const result = scenarioToTrf(scenario);
    expect([result.text, said(result)]).toEqual([undefined, expect.stringContaining(message)]);
  });
});
