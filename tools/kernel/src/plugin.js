// For Rollup, Vite and Vitest. It is JavaScript because their configurations load it as it is.
import { tsImport } from 'tsx/esm/api';

const PLACEHOLDER = '/engine/src/kernel/built.ts';

/**
 * Puts the compiled kernel in the place of the engine's empty one, if the bundle has the engine in it.
 * @param {{ checksBounds?: boolean }} [options]
 * @returns {{ name: string, load(id: string): Promise<string | undefined> }}
 */
export function kernel(options) {
  return {
    name: 'corsim-kernel',
    async load(id) {
      if (!id.replaceAll('\\', '/').endsWith(PLACEHOLDER)) return undefined;
      const { compileKernel } = await tsImport('./compile.ts', import.meta.url);
      const { ENGINE } = await tsImport('./boundary.ts', import.meta.url);
      const image = JSON.stringify(compileKernel(ENGINE, options));
      return `export const builtKernel = () => JSON.parse(${JSON.stringify(image)});`;
    },
  };
}
