import type { Driving, LinkRef, Scenario } from '@corsim/scenario';
import type { FieldData } from '../field/field-data.js';
import { localPool } from '../runs/pool.js';
import { representativeDay } from '../validation/days.js';
import { Probe } from '../validation/probe.js';
import { scorerOf } from '../validation/score.js';
import { surveyOf } from '../validation/survey.js';
import { CalibrationError } from '../validation/thresholds.js';
import { checkCounts, checkFinished, checkSimulated, counting, DEFAULT_RUNS } from '../validation/validate.js';
import { measure, replicationsOf, type ValidateOptions, type Validation } from '../validation/validate.js';
import { ParameterChooser } from './choose-parameters.js';
import { EditableCase, type Variant } from './editable-case.js';
import { fit, leastRuns } from './fit.js';
import { residualsOf } from './residuals.js';
import { lossOf } from './search-space.js';
import {
  FIELDS,
  LIMITS,
  PARAMETER_KINDS,
  settingsOf,
  type Bounds,
  type Adjustment,
  type ParameterKind,
} from './settings.js';

export interface CalibrateOptions extends ValidateOptions {
  /** The kinds of parameter that may change. By default, all but demand. */
  fit?: readonly ParameterKind[];
  bounds?: Bounds;
  /** As for `readScenario`. The fitted bytes do not record it, so they are to be read with it too. */
  driving?: Driving;
  /** The most runs in all, those of the check included. By default 100 for each parameter, and at least 600. */
  budget?: number;
  /** Before the first run. */
  onPlanned?(plan: CalibrationPlan): void;
}

export interface CalibrationPlan {
  parameters: string[];
  budget: number;
}

export interface Change extends LinkRef {
  kind: ParameterKind;
  /** Such as `Discharge headway`. */
  parameter: string;
  /** Which of the link's values, if it can have several: `period 2`, `at 1500 ft`. */
  which?: string;
  unit: string;
  from: number;
  to: number;
  /** The fit may have wanted to go further. */
  atBound: boolean;
}

/** A case on seeds that the search did not use. `misfit` is the typical error, where chance alone makes about 1 or less. */
export type FreshCheck = Validation & { misfit: number };

export interface Calibration extends CalibrationPlan {
  /** The case with the changes made, as a file of its own format and as a scenario. */
  fitted: Variant;
  changes: Change[];
  before: FreshCheck;
  after: FreshCheck;
  /** The search found changes, but they fitted no better on fresh seeds, so none is made. */
  rejected: boolean;
  /** The search ended of itself, and not for want of runs. */
  converged: boolean;
  runsMade: number;
}

/** Far beyond the runs of any study, so that no later check shares seeds with the search. */
const FIRST_SEARCH_RUN = 1_000_001;

const LEAST_BUDGET = 600;
const RUNS_PER_PARAMETER = 100;

/** Demand is what was counted, so it is fitted only on request. */
export const USUAL_PARAMETERS: readonly ParameterKind[] = PARAMETER_KINDS.filter((kind) => kind !== 'demand');

function checkChoices({ fit = [], bounds = {} }: CalibrateOptions, kinds: readonly ParameterKind[]): void {
  for (const kind of [...fit, ...Object.keys(bounds)] as ParameterKind[]) {
    if (!PARAMETER_KINDS.includes(kind)) throw new CalibrationError(`There is no parameter "${kind}".`);
    if (!kinds.includes(kind)) throw new CalibrationError(`Bounds are given for ${kind}, which is not to be fitted.`);
    const [[least, most], [lowest, highest]] = [bounds[kind] ?? LIMITS[kind], LIMITS[kind]];
    if (lowest <= least && least <= most && most <= highest) continue;
    throw new CalibrationError(`The bounds of ${kind} must be in order, and within ${lowest} to ${highest}.`);
  }
}

