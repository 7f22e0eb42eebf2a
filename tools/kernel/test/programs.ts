// Writes random classes in the part of the language that the compiler takes.

const WHOLES = [0, 1, 2, 3, 7, 255, 256, 65_537, 100_000, 2 ** 31 - 1, '(-1)', '(-2147483648)'];
const REALS = [0.5, 0.1, 2.75, 1e-3, 2 ** 32, 2 ** 52 + 1, 1e21, '(-1.5)', 'LIMITS.half', 'WIDTH'];
const TABLES = ['reals', 'wholes', 'bytes', 'signs'];

export const PREAMBLE = `
type Whole = number;
const LIMITS = { half: 1 / 2 };
const WIDTH = 3 << 2;
const known = (x: number): number => (x === x ? x : 0);
`;

/** `between` gives a whole number from the first to the second. */
export function randomClass(name, between) {
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  const either = (...makers) => pick(...makers)();
  const methods = [];
  let [numbers, variables, flags, serial] = [[], [], [], 0];

  const element = (depth) =>
    `this.${pick(...TABLES)}[${either(
      () => `(${number(depth)} & 7)`,
      () => `(${number(depth)} & 1) * 4 + (${number(depth)} & 3)`,
    )}]`;
  const place = (depth) =>
    either(
      () => pick(...variables),
      () => pick(...variables),
      () => 'this.level',
      () => element(depth),
    );

  function call(result, depth) {
    const method = pick(...methods.filter((each) => each.result === result));
    const last = pick('', `, ${truth(depth)}`);
    return method && `this.${method.name}(${number(depth)}, ${number(depth)}${last})`;
  }

  /** One that the compiler knows to be whole, though it may pass 32 bits. */
  const exact = (depth) =>
    either(
      () => `(${number(depth)} | 0)`,
      () => `((${number(depth)} | 0) ${pick('+', '-')} this.count)`,
      () => `(((${number(depth)} ^ this.count) >> ${between(0, 20)}) * ${pick(3, 1000, 100_000)})`,
    );

  function number(most) {
    const depth = most - 1;
    if (most <= 0)
      return either(
        () => pick(...numbers),
        () => pick(...numbers),
        () => pick(...WHOLES),
        () => pick(...REALS),
        () => pick('this.count', 'this.level', 'this.scale', 'this.twice'),
      );
    const operand = () => number(between(0, depth));
    return either(
      operand,
      () => `(${operand()} ${pick('+', '-', '*')} ${operand()})`,
      () => `(${exact(depth)} ${pick('+', '-', '*')} ${exact(depth)})`,
      () => `(${operand()} ${pick('&', '|', '^', '<<', '>>')} ${operand()})`,
      () => `(${operand()} >>> ${pick(0, 1, 5, 31, 32, 32.5)})`,
      () =>
        `(${operand()} / ${either(
          () => pick(2, 3, 0.25, 2 ** 52 + 1),
          () => `(Math.abs(${operand()}) + 1)`,
        )})`,
      () => `(${exact(depth)} % ${pick(2, 7, '(-1)', 100_000)})`,
      () => `(${exact(depth)} ${pick('&&', '||')} ${exact(depth)})`,
      () => `(${pick('-', '+', '~')} ${operand()})`,
      () => `(${truth(depth)} ? ${operand()} : ${operand()})`,
      () => `Math.${pick('abs', 'floor', 'ceil', 'clz32', 'sqrt')}(${operand()})`,
      () => `Math.${pick('abs', 'sign')}(${exact(depth)})`,
      () =>
        `Math.${pick('min', 'max')}(${either(
          () => `${exact(depth)}, ${exact(depth)}`,
          () => `known(${operand()}), known(${operand()}), 2`,
        )})`,
      () => `(Math.max(${pick(...REALS)}, Math.min(${pick(...REALS)}, known(${operand()}))) | 0)`,
      () => `(${truth(depth)} ? 1 : 0)`,
      () => `Math.imul(${operand()}, ${operand()})`,
      () => element(depth),
      () => `this.weights[${operand()} & 1]`,
      () => `(${place(depth)} ${pick('=', '+=', '-=', '*=', '|=', '>>=')} ${operand()})`,
      () => `(${pick(`++${place(depth)}`, `${place(depth)}--`)})`,
      () => call('number', depth) ?? operand(),
      () => `this.hear(${operand()}, ${truth(depth)})`,
    );
  }

  function truth(most) {
    const depth = most - 1;
    if (most <= 0) return pick(...flags, 'this.isOn', `(${number(0)} < ${number(0)})`);
    return either(
      () => `(${number(depth)} ${pick('<', '<=', '>', '>=', '===', '!==')} ${number(depth)})`,
      () => `(${exact(depth)} ${pick('<', '>=', '===')} ${exact(depth)})`,
      () => `(${truth(depth)} ${pick('&&', '||', '===')} ${truth(depth)})`,
      () =>
        `(!${either(
          () => truth(depth),
          () => exact(depth),
        )})`,
      () => `(${pick(...flags, 'this.isOn')} ${pick('=', '&&=', '||=')} ${truth(depth)})`,
      () => call('boolean', depth) ?? truth(depth),
    );
  }

  const resultOf = (result) => (result === 'number' ? number(3) : truth(2));

  function statement(result, depth, isInLoop) {
    const name = `v${serial++}`;
    const inner = (loops = isInLoop) => block(result, depth - 1, loops);
    const declare = (keyword, type, value, ...lists) => {
      for (const list of lists) list.push(name);
      return `${keyword} ${name}: ${type} = ${value};`;
    };
    const simple = [
      () => declare('const', 'number', number(2), numbers),
      () => declare('const', 'number', pick('this.level', 'this.count'), numbers),
      () =>
        declare(
          'let',
          'number',
          either(
            () => number(2),
            () => exact(1),
          ),
          numbers,
          variables,
        ),
      () => declare('let', 'boolean', truth(1), flags),
      () => `${place(1)} ${pick('=', '+=')} ${number(3)};`,
      () => `this.count = ${number(2)} | 0;`,
      () => `this.listener?.(${number(1)});`,
      () => `if (${truth(2)}) ${isInLoop ? pick('break', 'continue') : `return ${resultOf(result)}`};`,
    ];
    const nested = [
      () =>
        `if (${either(
          () => truth(2),
          () => exact(1),
        )}) ${inner()} else ${inner()}`,
      () => `for (let ${name} = 0; ${name} < 3; ${name}++) ${inner(true)}`,
      () => `let ${name} = 3; ${pick(`while (${name}--) ${inner(true)}`, `do ${inner(true)} while (--${name} > 0);`)}`,
    ];
    return either(...simple, ...(depth > 0 ? nested : []));
  }

  function block(result, depth, isInLoop, last = () => '') {
    const outer = [numbers, variables, flags];
    [numbers, variables, flags] = outer.map((list) => [...list]);
    const lines = [...Array.from({ length: between(1, 3) }, () => statement(result, depth, isInLoop)), last()];
    [numbers, variables, flags] = outer;
    return `{\n${lines.join('\n')}\n}`;
  }

  /** Some call themselves, twice at most. */
  function method(place) {
    const [name, result] = [`m${place}`, pick('number', 'boolean')];
    [numbers, variables, flags] = [['a', 'b'], ['a', 'b'], ['is']];
    const again = () =>
      `if (left > 0 && ${result === 'number' ? `this.${name}(b, a + 1, is, left - 1) > a` : `this.${name}(b, a, !is, left - 1)`}) b++;`;
    const body = block(result, between(0, 1), false, () => `${pick('', '', again())} return ${resultOf(result)};`);
    methods.push({ name, result });
    return `private ${name}(a: number, b: number, is = true, left = 2): ${result} ${body}`;
  }

  const helpers = [0, 1, 2].map(method);
  [numbers, variables, flags] = [['i', 'j', 'x'], ['i', 'j', 'x'], []];
  return `export class ${name} {
  readonly reals = new Float64Array(8);
  readonly wholes = new Int32Array(8);
  readonly bytes = new Uint8Array(8);
  readonly signs = new Int8Array(8);
  readonly weights: readonly number[] = [0.25, -3];
  readonly scale = ${pick(1.5, -2, 1e9)};
  readonly heard: unknown[] = [];
  readonly listener: ((value: number) => void) | undefined;
  count: Whole = ${pick(...WHOLES)};
  level = ${pick(...REALS)};
  isOn = ${pick(true, false)};
  constructor() { this.listener = ${pick('undefined', '(value) => void this.heard.push(value + 0)')}; }
  get twice(): number { return this.count * 2; }
  hear(value: number, is: boolean): number {
    this.isOn = !is;
    this.level += 1.25;
    return this.heard.push([value + 0, is, this.count, this.level + 0, this.wholes[0]]);
  }
  ${helpers.join('\n')}
  run(i: Whole, j: Whole, x: number): number ${block('number', 2, false, () => `this.hear(this.level, this.isOn); return ${number(3)};`)}
}`;
}
