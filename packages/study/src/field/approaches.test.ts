import { expect, test } from 'vitest';
import writeExcel from 'write-excel-file/universal';
import { readFieldData } from './read-field-data.js';

const sheet = (headings: string, ...rows: string[]) =>
  [`up,down,start,end,${headings}`, ...rows.map((row) => `1,2,0,900,${row}`)].join('\n');

test.each<[string, string, object]>([
  ['queueMean', '120', { queueMean: 120 }],
  ['Avg. Queue Length (ft)', '0', { queueMean: 0 }],
  ['Average max queue (m)', '30.48', { queueMean: expect.closeTo(100) }],
  ['queue95', '200', { queue95: 200 }],
  ['95th %ile Queue (ft)', '200', { queue95: 200 }],
  ['95% back of queue [veh]', '8', { queue95Vehicles: 8 }],
  ['"Queue (95th percentile, m)"', '30.48', { queue95: expect.closeTo(100) }],
  ['Queue Length 95th (ft)', '200', { queue95: 200 }],
  ['Q95', '200', { queue95: 200 }],
  ['Max Queue', '12 veh', { queueMaxVehicles: 12 }],
  ['Queue (max) (vehicles)', '12', { queueMaxVehicles: 12 }],
  ['maximum_queue_ft', '"1,250.0"', { queueMax: 1250 }],
  ['Sat. Flow (vphgpl)', '"1,850"', { saturationFlow: 1850 }],
  ['Saturation flow rate (veh/h/ln)', '1850', { saturationFlow: 1850 }],
  ['Control Delay (s/veh)', '31.5', { delay: 31.5 }],
  ['Delay per vehicle (s)', '0', { delay: 0 }],
  ['delay', '1:05', { delay: 65 }],
  ['Delay (min)', '1.5', { delay: 90 }],
])('%s of %s', async (heading, cell, values) => {
  expect(await readFieldData(sheet(heading, cell))).toMatchObject({ rows: [values], warnings: [] });
});

test('a workbook with a row of units, and a title that names the unit', async () => {
  const rows = [
    ['Queues in metres'],
    ['Up', 'Down', 'Start', 'End', 'Mean queue', 'Max queue', 'Delay'],
    ['', '', '', '', '', 'veh', 's/veh'],
    [1, 2, 0, 900, 30.48, 9, 22],
  ];
  const blob = await writeExcel(rows.map((row) => row.map((value) => ({ value }))) as never).toBlob();
  expect((await readFieldData(new Uint8Array(await blob.arrayBuffer()))).rows).toMatchObject([
    { queueMean: expect.closeTo(100), queueMaxVehicles: 9, delay: 22 },
  ]);
});

test('a bare queue is the mean, and is said to be', async () => {
  expect(await readFieldData(sheet('Queue', '80'))).toMatchObject({
    rows: [{ queueMean: 80 }],
    warnings: [expect.stringMatching(/^Row 1: the queue is taken as the mean of each cycle's longest/)],
  });
});

test('lanes give the longest queue, and the delay over their vehicles', async () => {
  const { rows } = await readFieldData(sheet('lane,volume,max queue,delay', '1,100,150,10', '2,300,250,30'));
  expect(rows).toMatchObject([{ volume: 400, queueMax: 250, delay: 25 }]);
});

test.each([
  ['Stopped delay', '20', /"control delay"/],
  ['Delay (veh-h)', '20', /in s\/veh/],
  ['Queue (50th)', '20', /"max queue"/],
  ['Sat flow (pcu/h)', '1900', /veh\/h\/ln/],
  ['Queue', 'long', /A queue is a number/],
])('%s of %s is something else, and leaves the counts usable', async (heading, cell, hint) => {
  const { rows, warnings } = await readFieldData(sheet(`volume,${heading}`, `100,${cell}`));
  expect(rows).toEqual((await readFieldData(sheet('volume', '100'))).rows);
  expect(warnings).toEqual([expect.stringMatching(hint)]);
});

test.each([
  ['max queue', '-5', /^Row 2, column E: queueMax is "-5", but cannot be negative/],
  ['delay', 'F', /^Row 2, column E: delay is "F", which is not a number/],
  ['max queue (yd)', '50', /^Row 1: the headings have no .* in ft, m or veh\.$/],
])('%s of %s is refused', async (heading, cell, message) => {
  await expect(readFieldData(sheet(heading, cell))).rejects.toThrow(message);
});
