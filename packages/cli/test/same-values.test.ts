import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { everyOutput } from './every-output.js';

/** A value, and how far rounding may have moved it. */
type Printed = number | undefined | [value: number, rounding: number];

/** Collects the outputs that differ from the first. */
function differences() {
  const found: string[] = [];
  function hold(what: string, outputs: Record<string, Printed>) {
    const [[, expected], ...others] = Object.entries(outputs) as [string, number][];
    for (const [name, given] of others) {
      const [value, rounding = 0] = [given].flat();
      // A file has 0 where a page has no value.
      const error = Math.abs((Number.isNaN(value) || value === null ? 0 : value) - expected);
      if (!(error <= 1.001 * rounding + 1e-6 * Math.abs(expected)))
        found.push(`${what}: ${name} ${value}, not ${expected}`);
    }
  }
  return { found, hold };
}

const keyOf = ({ upNode, downNode }: { upNode: number; downNode: number }) => `${upNode}-${downNode}`;

async function expectSameValues(scenario) {
  const { roads, seconds, summary, out, csv, tid, findings, comparison, validation, viewer, ...rest } =
    await everyOutput(scenario);
  const { found, hold } = differences();
  const [contrast] = comparison.alternatives;
  const means = new Map(rest.statistics.map((row) => [`${row['Object']} ${row['Measure']}`, row['Mean']]));
  const byLink = <Item extends { upNode: number; downNode: number }>(items: Item[]) =>
    new Map(items.map((item) => [keyOf(item), item]));
  const [reported, compared, worst] = [byLink(findings.links), byLink(contrast.links), byLink(summary.worstLinks)];
  const approaches = byLink(findings.intersections.flatMap((each) => each.approaches));
  const validated = new Map(
    validation.series.map(({ site, measure, points }) => [`${site} ${measure}`, points[0].model]),
  );

  for (const [place, road] of roads.entries()) {
    const link = keyOf(road);
    const isStreet = road.model === 'street';
    const [inOut, inCsv] = [out, csv].map((file) => file[road.model].get(link)!);
    const [shown, { whole }, sheet] = [viewer.valuesOf(road, true), reported.get(link)!, rest.reportLinks[place]];
    const ofSummary = (name: 'speedMph' | 'vehiclesPerHour') => worst.has(link) && { summary: worst.get(link)![name] };
    hold(`${link} speed`, {
      '.tid': tid(link, 'SpeedAverage'),
      '.out': [inOut[15], isStreet ? 0.05 : 0.005],
      '.csv': [inCsv[15], 0.0005],
      statistics: means.get(`Link ${link} SpeedAverage`),
      report: whole.speed.mean,
      workbook: sheet['Mean speed (mph)'],
      validation: validated.get(`Link ${link} speed`),
      viewer: shown['SpeedAverage'],
      ...ofSummary('speedMph'),
    });
    hold(`${link} travel time`, {
      '.tid': tid(link, 'TravelTimePerVehicle'),
      '.out': [inOut[isStreet ? 8 : 7], 0.05],
      '.csv': [inCsv[isStreet ? 8 : 7], 0.0005],
      statistics: means.get(`Link ${link} TravelTimePerVehicle`),
      report: whole.travelTime.mean,
      workbook: sheet['Mean travel time (s/veh)'],
      comparison: compared.get(link)!.time.base,
      viewer: shown['TravelTimePerVehicle'],
    });
    const hourly = (vehicles: number) => (3600 * vehicles) / seconds;
    hold(`${link} volume`, {
      '.tid': hourly(tid(link, 'VehiclesDischarged')),
      '.out': hourly(inOut[1]),
      '.csv': hourly(inCsv[1]),
      statistics: means.get(`Link ${link} VehiclesDischargedPerHour`),
      report: whole.throughput.mean,
      workbook: sheet['Whole-run throughput (veh/h)'],
      comparison: compared.get(link)!.volume.base,
      validation: hourly(validated.get(`Link ${link} volume`)!),
      viewer: shown['VehiclesDischargedPerHour'],
      ...ofSummary('vehiclesPerHour'),
    });
    if (!isStreet) continue;
    hold(`${link} control delay`, {
      '.tid': tid(link, 'DelayControlPerVehicle'),
      '.out': [inOut[10], 0.05],
      '.csv': [inCsv[10], 0.0005],
      statistics: means.get(`Link ${link} DelayControlPerVehicle`),
      viewer: shown['DelayControlPerVehicle'],
      ...(approaches.has(link) && { report: approaches.get(link)!.corsimDelay.mean }),
    });
  }

  const numbersIn = (text: string) => text.match(/-?\d+\.\d+/g)!.map(Number);
  const [outTotals, csvTotals] = [out.after, csv.after].map(numbersIn);
  const outAll = numbersIn(out.report.slice(out.report.lastIndexOf('ALL VEHICLES, WITH')));
  const figures = [
    ['vehicleMiles', 'TravelDistanceTotal', 0, 'TravelDistanceAllVehicles', 0, 'distance'],
    ['delayHours', 'DelayTravelTotal', 2, 'DelayAllVehicles', 2, 'totalDelay'],
    ['speedMph', 'SpeedAverage', 4, 'SpeedAllVehicles', 4, 'speed'],
  ] as const;
  for (const [member, corsimName, corsimAt, name, at, reportName] of figures) {
    hold(corsimName, {
      summary: summary.network[member],
      '.out': [outTotals[corsimAt], 0.005],
      '.csv': [csvTotals[corsimAt], 0.0005],
      statistics: means.get(`Network ${corsimName}`),
    });
    hold(name, {
      summary: summary.network.allVehicles[member],
      '.out': [outAll[at], 0.005],
      statistics: means.get(`Network ${name}`),
      report: findings.network.whole[reportName].mean,
      comparison: contrast.network[reportName].base,
    });
  }
  for (const { node, whole } of findings.intersections) {
    const { time } = contrast.intersections.find((each) => each.node === node)!;
    hold(`node ${node} delay`, { report: whole.delay.mean || 0, comparison: time.base });
  }
  for (const kind of ['missedExits', 'missedTurns'] as const) {
    const totals = { study: rest.study.troubles, report: findings, comparison: comparison.base };
    hold(kind, {
      summary: summary[kind].total,
      ...Object.fromEntries(Object.entries(totals).map(([name, each]) => [name, each[kind].total])),
    });
  }
  expect(summary.network.vehicleMiles).toBeGreaterThan(0);
  expect(found.slice(0, 20)).toEqual([]);
}

