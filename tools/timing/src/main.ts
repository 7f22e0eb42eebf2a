import { simulate } from '@corsim/engine';
import { groupBy } from '@corsim/scenario/internal';
import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { printHeading, printRow } from '../../overload/src/table.js';
import { flowAgrees, protectedGroups, saturatedFlow } from './discharge.js';
import { greenAgrees, meanGreens } from './greens.js';
import { loadModel, type Model, modelNames, MODELS } from './model.js';
import { endAgrees, greenEnds } from './yields.js';

const program = new Command('npm run timing --')
  .description("Holds imported signals against Synchro's own results. Exits 1 if under 80% of any measure agree.")
  .argument('[words...]', 'only the models whose names have one of these')
  .option('--only <measure>', 'greens, discharge or yields')
  .option('--groups <number>', 'the most lane groups of one model to saturate, evenly spread', Number, 30)
  .option('--misses', 'list each that disagrees')
  .parse();
const { only, groups: mostGroups, misses } = program.opts<{ only?: string; groups: number; misses?: boolean }>();

interface Comparison {
  kind: string;
  agrees: boolean;
  /** Ours less Synchro's. */
  error: number;
  text: string;
}

function compareGreens(model: Model): Comparison[] {
  return meanGreens(model, simulate(model.scenario)).map((each) => ({
    kind: `${each.kind}, s`,
    agrees: greenAgrees(each),
    error: each.ours - each.synchro,
    text: `node ${each.node} phase ${each.phase} (${each.kind}): ${each.ours.toFixed(1)} s against ${each.synchro} s`,
  }));
}

function compareDischarge(model: Model): Comparison[] {
  const all = protectedGroups(model);
  const every = Math.max(1, all.length / mostGroups);
  const sample = all.filter((_, index) => Math.floor(index / every) > Math.floor((index - 1) / every));
  return sample.map((group) => {
    const flow = saturatedFlow(model, group);
    const turns = Object.entries(group.volumes).filter(([, volume]) => volume > 0);
    return {
      kind: `${turns.length > 1 ? 'shared' : turns[0][0]}, %`,
      agrees: flowAgrees(group, flow),
      error: 100 * (flow / group.synchro - 1),
      text: `node ${group.link.downNode} ${group.column}: ${flow.toFixed(0)} veh/h against ${group.synchro}`,
    };
  });
}

function compareYields(model: Model): Comparison[] {
  return greenEnds(model).map((each) => ({
    kind: 'all, s',
    agrees: endAgrees(each),
    error: each.late ?? 0,
    text: `node ${each.node} phase ${each.phase}: ${each.late === undefined ? 'never ends' : `${each.late.toFixed(1)} s late`}`,
  }));
}

const shareOf = (all: readonly Comparison[]): number => all.filter(({ agrees }) => agrees).length / all.length;

function printFigures(name: string, all: readonly Comparison[]): void {
  if (all.length === 0) return;
  const errors = all.map(({ error }) => error).sort((a, b) => a - b);
  const at = (share: number): string => errors[Math.floor(share * errors.length)].toFixed(1);
  printRow(name, String(all.length), `${(100 * shareOf(all)).toFixed(1)}%`, `${at(0.1)}, ${at(0.5)}, ${at(0.9)}`);
}

if (!existsSync(MODELS)) program.error(`The Synchro models are not in ${MODELS}.`);
const names = modelNames().filter((name) => !program.args.length || program.args.some((word) => name.includes(word)));
for (const [measure, compare] of Object.entries({
  greens: compareGreens,
  discharge: compareDischarge,
  yields: compareYields,
})) {
  if (only && only !== measure) continue;
  printHeading(measure, 'Compared', 'Agree', 'Ours less Synchro: 10th, 50th and 90th percentile');
  const all: Comparison[] = [];
  for (const name of names) {
    const model = await loadModel(name);
    const found = model ? compare(model) : [];
    printFigures(name, found);
    if (misses) for (const { agrees, text } of found) if (!agrees) console.log(`  ${name} ${text}`);
    all.push(...found);
  }
  for (const [kind, some] of groupBy(all, ({ kind }) => kind)) printFigures(kind, some);
  printFigures('All', all);
  if (shareOf(all) < 0.8) process.exitCode = 1;
}
