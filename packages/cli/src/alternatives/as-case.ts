import { dirname, isAbsolute, join } from 'node:path';
import { type CaseSource, type Driving, readAlternative } from '@corsim/scenario';
import type { Case } from '../files/case.js';
import { inAnyCase } from '../files/companions.js';
import { realPath } from '../files/same-file.js';

/** They are passed in, since the module that has them is the one that loads this. */
interface Readers {
  bytesOf(path: string): Uint8Array;
  caseOf(path: string, bytes: Uint8Array): Promise<Case>;
}

/** An alternative, given where a case is expected. */
export async function alternativeAsCase(
  path: string,
  bytes: Uint8Array,
  readers: Readers,
  driving?: Driving,
): Promise<Case> {
  const sourceOf = (name: string, content: Uint8Array): CaseSource => ({ name, content, id: realPath(name) });
  let root: Case | undefined;
  const { bases, input, ...result } = await readAlternative(sourceOf(path, bytes), {
    driving,
    open(base, from) {
      const name = inAnyCase(isAbsolute(base) ? base : join(dirname(from.name), base));
      return sourceOf(name, readers.bytesOf(name));
    },
    async read({ name, content }) {
      root = await readers.caseOf(name, content as Uint8Array);
      return { ...root, input: root.imported?.input };
    },
  });
  const paths = bases.map(({ name }) => name);
  return {
    path,
    ...result,
    alternative: { bases: paths, input, isOnTrf: root?.file !== undefined, imported: root?.imported },
  };
}
