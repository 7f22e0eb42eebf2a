import { AUTOMATION_CHECKS, BOTTLENECK_CHECKS, GIVEN_CAPACITY_CHECKS, OTHER_BOTTLENECK_CHECKS } from './bottlenecks.js';
import type { Check } from './check.js';
import { FACILITY_CHECKS } from './facilities.js';
import { ROUNDABOUT_CHECKS } from './roundabouts.js';
import { DELAY_CHECKS, GIVEN_FLOW_CHECKS, SIGNAL_CHECKS } from './signals.js';
import { OTHER_SIGN_CHECKS, SIGN_CHECKS } from './signs.js';
import { TURN_CHECKS } from './turns.js';

/** Some constant of `hcm` driving was chosen with these in view. */
export const FITTED_CHECKS: Check[] = [
  ...SIGNAL_CHECKS,
  ...SIGN_CHECKS,
  ...BOTTLENECK_CHECKS,
  ...FACILITY_CHECKS,
  ...AUTOMATION_CHECKS,
  ...ROUNDABOUT_CHECKS,
  ...TURN_CHECKS,
];

/** These hold in both ways of driving. */
export const GIVEN_CHECKS: Check[] = [...GIVEN_FLOW_CHECKS, ...GIVEN_CAPACITY_CHECKS];

export const CHECKS: Check[] = [...FITTED_CHECKS, ...OTHER_SIGN_CHECKS, ...OTHER_BOTTLENECK_CHECKS, ...GIVEN_CHECKS];

/** The manual's delay formula is no field figure, so it is shown beside the rest and not required. */
export const SHOWN_CHECKS: Check[] = [...CHECKS, ...DELAY_CHECKS];
