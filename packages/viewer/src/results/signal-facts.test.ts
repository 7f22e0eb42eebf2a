import { readFileSync } from 'node:fs';
import { checkScenario } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { signalFacts } from './signal-facts.js';

test('a node that shares a controller shows its plan, and one without a signal shows none', () => {
  const text = readFileSync(new URL('../../../../examples/controllers.json', import.meta.url), 'utf8');
  const { scenario } = checkScenario(JSON.parse(text));
  expect(Object.fromEntries(signalFacts(scenario, 2))).toMatchObject({
    'One controller for': 'Nodes 1 and 2',
    'Ring 2': '6 5 | 8',
  });
  expect(signalFacts(scenario, 10)).toEqual([]);
});
