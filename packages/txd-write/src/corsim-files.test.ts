import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { createCsvReport } from '@corsim/report';
import { catalogue } from '@corsim/txd';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import * as binary from './index.js';
import { memoryFiles, scenarioAt } from './testing/files.js';
import { vehicle } from './testing/full-step.js';

const real = (name: string) => readFileSync(referencePath(`cases/${name}`));
const RIVER_WEST = 'river-west/RiverWest789';

function measureTable() {
  const lines = readFileSync(referencePath('spec/tid-measures.tsv'), 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => line.split('\t')).map(([, , name, type, , appliesTo]) => ({ name, type, appliesTo }));
}

describe.skipIf(!hasReference)("CORSIM's own files", () => {
  test('a .ts0 is read and written back to the same bytes', () => {
    const files = memoryFiles();
    const steps = [...binary.readTimeSteps(real('four-leg/4leg.ts0'))];
    binary.writeTimeSteps(steps, files.open);
    expect(files.get('.ts0').equals(real('four-leg/4leg.ts0'))).toBe(true);
    expect(steps.flatMap(({ links }) => links.flatMap(({ vehicles }) => vehicles))).toHaveLength(74355);
  });

  test.each(['binary-samples/CapOkland', RIVER_WEST])('so is %s.tid', (name) => {
    const files = memoryFiles();
    binary.writeIntervals(binary.readIntervals(real(`${name}.tid`)), files.open);
    expect(files.get('.tid').equals(real(`${name}.tid`))).toBe(true);
    if (name === RIVER_WEST) expect(files.get('.tii').equals(real(`${name}.tii`))).toBe(true);
  });

  test('steps of the sizes that a .tsi records are given the same .tsi', () => {
    // Its .ts0 is not available. A step takes 20 bytes, and 50 for each link and 32 for each vehicle.
    const entries = [...binary.readStepIndex(real(`${RIVER_WEST}.tsi`))];
    function* steps() {
      for (const [time, { offset }] of entries.entries()) {
        const links = [];
        let left = time + 1 < entries.length ? entries[time + 1].offset - offset - 20 : 50;
        do links.push({ upNode: 1, downNode: 2, vehicles: [] as binary.VehicleRecord[] });
        while ((left -= 50) % 32 > 0);
        links[0].vehicles = Array(left / 32).fill(vehicle);
        yield { time, links, incidents: [], signals: [], meters: [] };
      }
    }
    const files = memoryFiles();
    binary.writeTimeSteps(steps(), (extension) => (extension === '.tsi' ? files.open(extension) : { write() {} }));
    expect(files.get('.tsi').equals(real(`${RIVER_WEST}.tsi`))).toBe(true);
  });

  test('the columns have the names, order and types of the 182 measures', () => {
    const ours = binary.intervalColumns
      .filter(({ lane }) => (lane ?? 1) === 1)
      .map(({ name, lane, isInteger }) => [name.replace('_Lane1', ''), lane ? 'u16+7*f32' : isInteger ? 'u32' : 'f32']);
    expect(ours).toEqual(measureTable().map(({ name, type }) => [name, type]));
  });

  test('the catalogue defines each measure for every model that it applies to', () => {
    const models = measureTable()
      .filter(({ name }) => !/_Cum|SLT/.test(name))
      .flatMap(({ name, appliesTo }) =>
        (appliesTo === 'both' ? ['street', 'freeway'] : [appliesTo]).map((model) => [name, model]),
      );
    expect(models.length).toBeGreaterThan(89);
    expect(models.filter(([name, model]) => !(name in catalogue[`${model}Link` as 'streetLink'].measures))).toEqual([]);
  });

  test("the four-leg signal shows CORSIM's codes at CORSIM's time stamps", () => {
    const files = memoryFiles();
    simulate(scenarioAt(referencePath('cases/four-leg/four-leg.trf')), {
      sinks: [binary.createTimeStepSink(files.open)],
    });
    const signals = (bytes: Uint8Array) => [...binary.readTimeSteps(bytes)].map((step) => step.signals);
    expect(signals(files.get('.ts0'))).toEqual(signals(real('four-leg/4leg.ts0')));
  });
});

