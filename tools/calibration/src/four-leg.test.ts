import { describe, expect, test } from 'vitest';
import { hasReference } from '../../reference/src/reference.js';
import { DRIVING, fourLegErrors, fourLegTrajectories } from './four-leg.js';

describe.skipIf(!hasReference)('reference: the four-leg signal, on the mean of ten runs', () => {
  test("has CORSIM's travel times within 15% on the approaches, 25% on the quiet one, and 8% on the departures", () => {
    const errors = fourLegErrors();
    expect(errors).toHaveLength(8);
    for (const { upNode, downNode, error } of errors) {
      expect(Math.abs(error), `(${upNode},${downNode})`).toBeLessThan(upNode === 1 ? 0.08 : upNode === 2 ? 0.25 : 0.15);
    }
  });

  test("has the headways, spacing, acceleration, braking and turning speeds of CORSIM's trajectories", () => {
    const { ours, corsim } = fourLegTrajectories();
    for (const { name, tolerance, of } of DRIVING)
      expect(Math.abs(of(ours) - of(corsim)), name).toBeLessThan(tolerance);
  });
});
