import { expect, test } from 'vitest';
import { arterial, checked } from '../testing/cases.js';
import { inStep } from './in-step.js';
import { spansOf } from './periods.js';

function startsInStep(locks: { node: number; value: 'offset' }[]) {
  const input = arterial({ signals: 3 });
  const spans = spansOf(checked({ ...input, periods: [...input.periods, { seconds: 60 }] }), { periods: [1], locks });
  const starts = [
    [0, 20, 40],
    [70, 0, 25],
  ];
  const schedule = spans.map(({ controllers }, at) =>
    controllers.map(({ own }, place) => ({ ...own, start: starts[at][place] })),
  );
  return inStep(spans, schedule)[1].map(({ start }) => start);
}

test('a later plan is moved as a whole to where the earlier one was, unless an offset is locked', () => {
  expect(startsInStep([])).toEqual([0, 20, 45]);
  expect(startsInStep([{ node: 2, value: 'offset' }])).toEqual([70, 0, 25]);
});
