import { readFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { readScenario } from '@corsim/trf';
import { createTimeStepSink } from '@corsim/txd-write';
import { describe, expect, it } from 'vitest';
import { Producer } from './producer.js';
import { Recording } from './recording.js';
import { bytesOf, Vehicle, VEHICLE_WIDTH } from './snapshot.js';
import { replaySource } from './replay.js';
import { simulationSource } from './sources.js';

const example = readScenario(readFileSync(new URL('../../../../examples/interchange.trf', import.meta.url))).scenario;
const scenario = {
  ...example,
  run: { ...example.run, warmUp: { mode: 'full', maxSeconds: 120, requireEquilibrium: false } },
  periods: [{ ...example.periods[0], seconds: 2 * example.run.intervalSeconds }],
};
const last = 120 + scenario.periods[0].seconds;
const newProducer = () => new Producer((sinks) => simulationSource(scenario, sinks));

/** Asks again until the step comes, as the page does. */
function fetchStep(producer, step) {
  const replies = [];
  for (;;) {
    replies.push(producer.produce(step, step));
    const snapshot = replies.at(-1).snapshots.find((each) => each.step === step);
    if (snapshot) return { snapshot, replies };
  }
}

describe('a run', () => {
  it('gives the totals of the engine alone, and says where the warm-up ended', () => {
    const { replies } = fetchStep(newProducer(), last);
    expect(replies.at(-1)).toMatchObject({ ended: 'finished', warmUpSteps: 120 });
    expect(replies.flatMap(({ totals }) => totals).at(-1).links).toEqual(simulate(scenario).totals().links);
  });

  it('makes a dropped second again exactly, without repeating its results', () => {
    const producer = newProducer();
    const first = fetchStep(producer, 150).snapshot;
    fetchStep(producer, last);
    const { snapshot, replies } = fetchStep(producer, 150);
    expect(first.ids.length).toBeGreaterThan(50);
    expect(snapshot).toEqual(first);
    expect(replies.flatMap(({ totals, messages }) => [...totals, ...messages])).toEqual([]);
  });

  it('keeps the results so far when it is aborted', () => {
    const producer = newProducer();
    fetchStep(producer, 130);
    expect(producer.abort()).toMatchObject({ ended: 'aborted', reached: 130, totals: [{ seconds: 10 }] });
  });
});

describe('a replay', () => {
  const pieces = [];
  const open = (ending) => ({ write: (bytes) => ending === '.ts0' && pieces.push(bytes.slice()) });
  simulate(scenario, { sinks: [createTimeStepSink(open)] });
  const places = ({ ids, vehicles }) =>
    [...ids]
      .map((id, i) => [id, vehicles[i * VEHICLE_WIDTH + Vehicle.link], vehicles[i * VEHICLE_WIDTH + Vehicle.lane]])
      .sort((a, b) => a[0] - b[0]);

  it('has each vehicle where the run had it', () => {
    const replayed = fetchStep(new Producer(() => replaySource(scenario, [pieces])), 30).snapshot;
    expect(places(replayed)).toEqual(places(fetchStep(newProducer(), 150).snapshot));
  });

  it('is refused for a case that lacks its links', () => {
    const other = { ...scenario, freeways: { ...scenario.freeways, links: [] } };
    const { ended, messages } = new Producer(() => replaySource(other, [pieces])).produce(0, 1);
    expect(ended).toBe('failed');
    expect(messages[0].text).toMatch(/has a link \d+ → \d+, which this case lacks/);
  });
});

it('keeps a recording within its budget by dropping what is farthest from the moment on show', () => {
  const snapshot = (step) => ({
    step,
    ids: new Int32Array(100),
    vehicles: new Float32Array(1300),
    signals: new Int32Array(),
    incidents: [],
  });
  const recording = new Recording(20 * bytesOf(snapshot(0)));
  for (let step = 0; step < 100; step++) recording.add([snapshot(step)], 40);
  const kept = Array.from({ length: 100 }, (_, step) => step).filter((step) => recording.at(step));
  expect(kept.length).toBeLessThanOrEqual(20);
  expect(kept).toEqual(expect.arrayContaining([35, 40, 45]));
});