/** Each cell of a .csv's link tables that the last interval of a .tid also has, and whether the two agree. */
function compare(csv: string, tid: Uint8Array) {
  const { endSeconds, links } = [...binary.readIntervals(tid)].at(-1)!;
  const aliases: Record<string, string> = {
    TotalQueueTime: 'DelayQueueTotal',
    TotalStopTime: 'DelayStopTotal',
    Content: 'ContentAverage',
    VehiclesExitingLink: 'VehiclesDischarged',
  };
  const columnFor = (heading: string) =>
    `${aliases[heading] ?? heading}_Cum`
      .replace(/^VehiclesInQueue - Lane (\d)_Cum/, 'QueueAverageNumberVehiclesSLT_Cum_Lane$1')
      .replace(/^MaximumVehiclesInQueue - Lane (\d)_Cum/, 'QueueMaximumNumberVehiclesSLT_Cum_Lane$1');
  // The .csv takes rates and means over one second less.
  const isRate = /^(Volume|ContentAverage|Density|Storage|QueueAverage)/;

  const cells = [];
  let headings: string[] = [];
  for (const row of csv.split('\n').map((line) => line.split(',').map((cell) => cell.trim()))) {
    if (/^[A-Z]/.test(row[0]) && row[0] !== 'Up Node') headings = row[0] === 'UpNode' && row[2] !== 'Lane' ? row : [];
    const link = links.find(({ upNode, downNode }) => upNode === +row[0] && downNode === +row[1]);
    for (const [i, name] of link ? headings.map(columnFor).entries() : []) {
      const place = binary.intervalColumns.findIndex((column) => column.name === name);
      if (place < 0) continue;
      const value = link!.values[place] * (isRate.test(name) ? endSeconds / (endSeconds - 1) : 1);
      const agrees = Math.abs(value - +row[i]) <= 0.0006 + 1e-5 * Math.abs(value);
      cells.push({ cell: `${name} of (${row[0]},${row[1]})`, agrees });
    }
  }
  return { compared: cells.map(({ cell }) => cell), differing: cells.filter((c) => !c.agrees).map(({ cell }) => cell) };
}

describe.skipIf(!hasReference)('our .tid for river-west', () => {
  const files = memoryFiles();
  let csv = '';
  beforeAll(() => {
    const scenario = scenarioAt(referencePath(`cases/${RIVER_WEST}.trf`));
    const report = createCsvReport({ scenario }, (text) => void (csv += text));
    simulate(scenario, { sinks: [binary.createIntervalSink(files.open), report] });
  });

  test("has the size, times, link order and index of CORSIM's", () => {
    const outline = (bytes: Uint8Array) =>
      [...binary.readIntervals(bytes)].map((interval) => ({
        ...interval,
        links: interval.links.map(({ upNode, downNode, values }) => [upNode, downNode, values[0], values[1]]),
      }));
    expect(files.get('.tid').length).toBe(3_709_612);
    expect(outline(files.get('.tid'))).toEqual(outline(real(`${RIVER_WEST}.tid`)));
    expect([...binary.readIntervalIndex(files.get('.tii'))]).toEqual([
      ...binary.readIntervalIndex(real(`${RIVER_WEST}.tii`)),
    ]);
  });

  test("agrees with our .csv as CORSIM's does with its own", () => {
    const theirs = compare(real(`${RIVER_WEST}.CSV`).toString('latin1'), real(`${RIVER_WEST}.tid`));
    const ours = compare(csv, files.get('.tid'));
    expect(theirs.compared.length).toBeGreaterThan(3000);
    expect(theirs.differing.length / theirs.compared.length).toBeLessThan(0.01);
    expect(ours).toEqual({ compared: theirs.compared, differing: [] });
  });

  test('is finite, and 0 wherever a measure does not apply to the model', () => {
    const scope = new Map(measureTable().map(({ name, appliesTo }) => [name, appliesTo]));
    const wrong = [...binary.readIntervals(files.get('.tid'))].flatMap(({ links }) =>
      links.flatMap(({ values }, place) =>
        binary.intervalColumns.filter(({ measure }, i) =>
          scope.get(measure) === (place < 63 ? 'freeway' : 'street') ? values[i] !== 0 : !Number.isFinite(values[i]),
        ),
      ),
    );
    expect(wrong).toEqual([]);
  });
});
