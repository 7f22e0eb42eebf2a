import { updateRecord } from '@corsim/trf';
import type { Seeds } from '@corsim/scenario';
import type { TrfFile } from '@corsim/trf';
import type { RunnableCase } from './simulate.js';

function reseed(file: TrfFile, before: Seeds, seeds: Seeds): TrfFile {
  const record = file.records.find((each) => each.kind === 2);
  if (!record) return file;
  const changed = { ...record };
  for (const name of ['headway', 'vehicle', 'traffic'] as const) {
    if (seeds[name] !== before[name]) updateRecord(changed, { [`${name}Seed`]: seeds[name] });
  }
  const swap = <Line>(line: Line): Line | typeof changed => (line === record ? changed : line);
  return { ...file, lines: file.lines.map(swap), records: file.records.map(swap) };
}

/** The same case with other seeds. In a .trf, only the columns of the seeds that differ are changed. */
export function withSeeds<Input extends RunnableCase>(input: Input, seeds: Seeds): Input {
  const { scenario, file } = input;
  return {
    ...input,
    scenario: { ...scenario, run: { ...scenario.run, seeds } },
    file: file && reseed(file, scenario.run.seeds, seeds),
  };
}
