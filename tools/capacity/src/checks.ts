import { AUTOMATION_CHECKS, BOTTLENECK_CHECKS, GIVEN_CAPACITY_CHECKS } from './bottlenecks.js';
import type { Check } from './check.js';
import { FACILITY_CHECKS } from './facilities.js';
import { GIVEN_FLOW_CHECKS, SIGNAL_CHECKS } from './signals.js';
import { SIGN_CHECKS } from './signs.js';

export const CHECKS: Check[] = [
  ...SIGNAL_CHECKS,
  ...SIGN_CHECKS,
  ...BOTTLENECK_CHECKS,
  ...FACILITY_CHECKS,
  ...AUTOMATION_CHECKS,
  ...GIVEN_FLOW_CHECKS,
  ...GIVEN_CAPACITY_CHECKS,
];
