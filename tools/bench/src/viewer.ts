// `npm run bench:viewer -- [CASE]`: how soon the viewer shows a large network and an edit of it, and how fast it prepares a frame.
import { existsSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { basename, resolve } from 'node:path';
import { buildNetwork, planOf } from '@corsim/geometry';
import type { Scenario } from '@corsim/trf';
import { type Browser, chromium } from 'playwright-core';
import { readCase } from '../../../packages/cli/src/files/read-case.js';
import { Scene } from '../../../packages/viewer/src/map/scene.js';
import { simulationSource } from '../../../packages/viewer/src/run/sources.js';
import { referencePath } from '../../reference/src/reference.js';
import { chromiumPath, launchOptions, NO_CHROMIUM } from '../../workspace/src/chromium.js';
import { startViewer } from '../../workspace/src/start-viewer.js';
import { FINISH, timeEdits } from './editing.js';
import { median } from './measure.js';

const LOADS = 5;
const VEHICLES = 10_000;
const SECONDS = 60;
const FRAMES_A_SECOND = 10;

/** Resolves in the page, once the map is drawn and the GPU has finished it. */
const WHEN_DRAWN = `new Promise((resolve) => {
  const next = requestAnimationFrame;
  const look = () => document.querySelector('[data-drawn]') ? (${FINISH}, resolve(performance.now())) : next(look);
  look();
})`;

interface PageTimes {
  /** Milliseconds from asking for the page, each time with an empty cache. */
  opens: number[];
  values: number[];
  moves: number[];
}

/** Loads and edits take turns, so that both meet the same load from the machine's other users. */
async function timeLoads(browser: Browser, url: string, scenario: Scenario): Promise<PageTimes> {
  const times: PageTimes = { opens: [], values: [], moves: [] };
  for (let load = 0; load < LOADS; load++) {
    const page = await browser.newPage();
    await page.goto(url, { waitUntil: 'commit' });
    times.opens.push(await page.evaluate<number>(WHEN_DRAWN));
    if (load % 2 === 1) {
      const { values, moves } = await timeEdits(page, scenario);
      times.values.push(...values);
      times.moves.push(...moves);
    }
    await page.close();
  }
  return times;
}

async function timePage(path: string, scenario: Scenario): Promise<PageTimes> {
  const { url, stop } = await startViewer(path);
  const browser = await chromium.launch(launchOptions).catch(async (error) => (await stop(), Promise.reject(error)));
  try {
    return await timeLoads(browser, url, scenario);
  } finally {
    await browser.close();
    await stop();
  }
}

/** The first frame of each second also places every vehicle and signal, so it is timed apart from the rest. */
function timeFrames(scenario: Scenario): { vehicles: number; first: number[]; rest: number[] } {
  const scene = new Scene(buildNetwork(planOf(scenario)), scenario);
  const source = simulationSource(scenario);
  while (!source.finished && source.snapshot().ids.length < VEHICLES) source.advance();
  if (source.finished) throw new Error(`The case never has ${VEHICLES} vehicles on the road.`);
  const snapshots = Array.from({ length: SECONDS + 1 }, () => (source.advance(), source.snapshot()));
  const [first, rest]: number[][] = [[], []];
  for (let second = 0; second < SECONDS; second++) {
    for (let frame = 0; frame < FRAMES_A_SECOND; frame++) {
      const start = performance.now();
      scene.prepare(snapshots[second], snapshots[second + 1], (frame + 0.5) / FRAMES_A_SECOND, 'speed', 1);
      (frame === 0 ? first : rest).push(performance.now() - start);
    }
  }
  return { vehicles: median(snapshots.map(({ ids }) => ids.length)), first, rest };
}

function report(label: string, times: number[], more = ''): void {
  console.log(
    `${label.padEnd(36)} median ${median(times).toFixed(1)} ms, longest ${Math.max(...times).toFixed(1)} ms${more}`,
  );
}

async function bench(path: string): Promise<void> {
  if (!chromiumPath) throw new Error(NO_CHROMIUM);
  if (!existsSync(path)) throw new Error(`There is no ${path}. Name a large case: npm run bench:viewer -- CASE.trf`);
  const { scenario } = await readCase(path);
  if (!scenario) throw new Error(`${path} has errors.`);
  console.log(`${basename(path)} on ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
  const { opens, values, moves } = await timePage(path, scenario);
  const share = (times: number[]): string => `, ${(median(times) / median(opens)).toFixed(3)} of opening`;
  report('First picture, in Chromium', opens);
  report('A typed volume, checked and drawn', values, share(values));
  report('A moved node, checked and drawn', moves, share(moves));
  const { vehicles, first, rest } = timeFrames(scenario);
  console.log(`Preparing a frame of ${vehicles} vehicles, in Node:`);
  report('  the first of a simulated second', first);
  report('  the others', rest);
}

const given = process.argv[2];
await bench(
  given ? resolve(process.env['INIT_CWD'] ?? '.', given) : referencePath('cases/zhonghuan/tyZhonghuanp1.trf'),
).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
