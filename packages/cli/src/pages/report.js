import { assess, headlines, reportPage } from '@corsim/analysis';
import { seedSequence } from '@corsim/study';
import { runPageStudy } from './page-study.js';
import { titleOf } from '../study/write-page.js';
import { failureLines } from '../terminal/study-summary.js';
import { paragraphs, plural } from '../terminal/text.js';
import { VERSION } from '../version.js';
import { drivingLine } from '../run/summary.js';
export function report(path, options) {
  const work = async ({ scenarios: [scenario], seedSets, inputs }, runOptions) => {
    const seedsOf = seedSequence(scenario.run.seeds, { sets: seedSets });
    const replications = Array.from({ length: options.runs }, (_, place) => ({
      run: place + 1,
      seeds: seedsOf(place + 1),
    }));
    const findings = await assess(scenario, replications, {
      ...runOptions,
      peakClock: options.peak,
      hcmEdition: options.hcm,
    });
    const { driving = 'corsim' } = scenario.run;
    const title = options.title ?? titleOf(scenario, path);
    return {
      page: reportPage(findings, scenario, { title, inputs, version: VERSION, units: options.units }),
      lines: paragraphs(
        [`${path}: ${plural(findings.runs.length, 'run')}.`, drivingLine(driving)],
        headlines(findings, options.units),
      ),
      faults: failureLines(findings),
      data: { case: path, driving, findings },
    };
  };
  return runPageStudy(
    { cases: [{ role: 'Case', path }], ending: '.report.html', seedCount: options.runs, work },
    options,
  );
}
