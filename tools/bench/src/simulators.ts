import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkScenario, formatDiagnostic, scenarioToTrf } from '@corsim/trf';
import { referencePath } from '../../reference/src/reference.js';
import type { Contender } from './contenders.js';
import { BenchError, execute, measure, measureInTurns } from './measure.js';
import type { Usage } from './measure.js';
import type { Network } from './network.js';

export interface Sample extends Usage {
  /** One vehicle moved through one second. */
  vehicleUpdates: number;
}

/** Validation would cost time, and fetch schemas where SUMO_HOME is not set. */
const NO_VALIDATION = ['--xml-validation=never', '--xml-validation.net=never'];

/** Writes `network.trf`. */
export function writeCase(network: Network, folder: string): void {
  const checked = checkScenario(network.scenario);
  const { text, diagnostics } = checked.scenario ? scenarioToTrf(checked.scenario) : { ...checked, text: undefined };
  if (text === undefined) throw new BenchError(diagnostics.map((d) => formatDiagnostic(d, network.name)).join('\n'));
  writeFileSync(join(folder, 'network.trf'), text);
}

/** Writes `net.xml` and `routes.xml`, and returns their names. */
export function writeSumoCase(network: Network, folder: string): [net: string, routes: string] {
  const { nodes, edges, connections, vehicles, options } = network.sumo();
  for (const [root, elements] of Object.entries({ nodes, edges, connections, routes: vehicles })) {
    writeFileSync(join(folder, `${root}.xml`), `<${root}>\n${elements.join('\n')}\n</${root}>\n`);
  }
  const plainFiles = ['-n', 'nodes.xml', '-e', 'edges.xml', '-x', 'connections.xml'];
  execute('netconvert', [...plainFiles, '-o', 'net.xml', '--no-turnarounds', ...NO_VALIDATION, ...options], folder);
  return ['net.xml', 'routes.xml'];
}

/** In place of both of those, for a network of the reference folder. */
export function copyReferenceCase(kind: string, folder: string): [net: string, routes: string] {
  copyFileSync(referencePath(`bench/${kind}.trf`), join(folder, 'network.trf'));
  return [referencePath(`bench/${kind}.net.xml.gz`), referencePath(`bench/${kind}.rou.xml.gz`)];
}

export function runCorsim(
  { command }: Contender,
  folder: string,
  file = 'network.trf',
): Sample & { peakVehicles: number } {
  const { stdout, ...usage } = measure([...command, file, 'csv', '--json'], folder);
  const { vehicleUpdates, streets, freeways } = JSON.parse(stdout);
  return { ...usage, vehicleUpdates, peakVehicles: (streets ?? freeways).peakVehicles };
}

export async function runSumo(
  [net, routes]: [string, string],
  seconds: number,
  folder: string,
  turnSeconds: number,
  otherTurn: () => void,
): Promise<Sample> {
  const command = ['sumo', '-n', net, '-r', routes, `--end=${seconds}`, '--summary-output=summary.xml'];
  const quiet = ['--no-step-log', ...NO_VALIDATION, '--xml-validation.routes=never'];
  const usage = await measureInTurns([...command, ...quiet], folder, turnSeconds, otherTurn);
  const steps = [...readFileSync(join(folder, 'summary.xml'), 'utf8').matchAll(/ running="(\d+)"/g)];
  return { ...usage, vehicleUpdates: steps.reduce((sum, [, running]) => sum + Number(running), 0) };
}
