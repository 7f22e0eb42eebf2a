import type { Input, KernelImage } from './image.js';
import { fieldAt, valueAt, type Fields } from './paths.js';

/** The run whose kernel holds an object's fields. */
const holders = new WeakMap<object, object>();

function requireWhole({ path }: Input, value: unknown): number {
  if (((value as number) | 0) !== value) throw new TypeError(`${path.join('.')} is declared Whole, but is ${value}.`);
  return value as number;
}

/** Throws if the objects of a run are not as the kernel's compiler took them to be. */
export function checkObjects({ aliases, inputs }: KernelImage, root: object): void {
  for (const { path, sameAs } of aliases) {
    if (valueAt(root, path) !== valueAt(root, sameAs))
      throw new TypeError(`The kernel takes ${path.join('.')} for ${sameAs.join('.')}, which it is not.`);
  }
  const paths = new Map<Fields, string>();
  for (const input of inputs) {
    const [owner, name] = fieldAt(root, input.path);
    if (owner && input.kind === 'whole') requireWhole(input, owner[name]);
    if (!owner || !input.changes) continue;
    const path = input.path.slice(0, -1).join('.');
    if ((paths.get(owner) ?? path) !== path || (holders.get(owner) ?? root) !== root)
      throw new TypeError(`The kernel cannot hold the fields of ${path}, since another path or run has that object.`);
    paths.set(owner, path);
  }
}

function accessorsOf(
  input: Input,
  cell: number,
  reals: Float64Array,
  wholes: Int32Array,
): Required<Pick<PropertyDescriptor, 'get' | 'set'>> {
  if (input.kind === 'real') return { get: () => reals[cell], set: (value: number) => (reals[cell] = value) };
  const at = 2 * cell;
  if (input.kind === 'whole')
    return { get: () => wholes[at], set: (value) => (wholes[at] = requireWhole(input, value)) };
  return { get: () => wholes[at] !== 0, set: (value) => (wholes[at] = value ? 1 : 0) };
}

/** Fills the cells. From then on a field that changes is a view of its cell. */
export function moveCells({ inputs }: KernelImage, root: object, buffer: ArrayBuffer): void {
  const [reals, wholes] = [new Float64Array(buffer), new Int32Array(buffer)];
  inputs.forEach((input, cell) => {
    const [owner, name] = fieldAt(root, input.path);
    if (!owner) return;
    const accessors = accessorsOf(input, cell, reals, wholes);
    accessors.set(owner[name]);
    if (!input.changes) return;
    holders.set(owner, root);
    Object.defineProperty(owner, name, { ...accessors, enumerable: true, configurable: true });
  });
}
