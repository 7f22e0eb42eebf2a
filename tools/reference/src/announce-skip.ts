import { hasReference, referencePath } from './reference.js';

let announced = false;

/** Vitest calls this after the last test, once for each of its projects. */
export function teardown(): void {
  if (hasReference || announced) return;
  announced = true;
  console.log(`The reference tests are skipped: they need real CORSIM cases in ${referencePath('cases')}.`);
}
