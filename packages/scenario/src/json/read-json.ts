import { isAlternative } from '../alternatives/is-alternative.js';
import { checkAll } from '../checks/check-all.js';
import { Checker, type Origin } from '../checks/checker.js';
import { diagnose, type Place, Reporter, subjectOf } from '../diagnostics/reporter.js';
import { fileTooLarge, pastLimit } from '../diagnostics/too-large.js';
import { plainText } from '../encoding.js';
import { LIMITS } from '../limits.js';
import { copyOf } from '../lists.js';
import { explainMistypes } from '../mistypes/explain.js';
import { mentionsInJson } from '../mistypes/in-json.js';
import { Nodes } from '../network/nodes.js';
import { resultOf, type CheckResult } from '../result.js';
import type { ScenarioInput } from '../model/input.js';
import type { Driving } from '../model/run.js';
import { completeAs } from './complete-as.js';
import { parseJson } from './parse-json.js';
import { Ancestry, follow, nameOf, type Path, pathText } from './paths.js';
import { unusualValues } from './unusual-values.js';
import { violationsOf } from './validate.js';

export interface CheckOptions {
  /**
   * Takes the place of `run.driving`. Any value that the input gives still wins, unless every default is written out,
   * as in a .trf file or what `corsim convert` makes of one: that is changed as by `withDriving`.
   */
  driving?: Driving;
}

type PlaceAt = (path: Path) => Place;

/** @throws RangeError, since a wrong option is the caller's fault and not the input's. */
export function checkDrivingOption(driving: unknown): void {
  if (driving !== undefined && driving !== 'corsim' && driving !== 'hcm')
    throw new RangeError(`driving must be "corsim" or "hcm", not ${JSON.stringify(driving)}.`);
}

function countFault(value: unknown): string | undefined {
  const { streets, freeways, periods } = (value ?? {}) as Partial<ScenarioInput>;
  const count = (list: unknown): number => (Array.isArray(list) ? list.length : 0);
  if (count(streets?.links) + count(freeways?.links) > LIMITS.links)
    return pastLimit('The network has', 'links', 'links');
  return count(periods) > LIMITS.periods ? pastLimit('The run has', 'periods', 'periods') : undefined;
}

/** `value` is the caller's to give away: it becomes the scenario. */
export function checkValue(value: unknown, placeAt: PlaceAt, check = checkAll, driving?: Driving): CheckResult {
  const tooMany = countFault(value);
  if (tooMany) return { diagnostics: [diagnose('tooLarge', {}, tooMany)] };

  const reporter = new Reporter();
  const violations = violationsOf(value);
  for (const { path, complaint, remedy } of violations) {
    const subject = follow(value, path).map(subjectOf).find(Boolean);
    reporter.add('schema', { ...placeAt(path), ...subject }, `${nameOf(path)} ${complaint}.`, remedy);
  }
  if (!violations.every(({ onlyRange }) => onlyRange)) return resultOf(reporter);

  // Both are taken before the defaults go in, so that a path is one that the user wrote.
  const unusual = unusualValues(value as ScenarioInput);
  const given = new Ancestry().add(value as object);
  const origin: Origin = {
    format: 'json',
    locate: (item, member) => {
      const path = given.pathOf(item);
      const steps = member === undefined ? [] : [member].flat();
      return path.length === 0 ? undefined : placeAt(steps[0] in item ? [...path, ...steps] : path);
    },
  };
  const scenario = completeAs(value as ScenarioInput, driving);
  check(new Checker(scenario, reporter, origin));
  const spokenOf = new Set(reporter.diagnostics.map(({ path }) => path));
  for (const { path, holders, complaint, remedy } of unusual) {
    const place = { ...placeAt(path), ...holders.map(subjectOf).find(Boolean) };
    // A message about the value, or about its list, has said enough.
    if (spokenOf.has(place.path) || spokenOf.has(place.path?.replace(/\[\d+\]$/, ''))) continue;
    reporter.add('unusualValue', place, `${nameOf(path)} ${complaint}.`, remedy);
  }
  return resultOf(reporter, scenario);
}

/** `value` is `text` parsed. Checking uses it up, so any further trial starts from the text again. */
function checkParsed(value: unknown, text: string, { driving }: CheckOptions, placeAt: PlaceAt): CheckResult {
  checkDrivingOption(driving);
  return explainMistypes(checkValue(value, placeAt, checkAll, driving), () => {
    const original = JSON.parse(text) as ScenarioInput;
    return {
      mentions: mentionsInJson(original, placeAt),
      nodes: new Nodes(original),
      check: () => checkValue(copyOf(original), placeAt, checkAll, driving),
    };
  });
}

/** Checks a scenario given as an object, which may leave out whatever has a default and is not changed. */
export function checkScenario(value: unknown, options: CheckOptions = {}): CheckResult {
  let text: string;
  let copy: unknown;
  try {
    text = JSON.stringify(value ?? null);
    copy = JSON.parse(text);
  } catch {
    const remedy = 'It may not hold itself, a function or a BigInt.';
    return { diagnostics: [diagnose('schema', {}, 'The scenario is not plain JSON data.', remedy)] };
  }
  return checkParsed(copy, text, options, (path) => ({ path: pathText(path) || undefined }));
}

/** Reads and checks scenario JSON. Bad input gives diagnostics, never an exception. */
export function readScenarioJson(input: string | Uint8Array, options: CheckOptions = {}): CheckResult {
  if (input.length > LIMITS.fileBytes) return { diagnostics: [fileTooLarge('fileBytes', 'bytes')] };
  const text = plainText(input);
  const parsed = parseJson(text);
  if ('diagnostics' in parsed) return parsed;
  if (isAlternative(text) && !('periods' in (parsed.value as object))) {
    const remedy = 'Read it with readAlternative, or make a whole case of it with `corsim convert`.';
    return { diagnostics: [diagnose('badAlternative', {}, 'This is an alternative, which needs its base.', remedy)] };
  }
  return checkParsed(parsed.value, text, options, (path) => ({
    ...parsed.positions.of(path),
    path: pathText(path) || undefined,
  }));
}
