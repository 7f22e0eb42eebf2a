import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../../tools/reference/src/reference.js';
import { applyCounts } from './index.js';
import { corridor, said } from './testing/corridor.js';

const file = (name: string) => ({ name, content: readFileSync(referencePath(`imports/${name}`)) });

describe.skipIf(!hasReference)('real counts', () => {
  test.each([
    [
      'chattanooga-detector-report/shallowford-amin.csv',
      '30,050',
      '12:00 to 13:00 on 11 July 2023',
      '2,199 vehicles, PHF 0.935',
    ],
    [
      'chattanooga-detector-report/shallowford-i75n.csv',
      '50,871',
      '17:00 to 18:00 on 11 July 2023',
      '4,019 vehicles, PHF 0.961',
    ],
    [
      'bentonville-hwy102/volume-walton.csv',
      '1,457,644',
      '14:15 to 15:15 on 20 October 2025',
      '5,370 vehicles, PHF 0.970',
    ],
  ])('%s has its published total and peak hour', async (name, total, hour, peak) => {
    const result = await applyCounts(corridor(1), [file(`counts/${name}`)]);
    expect(said(result, 'sites')).toContain(`It has ${total} vehicles`);
    expect(said(result, 'span')).toBe(`The network's peak hour is ${hour}. At 1 site it has ${peak}.`);
  });
});
