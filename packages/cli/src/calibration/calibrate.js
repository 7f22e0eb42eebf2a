import { calibrationPage } from '@corsim/analysis';
import { restate } from '@corsim/pages';
import { calibrate, USUAL_PARAMETERS } from '@corsim/study/calibration';
import { changeLines } from './change-lines.js';
import { withCheckpoint } from './checkpoint-file.js';
import { readFieldStudy } from './field-study.js';
import { dayLines, scoreLines } from './score-lines.js';
import { changesLines, staysAlternative, writeChanges } from '../alternatives/write-changes.js';
import { CommandError, ExitCode } from '../errors.js';
import { tidyAway } from '../files/drafts.js';
import { readCase, readCaseBytes } from '../files/read-case.js';
import { formatOf, toJson, writeCase } from '../files/write-case.js';
import { writeFiles } from '../files/write-files.js';
import { withFiles, withNotices } from '../outcome.js';
import { checkPagePath, fingerprint, writePage } from '../study/write-page.js';
import { warnOf } from '../terminal/diagnostics.js';
import { failureLines } from '../terminal/study-summary.js';
import { number, paragraphs, plural } from '../terminal/text.js';
import { VERSION } from '../version.js';
import { verdict } from '../check/check.js';
import { drivingLine } from '../run/summary.js';
/** In the case's own format only the changed values differ. In the other, it is converted. */
async function writeFitted({ bytes, scenario, edits = [] }, output, input) {
  if (staysAlternative(input, output)) await writeChanges(edits, output, input, 'Fitted by corsim calibrate.');
  else if (formatOf(output) === (input.file ? '.trf' : '.json'))
    await writeFiles([], (open) => open(output).write(bytes));
  else await writeCase(scenario, output, input);
}
export async function calibrateCase(path, fieldPaths, options) {
  const { output, page, bounds, budget, units, title = 'Calibration to field data' } = options;
  formatOf(output);
  const bytes = readCaseBytes(path);
  const input = await readCase(path, options, bytes);
  warnOf(input);
  if (!input.scenario) return verdict(input);
  // Another program's file is fitted as the JSON that importing it gives, and an alternative as its whole case.
  const whole = (input.alternative ?? input.imported)?.input;
  const source = whole ? Buffer.from(toJson(whole)) : bytes;
  const { driving = 'corsim' } = input.scenario.run;
  const isConverted = formatOf(output) !== (input.file ? '.trf' : '.json');
  if (driving === 'hcm' && isConverted && !input.file)
    throw new CommandError(`${output} could not say that its driving is hcm. Name a .json.`, ExitCode.wrongCall);
  const { field, paths, inputs, run, print } = await readFieldStudy(
    { ...input, scenario: input.scenario },
    fieldPaths,
    options,
  );
  const fieldPath = fieldPaths.join(', ');
  const checkpoint = `${output}.checkpoint`;
  await writeFiles(paths, (open) => [output, checkpoint].forEach((each) => open(each).discard()));
  if (page !== undefined) await checkPagePath(page, paths);
  const choices = {
    ...{
      driving: options.driving,
      bounds,
      budget,
      fit: options.demand ? [...(options.fit ?? USUAL_PARAMETERS), 'demand'] : options.fit,
    },
    onPlanned({ parameters, budget: most }) {
      print(`Fitting ${plural(parameters.length, 'parameter')} in at most ${plural(most, 'run')}:`);
      print(parameters.map((label) => `  ${restate(label, units)}\n`).join(''));
    },
  };
  const { resumed, ...calibration } = await run('Run', ({ pool: plain, ...given }) =>
    withCheckpoint(checkpoint, plain, async (pool) => ({
      ...(await calibrate(source, field, { ...given, ...choices, pool })),
      resumed: pool.resumed,
    })),
  );
  const { fitted, ...result } = calibration;
  const { before, after, runsMade } = result;
  await writeFitted(fitted, output, input);
  const files = [output];
  if (page !== undefined) {
    const provenance = { title, inputs: [...inputs, fingerprint('Fitted case', output)], version: VERSION, units };
    files.push(...(await writePage(calibrationPage(calibration, provenance), page, paths)));
  }
  if (!tidyAway(checkpoint)) print(`${checkpoint} is no longer needed, but could not be removed.`);
  const faults = failureLines(after);
  const needsFlag =
    options.driving !== undefined &&
    !isConverted &&
    driving !== ((await readCase(path, {}, source)).scenario?.run.driving ?? 'corsim');
  const earlier = resumed > 0 ? `, ${number(resumed)} of them from the checkpoint` : '';
  const lines = paragraphs(
    [`${path} fitted to ${fieldPath} in ${plural(runsMade, 'run')}${earlier}.`, drivingLine(driving)],
    changeLines(calibration, units),
    [`Checked on ${plural(after.runs.length, 'fresh set')} of seeds.`, ...dayLines(after)],
    scoreLines(after, units, before),
    changesLines(input, output, fitted.edits ?? []),
    needsFlag ? [`Run ${output} with --driving ${driving}: it was fitted that way, and does not say so itself.`] : [],
  );
  const message = faults.join('\n') || undefined;
  const outcome = withFiles(
    {
      exitCode: faults.length > 0 ? ExitCode.badInput : ExitCode.ok,
      lines,
      data: {
        status: 'calibrated',
        message,
        case: path,
        field: fieldPath,
        driving,
        passed: after.passed,
        ...result,
        resumed,
      },
    },
    files,
  );
  return withNotices(outcome, input.scenario);
}
