import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { checked, edited } from '../../working/edited.js';

/** An example as the editor has it: a .trf file with its defaults written out, and JSON as it is. */
export function example(name: string) {
  const text = readFileSync(new URL(`../../../../../../examples/${name}`, import.meta.url), 'utf8');
  return caseOf(name.endsWith('.json') ? JSON.parse(text) : readScenario(text).scenario);
}

function accepted(result) {
  if ('faults' in result) throw new Error(result.faults.map(({ path, message }) => `${path}: ${message}`).join('\n'));
  return result;
}

export const caseOf = (input) => accepted(checked(input));

export function after(within, change) {
  if ('refusal' in change) throw new Error(change.refusal);
  return accepted(edited(within, change.edits));
}

export const errorsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);

/** Main St runs east from node 1 through 2 to 3, where Oak Ave crosses at 2. A freeway runs apart from it. */
export function town(periods = [{ seconds: 900 }], more = {}) {
  const [first, ...later] = periods;
  return caseOf({
    streets: {
      links: [
        { upNode: 8001, downNode: 1, lanes: 2, receivers: { through: 2 } },
        { upNode: 1, downNode: 2, name: 'Main St', length: 900, lanes: 2, receivers: { through: 3, right: 4 } },
        {
          upNode: 2,
          downNode: 3,
          name: 'Main St',
          length: 700,
          lanes: 2,
          freeFlowMph: 40,
          receivers: { through: 8003 },
        },
        { upNode: 2, downNode: 4, name: 'Oak Ave', length: 500, receivers: { through: 8004 } },
      ],
    },
    freeways: {
      links: [
        { upNode: 8011, downNode: 11, throughLanes: 3, throughNode: 12 },
        { upNode: 11, downNode: 12, length: 3000, throughLanes: 3, throughNode: 13 },
        { upNode: 12, downNode: 13, length: 3000, throughLanes: 3, throughNode: 14 },
        { upNode: 13, downNode: 14, length: 3000, throughLanes: 3, throughNode: 8014 },
      ],
    },
    periods: [
      {
        entries: [
          { upNode: 8001, downNode: 1, vehiclesPerHour: 600, truckPercent: 4 },
          { upNode: 8011, downNode: 11, vehiclesPerHour: 3000 },
        ],
        turns: [{ upNode: 1, downNode: 2, shares: { through: 80, right: 20 } }],
        ...first,
      },
      ...later,
    ],
    drawing: {
      nodes: [
        [1, 0, 0],
        [2, 900, 0],
        [3, 1600, 0],
        [4, 900, -500],
      ].map(([id, x, y]) => ({ id, x, y })),
    },
    ...more,
  });
}
