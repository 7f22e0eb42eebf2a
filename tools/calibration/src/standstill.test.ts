import { checkScenario } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { street, streetSignal } from '../../../packages/engine/test/street-builders.js';
import { hasReference } from '../../reference/src/reference.js';
import { loadCase, RIVER_EAST, ZHONGHUAN } from './cases.js';
import { longestStandstill } from './standstill.js';

test('finds the wait at a red of 115 s, to the sample below', () => {
  const { scenario } = checkScenario(street(900, [{}], { period: { controls: [streetSignal(2, 60, 115)] } }));
  expect(longestStandstill(scenario)).toEqual({ seconds: 90, link: '(1,2)' });
});

describe.skipIf(!hasReference)('reference: no vehicle stands for ten minutes', () => {
  test.each([RIVER_EAST, ZHONGHUAN])('in %s', (base) => {
    expect(longestStandstill(loadCase(base, 1)).seconds).toBeLessThan(600);
  });
});
