import { createHash } from 'node:crypto';
import { ROW_WIDTH } from '@corsim/core/internal';
import { afterEach, expect, it, vi } from 'vitest';
import { Simulation } from '../src/index.js';
import { builtKernel } from '../src/kernel/built.js';
import { randomInterchange } from './random-interchange.js';
import { randomPlaza } from './random-plazas.js';
import { dice, modernised, randomActuated, randomFreeway, randomStreets } from './random-roads.js';
import { checked } from './running.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const scenarioOf = (build, seed) => checked(JSON.parse(JSON.stringify(build(dice(seed)))));
const worldOf = (simulation) => simulation.timeline.traffic.world;

/** The bytes of every frame and notice, and of the last totals. */
function fingerprint(scenario, afterStep = (_) => {}) {
  const hash = createHash('sha256');
  const add = (tables) =>
    Object.values(tables).forEach((table) => hash.update(ArrayBuffer.isView(table) ? table : `${table}`));
  const step = (view) => {
    add(view.frame().vehicles);
    afterStep(view);
  };
  const simulation = new Simulation(scenario, { sinks: [{ step, notice: add }] });
  while (simulation.time < 600 && simulation.step());
  add(simulation.totals());
  expect(simulation.vehicleUpdates).toBeGreaterThan(1000);
  return hash.digest('hex');
}

function inJavaScript(scenario) {
  vi.stubGlobal('WebAssembly', undefined);
  const result = fingerprint(scenario);
  vi.unstubAllGlobals();
  return result;
}

/** Lets `WebAssembly[name]` be made so many times, and then throws. */
function refuseAfter(name, times, error) {
  const Real = WebAssembly[name];
  let made = 0;
  return vi.spyOn(WebAssembly, name).mockImplementation(function (...args) {
    if (made++ >= times) throw error;
    return new Real(...args);
  });
}

const outgrow = (view) => {
  const { vehicles } = worldOf(view);
  if (view.time === 100 || view.time === 200) vehicles.reserve(vehicles.id.length / ROW_WIDTH);
};

it.each(
  [randomStreets, randomActuated, randomFreeway, randomInterchange].flatMap((build) => [
    ...[1, 2, 3, 4].map((seed) => [build.name, seed, build]),
    ...[5, 6].map((seed) => [`modern ${build.name}`, seed, (roll) => modernised(build(roll))]),
  ]),
)('gives the same bytes as the source that it was compiled from: %s %i', (_, seed, build) => {
  const scenario = scenarioOf(build, seed);
  const instances = refuseAfter('Instance', Infinity);
  const compiled = fingerprint(scenario);
  expect(instances.mock.results.map(({ type }) => type)).toEqual(['return']);
  expect(compiled).toBe(inJavaScript(scenario));
});

it.each([1, 2, 41, 63])('gives the same bytes beside a plaza, which is not compiled: %i', (seed) => {
  const scenario = checked(randomPlaza(seed));
  expect(fingerprint(scenario, outgrow)).toBe(inJavaScript(scenario));
});

it('goes on unchanged when the vehicles outgrow their columns', () => {
  const scenario = scenarioOf(randomInterchange, 5);
  const instances = refuseAfter('Instance', Infinity);
  const grown = fingerprint(scenario, outgrow);
  expect(instances).toHaveBeenCalledTimes(3);
  expect(grown).toBe(inJavaScript(scenario));
});

it.each([
  ['forbidden', 'Instance', 0, new WebAssembly.CompileError('Refused by the policy of the page')],
  ['short of memory', 'Memory', 0, new RangeError('Could not allocate memory')],
  ['short of memory in the middle of a run', 'Memory', 1, new RangeError('Could not allocate memory')],
])('leaves the work to JavaScript where WebAssembly is %s', (_, name, times, error) => {
  const scenario = scenarioOf(randomInterchange, 6);
  const refusals = refuseAfter(name, times, error);
  const refused = fingerprint(scenario, outgrow);
  expect(refusals.mock.results.at(-1).type).toBe('throw');
  expect(refused).toBe(inJavaScript(scenario));
});

it('leaves no object holding a table that has been moved into its memory', () => {
  const simulation = new Simulation(scenarioOf(randomInterchange, 7));
  const { traffic } = simulation.timeline;
  const tablesOf = () =>
    builtKernel()
      .tables.filter(({ type }) => type !== 'Array')
      .map(({ path }) => path.reduce((owner, name) => owner[name], traffic));
  const before = new Set(tablesOf());
  simulation.step();
  expect(new Set(tablesOf().map(({ buffer }) => buffer)).size).toBe(1);

  const reached = new Map([[traffic, 'traffic']]);
  for (const [owner, path] of reached) {
    expect(before.has(owner), path).toBe(false);
    if (ArrayBuffer.isView(owner)) continue;
    for (const [name, value] of owner instanceof Map ? owner : Object.entries(owner))
      if (typeof value === 'object' && value !== null && !reached.has(value)) reached.set(value, `${path}.${name}`);
  }
});

it.each([randomActuated, randomFreeway, randomInterchange])('reads only once what does not change: %o', (build) => {
  const simulation = new Simulation(scenarioOf(build, 10));
  const { inputs, tables, callbacks } = builtKernel();
  const paths = [...inputs.filter(({ changes }) => !changes), ...tables, ...callbacks].map(({ path }) => path);
  const read = () => paths.map((path) => path.reduce((owner, name) => owner?.[name], simulation.timeline.traffic));
  simulation.step();
  const first = read().map((value) => (Array.isArray(value) ? `${value}` : value));
  while (simulation.step());
  read().forEach((value, i) => expect(Array.isArray(value) ? `${value}` : value, paths[i].join('.')).toBe(first[i]));
});

it('keeps runs apart that share its code', () => {
  const scenario = scenarioOf(randomInterchange, 8);
  const other = new Simulation({
    ...scenario,
    run: { ...scenario.run, seeds: { headway: 3, vehicle: 5, traffic: 7 } },
  });
  expect(fingerprint(scenario, () => other.step())).toBe(fingerprint(scenario));
});

it('hands out totals that have buffers of their own', () => {
  const simulation = new Simulation(scenarioOf(randomInterchange, 9));
  simulation.step();
  for (const table of Object.values(simulation.totals()).filter(ArrayBuffer.isView))
    expect(table.buffer.byteLength).toBe(table.byteLength);
});
