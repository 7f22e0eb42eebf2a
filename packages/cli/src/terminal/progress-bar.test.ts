import { expect, test } from 'vitest';
import { ProgressBar } from './progress-bar.js';

/** A one-line screen that obeys carriage returns. */
function screen(isTTY: boolean, columns: number) {
  let line = '';
  const write = (text: string) => text.split('\r').forEach((part) => (line = part + line.slice(part.length)));
  return { bar: new ProgressBar({ isTTY, columns, write }), shown: () => line.trimEnd() };
}

test('the bar shows progress and the time left, and leaves a clean line', () => {
  const { bar, shown } = screen(true, 56);
  bar.update('Simulating', 0.25, 10);
  expect(shown()).toBe('Simulating [#####---------------] 25%  30 s left');
  bar.clear();
  expect(shown()).toBe('');
});

test('it never wraps on a narrow terminal', () => {
  const { bar, shown } = screen(true, 20);
  bar.update('Simulating', 0.01, 100);
  expect(shown().length).toBeLessThan(20);
});

test('a pipe or a file gets no bar', () => {
  const { bar, shown } = screen(false, 80);
  bar.update('Simulating', 0.5, 1);
  expect(shown()).toBe('');
});