const read = (path: string | URL) => readScenario(readFileSync(path)).scenario!;

test('every output gives the same values for an interchange with a blocked street', async () => {
  const scenario = read(new URL('../../../examples/interchange.trf', import.meta.url));
  scenario.streets.longEvents.push({ upNode: 13, downNode: 1, lane: 1, startSeconds: 60, durationSeconds: 9999 });
  for (const period of scenario.periods) period.seconds = 480;
  await expectSameValues(scenario);
});

describe.skipIf(!hasReference)('reference: every output gives the same values', () => {
  // The long and the large are cut short, to so many seconds of each period and of warm-up.
  test.each([
    ['river-west/RiverWest789.trf', Infinity],
    ['river-east/RiverEast_all.trf', 300],
    ['bridge/Bridge 2.trf', Infinity],
    ['four-leg/four-leg.trf', Infinity],
    ['freeway-incident-sample/incd1.trf', Infinity],
    ['monza/monza-week-exte.trf', 300],
    ['zhonghuan/tyZhonghuanp1.trf', 60],
  ])('%s', async (path, mostSeconds) => {
    const scenario = read(referencePath(`cases/${path}`));
    const { intervalSeconds } = scenario.run;
    const cut = (seconds: number) => Math.min(seconds, intervalSeconds * Math.ceil(mostSeconds / intervalSeconds));
    for (const period of scenario.periods) period.seconds = cut(period.seconds);
    Object.assign(scenario.run.warmUp, { maxSeconds: cut(scenario.run.warmUp.maxSeconds), requireEquilibrium: false });
    await expectSameValues(scenario);
  });
});
