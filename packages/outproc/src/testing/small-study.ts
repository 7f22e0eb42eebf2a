import type { Series } from '@corsim/txd';
import { completeConfiguration, type Format } from '../configuration/configuration.js';
import { createOutputProcessor } from '../processor.js';
import { collate } from '../sampling/collector.js';

const seeds = (run: number) => ({ headway: run, vehicle: 10 * run, traffic: 100 * run });

/**
 * Volume and speed on a link for each name, over two intervals. Runs 1, 2 and 4 finished. The first series is 10, 20
 * and 30 in the first interval, 1, 2 and 6 in the second, and 5, 6 and 7 in all; each later series is 100 more.
 */
export function smallStudy(names = ['Main St', 'Oak Ave']) {
  const series = names.flatMap((name, link) =>
    Object.entries({ Volume: 'veh/h', SpeedAverage: 'mph' }).map(([measure, unit]): Series => {
      const id = { upNode: link + 1, downNode: link + 2 };
      return { className: 'streetLink', measure, unit, object: { id, label: `Link ${link + 1}-${link + 2}`, name } };
    }),
  );
  const interval = [1, 2].map((id) => ({ id, seconds: 60 * id }));
  const plan = { groups: [], moments: { total: [interval[1]], period: [], cumulative: [], interval } };
  const runs = Object.entries({ 1: [5, 10, 1], 2: [6, 20, 2], 4: [7, 30, 6] }).map(([run, values]) => ({
    run: Number(run),
    seeds: seeds(Number(run)),
    values: Float64Array.from(series.flatMap((_, place) => values.map((value) => value + 100 * place))),
  }));
  return collate({ plan, series }, runs, [{ run: 3, seeds: seeds(3), error: 'It <broke>.' }]);
}

export const formatOf = (format: Partial<Format>) =>
  completeConfiguration({ format: { statistics: ['mean', 'nearestNeighbor'], ...format } }).format;

/** The built-in processor's files, by ending. */
export async function filesOf(format: Partial<Format>, results = smallStudy()) {
  const files: Record<string, Buffer> = {};
  await createOutputProcessor(formatOf(format)).process(results, {
    caseName: 'a',
    options: {},
    write: (ending, content) => (files[ending] = Buffer.concat([files[ending] ?? Buffer.of(), Buffer.from(content)])),
  });
  return files;
}
