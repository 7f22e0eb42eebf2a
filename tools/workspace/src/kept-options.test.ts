import { expect, test } from 'vitest';
import { complainOfKeptOptions } from './kept-options.js';

const OPTIONS = ['--version', '--out-dir', '-o', '--no-open', '--sync', '--force', '--json'];

test.each([
  ['--out-dir', { npm_config_out_dir: 'true' }],
  ['-o', { npm_config_o: 'true' }],
  ['--no-open', { npm_config_open: '' }],
  ['--sync', { npm_config_call: 'tsd' }],
])('%s is known by the variable that npm makes of it', (option, environment) =>
  expect(complainOfKeptOptions(OPTIONS, environment)).toContain(`npm kept ${option} for`),
);

test("npm's own settings are no fault", () => {
  const environment = { npm_config_force: 'true', npm_config_version: '20', npm_config_loglevel: 'silent' };
  expect(complainOfKeptOptions(OPTIONS, environment)).toBeUndefined();
});
