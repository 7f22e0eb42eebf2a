// A Rollup plugin. V8 can keep the bytecode of a script and not of a module, so the chunk that a plain run needs becomes
// the script that `bin/start.js` loads. The other chunks get a module in its place that passes its exports on.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

const START = 'start';

/** A plain run imports the index of each package, which also leads to edits and alternatives. It uses neither. */
const ON_DEMAND =
  /\/(trf\/src\/edit\/|scenario\/src\/(alternatives\/(?!is-)|edits\/(apply-edits|form|lanes|demand\/|timing\/)))/;

/**
 * Puts everything that the command imports before or for a plain run in one chunk.
 * @type {import('rollup').GetManualChunk}
 */
export function manualChunks(id, { getModuleInfo }) {
  if (ON_DEMAND.test(id.replaceAll('\\', '/'))) return undefined;
  const modules = new Set([id]);
  for (const each of modules) {
    if (/\/cli\/src\/(main|run\/run)\.ts$/.test(each.replaceAll('\\', '/'))) return START;
    for (const importer of getModuleInfo(each)?.importers ?? []) modules.add(importer);
  }
  return undefined;
}

/** One wider character, as in a regular expression, would have the whole script decoded and held at two bytes each. */
const inAscii = (/** @type {string} */ code) =>
  code.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** @returns {import('rollup').OutputPlugin} */
export function startScript() {
  return {
    name: 'corsim-start-script',
    renderDynamicImport: ({ chunk }) => (chunk.name === START ? { left: 'importModule(', right: ')' } : null),
    renderChunk(code, { name }) {
      if (name !== START) return null;
      return transform(code, {
        format: 'cjs',
        minifyWhitespace: true,
        sourcemap: true,
        define: { 'import.meta.url': 'scriptUrl' },
        banner: '(function (module, require, importModule, scriptUrl) {"use strict";',
        footer: '})',
      });
    },
    generateBundle(_, bundle) {
      const chunk = /** @type {import('rollup').OutputChunk} */ (bundle[`${START}.js`]);
      this.emitFile({ type: 'asset', fileName: `${START}.script`, source: inAscii(chunk.code) });
      chunk.code = `import start from '../bin/start.js';\nexport const { ${chunk.exports.join(', ')} } = start.exported;\n`;
    },
    writeBundle() {
      execFileSync(process.execPath, [fileURLToPath(new URL('./write-bytecode.js', import.meta.url))]);
    },
  };
}
