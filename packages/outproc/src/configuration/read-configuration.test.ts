import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import published from '../../generated/configuration.schema.json' with { type: 'json' };
import { completeConfiguration } from './configuration.js';
import { isConfigurationText, readConfiguration } from './read-configuration.js';
import { configurationSchema } from './schema.js';

test('the published schema is current (npm run regenerate), and accepts the default configuration', () => {
  expect(published).toEqual(configurationSchema());
  expect(new Ajv().validate(published, completeConfiguration())).toBe(true);
});

test('what a file leaves out of its format takes the default', async () => {
  const file = await readConfiguration('\uFEFF{"version": 1,\r\n"format": {"files": ["csv"]}}');
  expect(completeConfiguration(file).format).toMatchObject({ files: ['csv'], tolerableErrorPercent: 5 });
});

test.each([
  ['', 'It is empty'],
  ['{}', 'needs "version"'],
  ['{"version": 2}', 'reads only version 1'],
  ['{"version": 1,\n"everyIntervals": 2,\n}', 'Line 3, column 1: This is not valid JSON'],
  ['{"version": 1,\n"format": {"files": ["csv",]}\n}', 'Line 2, column 28: This is not valid JSON'],
  [
    '// mine\n{"version": 1}',
    'Line 1, column 1: This is not valid JSON: expected a value, but found /. JSON has no comments.',
  ],
  ['{"version": 1,\r"everyIntervals": l0\r}', 'Line 2, column 19: This is not valid JSON'],
  ['{"version": 1,\n"format": {"files": [', 'but found the end of the file. The file may have been cut off.'],
  ['{"version": 1, "measures": {"network": ["*"],\n"network": []}}', 'Line 2, column 1: "network" is given twice'],
  ['{"version": 1, "measures": {"streetlink": []}}', 'measures cannot have "streetlink". Its members are streetLink'],
  ['{"version": 1, "measures": {"streetLink": ["Speed"]}}', 'Did you mean SpeedAverage'],
  ['{"version": 1, "format": {"files": ["xls"]}}', 'format.files[0] is "xls", but must be one of xlsx'],
  ['{"version": 1, "format": {"files": "csv"}}', 'must be a list'],
  ['{"version": 1, "everyIntervals": 0}', 'everyIntervals is 0, but must be >= 1'],
  ['{"version": 1, "keyMeasures": ["Volume"]}', 'must be class.Measure'],
  ['{"version": 1, "use": "b.cfg", "everyIntervals": 2}', 'everyIntervals cannot be given here'],
])('%j is refused with its cause', async (text, cause) => {
  expect(isConfigurationText(text)).toBe(true);
  await expect(readConfiguration(text)).rejects.toThrow(cause);
});

test.each(['ab'.repeat(50_000), `${'*?'.repeat(20)}!`])(
  'a pattern too long or too open for a regular expression is refused (%#)',
  async (pattern) => {
    const text = JSON.stringify({ version: 1, measures: { streetLink: [pattern] } });
    await expect(readConfiguration(text)).rejects.toThrow('No measure of streetLink matches');
  },
);

test.each(['[Options]\r\nFormat=1', '\x01\0\0\0CMOE', '<config version="1"/>'])('%j is not taken for ours', (text) => {
  expect(isConfigurationText(text)).toBe(false);
});
