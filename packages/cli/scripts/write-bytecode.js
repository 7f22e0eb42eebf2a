// Runs the examples, so that V8 compiles the functions that runs use, and keeps the bytecode for `bin/start.js`.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import v8 from 'node:v8';

// Bytecode is accepted only under the flags that it was saved with, which at start-up are the defaults.
v8.setFlagsFromString = () => undefined;

const { exported, script, bytecodeFile } = (await import('../bin/start.js')).default;
const examples = fileURLToPath(new URL('../../../examples', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'corsim-build-'));
try {
  for (const name of readdirSync(examples).filter((each) => each.endsWith('.trf'))) {
    process.argv = [...process.argv.slice(0, 2), join(examples, name), 'out', 'csv', '--out-dir', folder];
    await exported.main();
    if (process.exitCode !== 0) throw new Error(`The command that was just built cannot run ${name}.`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
writeFileSync(bytecodeFile, script.createCachedData());