function changeOf({ setting: { link, target, coded, least, most }, value }: Adjustment, { periods }: Scenario): Change {
  const { kind, name, unit } = FIELDS[target.field];
  const atBound = Math.min(value - least, most - value) < 1e-6;
  const change: Change = { ...link, kind, parameter: name, unit, from: coded, to: value, atBound };
  if ('position' in target) return { ...change, which: `at ${target.position} ft` };
  if (target.field !== 'entryVolume') return change;
  if (target.atSeconds === undefined) return { ...change, which: `period ${target.period + 1}` };
  const entry = periods[target.period].entries.find(({ upNode }) => upNode === link.upNode);
  return { ...change, which: `at ${target.atSeconds} s`, unit: entry?.profile?.kind === 'counts' ? 'veh' : unit };
}

/**
 * Fits a case's parameters to field data, and checks the fit on fresh seeds. The result does not depend on the pool.
 *
 * @param source A .trf file or scenario JSON.
 * @throws FieldDataError or CalibrationError
 */
export async function calibrate(
  source: string | Uint8Array,
  field: FieldData,
  options: CalibrateOptions = {},
): Promise<Calibration> {
  const { runs = DEFAULT_RUNS, pool = localPool(), fit: kinds = USUAL_PARAMETERS } = options;
  checkCounts({ runs, budget: options.budget });
  checkChoices(options, kinds);
  const editable = new EditableCase(source, options.driving);
  const { scenario } = editable.original;
  checkSimulated(scenario);
  const survey = surveyOf(scenario, field);
  const score = scorerOf(survey, options);
  for (const warning of survey.warnings) options.onWarning?.(warning);

  const settings = settingsOf(scenario, survey.roads, options.bounds ?? {}).filter(({ target }) =>
    kinds.includes(FIELDS[target.field].kind),
  );
  const chooser = new ParameterChooser(scenario, survey.roads, settings, survey.observations);
  const parameters = chooser.global();
  if (parameters.length === 0) {
    throw new CalibrationError(
      `Nothing that may be fitted (${kinds.join(', ')}) bears on these data. A free-flow speed needs a speed or travel time.`,
    );
  }
  for (const kind of options.fit?.filter((each) => parameters.every(({ kind }) => kind !== each)) ?? []) {
    options.onWarning?.(`No ${kind} parameter bears on these data.`);
  }

  const budget =
    options.budget ?? Math.max(LEAST_BUDGET, RUNS_PER_PARAMETER * parameters.length) + 2 * (runs - DEFAULT_RUNS);
  const least = leastRuns(parameters.length);
  if (budget < 2 * runs + least) {
    throw new CalibrationError(
      `A budget of ${budget} runs is too small: the check takes ${2 * runs}, and the search at least ${least}.`,
    );
  }
  options.onPlanned?.({ parameters: parameters.map(({ label }) => label), budget });

  let runsMade = 0;
  const counted = counting(pool, (done) => {
    runsMade = done;
    options.onProgress?.(done, budget);
  });
  const probe = new Probe(scenario, survey.observations);
  const residuals = residualsOf(survey.observations, options.edition === 2019 ? representativeDay(survey) : undefined);
  async function check(variant: Variant): Promise<FreshCheck> {
    const measured = await measure(counted, variant.scenario, probe, replicationsOf(scenario, runs));
    checkFinished(measured);
    const { model, ...made } = measured;
    const misfit = Math.sqrt(lossOf(residuals(model)) / model.length);
    return { ...score(model), ...made, warnings: survey.warnings, misfit };
  }

  const before = await check(editable.original);
  const found = await fit({
    parameters,
    localParameters: (errors) => chooser.local(errors),
    async simulate(edits, { first, count }): Promise<number[] | undefined> {
      const common = replicationsOf(scenario, count, FIRST_SEARCH_RUN + first);
      const { model, failures } = await measure(counted, editable.with(edits).scenario, probe, common);
      return failures.length > 0 ? undefined : residuals(model);
    },
    runs: budget - 2 * runs,
    capacity: pool.capacity,
  });

  const fitted = editable.with(found.edits);
  const after = found.edits.length > 0 ? await check(fitted) : before;
  const rejected = found.edits.length > 0 && after.misfit >= before.misfit;
  const changes = editable.asRead(found.edits).map((edit) => changeOf(edit, scenario));
  return {
    ...{ parameters: found.parameters.map(({ label }) => label), budget },
    ...(rejected ? { fitted: editable.original, changes: [], after: before } : { fitted, changes, after }),
    ...{ before, rejected, converged: found.converged, runsMade },
  };
}
