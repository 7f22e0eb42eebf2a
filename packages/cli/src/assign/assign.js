import { assign, AssignmentError } from '@corsim/assign';
import { wholeCaseLines } from '../alternatives/write-changes.js';
import { CommandError, ExitCode } from '../errors.js';
import { readCase } from '../files/read-case.js';
import { formatOf, writeCase } from '../files/write-case.js';
import { withFiles } from '../outcome.js';
import { warnOf } from '../terminal/diagnostics.js';
import { number, paragraphs, table } from '../terminal/text.js';
import { verdict } from '../check/check.js';
export function assignTrips({ path, file }, scenario) {
  try {
    return assign(scenario);
  } catch (error) {
    if (!(error instanceof AssignmentError)) throw error;
    const unread = file && scenario.run.task === 'simulate';
    const hint = unread ? '\n  Records 175 to 177 are read only with run type 2 or 3, in column 8 of record 02.' : '';
    throw new CommandError(`${path}: ${error.message}${hint}`);
  }
}
export function describeAssignment({ period, converged, relativeGap, vehicleHours }) {
  return (
    `Period ${period}: assignment ${converged ? 'met its stopping rule' : 'ran out of iterations'} at a relative gap of ` +
    `${relativeGap.toExponential(2)}. An hour's trips take ${number(vehicleHours, 1)} veh-hours.`
  );
}
function iterationTable({ iterations }) {
  const hasPasses = iterations.some(({ pass }) => pass > 1);
  return table([
    ['Iteration', 'objective veh-h', 'relative gap'],
    ...iterations.map(({ pass, iteration, objective, relativeGap }) => [
      hasPasses ? `${iteration} of pass ${pass}` : String(iteration),
      number(objective, 3),
      relativeGap.toExponential(2),
    ]),
  ]);
}
export function assignmentOutcome({ path, diagnostics }, periods) {
  return {
    exitCode: ExitCode.ok,
    lines: paragraphs(...periods.map((report) => [...iterationTable(report), describeAssignment(report)])),
    data: { status: 'assigned', case: path, assignment: periods, diagnostics },
  };
}
export async function assignCase(path, { output, driving }) {
  if (output !== undefined) formatOf(output);
  const input = await readCase(path, { driving });
  warnOf(input);
  if (!input.scenario) return verdict(input);
  if (input.scenario.run.checkOnly) {
    if (output === undefined) return verdict(input);
    throw new CommandError(`${output} was not written: the run type of ${path} asks only for a check.`);
  }
  const { scenario, periods } = assignTrips(input, input.scenario);
  if (output === undefined) return withFiles(assignmentOutcome(input, periods), []);
  const diagnostics = [...input.diagnostics, ...(await writeCase(scenario, output, input))];
  const outcome = assignmentOutcome({ ...input, diagnostics }, periods);
  return withFiles({ ...outcome, lines: paragraphs(outcome.lines, wholeCaseLines(input, output)) }, [output]);
}
