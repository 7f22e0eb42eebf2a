import type { TestProject } from 'vitest/node';
import { hasReference, referencePath } from './reference.js';

/** Vitest calls this for each of its projects, and the function that it returns after the last test. */
export function setup(project: TestProject): () => void {
  return (): void => {
    if (hasReference || !project.isRootProject()) return;
    console.log(`The reference tests are skipped: they need real CORSIM cases in ${referencePath('cases')}.`);
  };
}
