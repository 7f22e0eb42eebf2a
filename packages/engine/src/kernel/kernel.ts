import type { World } from '@corsim/core';
import { builtKernel } from './built.js';
import type { KernelImage } from './image.js';
import { hasWebAssembly, Linked, type Entry } from './link.js';
import { fieldAt } from './paths.js';

interface Root {
  world: World;
}

/** A page's policy against WebAssembly, a lack of its vector instructions, or too little address space. */
const REFUSALS = ['CompileError', 'EvalError', 'RangeError'];

let built: KernelImage | undefined;

/** Keeps a kernel joined to a run. */
class Binding {
  private linked: Linked | undefined;
  /** What the kernel last saw. Its inputs change only together with one of these. */
  private columns: Int32Array | undefined;
  private step = 0;
  private warmingUp = true;

  constructor(
    private readonly image: KernelImage,
    private readonly root: Root,
  ) {}

  /** Undefined if it has been refused. */
  current(): Linked | undefined {
    const { vehicles, clock } = this.root.world;
    if (vehicles.id !== this.columns) this.link();
    else if (clock.step === this.step && clock.warmingUp === this.warmingUp) return this.linked;
    this.step = clock.step;
    this.warmingUp = clock.warmingUp;
    this.linked?.refresh();
    return this.linked;
  }

  /** At the first call, and again whenever the vehicles have outgrown their columns. */
  private link(): void {
    const { vehicles } = this.root.world;
    const { extent, id } = vehicles;
    const columns = new Set(Object.values(vehicles).filter((field) => field.length === id.length));
    try {
      this.linked = new Linked(this.image, this.root, (table) => (columns.has(table) ? extent : table.length));
    } catch (error) {
      if (!REFUSALS.includes((error as Error).name)) throw error;
      this.linked = undefined;
    }
    this.columns = vehicles.id;
  }
}

/**
 * Has the kernel take the place of the methods that it was compiled from. Where there is none, or it cannot run, those
 * methods do the work themselves, with the same results. All tables must have been made by now.
 */
export function useKernel(root: Root): void {
  const image = hasWebAssembly() ? (built ??= builtKernel()) : undefined;
  if (!image) return;
  const binding = new Binding(image, root);
  image.entries.forEach(({ path }, i) => {
    const [owner, name] = fieldAt(root, path);
    const own = owner[name] as Entry;
    owner[name] = (...args: number[]): number => (binding.current()?.entries[i] ?? own).apply(owner, args);
  });
}
