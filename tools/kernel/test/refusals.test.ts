import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { compileKernel } from '../src/compile.js';

const folder = mkdtempSync(join(tmpdir(), 'corsim-kernel-'));
afterAll(() => rmSync(folder, { recursive: true }));

const BASE = 'class Base { get size(): number { return 1; } cost(): number { return 1; } }';

// What is refused, the module's own line, the class's members, the entry's body, and the cause.
// prettier-ignore
it.each([
  ['a method that a subclass overrides', `${BASE} class Sub extends Base { cost(): number { return 2; } }`, 'readonly part: Base = new Sub();', 'return this.part.cost();', /Base.cost may be the one at .*:2 instead/],
  ['a getter that a subclass overrides', `${BASE} class Sub extends Base { get size(): number { return 2; } }`, 'readonly part: Base = new Sub();', 'return this.part.size;', /Base.size may be the one/],
  ['a method of a class that another only resembles', `${BASE} class Like { size = 1; cost(): number { return 2; } }`, 'readonly part: Base = new Like();', 'return this.part.cost();', /Base.cost may be the one/],
  ['a method that a literal stands in for', BASE, 'readonly part: Base = { size: 1, cost: () => 2 };', 'return this.part.cost();', /Base.cost may be the one at .*:3/],
  ['a method that is assigned to', BASE, 'readonly part = new Base(); swap(): void { this.part.cost = () => 2; }', 'return this.part.cost();', /Base.cost could change unseen, by .*:3/],
  ["a module's own object", 'class Stop { serviceSeconds = 12.5; } const stop = new Stop();', '', 'return stop.serviceSeconds;', /cannot reach an object that a module keeps/],
  ["a module's variable", 'let count = 1;', '', 'return count;', /not a constant or a function of a module/],
  ["a module's literal that is written to", 'const RATES = { high: 1 }; export function raise(): void { RATES.high++; }', '', 'return RATES.high;', /high could change unseen, by .*:2/],
  ['a field that an interface lets change', 'interface Rule { limit: number }', 'readonly rule: Rule = { limit: 1 };', 'return this.rule.limit;', /Rule.limit could change unseen, as it is not readonly/],
  ['a field that is readonly only in its interface', 'interface Rule { readonly limit: number } class Own { limit = 1; }', 'readonly rule: Rule = new Own();', 'return this.rule.limit;', /Rule.limit could change unseen, by .*:2/],
  ['a table that may be replaced', '', 'cells = new Int32Array(2);', 'return this.cells[0];', /Root.cells could change unseen/],
  ['a plain array that may change', '', 'readonly list = [1];', 'return this.list[0];', /Root.list could change unseen/],
  ['a write to a plain array', '', 'readonly list: readonly number[] = [1];', '(this.list as number[])[0] = 1; return 0;', /only a copy of a plain array/],
  ['a number that may be absent', '', 'readonly most?: number;', 'return this.most as number;', /Root.most may be absent/],
  ['a product in a Whole field', '', 'area: Whole = 0;', 'return (this.area = n * n);', /the field is Whole/],
  ['a fraction as an index', '', 'readonly cells = new Int32Array(2);', 'return this.cells[n / 2];', /this index may not be a whole number/],
  ['a table of objects', '', 'readonly rows = [{ width: 1 }];', 'return this.rows[0].width;', /Root.rows is not a table of numbers/],
  ['an iterator', '', '', 'for (const each of [1]) n += each; return n;', /it has no such statements/],
  ['a logarithm', '', '', 'return Math.log(n);', /Math.log is not available/],
])('refuses %s, with its line', (name, module, members, body, cause) => {
  const file = join(folder, `${name.replace(/\W/g, '-')}.ts`);
  writeFileSync(file, ['type Whole = number;', module, `export class Root { ${members}`, `run(n: Whole): number { ${body} } }`].join('\n'));
  const boundary = { root: { file, name: 'Root' }, entries: ['run'], callbacks: [], settled: [], inlined: [], singletons: {} };
  expect(() => compileKernel(boundary)).toThrow(new RegExp(`\\.ts:4: cannot compile .*${cause.source}`));
});
