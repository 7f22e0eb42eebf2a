import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Linked } from '../../../packages/engine/src/kernel/link.js';
import { compileKernel } from '../src/compile.js';
import { Sample } from './sample.js';

const root = { file: fileURLToPath(new URL('./sample.ts', import.meta.url)), name: 'Sample' };
const compile = (entries, rest = {}, options = {}) =>
  compileKernel({ root, entries, callbacks: [], changing: [], inlined: [], singletons: {}, ...rest }, options);
const link = (image, sample) => new Linked(image, sample, (table) => table.length);

it('works out what JavaScript does', () => {
  const names = ['arithmetic', 'bits', 'flow'];
  const image = compile(names, { callbacks: ['Sample.hear'], changing: ['Sample.time'] });
  // Whole numbers have no negative zero.
  const real = fc
    .oneof(fc.integer({ min: -6, max: 6 }), fc.double({ min: -1e12, max: 1e12, noNaN: true }))
    .map((x) => x + 0);
  const whole = fc.oneof(fc.integer(), fc.integer({ min: -9, max: 9 }));
  const calls = fc.tuple(fc.tuple(real, real), fc.tuple(whole, whole), fc.tuple(real, whole));
  const state = ({ reals, wholes, bytes, signs, heard }) => [[...reals], [...wholes], [...bytes], [...signs], heard];
  fc.assert(
    fc.property(fc.array(calls, { maxLength: 8 }), fc.boolean(), (rounds, listens) => {
      const [plain, compiled] = [new Sample(), new Sample()];
      if (listens) for (const sample of [plain, compiled]) sample.listener = (x) => sample.heard.push(x);
      const kernel = link(image, compiled);
      for (const args of rounds) {
        compiled.time = plain.time += 0.5;
        kernel.refresh();
        names.forEach((name, i) => expect(kernel.entries[i](...args[i])).toBe(plain[name](...args[i])));
        expect(state(compiled)).toEqual(state(plain));
      }
    }),
    { seed: 8, numRuns: 150 },
  );
});

it('can trap on an index outside its table', () => {
  const sample = new Sample();
  sample.reals[15] = 2.5;
  const [read] = link(compile(['read'], {}, { checksBounds: true }), sample).entries;
  expect(read(15)).toBe(2.5);
  for (const index of [-1, 16]) expect(() => read(index)).toThrow(WebAssembly.RuntimeError);
});

it.each([
  ['byFraction', 'this.reals[x]', 'this index may not be a whole number'],
  ['fromObjects', 'this.rows', 'Sample.rows is not a table of numbers'],
  ['withIterator', 'for (const weight', 'it has no such statements'],
  ['toPlainArray', 'this.weights[0] = 1', 'only a copy of a plain array'],
  ['toField', 'this.time = 1', 'it writes only to variables'],
  ['fromChanging', 'this.time', 'Sample.time could change unseen'],
  ['logarithm', 'Math.log(x)', 'Math.log is not available'],
])('refuses %s, and names the place and the cause', (entry, source, cause) => {
  let message;
  try {
    compile([entry]);
  } catch (error) {
    ({ message } = error);
  }
  expect(message).toMatch(/sample\.ts:\d+: /);
  expect(message).toContain(`\`${source}`);
  expect(message).toContain(cause);
});

it('refuses a boundary that names what is not there', () => {
  expect(() => compile(['read'], { callbacks: ['Sample.renamed'] })).toThrow('never reaches: Sample.renamed');
  expect(() => compile(['renamed'])).toThrow('Sample.renamed does not exist');
});
