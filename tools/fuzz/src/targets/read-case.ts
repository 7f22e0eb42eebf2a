import assert from 'node:assert/strict';
import { writeInputReport } from '@corsim/report';
import { readScenario, scenarioToTrf } from '@corsim/trf';

/** What a value that was never there looks like in a sentence. */
export const LEAKS = /\b(undefined|NaN|Infinity)\b|\[object /;

const CANNOT_WRITE = 9401;

/** A case has either a scenario that passes every check again, or an error. Either way it can be reported. */
export function readCase(input: Buffer): boolean {
  const result = readScenario(input);
  const { scenario, diagnostics } = result;
  const isRefused = diagnostics.some(({ severity }) => severity === 'error');
  assert.equal(scenario === undefined, isRefused, 'There must be either a scenario or an error.');
  const leak = diagnostics.find(({ message, remedy }) => LEAKS.test(`${message} ${remedy ?? ''}`));
  assert(!leak, `A message is garbled: ${leak?.message} ${leak?.remedy}`);

  let report = '';
  writeInputReport({ ...result, fileName: 'case', runDate: new Date(0), version: '0' }, (text) => (report += text));
  assert(report !== '', 'There is no report.');
  if (!scenario) return false;

  // Writing it checks it as JSON, and reads the text back.
  const error = scenarioToTrf(scenario).diagnostics.find(
    ({ severity, code }) => severity === 'error' && code !== CANNOT_WRITE,
  );
  assert(!error, `An accepted scenario is refused as JSON: ${error?.message}`);
  return true;
}
