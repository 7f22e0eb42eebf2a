import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the folder of real CORSIM cases, which lies beside the repository and is not distributed with it. */
export function referencePath(relative: string): string {
  return fileURLToPath(new URL('../../../../shared/', import.meta.url)) + relative;
}

/** For `describe.skipIf(!hasReference)`. */
export const hasReference: boolean = existsSync(referencePath('cases'));

if (!hasReference && process.env['CORSIM_REQUIRE_REFERENCE'] === '1') {
  throw new Error(`The reference cases are required, but ${referencePath('cases')} does not exist.`);
}
