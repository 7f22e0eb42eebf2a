import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { link as linkKernel } from '../../../packages/engine/src/kernel/link.js';
import { compileKernel } from '../src/compile.js';
import { Sample } from './sample.js';

const root = { file: fileURLToPath(new URL('./sample.ts', import.meta.url)), name: 'Sample' };
const compile = (entries, rest = {}, options = {}) =>
  compileKernel({ root, entries, callbacks: [], settled: [], inlined: [], singletons: {}, ...rest }, options);
const link = (image, sample) => linkKernel(image, sample, (table) => table.length);

it('works out what JavaScript does', () => {
  const names = ['arithmetic', 'bits', 'flow'];
  const image = compile(names, { callbacks: ['Sample.hear'], settled: ['Sample.listener'] });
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
        names.forEach((name, i) => expect(kernel[name](...args[i])).toBe(plain[name](...args[i])));
        expect(state(compiled)).toEqual(state(plain));
      }
    }),
    { seed: 8, numRuns: 150 },
  );
});

it('can trap on an index outside its table', () => {
  const sample = new Sample();
  sample.reals[15] = 2.5;
  const { read } = link(compile(['read'], {}, { checksBounds: true }), sample);
  expect(read(15)).toBe(2.5);
  for (const index of [-1, 16]) expect(() => read(index)).toThrow(WebAssembly.RuntimeError);
});

it('multiplies whole numbers without wrapping', () => {
  const sample = new Sample();
  const { product } = link(compile(['product']), sample);
  expect(product(100_000, 70_000)).toBe(7e9);
  expect(sample.reals[5]).toBe(10_000_070_000);
  product(2 ** 31 - 1, 2 ** 31 - 3);
  expect(sample.wholes[10]).toBe(((2 ** 31 - 1) * (2 ** 31 - 3)) | 0);
});

it('starts from the value of a field that changes, and shares it with a callback and with JavaScript', () => {
  const sample = new Sample();
  const { flow } = link(compile(['flow'], { callbacks: ['Sample.hear'], settled: ['Sample.listener'] }), sample);
  flow(8, 1);
  expect(sample.heard).toEqual([[2, true, 12.5 + 0.25 * 8]]);
  expect(sample.tally.sum).toBe(15.5);
  sample.time = 100;
  expect(flow(8, 0)).toBe(115.5);
});

it('is not joined to objects that are not as it took them', () => {
  const image = compile(['flow'], { callbacks: ['Sample.hear'], settled: ['Sample.listener'] });
  expect(() => link(image, Object.assign(new Sample(), { limit: 2.5 }))).toThrow('limit is declared Whole, but is 2.5');
  const first = new Sample();
  link(image, first);
  expect(() => link(image, Object.assign(new Sample(), { tally: first.tally }))).toThrow('another path or run');
  const aliased = { ...image, aliases: [{ path: ['reals'], sameAs: ['wholes'] }] };
  expect(() => link(aliased, new Sample())).toThrow('takes reals for wholes');
});

it('refuses a boundary that names what is not there', () => {
  expect(() => compile(['read'], { callbacks: ['Sample.renamed'] })).toThrow('never reaches: Sample.renamed');
  expect(() => compile(['renamed'])).toThrow('Sample.renamed does not exist');
});
