import type { Provenance } from '@corsim/pages';
import type { Pool } from '@corsim/study';
import { CalibrationError, FieldDataError, readFieldData, readThresholds } from '@corsim/study/calibration';
import type { FieldData, ValidateOptions } from '@corsim/study/calibration';
import type { Case } from '../files/read-case.js';
import type { FieldOptions } from './options.js';
import { CommandError } from '../errors.js';
import { readBytes } from '../files/read-bytes.js';
import { readText } from '../files/read-text.js';
import { withPool } from '../study/with-pool.js';
import { fingerprint } from '../study/write-page.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { printLines } from '../terminal/text.js';

const MOST_FIELD_BYTES = 50_000_000;

const inFile = (path: string, message: string): string => message.replace(/^/gm, () => `${path}: `);

/** Puts the file's name before each line of what the library says about it. */
export async function about<T>(path: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    const isOfFile = error instanceof FieldDataError || error instanceof CalibrationError;
    throw isOfFile ? new CommandError(inFile(path, error.message)) : error;
  }
}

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
  { path: casePath, scenario }: Pick<Case, 'path' | 'scenario'>,
  fieldPath: string,
  options: FieldOptions,
): Promise<FieldStudy> {
  const { runs, tests, thresholds: thresholdPath } = options;
  const field = await about(fieldPath, () => readFieldData(readBytes(fieldPath, MOST_FIELD_BYTES), scenario));
  const thresholds =
    thresholdPath === undefined ? {} : await about(thresholdPath, () => readThresholds(readText(thresholdPath)));
  const files = Object.entries({ Case: casePath, 'Field data': fieldPath, Thresholds: thresholdPath }).flatMap(
    ([role, path]) => (path === undefined ? [] : [{ role, path }]),
  );
  const bar = new ProgressBar(process.stderr);
  const print = (line: string): void => {
    bar.clear();
    printLines(process.stderr, [line]);
  };

  async function run<T>(label: string, work: (options: ValidateOptions & { pool: Pool }) => Promise<T>): Promise<T> {
    const start = performance.now();
    const given: ValidateOptions = {
      ...{ runs, thresholds, edition: tests && (Number(tests) as 2004 | 2019) },
      onWarning: (warning) => print(inFile(fieldPath, warning)),
      onProgress: (done, planned) => bar.update(`${label} ${done}`, done / planned, (performance.now() - start) / 1000),
    };
    try {
      return await withPool(options, (pool) => work({ ...given, pool }));
    } catch (error) {
      if (error instanceof FieldDataError) throw new CommandError(inFile(fieldPath, error.message));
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
