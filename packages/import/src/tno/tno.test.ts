import { readFileSync } from 'node:fs';
import { readScenario, scenarioToTrf } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../../tools/reference/src/reference.js';
import { importTno } from './index.js';
import {
  crossing,
  entry,
  freeway,
  linkId,
  type Model,
  run,
  tnoText,
} from '../../../../tools/reference/src/tno-models.js';

const readText = (content: string) => importTno({ name: 'a.tno', content });
const read = (model: Model) => readText(tnoText(model));
const warnings = async (model: Model) => (await read(model)).diagnostics.map(({ message }) => message).join('\n');
const withoutPlace = ({ line, columns, ...rest }: { line?: number; columns?: unknown }) => rest;

describe.skipIf(!hasReference)('a model that TSIS translated', () => {
  test.each(['river-west/RiverWest789', 'river-east/RiverEast_all'])(
    '%s is the scenario of its .trf, with its warnings',
    async (name) => {
      const [tno, trf] = ['.tno', '.trf'].map((ending) => readFileSync(referencePath(`cases/${name}${ending}`)));
      const [found, wanted] = [await importTno({ name, content: tno }), readScenario(trf)];
      expect(wanted.scenario).toBeDefined();
      expect(found.scenario).toEqual(wanted.scenario);
      expect(found.diagnostics).toHaveLength(wanted.diagnostics.length);
      expect(found.diagnostics).toEqual(expect.arrayContaining(wanted.diagnostics.map(withoutPlace)));
    },
  );
});

test('streets have their drawn or stated lengths, pockets, names and turns, and keep corsim driving', async () => {
  const volumes = { TimePeriod: 1, Volumes: { TurnVolume: { StartTime: 0, LeftVolume: 25, ThroughVolume: 75 } } };
  const { scenario } = await read(
    crossing(
      { TurnVolumes: { Approach: linkId(1, 2), TimePeriodData: volumes } },
      {
        Name: 'Oak &amp; Elm',
        StatedLength: 900,
        LeftTurnPocket: { Length: 150, NumberOfLanes: 1 },
        AllLanesWidth: 11,
      },
    ),
  );
  const { streets, periods, run: control } = scenario!;
  expect(control.driving).toBeUndefined();
  expect(streets.links[1]).toMatchObject({ name: 'Oak & Elm', length: 900, receivers: { left: 8004, through: 8002 } });
  expect(streets.links[1]).toMatchObject({ leftPocket: { lanes: 1, length: 150 } });
  expect(streets.links[1].geometry?.laneWidths[0]).toBe(11);
  // 300 ft east and 400 ft north.
  expect(streets.links[3].length).toBe(500);
  expect(periods[0].turns[1]).toMatchObject({ upNode: 1, downNode: 2, shares: { left: 25, through: 75 } });
});

test('ramps feed and are fed by the auxiliary lanes beside them', async () => {
  const { scenario, diagnostics } = await read(freeway());
  expect(diagnostics).toEqual([]);
  const link = (up: number, down: number) =>
    scenario!.freeways.links.find((each) => each.upNode === up && each.downNode === down);
  expect(link(1, 2)).toMatchObject({ length: 3000, offRamp: { node: 5, feederLane: 9, signDistance: 2000 } });
  expect(link(6, 3)).toMatchObject({ kind: 'ramp', length: 500, receivingLane: 9 });
  expect(scenario!.periods[0].exits).toMatchObject([{ upNode: 1, downNode: 2, percent: 20 }]);
});

test('later periods change flows and lane use', async () => {
  const closed = { TimePeriod: 2, Channelizations: { LaneChannelization: [0, 3] } };
  const model = { ...crossing({}, { NumberOfLanes: 2, ChannelizationData: closed }), seconds: [600, 300] };
  model.nodes[0][4] = entry(600, 900);
  const [, later] = (await read(model)).scenario!.periods;
  expect(later).toMatchObject({ seconds: 300, entries: [{ upNode: 8001, vehiclesPerHour: 900 }] });
  expect(later.streetOperations).toMatchObject([{ lanes: [{ movements: ['left', 'through'] }, { movements: [] }] }]);
});

