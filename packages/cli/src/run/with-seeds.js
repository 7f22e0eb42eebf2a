import { updateRecord } from '@corsim/trf';
function reseed(file, before, seeds) {
  const record = file.records.find((each) => each.kind === 2);
  if (!record) return file;
  const changed = { ...record };
  for (const name of ['headway', 'vehicle', 'traffic']) {
    if (seeds[name] !== before[name]) updateRecord(changed, { [`${name}Seed`]: seeds[name] });
  }
  const swap = (line) => (line === record ? changed : line);
  return { ...file, lines: file.lines.map(swap), records: file.records.map(swap) };
}
/** The same case with other seeds. In a .trf, only the columns of the seeds that differ are changed. */
export function withSeeds(input, seeds) {
  const { scenario, file } = input;
  return {
    ...input,
    scenario: { ...scenario, run: { ...scenario.run, seeds } },
    file: file && reseed(file, scenario.run.seeds, seeds),
  };
}
