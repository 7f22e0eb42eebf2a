// A real Synchro model: the scenario that it becomes, and its cells.
import { readdirSync, readFileSync } from 'node:fs';
import type { ActuatedSignal, Scenario } from '@corsim/scenario';
import { Account } from '../../../packages/import/src/account.js';
import type { UtdfFile } from '../../../packages/import/src/utdf/file.js';
import { importUtdf } from '../../../packages/import/src/utdf/index.js';
import { parseUtdf } from '../../../packages/import/src/utdf/parse.js';
import { referencePath } from '../../reference/src/reference.js';

export interface Model {
  name: string;
  file: UtdfFile;
  /** One hour at the rate of the peak quarter, from which Synchro's results come. */
  scenario: Scenario;
  /** Those whose timing is the file's. */
  signals: ActuatedSignal[];
}

export const MODELS = referencePath('imports/utdf/');

export const modelNames = (): string[] =>
  readdirSync(MODELS, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.csv'))
    .sort();

/** Undefined if the file has no network. */
export async function loadModel(name: string): Promise<Model | undefined> {
  const source = { name, content: readFileSync(MODELS + name) };
  const { scenario } = await importUtdf([source], { peakHourFactor: true });
  if (!scenario) return undefined;
  const [first, peak = first] = scenario.periods;
  for (const { flow } of peak.sources) flow[0].atSeconds = 0;
  scenario.periods = [{ ...peak, seconds: 3600, controls: first.controls }];
  const file = parseUtdf(source, new Account());
  const signals = scenario.periods[0].controls
    .filter((control) => control.kind === 'actuated')
    .filter(({ node }) => file.phases.row('MaxGreen', node)?.filled.length);
  return { name, file, scenario, signals };
}

/** The sum of a node's counts. */
export function volumeAt({ lanes }: UtdfFile, node: number): number {
  const row = lanes.row('Volume', node);
  return row ? row.filled.reduce((total, column) => total + (row.number(column) ?? 0), 0) : 0;
}
