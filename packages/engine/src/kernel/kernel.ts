import type { World } from '@corsim/core';
import { builtKernel } from './built.js';
import type { KernelImage } from './image.js';
import { Linked, type Entry } from './link.js';
import { fieldAt } from './paths.js';

let built: KernelImage | undefined;

/**
 * Has the compiled kernel take the place of the methods that it was compiled from. Where there is no kernel, or it
 * cannot run, those methods do the work themselves, with the same results.
 */
class Kernel {
  private readonly image = (built ??= builtKernel());
  private readonly own: Entry[];
  private linked: Linked | undefined;
  /** What the kernel last saw. Its inputs change only together with one of these. */
  private columns: Int32Array | undefined;
  private warmingUp = true;
  private step = 0;

  constructor(private readonly root: { world: World }) {
    const entries = this.image?.entries ?? [];
    this.own = entries.map(({ path }) => {
      const [owner, name] = fieldAt(root, path);
      return owner[name] as Entry;
    });
    entries.forEach(({ path, result }, i) => {
      const [owner, name] = fieldAt(root, path);
      // Four numbers are as many as any entry takes, and naming them is quicker than gathering them.
      owner[name] = (a: number, b: number, c: number, d: number): number | boolean => {
        const linked = this.current();
        if (!linked) return this.own[i].call(owner, a, b, c, d);
        const value = linked.entries[i](a, b, c, d);
        return result === 'boolean' ? value !== 0 : value;
      };
    });
  }

  private current(): Linked | undefined {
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
    try {
      this.linked =
        this.image &&
        new Linked(this.image, this.root, (table) =>
          table.length === vehicles.id.length && Object.values(vehicles).includes(table)
            ? vehicles.extent
            : table.length,
        );
    } catch (error) {
      if (!cannotRun(error)) throw error;
      this.linked = undefined;
    }
    this.columns = vehicles.id;
  }
}

/** The tables must all have been made, and the scenario's first period applied. */
export function useKernel(root: { world: World }): void {
  new Kernel(root);
}

/** No WebAssembly at all, a page's policy against it or no vector instructions, or too little address space. */
function cannotRun(error: unknown): boolean {
  return error instanceof Error && ['ReferenceError', 'CompileError', 'EvalError', 'RangeError'].includes(error.name);
}
