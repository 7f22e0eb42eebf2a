import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkScenario, formatDiagnostic, scenarioToTrf } from '@corsim/trf';
import { COMMAND } from '../../workspace/src/prepare.js';
import { BenchError, execute, measure } from './measure.js';
import type { Usage } from './measure.js';
import type { Network } from './network.js';

export interface Sample extends Usage {
  /** One vehicle moved through one second. */
  vehicleUpdates: number;
}

/** Writes a network's input files into a folder, and returns a function that makes one measured run of them. */
export type Simulator = (network: Network, seconds: number, folder: string) => () => Sample;

export const corsim: Simulator = (network, _seconds, folder) => {
  const checked = checkScenario(network.scenario);
  const { text, diagnostics } = checked.scenario ? scenarioToTrf(checked.scenario) : { ...checked, text: undefined };
  if (text === undefined) throw new BenchError(diagnostics.map((d) => formatDiagnostic(d, network.name)).join('\n'));
  writeFileSync(join(folder, 'network.trf'), text);

  return () => {
    const { stdout, ...usage } = measure([process.execPath, COMMAND, 'network.trf', '--json'], folder);
    return { ...usage, vehicleUpdates: JSON.parse(stdout).vehicleUpdates };
  };
};

export const sumo: Simulator = (network, seconds, folder) => {
  const { nodes, edges, connections, vehicles, options } = network.sumo;
  for (const [root, elements] of Object.entries({ nodes, edges, connections, routes: vehicles })) {
    writeFileSync(join(folder, `${root}.xml`), `<${root}>\n${elements.join('\n')}\n</${root}>\n`);
  }
  // Validation would cost time, and fetch schemas where SUMO_HOME is not set.
  const noValidation = ['--xml-validation=never', '--xml-validation.net=never'];
  const plainFiles = ['-n', 'nodes.xml', '-e', 'edges.xml', '-x', 'connections.xml'];
  execute('netconvert', [...plainFiles, '-o', 'net.xml', '--no-turnarounds', ...noValidation, ...options], folder);

  const command = ['sumo', '-n', 'net.xml', '-r', 'routes.xml', `--end=${seconds}`, '--summary-output=summary.xml'];
  return () => {
    const usage = measure([...command, '--no-step-log', ...noValidation, '--xml-validation.routes=never'], folder);
    const steps = [...readFileSync(join(folder, 'summary.xml'), 'utf8').matchAll(/ running="(\d+)"/g)];
    return { ...usage, vehicleUpdates: steps.reduce((sum, [, running]) => sum + Number(running), 0) };
  };
};
