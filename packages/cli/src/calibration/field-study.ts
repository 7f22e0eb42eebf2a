import type { Provenance } from '@corsim/pages';
import type { Scenario } from '@corsim/scenario';
import type { Pool } from '@corsim/study';
import { CalibrationError, FieldDataError, readThresholds } from '@corsim/study/calibration';
import type { FieldData, ValidateOptions } from '@corsim/study/calibration';
import type { FieldOptions } from './options.js';
import { about, inFile, readField } from './read-field.js';
import { CommandError } from '../errors.js';
import type { Case } from '../files/case.js';
import { readText } from '../files/read-text.js';
import { withPool } from '../study/with-pool.js';
import { fingerprint } from '../study/write-page.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { printLines } from '../terminal/text.js';

/** What `validate` and `calibrate` share. */
export interface FieldStudy {
  field: FieldData;
  /** Of all the inputs. */
  paths: string[];
  inputs: Provenance['inputs'];
  /** Lends `work` a pool and the options, and shows its progress. */
  run<T>(label: string, work: (options: ValidateOptions & { pool: Pool }) => Promise<T>): Promise<T>;
  print(line: string): void;
}

export async function readFieldStudy(
  { path: casePath, scenario, alternative }: Case & { scenario: Scenario },
  fieldPaths: readonly string[],
  options: FieldOptions,
): Promise<FieldStudy> {
  const { runs, tests, thresholds: thresholdPath } = options;
  const field = await readField(fieldPaths, scenario, options);
  const ofField = (message: string): string => (fieldPaths.length > 1 ? message : inFile(fieldPaths[0], message));
  const thresholds =
    thresholdPath === undefined ? {} : await about(thresholdPath, () => readThresholds(readText(thresholdPath)));
  const roles = {
    Case: casePath,
    'Case, base': alternative?.bases,
    'Field data': fieldPaths,
    Sites: options.sites,
    Thresholds: thresholdPath,
  };
  const files = Object.entries(roles).flatMap(([role, paths = []]) => [paths].flat().map((path) => ({ role, path })));
  const bar = new ProgressBar(process.stderr);
  const print = (line: string): void => {
    bar.clear();
    printLines(process.stderr, [line]);
  };

  async function run<T>(label: string, work: (options: ValidateOptions & { pool: Pool }) => Promise<T>): Promise<T> {
    const start = performance.now();
    const given: ValidateOptions = {
      ...{ runs, thresholds, edition: tests && (Number(tests) as 2004 | 2019) },
      onWarning: (warning) => print(ofField(warning)),
      onProgress: (done, planned) => bar.update(`${label} ${done}`, done / planned, (performance.now() - start) / 1000),
    };
    try {
      return await withPool(options, (pool) => work({ ...given, pool }));
    } catch (error) {
      if (error instanceof FieldDataError) throw new CommandError(ofField(error.message));
      throw error instanceof CalibrationError ? new CommandError(error.message) : error;
    } finally {
      bar.clear();
    }
  }
  return {
    field,
    paths: files.map(({ path }) => path),
    inputs: files.map(({ role, path }) => fingerprint(role, path)),
    run,
    print,
  };
}
