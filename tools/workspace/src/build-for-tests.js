import { buildAll } from './prepare.js';

/**
 * Vitest calls this before the tests that run built code.
 * @returns {void}
 */
export function setup() {
  buildAll();
}
