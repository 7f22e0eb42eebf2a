import { dirname, isAbsolute, join } from 'node:path';
import { readAlternative } from '@corsim/scenario';
import { inAnyCase } from '../files/companions.js';
import { realPath } from '../files/same-file.js';
/** An alternative, given where a case is expected. */
export async function alternativeAsCase(path, bytes, readers, driving) {
  const sourceOf = (name, content) => ({ name, content, id: realPath(name) });
  let root;
  const { bases, input, ...result } = await readAlternative(sourceOf(path, bytes), {
    driving,
    open(base, from) {
      const name = inAnyCase(isAbsolute(base) ? base : join(dirname(from.name), base));
      return sourceOf(name, readers.bytesOf(name));
    },
    async read({ name, content }) {
      root = await readers.caseOf(name, content);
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
