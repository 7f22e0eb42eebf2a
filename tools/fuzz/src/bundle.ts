import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { COUNTERS, instrument } from './instrument.js';

/**
 * Bundles the search with a module that exports a `target`, for a worker thread.
 *
 * @param watched The files whose branches guide the search.
 */
export async function bundleSearch(targetModule: string, watched: RegExp, outfile: string): Promise<void> {
  let counters = 0;
  const tsconfigRaw = await readFile(new URL('../../../tsconfig.base.json', import.meta.url), 'utf8');
  const { outputFiles } = await build({
    stdin: {
      contents: `import { search } from './search.js'; import { target } from ${JSON.stringify(targetModule)}; search(target, ${COUNTERS});`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    write: false,
    platform: 'node',
    conditions: ['@corsim/source'],
    plugins: [
      {
        name: 'coverage',
        setup: (plugin) =>
          plugin.onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
            if (!watched.test(path.replaceAll('\\', '/'))) return undefined;
            const { code } = await transform(await readFile(path, 'utf8'), {
              loader: 'ts',
              target: 'es2023',
              tsconfigRaw,
            });
            return { contents: instrument(code, () => counters++) };
          }),
      },
    ],
  });
  await writeFile(outfile, `const ${COUNTERS} = new Uint8Array(${counters});\n${outputFiles[0].text}`);
}
