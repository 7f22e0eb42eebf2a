import { describe, expect, test } from 'vitest';
import { hasReference } from '../../reference/src/reference.js';
import { CASES, scoreCase } from './agreement.js';

describe.skipIf(!hasReference)(
  "reference: the mean of five runs meets the goal `close` against CORSIM's result",
  () => {
    test.each(Object.keys(CASES))('%s', (name) => {
      const { met, report } = scoreCase(name, 'close', 5);
      expect(met, report).toBe(true);
    });
  },
);
