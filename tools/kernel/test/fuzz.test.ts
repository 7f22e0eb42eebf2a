import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, it } from 'vitest';
import { link } from '../../../packages/engine/src/kernel/link.js';
import { dice } from '../../../packages/engine/test/random-roads.js';
import { compileKernel } from '../src/compile.js';
import { PREAMBLE, randomClass } from './programs.js';

const SEEDS = Array.from({ length: Number(process.env.CORSIM_KERNEL_PROGRAMS ?? 150) }, (_, i) => i + 1);
const WHOLES = [0, 1, -1, 5, -6, 46_341, 65_536, 1e9, 2 ** 31 - 1, -(2 ** 31)];
const REALS = [0, 0.5, -2.5, 3, 1e10, -1e17, Infinity, NaN];

const folder = mkdtempSync(join(tmpdir(), 'corsim-kernel-'));
afterAll(() => rmSync(folder, { recursive: true }));

const stateOf = ({ reals, wholes, bytes, signs, heard, count, level, isOn }) => ({
  // Nothing may depend on the sign of a zero.
  reals: [...reals, level].map((value) => value + 0),
  wholes: [...wholes, ...bytes, ...signs, count],
  heard,
  isOn,
});

it.each(SEEDS)('random program %i does what it does in JavaScript', (seed) => {
  const { between, pick } = dice(seed);
  const [file, source] = [join(folder, `${seed}.ts`), PREAMBLE + randomClass('Program', between)];
  writeFileSync(file, source);
  const { outputText } = ts.transpileModule(source, { compilerOptions: { module: 'commonjs', target: 'es2022' } });
  const Program = new Function('exports', `${outputText}; return Program;`)({});
  const boundary = { root: { file, name: 'Program' }, entries: ['run'], callbacks: ['Program.hear'] };
  const image = compileKernel({ ...boundary, settled: [], inlined: [], singletons: {} }, { checksBounds: true });

  const [plain, compiled] = [new Program(), new Program()];
  const kernel = link(image, compiled, (table) => table.length);
  for (let round = 0; round < 12; round++) {
    const args = [pick(...WHOLES), pick(...WHOLES), pick(...REALS)];
    if (round % 4 === 3) plain.level = compiled.level = round;
    expect(kernel.run(...args) + 0, source).toBe(plain.run(...args) + 0);
    expect(stateOf(compiled), source).toEqual(stateOf(plain));
  }
});
