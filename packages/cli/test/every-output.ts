import { assess, compare, reportPage } from '@corsim/analysis';
import { simulate, Simulation } from '@corsim/engine';
import { completeConfiguration, createCollector, createOutputProcessor } from '@corsim/outproc';
import { renderWorkbook } from '@corsim/pages';
import { createCsvReport, createOutReport, summarise } from '@corsim/report';
import { runnerOn, runStudy, type Job, type Pool } from '@corsim/study';
import { validate } from '@corsim/study/calibration';
import type { Scenario } from '@corsim/trf';
import type { Sink } from '@corsim/txd';
import { createIntervalSink, intervalColumns, readIntervals } from '@corsim/txd-write';
import readXlsxFile from 'read-excel-file/node';
/* eslint-disable @nx/enforce-module-boundaries -- No package exports these two, and this test spans them all. */
import { createSurveyor } from '../../study/src/runs/survey/surveyor.js';
import { spanAfter } from '../../viewer/src/results/spans.js';
/* eslint-enable @nx/enforce-module-boundaries */

/** Answers every job from one simulation, which starts once `count` kinds of job have come. */
function oneRunPool(scenario: Scenario, count: number, sinks: Sink[]) {
  const takers = new Map<string, () => Float64Array[]>();
  let start: () => void;
  const finished = new Promise<void>((resolve) => (start = resolve)).then(() => simulate(scenario, { sinks }));
  async function run({ plans, survey }: Job) {
    const key = JSON.stringify([plans, survey]);
    if (!takers.has(key)) {
      const [collectors, surveyor] = [plans.map(createCollector), survey && createSurveyor(survey)];
      sinks.push(...collectors, surveyor ?? {});
      takers.set(key, () => [...collectors.map(({ values }) => values), ...(surveyor?.values() ?? [])]);
      if (takers.size === count) start();
    }
    await finished;
    return { values: takers.get(key)!() };
  }
  return { pool: { capacity: 1, run, close: async () => {} } satisfies Pool, finished };
}

async function sheetOf(bytes: Uint8Array, name: string) {
  const { data } = (await readXlsxFile(Buffer.from(bytes))).find(({ sheet }) => sheet === name)!;
  return data.slice(1).map((row) => Object.fromEntries(row.map((cell, at) => [data[0][at], cell])));
}

/** The cells of each link's first row, in a part of a printed report. */
function rowsByLink(text: string, pattern: RegExp, separator: RegExp) {
  const rows = [...text.matchAll(pattern)].reverse();
  return new Map(rows.map(([, up, down, rest]) => [`${up}-${down}`, rest.trim().split(separator).map(Number)]));
}

/** The last cumulative report of each subnetwork, which `end` closes. */
function lastTables(text: string, end: string, pattern: RegExp, separator: RegExp) {
  const report = text.split(end).at(-2)!;
  const [street, freeway] = ['NETSIM', 'FRESIM'].map((name) =>
    rowsByLink(report.slice(report.indexOf(`CUMULATIVE ${name} STATISTICS`)), pattern, separator),
  );
  return { street, freeway, report, after: text.split(end).at(-1)! };
}

/** Runs a case once, and reads back all that the product makes of that run. */
export async function everyOutput(scenario: Scenario) {
  const text = { out: '', csv: '' };
  const binary: Record<string, Uint8Array[]> = {};
  const front = { scenario, diagnostics: [], fileName: 'case', runDate: new Date(0), version: '0' };
  const { pool, finished } = oneRunPool(scenario, 4, [
    createOutReport(front, (chunk) => (text.out += chunk)),
    createCsvReport(front, (chunk) => (text.csv += chunk)),
    createIntervalSink((ending) => ({ write: (bytes) => void (binary[ending] ??= []).push(bytes.slice()) })),
  ]);
  const roads = new Simulation(scenario).description.links.flatMap((link, row) =>
    link.isEntry ? [] : { ...link, row, kind: 'link' },
  );
  const endSeconds = scenario.periods.reduce((sum, { seconds }) => sum + seconds, 0);
  const observed = { place: '', startSeconds: 0, endSeconds, volume: 1, speed: 20 };
  const rows = roads.map(({ upNode, downNode }) => ({ upNode, downNode, ...observed }));
  const ofLinks = ['SpeedAverage', 'TravelTimePerVehicle', 'VehiclesDischargedPerHour'];
  const configuration = completeConfiguration({
    measures: { network: ['*'], streetLink: [...ofLinks, 'DelayControlPerVehicle'], freewayLink: ofLinks },
    format: { granularity: [] },
  });
  const named = { name: '', scenario };
  const [run, findings, comparison, validation, study] = await Promise.all([
    finished,
    assess(scenario, [{ run: 1, seeds: scenario.run.seeds }], { pool }),
    compare(named, [named], { runs: 2, pool }),
    validate(scenario, { rows, warnings: [] }, { runs: 1, pool }),
    runStudy(scenario, { runs: 1, configuration, runner: (job) => runnerOn(pool, job) }),
  ]);

  const statistics: Uint8Array[] = [];
  const write = (_: string, bytes: string | Uint8Array) => void statistics.push(bytes as Uint8Array);
  await createOutputProcessor(configuration.format).process(study.results, { caseName: 'case', options: {}, write });
  const page = reportPage(findings, scenario, { title: '', version: '0', inputs: [] });
  let interval;
  for (interval of readIntervals(Buffer.concat(binary['.tid'])));
  const columns = new Map(intervalColumns.map(({ name }, at) => [name, at]));
  const inTid = new Map(interval!.links.map(({ upNode, downNode, values }) => [`${upNode}-${downNode}`, values]));
  return {
    roads,
    seconds: endSeconds,
    summary: summarise(run),
    out: lastTables(text.out, 'FOR SCRIPT PROCESSING', /^ *\( *(\d+), *(\d+)\)(.*)/gm, / +/),
    csv: lastTables(text.csv, 'NETWORK-WIDE  STATISTICS,', /^ *(\d+), *(\d+),(.*)/gm, /,/),
    tid: (link: string, measure: string) => inTid.get(link)![columns.get(`${measure}_Cum`)!],
    statistics: await sheetOf(statistics[0], 'Summary'),
    study,
    findings,
    reportLinks: await sheetOf(await renderWorkbook(page), 'Links'),
    comparison,
    validation,
    viewer: spanAfter(undefined, run.description, run.totals()),
  };
}
