import { validationPage } from '@corsim/analysis';
import { validate } from '@corsim/study/calibration';
import { readFieldStudy } from './field-study.js';
import { dayLines, scoreLines } from './score-lines.js';
import { ExitCode } from '../errors.js';
import { readCase } from '../files/read-case.js';
import { withFiles, withNotices } from '../outcome.js';
import { checkPagePath, writePage } from '../study/write-page.js';
import { warnOf } from '../terminal/diagnostics.js';
import { failureLines } from '../terminal/study-summary.js';
import { paragraphs, plural } from '../terminal/text.js';
import { VERSION } from '../version.js';
import { verdict } from '../check/check.js';
import { drivingLine } from '../run/summary.js';
export async function validateCase(path, fieldPaths, options) {
  const { output, units, title = 'Validation against field data' } = options;
  const input = await readCase(path, options);
  warnOf(input);
  const { scenario } = input;
  if (!scenario) return verdict(input);
  const { field, paths, inputs, run } = await readFieldStudy({ ...input, scenario }, fieldPaths, options);
  const fieldPath = fieldPaths.join(', ');
  if (output !== undefined) await checkPagePath(output, paths);
  const validation = await run('Run', (given) => validate(scenario, field, given));
  const { driving = 'corsim' } = scenario.run;
  const faults = failureLines(validation);
  const heading = `${path} against ${fieldPath}: the mean of ${plural(validation.runs.length, 'run')}.`;
  const scored = {
    exitCode: validation.passed && faults.length === 0 ? ExitCode.ok : ExitCode.badInput,
    lines: paragraphs([heading, drivingLine(driving), ...dayLines(validation)], scoreLines(validation, units)),
    data: {
      status: 'validated',
      message: faults.join('\n') || undefined,
      case: path,
      field: fieldPath,
      driving,
      ...validation,
    },
  };
  const outcome = withNotices(scored, scenario);
  if (output === undefined) return withFiles(outcome, []);
  return withFiles(
    outcome,
    await writePage(validationPage(validation, scenario, { title, inputs, version: VERSION, units }), output, paths),
  );
}
