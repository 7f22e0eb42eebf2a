import { describe, expect, test } from 'vitest';
import { type Check, meansOf } from './check.js';
import { CHECKS, GIVEN_CHECKS } from './checks.js';
import { ROUNDABOUT_CHECKS } from './roundabouts.js';
import { TURN_CHECKS } from './turns.js';

const named = (checks: Check[]) =>
  checks.map(
    (check) => [`${check.group}${check.targets.length === 1 ? `: ${check.targets[0].name}` : ''}`, check] as const,
  );

function expectManual(check: Check, driving: 'corsim' | 'hcm') {
  meansOf(check, driving).forEach((mean, place) => {
    const { name, manual, tolerance } = check.targets[place];
    expect.soft(Math.abs(mean - manual), `${name}: ${mean} against ${manual}`).toBeLessThanOrEqual(tolerance);
  });
}

describe('as the mean of ten seeds', () => {
  test.each(named(CHECKS))('hcm driving gives %s', (_, check) => expectManual(check, 'hcm'));

  const inBoth = [
    ...GIVEN_CHECKS,
    ...ROUNDABOUT_CHECKS,
    ...TURN_CHECKS,
    ...CHECKS.filter(({ group }) => group === 'All-way stop'),
  ];
  test.each(named(inBoth))('corsim driving gives %s', (_, check) => expectManual(check, 'corsim'));
});
