import { headlines, reportPage } from '@corsim/analysis';
import { assessRuns } from '@corsim/analysis/internal';
import type { Outcome } from '../outcome.js';
import { runPageStudy } from './page-study.js';
import type { PageStudy } from './page-study.js';
import { titleOf } from '../study/write-page.js';
import { failureLines } from '../terminal/study-summary.js';
import { paragraphs, plural } from '../terminal/text.js';
import { VERSION } from '../version.js';
import type { ReportCommandOptions } from './options.js';
import { drivingLine } from '../run/summary.js';

export function report(path: string, options: ReportCommandOptions): Promise<Outcome> {
  const work: PageStudy['work'] = async ({ scenarios: [scenario], seedSets, inputs }, runOptions) => {
    const findings = await assessRuns(scenario, {
      ...runOptions,
      runs: options.runs,
      seedSets,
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
