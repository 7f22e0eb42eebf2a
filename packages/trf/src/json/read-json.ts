import { checkAll } from '../checks/check-all.js';
import { Checker, type Origin } from '../checks/checker.js';
import { completeScenario } from '../defaults/complete.js';
import { diagnose, type Place, Reporter, subjectOf } from '../diagnostics/reporter.js';
import { copyOf } from '../lists.js';
import { resultOf, type ScenarioResult } from '../result.js';
import type { ScenarioInput } from '../scenario/input.js';
import { Ancestry, follow, nameOf, type Path, pathText } from './paths.js';
import { JsonScan, type Position } from './scan.js';
import { violationsOf } from './validate.js';

/** `value` is the caller's to give away: it becomes the scenario. */
function check(value: unknown, positionOf: (path: Path) => Position | undefined): ScenarioResult {
  const reporter = new Reporter();
  const placeAt = (path: Path): Place => ({ ...positionOf(path), path: pathText(path) || undefined });
  const violations = violationsOf(value);
  for (const { path, complaint, remedy } of violations) {
    const subject = follow(value, path).map(subjectOf).find(Boolean);
    reporter.add('schema', { ...placeAt(path), ...subject }, `${nameOf(path)} ${complaint}.`, remedy);
  }
  if (!violations.every(({ onlyRange }) => onlyRange)) return resultOf(reporter);

  // Taken before the defaults go in, so that a path is one that the user wrote.
  const given = new Ancestry().add(value as object);
  const origin: Origin = {
    format: 'json',
    locate: (item, member) => {
      const path = given.pathOf(item);
      const steps = member === undefined ? [] : [member].flat();
      return path.length === 0 ? undefined : placeAt(steps[0] in item ? [...path, ...steps] : path);
    },
  };
  const scenario = completeScenario(value as ScenarioInput);
  checkAll(new Checker(scenario, reporter, origin));
  return resultOf(reporter, scenario);
}

/** Checks a scenario given as an object, which may leave out whatever has a default and is not changed. */
export function checkScenario(value: unknown): ScenarioResult {
  let copy: unknown;
  try {
    copy = copyOf(value ?? null);
  } catch {
    return {
      diagnostics: [
        diagnose(
          'schema',
          {},
          'The scenario is not plain JSON data.',
          'It may not hold itself, a function or a BigInt.',
        ),
      ],
    };
  }
  return check(copy, () => undefined);
}

/** A count of the members written, which is cheaper than a scan and shows whether any was given twice. */
const memberCount = (text: string): number => text.replace(/"(?:[^"\\]|\\.)*"|[^":]+/g, '').length;

export function readJson(text: string): ScenarioResult {
  let scan: JsonScan | undefined;
  const scanned = (): JsonScan => (scan ??= new JsonScan(text));
  let value: unknown;
  try {
    value = JSON.parse(text);
    if (memberCount(JSON.stringify(value)) !== memberCount(text)) scanned();
  } catch {
    scanned();
  }
  if (!scan) return check(value, (path) => scanned().positionOf(path));
  const faults = scan.fault ? [scan.fault] : scan.repeats;
  return {
    diagnostics: faults.map(({ message, remedy, ...place }) =>
      diagnose(scan?.fault ? 'badJson' : 'duplicate', place, message, remedy),
    ),
  };
}
