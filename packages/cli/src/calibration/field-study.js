import { CalibrationError, FieldDataError, readThresholds } from '@corsim/study/calibration';
import { about, inFile, readField } from './read-field.js';
import { CommandError } from '../errors.js';
import { readText } from '../files/read-text.js';
import { withPool } from '../study/with-pool.js';
import { fingerprint } from '../study/write-page.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { printLines } from '../terminal/text.js';
export async function readFieldStudy({ path: casePath, scenario, alternative }, fieldPaths, options) {
  const { runs, tests, thresholds: thresholdPath } = options;
  const field = await readField(fieldPaths, scenario, options);
  const ofField = (message) => (fieldPaths.length > 1 ? message : inFile(fieldPaths[0], message));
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
  const print = (line) => {
    bar.clear();
    printLines(process.stderr, [line]);
  };
  async function run(label, work) {
    const start = performance.now();
    const given = {
      ...{ runs, thresholds, edition: tests && Number(tests) },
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