test('counts within a period each end where the next starts', async () => {
  const model = crossing();
  const FlowRates = run({ StartTime: 0, Flow: 40 }, { StartTime: 5, Flow: 100 });
  model.nodes[0][4] = { EntryData: { TimePeriod: 1, FlowRates, IsFlowRateInVPH: 0 } };
  const { scenario, notes } = await read(model);
  const points = [
    { atSeconds: 300, value: 40 },
    { atSeconds: 900, value: 100 },
  ];
  expect(scenario!.periods[0].entries[0].profile).toEqual({ kind: 'counts', points });
  expect(notes).toContainEqual(expect.objectContaining({ kind: 'assumed', topic: 'start times' }));
});

test('changed drivers and vehicles reach the scenario', async () => {
  const more = {
    SimulationParams: { LeftTurnSpeed: 18, LaneChangeDuration: 4 },
    Vehicles: { Vehicle: { Type: 0, Length: 15 } },
  };
  const { streets } = (await read({ ...crossing(), more })).scenario!;
  expect(streets.behaviour).toMatchObject({ leftTurnSpeed: 18, laneChanging: { durationSeconds: 4 } });
  // The freeway's first type is the street's fifth.
  expect(streets.vehicleTypes[4]).toMatchObject({ id: 5, length: 15 });
});

test('each kind of element that has content and is not understood draws one warning, with its place', async () => {
  const model = crossing({}, { BusStation: [{ Dwell: 30 }, { Dwell: 20 }], Empty: '', SourceSinkID: 7 });
  const { notes, diagnostics } = await read(model);
  expect(notes.filter(({ kind }) => kind === 'leftOut').map(({ where }) => where)).toEqual([
    '<SurfaceLink/BusStation/Dwell> of link (1,2)',
    '<SurfaceLink/SourceSinkID> of link (1,2)',
  ]);
  expect(diagnostics[0]).toMatchObject({ severity: 'warning', message: expect.stringContaining('1 more of its kind') });
  expect(await warnings(freeway({ MeterID: 12 }))).toContain('<FreewayNode/MeterID> of node 2');
  expect(await warnings({ ...crossing(), more: { ['constructor' as string]: 1 } })).toContain('<constructor>');
});

test('a signal draws a warning, and its stand-in is a notice', async () => {
  for (const model of [crossing({ ControllerID: 5 }), crossing({}, {}, { Type: 0 })]) {
    const { scenario, diagnostics } = await read(model);
    expect(diagnostics[0]).toMatchObject({ severity: 'warning', node: 2, message: expect.stringContaining('signal') });
    expect(scenario!.periods[0].controls.find(({ node }) => node === 2)?.kind).toBe('pretimed');
    expect(scenario!.about.notices).toEqual([expect.stringContaining('1 signal is assumed')]);
  }
  expect(await warnings(crossing({}, {}, { Sign: 0 }))).toContain('a stop sign from node 3');
});

test('a model with an error gets the messages of its .trf', async () => {
  const lanes = (code: number) => ({
    ChannelizationData: { TimePeriod: 1, Channelizations: { LaneChannelization: code } },
  });
  const good = scenarioToTrf((await read(crossing({}, lanes(0)))).scenario!).text!;
  // The only lane is made one for right turns, in column 30.
  const wanted = readScenario(good.replace(/^( {3}1 {3}2.{21}).(.* 11)$/m, (_, before, after) => `${before}4${after}`));
  expect(wanted.scenario).toBeUndefined();
  const found = await read(crossing({}, lanes(4)));
  expect(found.scenario).toBeUndefined();
  expect(found.diagnostics).toEqual(wanted.diagnostics.map(withoutPlace));
});

test('a damaged file is refused with its element', async () => {
  const text = tnoText(crossing());
  const error = async (content: string) => (await readText(content)).notes.find(({ kind }) => kind === 'error');
  expect(await error(text.replace('<Flow>600', '<Flow>many'))).toMatchObject({
    file: 'a.tno',
    where: '<EntryNode/EntryData/FlowRates/Flow> of node 8001',
  });
  expect((await error(text.replace('<NodeID>8001', '<NodeID>77')))?.message).toContain('upstream end');
  expect((await error(text.slice(0, -40)))?.message).toContain('cut short');
  expect((await read(crossing({}, { NumberOfLanes: 9 }))).diagnostics).toMatchObject([
    { severity: 'error', link: { upNode: 1, downNode: 2 } },
  ]);
});
