import { resolve, sep } from 'node:path';
import {
  compare,
  comparisonDocument,
  comparisonPage,
  hasChanged,
  impactRemarks,
  troubleRemarks,
  verdicts,
} from '@corsim/analysis';
import { CommandError, ExitCode } from '../errors.js';
import { runPageStudy } from './page-study.js';
import { failureLines } from '../terminal/study-summary.js';
import { number, paragraphs, plural, table } from '../terminal/text.js';
import { VERSION } from '../version.js';
import { drivingLine } from '../run/summary.js';
/** A file's name, with as many of its folders as tell it from the other cases. */
function namesOf(paths) {
  const whole = paths.map((path) => resolve(path));
  const endOf = (path, parts) => path.split(sep).slice(-parts).join(sep);
  return whole.map((path) => {
    let parts = 1;
    while (whole.some((other) => other !== path && endOf(other, parts) === endOf(path, parts))) parts++;
    return endOf(path, parts);
  });
}
function summaryTable({ base, alternatives }) {
  const { delayPerVehicle, throughput, leftWaiting } = alternatives[0].network;
  const row = (name, values) => [
    name,
    ...values.map((value, column) => (Number.isNaN(value) ? '-' : number(value, column === 0 ? 1 : 0))),
  ];
  const changed = (items) => `${items.filter(hasChanged).length} of ${items.length}`;
  return table([
    ['', 'delay s/veh', 'throughput veh/h', 'left waiting', 'links changed', 'movements changed'],
    [...row(base.name, [delayPerVehicle.base, throughput.base, leftWaiting.base]), '', ''],
    ...alternatives.map(({ name, network, links, movements }) => [
      ...row(
        name,
        [network.delayPerVehicle, network.throughput, network.leftWaiting].map(({ alternative }) => alternative),
      ),
      changed(links),
      changed(movements),
    ]),
  ]);
}
function weakChangeLines({ alternatives }) {
  return alternatives.flatMap(({ name, links }) => {
    const weak = links.filter((link) => link.time.isSignificant && !hasChanged(link)).length;
    const line = `${name}: the time on ${plural(weak, 'link')} changes only weakly, which is not counted. More runs would tell.`;
    return weak > 0 ? [line] : [];
  });
}
function noBuildOf(paths, names, against) {
  if (against === undefined) return undefined;
  const place = paths.findIndex((path, at) => resolve(path) === resolve(against) || names[at] === against);
  if (place >= 0) return place;
  throw new CommandError(
    `--against ${against} is none of the cases. Give one of ${names.join(', ')}.`,
    ExitCode.wrongCall,
  );
}
export function compareCases(paths, options) {
  const { runs, independentSeeds, units, title = 'Comparison of alternatives' } = options;
  const names = namesOf(paths);
  const { los: level, delayIncrease, vc: volumeOverCapacity, storage: storagePercent } = options;
  const impact = {
    noBuild: noBuildOf(paths, names, options.against),
    peakClock: options.peak,
    nodes: options.nodes,
    thresholds: { level, delayIncrease, volumeOverCapacity, storagePercent },
  };
  const work = async ({ scenarios, seedSets, inputs }, runOptions) => {
    const [base, ...alternatives] = scenarios.map((scenario, place) => ({ name: names[place], scenario }));
    const comparison = await compare(base, alternatives, { ...runOptions, runs, seedSets, independentSeeds, impact });
    // Where they differ, the remarks name each.
    const ways = new Set(scenarios.map(({ run }) => run.driving ?? 'corsim'));
    const heading = `${runs} runs of each case, on ${independentSeeds ? 'independent' : 'common'} seeds.`;
    return {
      page: comparisonPage(comparison, scenarios.slice(1), { title, inputs, version: VERSION, units }),
      document: comparisonDocument(comparison, scenarios.slice(1), { title, inputs, version: VERSION, units }),
      lines: paragraphs(
        [heading, ...(ways.size === 1 ? [...ways].map(drivingLine) : [])],
        [...summaryTable(comparison), ...weakChangeLines(comparison)],
        verdicts(comparison),
        impactRemarks(comparison),
        paths.length > 2 && options.against === undefined
          ? [`The second case, ${names[1]}, is taken as the no-build. Name another with --against.`]
          : [],
        troubleRemarks(comparison),
      ),
      faults: [comparison.base, ...comparison.alternatives].flatMap((each) =>
        failureLines(each).map((line) => `${each.name}: ${line}`),
      ),
      data: { cases: paths, comparison },
    };
  };
  const cases = paths.map((path, place) => ({ role: place === 0 ? 'Base' : `Alternative ${place}`, path }));
  return runPageStudy(
    {
      cases,
      ending: '.compare.html',
      hasDocument: true,
      seedCount: independentSeeds ? runs * paths.length : runs,
      work,
    },
    options,
  );
}
