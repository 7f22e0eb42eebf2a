// A user's program, written against dce2a90. It prints nothing that depends on how the traffic behaves.
import { readFileSync } from 'node:fs';
import { World } from '@corsim/core';
import { simulate, Simulation } from '@corsim/engine';
import { StreetModel, streetShapes } from '@corsim/netsim';
import { completeConfiguration, createCollector, planSampling } from '@corsim/outproc';
import { createCsvReport, summarise } from '@corsim/report';
import { readSeedFile, runStudy } from '@corsim/study';
import { readFieldData, validate } from '@corsim/study/calibration';
import { parseTrf, readScenario, scenarioToTrf, writeTrfBytes } from '@corsim/trf';
import { resultsOf } from '@corsim/txd';
import { readTimeSteps } from '@corsim/txd-write';

const bytes = readFileSync('interchange.trf');
const { scenario } = readScenario(bytes);
const { scenario: short } = readScenario(readFileSync('short.json'));
if (!scenario || !short) throw new Error('A case has errors.');
console.log(bytes.equals(writeTrfBytes(parseTrf(bytes))), scenarioToTrf(scenario).text === bytes.toString('latin1'));
console.log(JSON.stringify(scenario.streets.links.map(({ receivers }) => receivers)));

let csv = '';
const { selected } = planSampling(
  new Simulation(short).description,
  completeConfiguration({ measures: { network: ['SpeedAverage'] } }),
);
const collector = createCollector(selected.plan);
const run = simulate(short, { sinks: [collector, createCsvReport({ scenario: short }, (text) => void (csv += text))] });
const results = resultsOf(run);
console.log(
  collector.values.includes(results.network().SpeedAverage),
  csv.length > 0,
  Array.isArray(summarise(run).worstLinks),
);
console.log(JSON.stringify(results.all('streetMovement').map(({ id }) => id)));

console.log(JSON.stringify(readSeedFile(readFileSync('short.rns', 'latin1'))));
console.log((await runStudy(short, { runs: 2 })).results.runs.map(({ seeds }) => seeds.traffic).join());
const field = await readFieldData('upNode,downNode,start,end,volume\n1,2,0,10,2');
console.log((await validate(short, field, { runs: 1 })).tests.map(({ id }) => id).join());
console.log([...readTimeSteps(readFileSync('short.ts0'))].map(({ time }) => time).join());

// The street model, driven without the engine.
const world = new World(scenario, streetShapes(scenario), () => undefined);
const streets = new StreetModel(world);
console.log(streets.entries.length, world.links.count, world.clock.stepSeconds);
for (const phase of [streets.control, streets.changeLanes, streets.move, streets.enter]) phase.call(streets);
